package org.quipu.io.data;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.quipu.io.text.Numerals;

/** Units of time behind the values of a column. Values in different units become seconds. */
final class Units {
  private static final Map<String, Double> SECONDS =
      Map.ofEntries(
          Map.entry("ns", 1e-9),
          Map.entry("us", 1e-6),
          Map.entry("\u00B5s", 1e-6),
          Map.entry("\u03BCs", 1e-6),
          Map.entry("ms", 1e-3),
          Map.entry("msec", 1e-3),
          Map.entry("s", 1.0),
          Map.entry("sec", 1.0),
          Map.entry("secs", 1.0),
          Map.entry("second", 1.0),
          Map.entry("seconds", 1.0),
          Map.entry("min", 60.0),
          Map.entry("mins", 60.0),
          Map.entry("minute", 60.0),
          Map.entry("minutes", 60.0),
          Map.entry("h", 3600.0),
          Map.entry("hour", 3600.0),
          Map.entry("hours", 3600.0));

  private final DoubleStream.Builder factors = DoubleStream.builder();
  private final Set<Double> seen = new HashSet<>();
  private String last = "";
  private int lineWithout;

  static boolean isUnit(String cell) {
    return SECONDS.containsKey(cell);
  }

  /** The cell without its unit, if it has one. */
  static String number(String cell) {
    String unit = unit(cell);
    return unit.isEmpty() ? cell : Numerals.trim(cell.substring(0, cell.length() - unit.length()));
  }

  private static String unit(String cell) {
    int start = cell.length();
    while (start > 0 && Character.isLetter(cell.charAt(start - 1))) {
      start--;
    }
    return start > 0 && isUnit(cell.substring(start)) ? cell.substring(start) : "";
  }

  /** Notes the unit of the next value. */
  void add(int line, String cell) {
    String unit = unit(cell);
    if (unit.isEmpty()) {
      lineWithout = lineWithout == 0 ? line : lineWithout;
    } else {
      last = unit;
      double factor = SECONDS.getOrDefault(unit, 1.0);
      seen.add(factor);
      factors.add(factor);
    }
    if (lineWithout > 0 && !seen.isEmpty()) {
      throw new DataException(
          "the value on line %s has no unit, unlike others, which are in %s"
              .formatted(lineWithout, last));
    }
  }

  /** Brings the values to one unit, and names it. Empty if they have none. */
  String unify(double[] values) {
    if (seen.size() < 2) {
      return last;
    }
    double[] each = factors.build().toArray();
    for (int i = 0; i < values.length; i++) {
      values[i] *= each[i];
    }
    return "seconds";
  }
}
