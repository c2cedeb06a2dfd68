package org.quipu.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Metric;

/**
 * The distribution of some times, with intervals that allow for autocorrelation. The share of the
 * times up to a value is a mean, and gets its interval from batches. Reading that interval back
 * through the distribution function gives one for a percentile (Woodruff 1952).
 */
public final class TimeDistribution {
  private static final int BATCHES = 20;

  /** A bin with more than this share of a tail may hold one exact value, anywhere within it. */
  private static final double CROWDED = 0.1;

  /** A tail whose share is uncertain by more than this factor rests on few bursts. */
  private static final double FEW_BURSTS = 1.25;

  /** Its slope is taken from where it is so many times as large. */
  private static final double SPAN = 10;

  /** The curve has a point whenever the share has grown, or the tail has shrunk, by so much. */
  private static final double SHARE_STEP = 0.01;

  private static final double TAIL_STEP = 0.15;

  private final Percentiles values;
  private final List<BatchDistribution> batches;
  private final int fewest;

  /** With fewer batches than {@code fewest} that have values, there are no intervals. */
  TimeDistribution(Percentiles values, List<BatchDistribution> batches, int fewest) {
    this.values = values;
    this.batches = batches;
    this.fewest = fewest;
    BatchDistribution.reduce(batches, BATCHES);
  }

  /** The times of several series that were batched at the same moments. */
  public static TimeDistribution together(List<TimeDistribution> parts) {
    Percentiles all = new Percentiles();
    List<BatchDistribution> batches = new ArrayList<>(parts.get(0).batches);
    for (int part = 0; part < parts.size(); part++) {
      all.addAll(parts.get(part).values);
      for (int i = 0; part > 0 && i < batches.size(); i++) {
        batches.set(i, batches.get(i).plus(parts.get(part).batches.get(i), batches.get(i).span));
      }
    }
    return new TimeDistribution(all, batches, parts.get(0).fewest);
  }

  Percentiles values() {
    return values;
  }

  double at(double fraction) {
    return values.at(fraction);
  }

  /** Adds the percentiles of reports, if there are any times. */
  public void addPercentiles(
      Map<Metric, Estimate> metrics, Intervals intervals, double significance) {
    for (Metric metric : values.count == 0 ? List.<Metric>of() : Metric.PERCENTILES) {
      metrics.put(metric, percentile(metric.fraction(), intervals, significance));
    }
  }

  private Estimate percentile(double fraction, Intervals intervals, double significance) {
    double value = values.at(fraction);
    double tail = 1 - fraction;
    if (values.min == values.max) {
      return new Estimate(value, 0, 1 - significance);
    }
    Estimate share =
        share(
            fraction, Percentiles.position(values.spreadEvenly(fraction)), intervals, significance);
    // With so few beyond it, the percentile is little more than the greatest value.
    if (!share.hasInterval() || tail * (double) values.count < BatchMeans.FEWEST) {
      return Estimate.point(value);
    }
    // The tail's share is skewed, and is nearer to normal on a logarithmic scale.
    double factor = Math.exp(share.halfWidth() / tail);
    double upper = bound(1 - tail / factor, tail, 1);
    if (factor > FEW_BURSTS
        && SPAN * tail <= 1
        && !values.isConstant(values.binOf(fraction * (double) values.count))) {
      // Long times come in bursts, and a run that saw few has too short a tail to read a bound
      // from.
      // So the tail is continued as it falls below the percentile.
      double scale = (value - values.at(1 - SPAN * tail)) / Math.log(SPAN);
      upper = Math.max(upper, value + scale * Math.log(factor));
    }
    double lower = bound(Math.max(0, fraction - share.halfWidth()), tail, 0);
    return new Estimate(value, Math.max(upper - value, value - lower), share.confidence());
  }

  private double bound(double fraction, double tail, int side) {
    double rank = fraction * (double) values.count;
    int bin = values.binOf(rank);
    boolean crowded =
        rank > (double) values.zeros
            && (double) values.in(bin) > CROWDED * tail * (double) values.count;
    return !crowded ? values.at(fraction) : side == 0 ? values.start(bin) : values.end(bin);
  }

  private Estimate share(double value, double position, Intervals intervals, double significance) {
    double sum = 0;
    int filled = 0;
    for (BatchDistribution batch : batches) {
      sum += batch.countBefore(position);
      filled += batch.count > 0 ? 1 : 0;
    }
    if (filled < fewest) {
      return Estimate.point(value);
    }
    double scatter = 0;
    for (BatchDistribution batch : batches) {
      double offset = batch.countBefore(position) - sum / (double) values.count * batch.count;
      scatter += offset * offset;
    }
    return intervals.around(
        value,
        Math.sqrt(scatter * filled / (filled - 1)) / (double) values.count,
        filled,
        significance);
  }

  /** The distribution function, as points between which it is nearly straight. */
  List<Histogram.Point> curve(Intervals intervals, double significance) {
    List<Histogram.Point> points = new ArrayList<>();
    double total = (double) values.count;
    long reached = values.zeros;
    long drawn = reached;
    int last = values.lastBin();
    points.add(point(values.min, reached, intervals, significance));
    for (int bin = values.binOf((double) reached + 1);
        bin <= last && reached < values.count;
        bin++) {
      long here = values.in(bin);
      double step = Math.min(SHARE_STEP * total, TAIL_STEP * (double) (values.count - drawn));
      if (values.isConstant(bin)) {
        // The function jumps here.
        double time = values.start(bin);
        if (time > points.get(points.size() - 1).time()) {
          points.add(point(time, bin, reached, intervals, significance));
        }
        reached += here;
        drawn = reached;
        points.add(point(time, bin + 1, reached, intervals, significance));
        continue;
      }
      if ((double) here >= step
          && values.within(Percentiles.edge(bin)) > points.get(points.size() - 1).time()) {
        points.add(point(Percentiles.edge(bin), reached, intervals, significance));
      }
      reached += here;
      if (here > 0 && ((double) (reached - drawn) >= step || bin == last)) {
        points.add(
            point(values.within(Percentiles.edge(bin + 1)), reached, intervals, significance));
        drawn = reached;
      }
    }
    return points;
  }

  private Histogram.Point point(
      double time, long atMost, Intervals intervals, double significance) {
    return point(time, Percentiles.position(time), atMost, intervals, significance);
  }

  private Histogram.Point point(
      double time, double position, long atMost, Intervals intervals, double significance) {
    double share = (double) atMost / (double) values.count;
    return new Histogram.Point(
        time,
        atMost == values.count
            ? Estimate.point(1)
            : share(share, position, intervals, significance));
  }
}
