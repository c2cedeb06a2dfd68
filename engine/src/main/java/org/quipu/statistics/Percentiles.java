package org.quipu.statistics;

import java.io.Serializable;
import java.util.Arrays;

/** Counts non-negative values in bins of 1/128 of their size, found from the bits of the value. */
final class Percentiles implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int STEPS = 128;
  private static final int STEP_SHIFT = 52 - 7;
  private static final int OCTAVES = 256;
  private static final int LOWEST_BITS = (Double.MAX_EXPONENT - OCTAVES / 2) * STEPS;

  /** So many values within this share of a bin are one constant, but for the clock's rounding. */
  private static final int LEAST_EQUAL = 10;

  private static final double NARROW = 1.0 / 16;

  long zeros;
  long count;
  double min = Double.POSITIVE_INFINITY;
  double max;

  /** The bins from {@link #first} on. They grow by whole octaves to hold the values so far. */
  private long[] bins = {};

  /** The least and the greatest value of each bin that has any, side by side. */
  private double[] extremes = {};

  private int first;

  void add(double value, long times) {
    count += times;
    if (value < min) {
      min = value;
    }
    if (value > max) {
      max = value;
    }
    int bin = (int) (Double.doubleToRawLongBits(value) >>> STEP_SHIFT) - LOWEST_BITS;
    int at = bin - first;
    if (at >= 0 && at < bins.length) {
      count(at, times, value, value);
    } else if (bin < 0) {
      zeros += times;
    } else {
      addOutside(Math.min(bin, OCTAVES * STEPS - 1), value, times);
    }
  }

  private void addOutside(int bin, double value, long times) {
    cover(bin, bin);
    count(bin - first, times, value, value);
  }

  private void count(int at, long times, double least, double greatest) {
    if (bins[at] == 0 || least < extremes[2 * at]) {
      extremes[2 * at] = least;
    }
    if (bins[at] == 0 || greatest > extremes[2 * at + 1]) {
      extremes[2 * at + 1] = greatest;
    }
    bins[at] += times;
  }

  private void cover(int from, int to) {
    int start = Math.min(from / STEPS * STEPS, bins.length == 0 ? Integer.MAX_VALUE : first);
    int end = Math.max((to / STEPS + 1) * STEPS, first + bins.length);
    if (end - start > bins.length) {
      long[] wider = new long[end - start];
      System.arraycopy(bins, 0, wider, bins.length == 0 ? 0 : first - start, bins.length);
      double[] more = new double[2 * wider.length];
      System.arraycopy(
          extremes, 0, more, bins.length == 0 ? 0 : 2 * (first - start), extremes.length);
      extremes = more;
      bins = wider;
      first = start;
    }
  }

  void addAll(Percentiles other) {
    count += other.count;
    zeros += other.zeros;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    if (other.bins.length > 0) {
      cover(other.first, other.first + other.bins.length - 1);
      for (int at = 0; at < other.bins.length; at++) {
        if (other.bins[at] > 0) {
          count(
              other.first - first + at,
              other.bins[at],
              other.extremes[2 * at],
              other.extremes[2 * at + 1]);
        }
      }
    }
  }

  void clear() {
    zeros = 0;
    count = 0;
    min = Double.POSITIVE_INFINITY;
    max = 0;
    Arrays.fill(bins, 0);
  }

  long in(int bin) {
    return bin >= first && bin < first + bins.length ? bins[bin - first] : 0;
  }

  /** The bin of the greatest value, or 0 if all are 0. */
  int lastBin() {
    return (int)
        Math.min(
            OCTAVES * STEPS - 1,
            Math.max(0, (Double.doubleToRawLongBits(max) >>> STEP_SHIFT) - LOWEST_BITS));
  }

  /** The bin in which the count from below first reaches so many values, zeros included. */
  int binOf(double rank) {
    long wanted = Math.max(1, (long) Math.ceil(rank) - zeros);
    for (int at = 0; at < bins.length; at++) {
      wanted -= bins[at];
      if (wanted <= 0) {
        return first + at;
      }
    }
    return lastBin();
  }

  /** The values in the bins before this one, zeros included. */
  long before(int bin) {
    long sum = zeros;
    for (int at = Math.min(bin - first, bins.length) - 1; at >= 0; at--) {
      sum += bins[at];
    }
    return sum;
  }

  /**
   * The counts in up to 128 buckets whose width is a power of two, so that no bin straddles two.
   */
  long[] inBuckets(double width, int buckets) {
    long[] counts = new long[buckets];
    counts[0] = zeros;
    for (int at = 0; at < bins.length; at++) {
      counts[(int) Math.min(buckets - 1, edge(first + at) / width)] += bins[at];
    }
    return counts;
  }

  /** The value that this fraction of the values does not exceed. */
  double at(double fraction) {
    double rank = fraction * (double) count;
    int bin = binOf(rank);
    return rank > (double) zeros && isConstant(bin)
        ? (start(bin) + end(bin)) / 2
        : spreadEvenly(fraction);
  }

  /** Whether all the values of a bin are one constant time. */
  boolean isConstant(int bin) {
    return in(bin) >= LEAST_EQUAL
        && extremes[2 * (bin - first) + 1] - extremes[2 * (bin - first)]
            < NARROW * (edge(bin + 1) - edge(bin));
  }

  /** Where the values of a bin begin, as far as that is known. */
  double start(int bin) {
    return isConstant(bin) ? extremes[2 * (bin - first)] : within(edge(bin));
  }

  /** Likewise, where they end. */
  double end(int bin) {
    return isConstant(bin) ? extremes[2 * (bin - first) + 1] : within(edge(bin + 1));
  }

  /** As {@link #at}, if each bin's values were spread evenly over it, as batches take them. */
  double spreadEvenly(double fraction) {
    double rank = fraction * (double) count;
    if (rank <= (double) zeros) {
      return min;
    }
    int bin = binOf(rank);
    return within(
        edge(bin) + (edge(bin + 1) - edge(bin)) * (rank - (double) before(bin)) / (double) in(bin));
  }

  double within(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** Where a bin begins. */
  static double edge(int bin) {
    return Double.longBitsToDouble((bin + (long) LOWEST_BITS) << STEP_SHIFT);
  }

  /** The bin of a value, with the fraction of it that lies below the value. */
  static double position(double value) {
    return Math.max(
        0, (double) Double.doubleToRawLongBits(value) / (1L << STEP_SHIFT) - LOWEST_BITS);
  }
}
