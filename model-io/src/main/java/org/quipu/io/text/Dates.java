package org.quipu.io.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times of day, as logs and spreadsheets write them. */
public final class Dates {
  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final String MONTH = "(?:" + MONTHS + ")[a-z]{0,6}";
  private static final String TIME =
      "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,12})?))?"
          + "(?:\\h?(?<half>[AP])M)?(?: ?(?:Z|UTC|GMT))?(?: ?(?<zone>[+-]\\d\\d)(?::?(?<zoneMinute>\\d\\d))?)?";
  private static final Pattern MOMENT =
      Pattern.compile(
          "(?i)\\[?(?:(?<a>\\d{4}|\\d\\d?|%s)(?<mark>[-/. ]) ?(?<b>\\d\\d?|%s),?\\k<mark> ?(?<c>\\d{4}|\\d\\d?))?"
                  .formatted(MONTH, MONTH)
              + "(?:(?:^|(?<=\\[)|[T_:]|,? +)"
              + TIME
              + ")?\\]?");

  /** What a spreadsheet makes of 1/2 or 3.5, or shows of a date without its day. */
  private static final Pattern PART_OF_DATE =
      Pattern.compile(
          "(?i)\\d\\d?[-/. ] ?%s\\.?|%s[-/ ]\\d{1,4}|(19|20)\\d\\d-(0[1-9]|1[0-2])|0[1-9]/\\d\\d(\\d\\d)?"
              .formatted(MONTH, MONTH));

  /**
   * A date, a time, or both.
   *
   * @param day since 1970, if the day is written before the month; NaN if that makes no date
   * @param dayIfMonthFirst the same, unless the spelling allows both orders
   * @param seconds since that day's midnight, in UTC if there is a zone
   */
  public record Moment(
      boolean dated, double day, double dayIfMonthFirst, double seconds, boolean hasSeconds) {}

  private Dates() {}

  /** Whether a person would take the text for a date or a time, or a part of one. */
  public static boolean isDateOrTime(String text) {
    return parse(text).isPresent() || PART_OF_DATE.matcher(text).matches();
  }

  public static Optional<Moment> parse(String text) {
    Matcher parts = MOMENT.matcher(text);
    if (!parts.matches() || (parts.group("a") == null && parts.group("hour") == null)) {
      return Optional.empty();
    }
    double seconds = parts.group("hour") == null ? 0 : seconds(parts);
    boolean hasSeconds = parts.group("second") != null;
    String a = parts.group("a");
    if (a == null) {
      return Optional.of(new Moment(false, 0, 0, seconds, hasSeconds));
    }
    String b = parts.group("b");
    String c = parts.group("c");
    boolean digits = Character.isDigit(a.charAt(0)) && Character.isDigit(b.charAt(0));
    if (digits && parts.group("mark").equals(" ")) {
      return Optional.empty();
    }
    boolean yearFirst = a.length() == 4 && Character.isDigit(a.charAt(0));
    double day = yearFirst ? day(a, b, c) : day(c, b, a);
    double other = yearFirst || parts.group("mark").equals(".") ? day : day(c, a, b);
    return Double.isNaN(day) && Double.isNaN(other)
        ? Optional.empty()
        : Optional.of(new Moment(true, day, other, seconds, hasSeconds));
  }

  private static double seconds(Matcher parts) {
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    int minutes = 60 * hour + Integer.parseInt(parts.group("minute"));
    String zone = parts.group("zone");
    if (zone != null) {
      String extra = parts.group("zoneMinute");
      minutes -= 60 * Integer.parseInt(zone);
      minutes -= extra == null ? 0 : Integer.parseInt(zone.charAt(0) + extra);
    }
    String second = parts.group("second");
    return 60.0 * minutes + (second == null ? 0 : Double.parseDouble(second.replace(',', '.')));
  }

  private static double day(String year, String month, String day) {
    if (year.length() == 1 || !Character.isDigit(day.charAt(0))) {
      return Double.NaN;
    }
    try {
      return (double)
          LocalDate.of(
                  Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
                  Character.isDigit(month.charAt(0))
                      ? Integer.parseInt(month)
                      : MONTHS.indexOf(month.substring(0, 3).toLowerCase(Locale.ROOT)) / 4 + 1,
                  Integer.parseInt(day))
              .toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }
}
