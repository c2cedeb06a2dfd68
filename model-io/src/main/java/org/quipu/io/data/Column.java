package org.quipu.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quipu.io.text.Dates;
import org.quipu.io.text.Numerals;

/**
 * A column of a data file, as its first rows show it.
 *
 * @param number counted from 1
 * @param heading empty if there is none
 * @param example its first cell
 */
public record Column(int number, String heading, Kind kind, String example) {
  /** What a column holds. */
  public enum Kind {
    NUMBERS,
    /** Numbers that never fall, which may be timestamps or merely sorted. */
    RISING,
    /** Row numbers or identifiers. */
    INDEX,
    /** Numbers that are readings of a clock. */
    TIMESTAMPS,
    /** Dates or times of day. */
    DATES,
    /** Hours, minutes and seconds in no order. */
    DURATIONS,
    /** Those of the column before. */
    UNITS,
    TEXT
  }

  /** So many values are in order by chance once in 40,320 files. */
  static final int SURELY_ORDERED = 8;

  private static final Pattern INDEX =
      Pattern.compile("(?i)#|n[or]\\.?|id|index|idx|row|seq|.*[ _](id|no\\.?|number)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i).*(time[ _]?stamp|epoch).*|ts|date.*|arriv(al|ed)([ _]?(time|at))?|.*_at");

  static Column of(int number, String heading, List<String> cells, boolean alone) {
    return new Column(
        number, heading, kind(number, heading, cells, alone), cells.isEmpty() ? "" : cells.get(0));
  }

  private static Kind kind(int number, String heading, List<String> cells, boolean alone) {
    double[] values = numbers(cells);
    List<Dates.Moment> moments = cells.stream().flatMap(at -> Dates.parse(at).stream()).toList();
    if (2 * moments.size() > cells.size()) {
      double[] seconds = moments.stream().mapToDouble(Dates.Moment::seconds).toArray();
      boolean clock =
          moments.get(0).dated()
              || CLOCK.matcher(heading).matches()
              || seconds[0] >= 3600
              || (seconds.length >= SURELY_ORDERED && rises(seconds));
      return clock ? Kind.DATES : Kind.DURATIONS;
    }
    if (values.length == 0 || 2 * values.length < cells.size()) {
      return 2 * cells.stream().filter(Units::isUnit).count() > cells.size()
          ? Kind.UNITS
          : Kind.TEXT;
    }
    if (isEpoch(values)
        || (CLOCK.matcher(heading).matches() && (rises(values) || heading.contains("stamp")))) {
      return Kind.TIMESTAMPS;
    }
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    boolean named = whole && INDEX.matcher(heading).matches();
    boolean counting = counts(values) && Units.number(cells.get(0)).equals(cells.get(0));
    if (alone
        ? named && counting
        : named || (counting && (number == 1 || values.length >= SURELY_ORDERED))) {
      return Kind.INDEX;
    }
    return values.length >= SURELY_ORDERED && rises(values) ? Kind.RISING : Kind.NUMBERS;
  }

  static double[] numbers(List<String> cells) {
    return cells.stream()
        .map(Units::number)
        .map(cell -> Numerals.isAmbiguous(cell) ? cell.replace(',', '.') : cell)
        .flatMapToDouble(cell -> Numerals.parse(cell).stream())
        .toArray();
  }

  static boolean counts(double[] values) {
    return values.length >= 2
        && values[0] == Math.rint(values[0])
        && (values.length > 2 || values[0] == 0 || values[0] == 1)
        && IntStream.range(1, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  static boolean rises(double[] values) {
    return values.length > 1
        && values[values.length - 1] > values[0]
        && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }

  /** Seconds since 1970, or their thousandths and so on, from this century and in order. */
  static boolean isEpoch(double[] values) {
    if (values.length < 3 || !rises(values) || values[0] < 1e9) {
      return false;
    }
    double seconds = values[0] / Math.pow(1000, Math.floor(Math.log10(values[0] / 1e9) / 3));
    return seconds < 4e9 && values[values.length - 1] < 1.05 * values[0];
  }

  /** Its cell, which is empty if the row is too short. */
  String in(List<String> row) {
    return number > row.size() ? "" : row.get(number - 1);
  }

  boolean holdsText() {
    return kind == Kind.TEXT || kind == Kind.UNITS;
  }

  /** Nobody knows the columns of a log by their numbers. */
  String titleOrExample() {
    return heading.isEmpty() ? title() + " (first " + DataException.quoted(example) + ")" : title();
  }

  public boolean holdsTimestamps() {
    return kind == Kind.TIMESTAMPS || kind == Kind.DATES;
  }

  /** As in: column 2, "seconds". */
  public String title() {
    return "column "
        + number
        + (heading.isEmpty() ? "" : " (" + DataException.quoted(heading) + ")");
  }
}
