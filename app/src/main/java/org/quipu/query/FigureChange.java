package org.quipu.query;

import org.quipu.results.Estimate;

/** How a figure differs from that of an earlier run. */
public record FigureChange(Estimate before, Estimate after) {
  /** Whether the interval of the difference leaves out 0. */
  public enum Verdict {
    SIGNIFICANT,
    NOT_SIGNIFICANT,
    NO_INTERVAL
  }

  public double difference() {
    return after.value() - before.value();
  }

  /** The difference as a share of the earlier value; not finite if that was 0. */
  public double share() {
    return difference() / before.value();
  }

  public Verdict verdict() {
    double halfWidth = RunComparison.halfWidthOfDifference(before, after);
    if (Double.isNaN(halfWidth)) {
      return Verdict.NO_INTERVAL;
    }
    // Figures without chance, such as a full server's, may still differ by rounding.
    double rounding = 1e-9 * Math.abs(before.value());
    return Math.abs(difference()) > halfWidth + rounding
        ? Verdict.SIGNIFICANT
        : Verdict.NOT_SIGNIFICANT;
  }
}
