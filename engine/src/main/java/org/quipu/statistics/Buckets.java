package org.quipu.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.results.Histogram;

/** Collects a histogram. A value beyond the last bucket doubles the width of all. */
public final class Buckets implements Observer, Serializable {
  private static final long serialVersionUID = 1L;

  private static final int CHOSEN_BUCKETS = 128;
  private static final int KEPT_BATCHES = 40;
  private static final double[] FRACTIONS = {
    0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.999
  };

  private final int most;
  private final Percentiles closed = new Percentiles();
  private final Percentiles open = new Percentiles();
  private final List<BatchDistribution> batches = new ArrayList<>();

  /** Whether each batch is made of whole replications, so that even two give an interval. */
  private boolean independent;

  /** Histograms that other threads fill, and that count as parts of this one. */
  private final List<Buckets> parts = new ArrayList<>(0);

  private long[] counts = new long[1];

  /** 0 if it is to be chosen, in which case the buckets are made from the finer bins in the end. */
  private double width;

  private long count;
  private double sum;

  /**
   * An empty histogram.
   *
   * @param width 0 to choose a power of two
   */
  public Buckets(double width, int most) {
    this.width = width;
    // QPME's files say 0 where no number of buckets was ever set.
    int allowed = most == 0 ? CHOSEN_BUCKETS : most;
    this.most = Math.max(2, width > 0 ? allowed : Math.min(allowed, CHOSEN_BUCKETS));
  }

  @Override
  public void observe(double residenceTime, double now) {
    add(residenceTime, 1);
  }

  public void add(double value, long times) {
    count += times;
    sum += value * (double) times;
    open.add(value, times);
    if (width > 0) {
      while (value / width >= most) {
        widen();
      }
      count((int) (value / width), times);
    }
  }

  /** A histogram for one thread to fill, whose times count towards this one. */
  public Observer newPart() {
    parts.add(new Buckets(width, most));
    return parts.get(parts.size() - 1);
  }

  /** The parts added up, or this one if they have nothing. */
  private Buckets whole() {
    Buckets whole = null;
    for (Buckets part : parts) {
      if (part.count > 0) {
        List<BatchDistribution> theirs = part.allBatches();
        whole = whole == null ? new Buckets(width, most) : whole;
        whole.addCounts(part);
        whole.closed.addAll(part.all());
        for (int i = 0; i < theirs.size(); i++) {
          if (i < whole.batches.size()) {
            whole.batches.set(i, whole.batches.get(i).plus(theirs.get(i), theirs.get(i).span));
          } else {
            whole.batches.add(theirs.get(i));
          }
        }
      }
    }
    return whole == null ? this : whole;
  }

  /** Ends a batch that lasted for some model time. */
  public void closeBatch(double span) {
    parts.forEach(part -> part.closeBatch(span));
    batches.add(BatchDistribution.of(open, span));
    BatchDistribution.reduce(batches, KEPT_BATCHES);
    closed.addAll(open);
    open.clear();
  }

  /** Adds a replication that was made with the same settings, as one batch. */
  public void addReplication(Buckets replication) {
    Buckets other = replication.whole();
    addCounts(other);
    Percentiles theirs = other.all();
    closed.addAll(theirs);
    batches.add(BatchDistribution.of(theirs, 1));
    BatchDistribution.reduce(batches, KEPT_BATCHES);
    independent = true;
  }

  /** Adds a later part of the same run, with its batches. */
  public void addAll(Buckets later) {
    Buckets other = later.whole();
    addCounts(other);
    closed.addAll(other.all());
    batches.addAll(other.allBatches());
    BatchDistribution.reduce(batches, KEPT_BATCHES);
  }

  /** Adds the times of another to the open batch. */
  public void addToBatch(Buckets segment) {
    Buckets other = segment.whole();
    addCounts(other);
    open.addAll(other.all());
  }

  private Percentiles all() {
    Percentiles all = new Percentiles();
    all.addAll(closed);
    all.addAll(open);
    return all;
  }

  /** The open batch joins the last one. */
  private List<BatchDistribution> allBatches() {
    List<BatchDistribution> all = new ArrayList<>(batches);
    BatchDistribution rest = BatchDistribution.of(open, 0);
    if (all.isEmpty()) {
      all.add(rest);
    } else if (open.count > 0) {
      BatchDistribution last = all.get(all.size() - 1);
      all.set(all.size() - 1, last.plus(rest, last.span));
    }
    return all;
  }

  /** The times so far. Changes nothing. */
  public TimeDistribution distribution() {
    Buckets whole = whole();
    return new TimeDistribution(
        whole.all(), whole.allBatches(), independent ? 2 : BatchMeans.FEWEST);
  }

  private void addCounts(Buckets other) {
    count += other.count;
    sum += other.sum;

    while (width < other.width) {
      widen();
    }
    for (int i = 0; width > 0 && i < other.counts.length; i++) {
      count((int) (i * (other.width / width)), other.counts[i]);
    }
  }

  private void count(int bucket, long times) {
    if (bucket >= counts.length) {
      counts = Arrays.copyOf(counts, Math.min(most, 2 * bucket));
    }
    counts[bucket] += times;
  }

  private void widen() {
    width *= 2;
    for (int i = 1; i < counts.length; i++) {
      counts[i / 2] += counts[i];
      counts[i] = 0;
    }
  }

  /** The histogram, with its own {@link #distribution}; null without observations. */
  public @Nullable Histogram histogram(
      TimeDistribution distribution, Intervals intervals, double significance) {
    Buckets whole = whole();
    if (whole != this) {
      return whole.histogram(distribution, intervals, significance);
    }
    if (count == 0) {
      return null;
    }
    Percentiles all = distribution.values();
    double size =
        width > 0
            ? width
            : all.max == 0 ? 1 : 2 * Math.scalb(1.0, Math.getExponent(all.max / most));
    long[] buckets = width > 0 ? counts : all.inBuckets(size, most);
    int used = buckets.length;
    while (buckets[used - 1] == 0) {
      used--;
    }
    List<Long> list = new ArrayList<>();
    for (int i = 0; i < used; i++) {
      list.add(buckets[i]);
    }
    Map<Double, Double> points = new HashMap<>();
    for (double fraction : FRACTIONS) {
      points.put(fraction, distribution.at(fraction));
    }
    return new Histogram(
        size, list, sum / (double) count, points, distribution.curve(intervals, significance));
  }
}
