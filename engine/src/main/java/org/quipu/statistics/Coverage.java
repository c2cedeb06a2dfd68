package org.quipu.statistics;

import java.util.List;
import org.quipu.results.Estimate;

/**
 * How the intervals of several runs lie to the value that they should contain.
 *
 * @param below the intervals that lie wholly below it
 * @param without the runs that have no interval
 */
public record Coverage(int containing, int below, int above, int without) {
  public static Coverage of(List<Estimate> runs, double reference) {
    List<Estimate> intervals = runs.stream().filter(Estimate::hasInterval).toList();
    List<Estimate> misses = intervals.stream().filter(run -> !run.covers(reference)).toList();
    int below = (int) misses.stream().filter(run -> run.value() < reference).count();
    return new Coverage(
        intervals.size() - misses.size(),
        below,
        misses.size() - below,
        runs.size() - intervals.size());
  }

  /** Stands in for a true value that nobody knows. It shares any bias of the runs. */
  public static double meanOf(List<Estimate> runs) {
    return runs.stream()
        .mapToDouble(Estimate::value)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  public int intervals() {
    return containing + below + above;
  }
}
