package org.quipu.bench;

import java.util.Arrays;

/** The figure that the benchmarks report of several turns. */
final class Median {
  private Median() {}

  static double of(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
