package org.quipu.measurement;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.results.Estimate;
import org.quipu.statistics.BatchMeans;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.ResidenceTimes;
import org.quipu.statistics.Series;

/** Estimates over the time from the start of a grid to one last reading. */
final class Estimator {
  private static final int TIME_BATCHES = 16;

  final TimeGrid grid;
  final double[] last;
  final double duration;
  final Intervals intervals;
  private final int group;
  private final double[] durations;
  private final double batchesInRun;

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
    double[] increments = new double[durations.length];
    for (int i = 0; i < increments.length; i++) {
      increments[i] =
          sum.applyAsDouble(grid.rows.get((i + 1) * group))
              - sum.applyAsDouble(grid.rows.get(i * group));
    }
    Estimate estimate =
        ratio(value, increments, grid.increments(totals, unit, group), units, significance);
    return new Estimate(Math.max(0, value), estimate.halfWidth(), estimate.confidence());
  }

  /** The interval of a ratio of two totals, from their batches. It overwrites the numerators. */
  private Estimate ratio(
      double value, double[] above, double[] below, double totalBelow, double significance) {
    for (int i = 0; i < above.length; i++) {
      above[i] -= value * below[i];
    }
    double error = Math.sqrt(Series.variance(above) * batchesInRun) / totalBelow;
    return intervals.around(value, error, above.length, significance);
  }

  Estimate residence(ResidenceTimes times, @Nullable BatchMeans analysis, double significance) {
    return analysis == null
        ? Estimate.point(times.mean())
        : intervals.around(
            times.mean(), analysis.standardError(), analysis.batches().count(), significance);
  }
}
