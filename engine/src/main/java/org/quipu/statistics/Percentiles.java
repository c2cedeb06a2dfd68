package org.quipu.statistics;

import java.io.Serializable;
import java.util.Arrays;

/** Counts non-negative values in bins of 1/128 of their size, in bounded memory. */
final class Percentiles implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int STEPS = 128;
  private static final int STEP_SHIFT = 52 - 7;
  private static final int OCTAVES = 256;
  private static final int LOWEST_EXPONENT = Double.MAX_EXPONENT - OCTAVES / 2;

  long zeros;
  long count;
  double min = Double.POSITIVE_INFINITY;
  double max;

  /** Counts by binary exponent and the leading bits after it; an octave is made on first use. */
  private final long[][] octaves = new long[OCTAVES][];

  void add(double value, long times) {
    count += times;
    if (value < min) {
      min = value;
    }
    if (value > max) {
      max = value;
    }
    long step = (Double.doubleToRawLongBits(value) >>> STEP_SHIFT) - LOWEST_EXPONENT * STEPS;
    if (step < 0) {
      zeros += times;
    } else {
      int bin = (int) Math.min(step, OCTAVES * STEPS - 1);
      octave(bin / STEPS)[bin % STEPS] += times;
    }
  }

  void addAll(Percentiles other) {
    count += other.count;
    zeros += other.zeros;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    for (int octave = 0; octave < OCTAVES; octave++) {
      long[] theirs = other.octaves[octave];
      if (theirs != null) {
        long[] own = octave(octave);
        for (int step = 0; step < STEPS; step++) {
          own[step] += theirs[step];
        }
      }
    }
  }

  void clear() {
    zeros = 0;
    count = 0;
    min = Double.POSITIVE_INFINITY;
    max = 0;
    for (long[] octave : octaves) {
      if (octave != null) {
        Arrays.fill(octave, 0);
      }
    }
  }

  private long[] octave(int index) {
    if (octaves[index] == null) {
      octaves[index] = new long[STEPS];
    }
    return octaves[index];
  }

  long in(int bin) {
    long[] octave = octaves[bin / STEPS];
    return octave == null ? 0 : octave[bin % STEPS];
  }

  /** The bin of the greatest value, or 0 if all are 0. */
  int lastBin() {
    return (int) Math.min(OCTAVES * STEPS - 1, position(max));
  }

  /** The bin in which the count from below first reaches so many values, zeros included. */
  int binOf(double rank) {
    double left = rank - (double) zeros;
    int last = lastBin();
    for (int bin = 0; bin < last; bin++) {
      if (octaves[bin / STEPS] == null) {
        bin += STEPS - 1;
      } else if (in(bin) > 0 && (left -= (double) in(bin)) <= 0) {
        return bin;
      }
    }
    return last;
  }

  /** The values in the bins before this one, zeros included. */
  long before(int bin) {
    long sum = zeros;
    for (int earlier = 0; earlier < bin; earlier++) {
      if (octaves[earlier / STEPS] == null) {
        earlier += STEPS - 1;
      } else {
        sum += in(earlier);
      }
    }
    return sum;
  }

  /** The value that this fraction of the values does not exceed. */
  double at(double fraction) {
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
    return Double.longBitsToDouble((bin + (long) LOWEST_EXPONENT * STEPS) << STEP_SHIFT);
  }

  /** The bin of a value, with the fraction of it that lies below the value. */
  static double position(double value) {
    return Math.max(
        0,
        (double) Double.doubleToRawLongBits(value) / (1L << STEP_SHIFT) - LOWEST_EXPONENT * STEPS);
  }
}
