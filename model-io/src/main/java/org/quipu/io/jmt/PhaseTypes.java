package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Distribution;
import org.quipu.net.Family;

/** Turns a phase-type distribution without cycles into its Coxian form (Cumani, 1982). */
final class PhaseTypes {
  private static final int MOST_PHASES = 200;
  private static final double ROUNDING = 1e-9;

  private PhaseTypes() {}

  /**
   * The Coxian's phases have the same rates, the fastest first. Uniformising with each in turn
   * leaves the chance of reaching the next, and nothing after the last.
   *
   * @param start one row of the chances to begin in each phase
   * @return null if there is no such form
   */
  static @Nullable Distribution asCoxian(List<List<Double>> start, List<List<Double>> generator) {
    int size = generator.size();
    double[] left = start.stream().flatMap(List::stream).mapToDouble(x -> x).toArray();
    if (size > MOST_PHASES
        || left.length != size
        || generator.stream().anyMatch(row -> row.size() != size)
        || Math.abs(Arrays.stream(left).sum() - 1) > Math.sqrt(ROUNDING)) {
      return null;
    }
    double[] diagonal =
        IntStream.range(0, size).mapToDouble(i -> generator.get(i).get(i)).sorted().toArray();
    List<Double> numbers = new ArrayList<>();
    for (double negativeRate : diagonal) {
      double reached = Arrays.stream(left).sum();
      double[] next = left.clone();
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          next[to] -= left[from] * generator.get(from).get(to) / negativeRate;
        }
      }
      left = next;
      numbers.add(-negativeRate);
      if (Arrays.stream(left).allMatch(chance -> Math.abs(chance) < ROUNDING)) {
        return Distribution.of(Family.COXIAN, numbers.stream().mapToDouble(x -> x).toArray());
      }
      double onward = Arrays.stream(left).sum() / reached;
      if (!(onward > 0 && onward < 1 + ROUNDING)) {
        return null;
      }
      numbers.add(Math.min(1, onward));
    }
    return null;
  }
}
