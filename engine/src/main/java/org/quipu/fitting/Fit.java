package org.quipu.fitting;

import java.util.List;
import org.quipu.net.Distribution;

/**
 * A fitted distribution, and how well it fits.
 *
 * @param score the Bayesian information criterion, of which less is better
 * @param distance the largest gap between its distribution function and that of the values
 * @param variation its coefficient of variation
 * @param phases the exponential phases as which the exact methods take it; 0 if they cannot
 * @param density over the range of the sample's histogram
 * @param quantiles each of its quantiles, with that of the values as y
 */
public record Fit(
    Distribution distribution,
    double logLikelihood,
    double score,
    double distance,
    Verdict verdict,
    double mean,
    double variation,
    int phases,
    List<Point> density,
    List<Point> quantiles) {
  /** What the distance says. */
  public enum Verdict {
    /** Chance explains it. */
    GOOD,
    /** There are enough values to show a difference, but it is small. */
    CLOSE,
    POOR
  }

  /** A point of a plot. */
  public record Point(double x, double y) {}
}
