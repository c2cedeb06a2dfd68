package org.quipu.io.data;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Dates;

/** Turns a column of dates and times into seconds, and timestamps into the gaps between them. */
final class DateColumn {
  private static final double DAY = 86_400;

  private final DoubleStream.Builder dayFirst = DoubleStream.builder();
  private final DoubleStream.Builder monthFirst = DoubleStream.builder();
  private final boolean clock;
  private Dates.@Nullable Moment first;
  private double previous;
  private int midnights;

  /** The readings of a clock start again at midnight, and durations do not. */
  DateColumn(boolean clock) {
    this.clock = clock;
  }

  void add(int line, String cell) {
    String found = "line " + line + " has ";
    Dates.Moment moment = Dates.parse(cell).orElse(null);
    first = first == null ? moment : first;
    if (moment == null || first == null || moment.dated() != first.dated()) {
      throw new DataException(
          found + DataException.quoted(cell) + ", which is no date or time like those around it");
    }
    if (!moment.dated() && !moment.hasSeconds() && !clock) {
      throw new DataException(
          found
              + DataException.quoted(cell)
              + ", which could be hours and minutes, or minutes and seconds. Write all three");
    }
    midnights += clock && !moment.dated() && moment.seconds() < previous - DAY / 2 ? 1 : 0;
    previous = moment.seconds();
    // Counting from the first day keeps the digits of fractions of a second.
    dayFirst.add(DAY * (moment.day() - first.day() + midnights) + moment.seconds());
    monthFirst.add(
        DAY * (moment.dayIfMonthFirst() - first.dayIfMonthFirst() + midnights) + moment.seconds());
  }

  double[] seconds() {
    double[] one = dayFirst.build().toArray();
    double[] other = monthFirst.build().toArray();
    boolean oneFails = Arrays.stream(one).anyMatch(Double::isNaN);
    boolean otherFails = Arrays.stream(other).anyMatch(Double::isNaN);
    if (oneFails == otherFails && (oneFails || !Arrays.equals(one, other))) {
      throw new DataException(
          "its dates do not show whether the day or the month comes first. Write them as 2026-01-31");
    }
    return oneFails ? other : one;
  }

  /** A spreadsheet counts days from 1900, and so shows the years 2009 to 2064 as these numbers. */
  static boolean mayBeDays(double[] stamps) {
    return Arrays.stream(stamps).allMatch(stamp -> stamp > 40_000 && stamp < 60_000);
  }

  /** The unit of a count since 1970, by its digits. Empty for any other number. */
  static String epochUnit(String stamp) {
    String whole = stamp.replaceFirst("[.,]\\d*$", "");
    return switch (whole.matches("[1-3]\\d*") ? whole.length() : 0) {
      case 10 -> "seconds";
      case 13 -> "milliseconds";
      case 16 -> "microseconds";
      case 19 -> "nanoseconds";
      default -> "";
    };
  }

  /** A log is often written as requests end, or newest first, so the timestamps are sorted. */
  static double[] gaps(double[] stamps, Consumer<String> doubts) {
    if (stamps.length < 2) {
      throw new DataException("it takes two timestamps to make a gap, and there is only one");
    }
    if (IntStream.range(1, stamps.length).anyMatch(i -> stamps[i] < stamps[i - 1])) {
      doubts.accept("the timestamps are out of order, so they were sorted");
      Arrays.sort(stamps);
    }
    return IntStream.range(1, stamps.length).mapToDouble(i -> stamps[i] - stamps[i - 1]).toArray();
  }
}
