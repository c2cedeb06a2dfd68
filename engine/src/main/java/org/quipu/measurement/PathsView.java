package org.quipu.measurement;

import java.util.List;
import org.quipu.results.Estimate;

/**
 * The paths of a precision run, for showing.
 *
 * @param figure the one that the run was waiting for when it got its second path, as a title
 * @param checks the pooled estimates of that figure, from then on
 */
public record PathsView(String figure, List<Path> paths, List<Check> checks) {
  /**
   * One path, on its own clock.
   *
   * @param mean of the figure on this path alone, at the latest check; NaN before its first
   */
  public record Path(double warmUp, double clock, double mean) {}

  /**
   * One look at all the paths.
   *
   * @param time the first warm-up, and what all paths had measured
   */
  public record Check(double time, int paths, Estimate pooled) {}
}
