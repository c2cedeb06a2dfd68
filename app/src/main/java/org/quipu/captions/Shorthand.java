package org.quipu.captions;

import java.util.Locale;
import org.quipu.io.results.Figures;
import org.quipu.results.Estimate;

/** Numbers made short enough to read while they change. */
public final class Shorthand {
  private Shorthand() {}

  /** Four significant digits, and a dash for NaN. */
  public static String plain(double value) {
    return significant(value, 4);
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    double size = Math.abs(value);
    return size >= Math.pow(10, Math.max(4, digits - 1)) && size < 1e12
        ? String.format(Locale.ROOT, "%,.0f", value)
        : Figures.of(value, digits);
  }

  public static String compact(double value) {
    return Double.isFinite(value) ? Figures.compact(value) : plain(value);
  }

  /** A model time, with a steady number of decimals so that a running clock does not jitter. */
  public static String clock(double time) {
    // The first checkpoint of a run is the least number above 0, which stands for 0.
    if (time >= 1e12 || (time >= Double.MIN_NORMAL && time < 0.01)) {
      return plain(time);
    }
    return String.format(Locale.ROOT, time < 100 ? "%.3f" : time < 1e5 ? "%,.2f" : "%,.0f", time);
  }

  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  public static String estimate(Estimate estimate) {
    String value = plain(estimate.value());
    boolean beyondRounding = estimate.halfWidth() > 1e-12 * Math.abs(estimate.value());
    return beyondRounding ? value + " ± " + significant(estimate.halfWidth(), 2) : value;
  }

  /** A wall time, to the precision that a person waiting cares about. */
  public static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 90) {
      return whole + " s";
    }
    return whole < 5400 ? Math.round(seconds / 60) + " min" : significant(seconds / 3600, 2) + " h";
  }

  /** A count with its noun, which takes an s in the plural. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
