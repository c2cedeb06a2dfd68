package org.quipu.lesson;

import org.quipu.io.text.Numerals;

/** How far a number may be from the truth: an amount, or a share of the truth. */
public record Tolerance(double amount, boolean relative) {
  private static final Tolerance USUAL = new Tolerance(0.02, true);

  /**
   * Reads {@code 0.1} or {@code 5%}. No text gives 2%.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Tolerance parse(String text) {
    String bare = text.strip();
    if (bare.isEmpty()) {
      return USUAL;
    }
    boolean relative = bare.endsWith("%");
    double amount = Numerals.parse(bare.replaceFirst("\\s*%$", "")).orElse(Double.NaN);
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new IllegalArgumentException(
          "The tolerance is \""
              + text
              + "\", but must be a number such as 0.1, or a share such as 5%.");
    }
    return new Tolerance(relative ? amount / 100 : amount, relative);
  }

  /** It includes a little for the rounding of decimals. */
  public double around(double truth) {
    return (relative ? amount * Math.abs(truth) : amount) + 1e-9 * Math.abs(truth);
  }

  /** As for a count. */
  public boolean isExact() {
    return amount == 0;
  }

  public String text() {
    return org.quipu.io.results.Figures.of(relative ? 100 * amount : amount, 10)
        + (relative ? "%" : "");
  }
}
