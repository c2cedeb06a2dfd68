package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Metric;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.TimeDistribution;

/** The histograms and percentiles of the colours of one location, and of all of them together. */
final class ColorDistributions {
  private final Intervals intervals;
  private final List<TimeDistribution> parts = new ArrayList<>();
  private boolean complete = true;

  ColorDistributions(Intervals intervals) {
    this.intervals = intervals;
  }

  static Buckets empty(ObservedColor color) {
    return new Buckets(color.settings.bucketSize(), color.settings.maxBuckets());
  }

  /** The histogram of tokens that only pass through. */
  static Buckets zeros(ObservedColor color, double tokens) {
    Buckets buckets = empty(color);
    buckets.add(0, (long) tokens);
    return buckets;
  }

  /** Adds the percentiles of the next colour to its metrics, and returns its histogram. */
  @Nullable Histogram add(
      ObservedColor color, @Nullable Buckets buckets, Map<Metric, Estimate> metrics) {
    if (buckets == null) {
      return null;
    }
    TimeDistribution distribution = buckets.distribution();
    distribution.addPercentiles(metrics, intervals, color.settings.significance());
    parts.add(distribution);
    // Tokens that only pass through have no batches to set beside those of the others.
    complete &= color.residence != null;
    return buckets.histogram(distribution, intervals, color.settings.significance());
  }

  void addTogether(Map<Metric, Estimate> metrics, double significance) {
    if (!parts.isEmpty() && (complete || parts.size() == 1)) {
      TimeDistribution.together(parts).addPercentiles(metrics, intervals, significance);
    }
  }
}
