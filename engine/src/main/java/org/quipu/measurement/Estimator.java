package org.quipu.measurement;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.results.Batches;
import org.quipu.results.Estimate;
import org.quipu.statistics.BatchMeans;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.ResidenceTimes;
import org.quipu.statistics.Series;

/** Estimates over the time from the start of a grid to one last reading. */
final class Estimator {
  private static final int TIME_BATCHES = 16;

  /** As many as one path has for its residence times. With fewer, a run would last longer. */
  private static final int POOLED_BATCHES = 20;

  final TimeGrid grid;
  final double[] last;
  final double duration;
  final Intervals intervals;
  private final int group;
  private final double[] durations;
  private final double batchesInRun;

  /** How many replications the rows are the average of. */
  int runs = 1;

  /** In a spliced run, residence times have no batches of their own, and use those of time. */
  final boolean spliced;

  Estimator(TimeGrid grid, double[] last, double time, Intervals intervals, boolean spliced) {
    this.spliced = spliced;
    this.grid = grid;
    this.last = last;
    this.duration = time - grid.start;
    this.intervals = intervals;
    this.group = Math.max(1, grid.intervals() / TIME_BATCHES);
    durations = grid.durations(group);
    batchesInRun = duration / Series.mean(durations);
  }

  double growth(RunningTotals totals, RunningTotals.Total total) {
    return Math.max(0, totals.get(last, total) - totals.get(grid.rows.get(0), total));
  }

  /** A total per unit of time, with an interval from batches of equal duration. */
  Estimate rate(RunningTotals totals, RunningTotals.Total total, double significance) {
    double value = duration > 0 ? growth(totals, total) / duration : 0;
    if (grid.intervals() < BatchMeans.FEWEST) {
      return Estimate.point(value);
    }
    return ratio(value, grid.increments(totals, total, group), durations, duration, significance);
  }

  /** The mean residence time over several colours, with the interval of a ratio of two totals. */
  Estimate pooledResidence(RunningTotals totals, double significance) {
    double departures = growth(totals, RunningTotals.Total.DEPARTURES);
    double mean = growth(totals, RunningTotals.Total.RESIDENCE_TIME) / departures;
    if (grid.intervals() < BatchMeans.FEWEST || departures < TimeGrid.INTERVALS) {
      return Estimate.point(mean);
    }
    return ratio(
        mean,
        grid.increments(totals, RunningTotals.Total.RESIDENCE_TIME, group),
        grid.increments(totals, RunningTotals.Total.DEPARTURES, group),
        departures,
        significance);
  }

  /** The growth of some sum of totals for each unit of another total, with an interval. */
  Estimate per(
      ToDoubleFunction<double[]> sum,
      RunningTotals totals,
      RunningTotals.Total unit,
      double significance) {
    double units = growth(totals, unit);
    double value = (sum.applyAsDouble(last) - sum.applyAsDouble(grid.rows.get(0))) / units;
    if (grid.intervals() < BatchMeans.FEWEST || units < TimeGrid.INTERVALS) {
      return Estimate.point(Math.max(0, value));
    }
    double[] increments = increments(sum, group);
    Estimate estimate =
        ratio(value, increments, grid.increments(totals, unit, group), units, significance);
    return new Estimate(Math.max(0, value), estimate.halfWidth(), estimate.confidence());
  }

  /** The growth of some sum of totals over each so many intervals. */
  double[] increments(ToDoubleFunction<double[]> sum, int intervalsEach) {
    double[] increments = new double[grid.intervals() / intervalsEach];
    for (int i = 0; i < increments.length; i++) {
      increments[i] =
          sum.applyAsDouble(grid.rows.get((i + 1) * intervalsEach))
              - sum.applyAsDouble(grid.rows.get(i * intervalsEach));
    }
    return increments;
  }

  /** The growth of some sum of totals in a unit of time. */
  double mean(ToDoubleFunction<double[]> sum) {
    return (sum.applyAsDouble(last) - sum.applyAsDouble(grid.rows.get(0))) / duration;
  }

  /** The standard error of that. */
  double error(ToDoubleFunction<double[]> sum) {
    double[] increments = increments(sum, group);
    double mean = mean(sum);
    for (int i = 0; i < increments.length; i++) {
      increments[i] -= mean * durations[i];
    }
    return Math.sqrt(Series.variance(increments) * batchesInRun) / duration;
  }

  /** The model time that was measured, in all replications together. */
  double exposure() {
    return runs * duration;
  }

  /** The interval of a ratio of two totals, from their batches. It overwrites the numerators. */
  private Estimate ratio(
      double value, double[] above, double[] below, double totalBelow, double significance) {
    for (int i = 0; i < above.length; i++) {
      above[i] -= value * below[i];
    }
    double error = Math.sqrt(Series.variance(above) * batchesInRun) / totalBelow;
    return intervals.aroundBatchMean(value, error, above.length, significance);
  }

  /** The analysis of a colour's residence times; null if there are too few batches. */
  @Nullable BatchMeans batchMeans(ObservedColor color) {
    if (color.residence == null) {
      return null;
    }
    return color.longestPath == null
        ? BatchMeans.of(color.residence)
        : pooledBatchMeans(color.totals, color.residence, color.longestPath);
  }

  /**
   * The error comes from the batches of time, to which every path adds. They are too few to show
   * skewness or a mild correlation, so the many small batches of the longest path tell those.
   */
  private @Nullable BatchMeans pooledBatchMeans(
      RunningTotals totals, ResidenceTimes all, ResidenceTimes longest) {
    BatchMeans own = BatchMeans.of(longest);
    if (own == null) {
      return null;
    }
    ToDoubleFunction<double[]> excess =
        row ->
            totals.get(row, RunningTotals.Total.RESIDENCE_TIME)
                - all.mean() * totals.get(row, RunningTotals.Total.DEPARTURES);
    double count = (double) all.count();
    int each = Math.max(1, grid.intervals() / POOLED_BATCHES);
    double[] large = increments(excess, each);
    double batches = duration / Series.mean(grid.durations(each));
    double deviation = Math.sqrt(Series.variance(large)) * batches / count;
    double[] small = longest.batches().means(1);
    double skewness =
        Series.skewness(small) / Math.sqrt(small.length * count / (double) longest.count());
    boolean drifts =
        deviation > 1e-7 * all.mean()
            && Series.lagOneCorrelation(increments(excess, 1))
                > PrecisionCheck.TOLERATED_CORRELATION;
    return new BatchMeans(
        new Batches(large.length, Math.max(1, Math.round(count / batches)), deviation),
        deviation / Math.sqrt(batches),
        own.correlated() || drifts,
        own.skewed() && skewness > BatchMeans.TOLERATED_SKEWNESS);
  }

  Estimate residence(ResidenceTimes times, @Nullable BatchMeans analysis, double significance) {
    return analysis == null
        ? Estimate.point(times.mean())
        : intervals.aroundBatchMean(
            times.mean(), analysis.standardError(), analysis.batches().count(), significance);
  }
}
