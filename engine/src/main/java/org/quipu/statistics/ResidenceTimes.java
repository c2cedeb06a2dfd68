package org.quipu.statistics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moments, extremes and batches of a series of residence times, in bounded memory. */
public final class ResidenceTimes {
  private long count;

  /** The count at which there is more to do than add to the sums. */
  private long attention = 1;

  /** The first observation, which the sums are relative to so that they do not cancel. */
  private double origin;

  private double sum;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max;
  private BatchSums batches = new BatchSums(1, BatchMeans.KEPT);
  private List<Observer> observers = List.of();

  /**
   * Kept apart from the other observers, since level 4 is common enough to be worth a direct call.
   */
  private @Nullable Buckets histogram;

  /** Forgets everything so far. */
  public void restart(BatchSums emptyBatches, List<Observer> newObservers) {
    count = 0;
    attention = 1;
    origin = 0;
    sum = 0;
    squares = 0;
    min = Double.POSITIVE_INFINITY;
    max = 0;
    batches = emptyBatches;
    histogram = null;
    observers = new ArrayList<>(newObservers.size());
    for (Observer observer : newObservers) {
      if (observer instanceof Buckets buckets) {
        histogram = buckets;
      } else {
        observers.add(observer);
      }
    }
  }

  public void add(double time, double now) {
    double offset = time - origin;
    sum += offset;
    squares += offset * offset;
    if (time < min) {
      min = time;
    }
    if (time > max) {
      max = time;
    }
    if (histogram != null) {
      histogram.observe(time, now);
    }
    if (++count >= attention) {
      attend(time, now);
    }
  }

  /** Adds the times of the tokens between two positions. */
  public void addAll(double[] arrived, double[] departed, int from, int to) {
    int token = from;
    while (token < to) {
      int plainUntil = token + (int) Math.min(to - token, Math.max(0, attention - count - 1));
      token = addPlain(arrived, departed, token, plainUntil);
      if (token < to) {
        add(departed[token] - arrived[token], departed[token]);
        token++;
      }
    }
  }

  /** Stops at a new extreme, and returns its position. */
  private int addPlain(double[] arrived, double[] departed, int from, int to) {
    double offsets = sum;
    double squaredOffsets = squares;
    int token = from;
    for (; token < to; token++) {
      double time = departed[token] - arrived[token];
      if (time < min || time > max) {
        break;
      }
      double offset = time - origin;
      offsets += offset;
      squaredOffsets += offset * offset;
    }
    for (int plain = from; histogram != null && plain < token; plain++) {
      histogram.observe(departed[plain] - arrived[plain], 0);
    }
    sum = offsets;
    squares = squaredOffsets;
    count += token - from;
    return token;
  }

  private void attend(double time, double now) {
    if (count == 1) {
      origin = time;
      sum = 0;
      squares = 0;
    }
    if (count == batches.nextEnd()) {
      batches.close(sum);
    }
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).observe(time, now);
    }
    attention = observers.isEmpty() ? batches.nextEnd() : 0;
  }

  /** Adds another series to the moments and extremes, but not to the batches. */
  public void addMoments(ResidenceTimes other) {
    if (count == 0) {
      origin = other.origin;
    }
    double shift = other.origin - origin;
    squares += other.squares + shift * (2 * other.sum + shift * (double) other.count);
    sum += other.sum + shift * (double) other.count;
    count += other.count;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  public long count() {
    return count;
  }

  public double total() {
    return sum + origin * (double) count;
  }

  public double mean() {
    return origin + sum / (double) count;
  }

  /** The sum of the squared distances from the mean. */
  public double scatter() {
    return count == 0 ? 0 : Math.max(0, squares - sum * sum / (double) count);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The batches, whose means are all shifted by one constant. */
  public BatchSums batches() {
    return batches;
  }
}
