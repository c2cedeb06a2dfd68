package org.quipu.statistics;

import org.jspecify.annotations.Nullable;
import org.quipu.results.Batches;

/**
 * The method of batch means, with the test of Law and Carson (1979): the correlation is measured
 * between many small batches, and where it is low there, few large ones are nearly independent.
 *
 * @param batches the large batches
 * @param standardError of the mean of all observations
 * @param skewed whether that mean is still far from normal, so that low values have narrow
 *     intervals
 */
public record BatchMeans(
    Batches batches, double standardError, boolean correlated, boolean skewed) {
  /** Between half of this and this many small batches are kept. */
  public static final int KEPT = 256;

  /** Below this many batches there is no interval. */
  public static final int FEWEST = 10;

  /** More batches than this hardly narrow an interval, but do risk correlation (Schmeiser 1982). */
  private static final int LARGE_BATCHES = 20;

  private static final double TOLERATED_CORRELATION = 0.4;

  /** The standard normal's 99.5% point, for when few batches make the estimate itself noisy. */
  private static final double CHANCE = 2.58;

  /** Of the overall mean. Chance alone gives about a third of this. */
  public static final double TOLERATED_SKEWNESS = 0.06;

  /** Null if there are too few batches. */
  public static @Nullable BatchMeans of(ResidenceTimes times) {
    BatchSums sums = times.batches();
    if (sums.count() < FEWEST) {
      return null;
    }
    int group = Math.max(1, sums.count() / LARGE_BATCHES);
    double[] large = sums.means(group);
    long size = sums.size() * group;
    double deviation = Math.sqrt(Series.variance(large));
    double threshold = Math.max(TOLERATED_CORRELATION, CHANCE / Math.sqrt(sums.count()));
    // A constant time varies only by the clock's rounding, which drifts as the clock grows.
    boolean varies = deviation > 1e-7 * times.mean();
    double[] small = sums.means(1);
    return new BatchMeans(
        new Batches(large.length, size, deviation),
        deviation * Math.sqrt((double) size / (double) times.count()),
        varies && Series.lagOneCorrelation(small) > threshold,
        varies && Series.skewness(small) / Math.sqrt(small.length) > TOLERATED_SKEWNESS);
  }
}
