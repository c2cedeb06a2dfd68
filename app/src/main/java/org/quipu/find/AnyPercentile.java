package org.quipu.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.results.RunSummary;

/** Reads a percentile that results do not list from the distribution functions of the colours. */
final class AnyPercentile {
  /** With fewer times beyond it, a percentile has no interval. */
  private static final int FEWEST_IN_TAIL = 50;

  private static final int HALVINGS = 60;

  private record Part(Histogram histogram, double count) {}

  private final List<Part> parts = new ArrayList<>();
  private double count;
  private double longest;

  private AnyPercentile(Location location, RunSummary run) {
    for (ColorResults color : location.colors()) {
      Histogram histogram = color.histogram();
      if (histogram != null && !histogram.curve().isEmpty()) {
        Part part = new Part(histogram, observations(color.metrics(), run));
        parts.add(part);
        count += part.count;
        longest = Math.max(longest, histogram.curve().get(histogram.curve().size() - 1).time());
      }
    }
  }

  static @Nullable Estimate of(Location location, double fraction, RunSummary run) {
    for (Metric listed : Metric.PERCENTILES) {
      if (listed.fraction() == fraction && location.metrics().containsKey(listed)) {
        return location.get(listed);
      }
    }
    AnyPercentile times = new AnyPercentile(location, run);
    return times.count > 0 ? times.percentile(fraction) : null;
  }

  /** How many tokens left while a run measured; 0 for an exact solution. */
  static double observations(Map<Metric, Estimate> metrics, RunSummary run) {
    Estimate throughput = metrics.get(Metric.DEPARTURE_THROUGHPUT);
    return throughput == null
        ? 0
        : throughput.value() * (run.length() - run.warmUp()) * run.replications();
  }

  /** The share's interval, read back through the distribution function (Woodruff 1952). */
  private Estimate percentile(double fraction) {
    double value = timeAt(fraction);
    Estimate share = shareWithin(value);
    double tail = 1 - fraction;
    if (!share.hasInterval() || Math.min(tail, fraction) * count < FEWEST_IN_TAIL) {
      return Estimate.point(value);
    }
    // The tail's share is skewed, and is nearer to normal on a logarithmic scale.
    double upper = timeAt(1 - tail / Math.exp(share.halfWidth() / tail));
    double lower = timeAt(fraction - share.halfWidth());
    return new Estimate(value, Math.max(upper - value, value - lower), share.confidence());
  }

  private double timeAt(double fraction) {
    double low = 0;
    double high = shareWithin(0).value() >= fraction ? 0 : longest;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (shareWithin(middle).value() >= fraction) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Colours that wait together err together, so their half-widths add up. */
  private Estimate shareWithin(double time) {
    double value = 0;
    double halfWidth = 0;
    double confidence = Double.NaN;
    for (Part part : parts) {
      Estimate share = part.histogram.shareWithin(time).orElseThrow();
      value += share.value() * part.count / count;
      if (share.hasInterval()) {
        halfWidth += share.halfWidth() * part.count / count;
        confidence = share.confidence();
      }
    }
    return new Estimate(value, Double.isNaN(confidence) ? Double.NaN : halfWidth, confidence);
  }
}
