package org.quipu.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * The distribution of residence times.
 *
 * @param counts bucket i holds the times from i up to i + 1 bucket sizes
 * @param percentiles times by fraction, such as 0.95, in rising order
 * @param curve the distribution function, at rising times; empty in files of version 0.1.0
 */
@Api
public record Histogram(
    double bucketSize,
    List<Long> counts,
    double mean,
    Map<Double, Double> percentiles,
    @Internal List<Point> curve) {
  /** A constant time is measured as the difference of two clock readings, which may exceed it. */
  private static final double ROUNDING = 1e-7;

  /** The share of the observations that took at most this time. */
  public record Point(double time, Estimate share) {}

  public Histogram {
    counts = List.copyOf(counts);
    percentiles = Collections.unmodifiableMap(new TreeMap<>(percentiles));
    curve = List.copyOf(curve);
  }

  public Histogram(
      double bucketSize, List<Long> counts, double mean, Map<Double, Double> percentiles) {
    this(bucketSize, counts, mean, percentiles, List.of());
  }

  /** The share of the times that are at most this long; empty in results from version 0.1.0. */
  public Optional<Estimate> shareWithin(double time) {
    if (curve.isEmpty()) {
      return Optional.empty();
    }
    Point below = null;
    for (Point above : curve) {
      if (above.time > time * (1 + ROUNDING)) {
        if (below == null) {
          return Optional.of(Estimate.point(0));
        }
        double part = Math.max(0, time - below.time) / (above.time - below.time);
        return Optional.of(
            new Estimate(
                below.share.value() + part * (above.share.value() - below.share.value()),
                Math.max(below.share.halfWidth(), above.share.halfWidth()),
                below.share.confidence()));
      }
      below = above;
    }
    return Optional.of(curve.get(curve.size() - 1).share);
  }
}
