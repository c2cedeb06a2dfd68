package org.quipu.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measured values, in the order of their measurement, and what describes them. */
public final class Sample {
  /** A bar of a histogram. Its area is the share of all values that lie in it. */
  public record Bar(double from, double to, double density) {}

  private static final int MOST_BARS = 60;

  private final double[] values;
  private final double[] sorted;
  private final double mean;
  private final double deviation;
  private final int distinct;
  private final double resolution;

  /**
   * Copies the values.
   *
   * @throws IllegalArgumentException if there are none, or one is too large to be squared
   */
  public Sample(double[] measured) {
    if (measured.length == 0) {
      throw new IllegalArgumentException("There are no values.");
    }
    // Adding 0 makes -0 equal to 0 in a search.
    values = Arrays.stream(measured).map(value -> value + 0.0).toArray();
    sorted = values.clone();
    Arrays.sort(sorted);
    if (!(min() > -1e100 && max() < 1e100)) {
      throw new IllegalArgumentException("The values must be less than 1e100 in size.");
    }
    double average = min() == max() ? min() : Arrays.stream(values).sum() / count();
    double squares = Arrays.stream(values).map(x -> (x - average) * (x - average)).sum();
    mean = average;
    deviation = Math.sqrt(squares / Math.max(1, count() - 1));
    int steps = 1;
    for (int i = 1; i < sorted.length; i++) {
      steps += sorted[i] - sorted[i - 1] > 1e-9 * Math.abs(sorted[i]) ? 1 : 0;
    }
    distinct = steps;
    resolution = findResolution();
  }

  /** A few separate values, such as 1 and 2, are taken as exact and not as rounded. */
  private double findResolution() {
    if (distinct < 5 || distinct == count()) {
      return 0;
    }
    int top = (int) Math.floor(Math.log10(deviation));
    for (int exponent = top; exponent > top - 6; exponent--) {
      double step = Math.pow(10, exponent);
      if (Arrays.stream(sorted).allMatch(x -> Math.abs(x / step - Math.rint(x / step)) < 1e-4)) {
        return step;
      }
    }
    return 0;
  }

  public int count() {
    return values.length;
  }

  public double mean() {
    return mean;
  }

  public double deviation() {
    return deviation;
  }

  /** The coefficient of variation, which is 1 for exponential times. */
  public double variation() {
    return deviation == 0 ? 0 : deviation / Math.abs(mean);
  }

  public double min() {
    return sorted[0];
  }

  public double max() {
    return sorted[sorted.length - 1];
  }

  /** The least value that at least this share of the values do not exceed. */
  public double quantile(double share) {
    return sorted[Math.max(0, Math.min(count(), (int) Math.ceil(share * count())) - 1)];
  }

  /** Bars of equal width, which leave out a far tail and never split a rounded value. */
  public List<Bar> histogram() {
    double top = Math.min(max(), min() + 1.25 * (quantile(0.98) - min()));
    double from = min() >= 0 && min() < top / 10 ? 0 : min();
    double span = top > from ? top - from : Math.max(Math.abs(from) / 10, 1e-9);
    int count = (int) Math.max(4, Math.min(MOST_BARS, 3 * Math.cbrt(count())));
    double width = span * (1 + 1e-9) / count;
    if (resolution > 0) {
      width = resolution * Math.ceil(width / resolution);
      from -= resolution / 2;
    }
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; from + i * width <= top; i++) {
      double left = from + i * width;
      double right = from + (i + 1) * width;
      double start = min() >= 0 ? Math.max(0, left) : left;
      bars.add(new Bar(start, right, (below(right) - below(left)) / (right - start) / count()));
    }
    return bars;
  }

  /** The number of values that are less than x. */
  int below(double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The power of ten to which the values are rounded; 0 if that makes no two of them equal. */
  double resolution() {
    return resolution;
  }

  int distinct() {
    return distinct;
  }

  double value(int position) {
    return values[position];
  }

  double ranked(int rank) {
    return sorted[rank];
  }
}
