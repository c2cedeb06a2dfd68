package org.quipu.ui.sliders;

import java.math.BigDecimal;
import java.math.MathContext;
import org.quipu.editing.NumberRule;
import org.quipu.net.Quantity;

/** The values that a slider offers: from a quarter to four times a number, or a range of counts. */
record SliderRange(double least, double most, boolean whole, boolean logarithmic) {
  private static final double FACTOR = 4;
  private static final int STEPS = 48;

  static SliderRange around(double value, NumberRule rule) {
    return switch (rule) {
      case FRACTION -> new SliderRange(Math.min(0.01, value), Math.max(0.99, value), false, false);
      case COUNT, POSITIVE_COUNT, WHOLE ->
          new SliderRange(
              rule == NumberRule.POSITIVE_COUNT ? 1 : Math.min(0, 2 * value),
              Math.min(1e9, Math.max(10, 3 * value)),
              true,
              false);
      default ->
          value > 0
              ? new SliderRange(value / FACTOR, value * FACTOR, false, true)
              : new SliderRange(FACTOR * value, Math.max(1, -FACTOR * value), false, false);
    };
  }

  boolean contains(double value) {
    return value >= least && value <= most;
  }

  /** The share of the track by which an arrow key moves. */
  double step() {
    return whole ? Math.max(1, Math.rint((most - least) / STEPS)) / (most - least) : 1.0 / STEPS;
  }

  /** The number at a share of the track, rounded as a person would type it. */
  Quantity at(double share) {
    double value =
        logarithmic ? least * Math.pow(most / least, share) : least + share * (most - least);
    return Quantity.of(
        whole ? Math.rint(value) : new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }

  double shareOf(double value) {
    return logarithmic
        ? Math.log(value / least) / Math.log(most / least)
        : (value - least) / (most - least);
  }
}
