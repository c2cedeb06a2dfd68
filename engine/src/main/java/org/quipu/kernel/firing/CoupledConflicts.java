package org.quipu.kernel.firing;

import java.util.Arrays;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.coupling.Coupling;
import org.quipu.sampling.KeyedRandom;

/**
 * Chooses among enabled modes by a race within the instant, with their weights as rates (the next
 * reaction method). Each mode has its own exponential numbers, so a conflict ends alike in two
 * copies even if they differ in what else is enabled.
 */
final class CoupledConflicts {
  private final Coupling coupling;

  // By mode.
  private final KeyedRandom[] numbers;
  private final double[] left;
  private final double[] drawnAt;

  CoupledConflicts(CompiledNet net, Streams streams, Coupling coupling) {
    this.coupling = coupling;
    numbers =
        net.modes().stream()
            .map(mode -> coupling.byInstant(streams.open(mode.id(), Streams.Use.ROUTE).nextLong()))
            .toArray(KeyedRandom[]::new);
    left = new double[numbers.length];
    drawnAt = new double[numbers.length];
    Arrays.fill(drawnAt, Double.NaN);
  }

  Firing choose(Firing[] rivals, double[] weights, int count) {
    double now = coupling.getAsDouble();
    int winner = 0;
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int mode = rivals[i].mode;
      if (drawnAt[mode] != now) {
        drawnAt[mode] = now;
        left[mode] = KeyedRandom.exponential(numbers[mode].nextLong());
      }
      if (left[mode] / weights[i] < first) {
        first = left[mode] / weights[i];
        winner = i;
      }
    }
    for (int i = 0; i < count; i++) {
      left[rivals[i].mode] -= first * weights[i];
    }
    drawnAt[rivals[winner].mode] = Double.NaN;
    return rivals[winner];
  }
}
