package org.quipu.statistics;

import java.io.Serializable;

/** Percentiles of non-negative values, to within 1/128 of their size, in bounded memory. */
final class Percentiles implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int STEPS = 128;
  private static final int STEP_SHIFT = 52 - 7;
  private static final int OCTAVES = 256;
  private static final int LOWEST_EXPONENT = Double.MAX_EXPONENT - OCTAVES / 2;

  /** Counts by binary exponent and the leading bits after it; an octave is made on first use. */
  private final long[][] octaves = new long[OCTAVES][];

  private long zeros;
  private long count;
  private double min = Double.POSITIVE_INFINITY;
  private double max;

  void add(double value, long times) {
    count += times;
    min = Math.min(min, value);
    max = Math.max(max, value);
    long step = (Double.doubleToRawLongBits(value) >>> STEP_SHIFT) - LOWEST_EXPONENT * STEPS;
    if (step < 0) {
      zeros += times;
    } else {
      int index = (int) Math.min(step, OCTAVES * STEPS - 1);
      octave(index / STEPS)[index % STEPS] += times;
    }
  }

  void addAll(Percentiles other) {
    count += other.count;
    zeros += other.zeros;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    for (int octave = 0; octave < OCTAVES; octave++) {
      for (int step = 0; other.octaves[octave] != null && step < STEPS; step++) {
        octave(octave)[step] += other.octaves[octave][step];
      }
    }
  }

  private long[] octave(int index) {
    if (octaves[index] == null) {
      octaves[index] = new long[STEPS];
    }
    return octaves[index];
  }

  /** The value that this fraction of the values does not exceed. */
  double at(double fraction) {
    double wanted = fraction * (double) count - (double) zeros;
    if (wanted <= 0) {
      return min;
    }
    for (int octave = 0; octave < OCTAVES; octave++) {
      for (int step = 0; octaves[octave] != null && step < STEPS; step++) {
        double here = (double) octaves[octave][step];
        if (here >= wanted) {
          int index = octave * STEPS + step;
          double value = edge(index) + (edge(index + 1) - edge(index)) * wanted / here;
          return Math.max(min, Math.min(max, value));
        }
        wanted -= here;
      }
    }
    return max;
  }

  private static double edge(int index) {
    return Double.longBitsToDouble((index + (long) LOWEST_EXPONENT * STEPS) << STEP_SHIFT);
  }
}
