package org.quipu.io.results;

import java.math.BigDecimal;
import java.math.MathContext;
import org.quipu.results.Estimate;

/** Numbers rounded for people, the same under every locale. */
public final class Figures {
  private Figures() {}

  /** Five significant digits, or all the whole ones; empty for NaN. */
  public static String of(double value) {
    return of(value, 5);
  }

  /** The value, then {@code sign} and the half-width if there is one. */
  public static String of(Estimate estimate, String sign) {
    return of(estimate.value())
        + (estimate.hasInterval() ? " " + sign + " " + of(estimate.halfWidth(), 2) : "");
  }

  /** Three significant digits with k, M or G, for axes and labels. */
  public static String compact(double value) {
    double size = Math.abs(value);
    if (size < 999.5 || size >= 999.5e9 || Double.isNaN(size)) {
      return of(value, 3);
    }
    int thousands = size < 999.5e3 ? 1 : size < 999.5e6 ? 2 : 3;
    return of(value / Math.pow(1000, thousands), 3) + "kMG".charAt(thousands - 1);
  }

  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    double size = Math.abs(value);
    if (size >= Math.pow(10, digits) && size < 1e12) {
      return Long.toString(Math.round(value));
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    if (value == 0 || (size >= 1e-5 && size < 1e12)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
