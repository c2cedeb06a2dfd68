package org.quipu.ui.live.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.charts.CurveChart.Point;

/**
 * A quantity over model time in bounded memory. When it is full, neighbours merge into points that
 * keep their mean, their lowest and their highest value, so that no peak is lost.
 */
public final class Trace {
  private static final int FIELDS = 5;
  private static final int TIME = 0;
  private static final int MEAN = 1;
  private static final int LOW = 2;
  private static final int HIGH = 3;
  private static final int WEIGHT = 4;

  /** The share of the whole trace up to which its first readings are pooled. */
  private static final double OPENING = 1.0 / 32;

  private final int capacity;
  private double[] points = new double[8 * FIELDS];
  private int size;

  /** Points within the same multiple of this much time are merged; 0 until first full. */
  private double grain;

  /** Where the first point begins, once it has been pooled; otherwise NaN. */
  private double start = Double.NaN;

  public Trace(int capacity) {
    this.capacity = capacity;
  }

  /** Adds the mean over a stretch of the given length, which ends at {@code time}. */
  public void add(double time, double value, double length) {
    add(time, value, value, value, length);
    while (size > 1 && weight(0) < Math.min(length, OPENING * (time - time(0) + weight(0)))) {
      poolFirstTwo();
    }
  }

  /**
   * A run's first rounds hold an event or two, and then grow. A mean over so short a stretch says
   * nothing beside the later ones, so these are pooled, without a band, into one of the same
   * length.
   */
  private void poolFirstTwo() {
    start = time(0) - weight(0);
    double weight = weight(0) + weight(1);
    double mean = (mean(0) * weight(0) + mean(1) * weight(1)) / weight;
    System.arraycopy(points, FIELDS, points, 0, --size * FIELDS);
    points[MEAN] = mean;
    points[LOW] = mean;
    points[HIGH] = mean;
    points[WEIGHT] = weight;
  }

  private double weight(int point) {
    return points[point * FIELDS + WEIGHT];
  }

  /** As {@link #add(double, double, double)}, for a value with a range around it. */
  public void add(double time, double mean, double low, double high, double length) {
    if (!Double.isFinite(mean) || !Double.isFinite(time)) {
      return;
    }
    if (size == capacity) {
      thin();
    }
    append(time, mean, low, high, length);
  }

  private void append(double time, double mean, double low, double high, double weight) {
    if (size > 0 && sameGrain(time(size - 1), time)) {
      int at = (size - 1) * FIELDS;
      points[at + TIME] = time;
      points[at + WEIGHT] += weight;
      points[at + MEAN] += (mean - points[at + MEAN]) * weight / points[at + WEIGHT];
      points[at + LOW] = Math.min(points[at + LOW], low);
      points[at + HIGH] = Math.max(points[at + HIGH], high);
      return;
    }
    if (size * FIELDS == points.length) {
      points = Arrays.copyOf(points, Math.min(capacity, 2 * size) * FIELDS);
    }
    int at = size++ * FIELDS;
    points[at + TIME] = time;
    points[at + MEAN] = mean;
    points[at + LOW] = low;
    points[at + HIGH] = high;
    points[at + WEIGHT] = weight;
  }

  private boolean sameGrain(double earlier, double later) {
    return later <= earlier
        || (grain > 0 && Math.floor(earlier / grain) == Math.floor(later / grain));
  }

  private void thin() {
    grain = 2 * (time(size - 1) - time(0)) / capacity;
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      append(time(i), mean(i), low(i), high(i), weight(i));
    }
  }

  /** Drops the points after a time, for a run that has stepped back. */
  public void forgetAfter(double time) {
    while (size > 0 && time(size - 1) > time) {
      size--;
    }
    if (size == 0) {
      start = Double.NaN;
    }
  }

  /** A copy of the points, for a chart. */
  public List<Point> points() {
    Stream<Point> opening =
        Double.isNaN(start) ? Stream.empty() : Stream.of(new Point(Math.max(0, start), mean(0)));
    return Stream.concat(
            opening,
            IntStream.range(0, size).mapToObj(i -> new Point(time(i), mean(i), low(i), high(i))))
        .toList();
  }

  public int size() {
    return size;
  }

  public double time(int point) {
    return points[point * FIELDS + TIME];
  }

  public double mean(int point) {
    return points[point * FIELDS + MEAN];
  }

  public double low(int point) {
    return points[point * FIELDS + LOW];
  }

  public double high(int point) {
    return points[point * FIELDS + HIGH];
  }
}
