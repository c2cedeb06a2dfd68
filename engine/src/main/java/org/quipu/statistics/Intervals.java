package org.quipu.statistics;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;
import org.quipu.results.Estimate;

/** Makes Student's t intervals, remembering the quantiles, which are slow to find. One thread. */
public final class Intervals {
  /** Two standard errors, times the power of the mean with which the standard error grows. */
  private static final double WIDENING = 3;

  private static final double MOST_WIDENING = 0.5;

  private final Map<Double, Map<Integer, Double>> quantiles = new HashMap<>();

  /**
   * An interval around a value.
   *
   * @param samples the number of independent values that the standard error came from
   */
  public Estimate around(double value, double standardError, int samples, double significance) {
    double halfWidth = standardError == 0 ? 0 : standardError * quantile(samples - 1, significance);
    return new Estimate(value, halfWidth, 1 - significance);
  }

  /**
   * An interval from batches of one run, around a mean of values that are not negative. A run that
   * met few long waits has both a low mean and a low variance, so a plain interval is too often too
   * low. This one takes the standard error to grow with the mean, as it does in a queue.
   */
  public Estimate aroundBatchMean(
      double value, double standardError, int batches, double significance) {
    double widening = value > 0 ? Math.min(MOST_WIDENING, WIDENING * standardError / value) : 0;
    return around(value, standardError * (1 + widening), batches, significance);
  }

  private double quantile(int freedom, double significance) {
    Map<Integer, Double> known = quantiles.get(significance);
    if (known == null) {
      known = new HashMap<>();
      quantiles.put(significance, known);
    }
    Double quantile = known.get(freedom);
    if (quantile == null) {
      quantile = TDistribution.of(freedom).inverseSurvivalProbability(significance / 2);
      known.put(freedom, quantile);
    }
    return quantile;
  }
}
