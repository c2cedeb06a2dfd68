package org.quipu.bench;

import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.results.Estimate;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.SyntheticNets;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.Moments;

/** The time-parallel engine's fix-up on M/M/1, beside formula 7.6 of Kiesling (2005). */
public final class FixUpOverhead {
  private static final int SLICES = 16;
  private static final int RUNS = 200;

  private FixUpOverhead() {}

  public static void main(String[] arguments) {
    Table.header("Load", "Length", "Measured overhead, %", "95% half-width", "Kiesling, %");
    for (double load : new double[] {0.3, 0.5, 0.7, 0.8, 0.9}) {
      double rate = 1 / load;
      double fixUp = 1 / ((rate - 1) * (rate - 1));
      double length = Math.rint(Math.max(20_000, 4_000 * fixUp));
      Simulation simulation =
          Simulation.of(SyntheticNets.singleQueue(Distribution.exponential(rate)));
      Moments overheads = new Moments();
      for (int seed = 1; seed <= RUNS; seed++) {
        overheads.add(100 * overhead(simulation, length, seed));
      }
      Estimate mean = overheads.estimate(new Intervals(), 0.05);
      Table.row(
          load, (long) length, mean.value(), mean.halfWidth(), 100 * (SLICES - 1) * fixUp / length);
    }
  }

  private static double overhead(Simulation simulation, double length, int seed) {
    RunOptions options =
        RunOptions.DEFAULT
            .withSeed(seed)
            .withLength(length)
            .withWarmUp(WarmUp.of(0))
            .withEngine(Engine.TIME_PARALLEL)
            .withSlices(SLICES);
    try (Run run = simulation.start(options)) {
      run.finish();
      return run.slices().stream()
              .limit(SLICES - 1)
              .mapToDouble(slice -> Math.max(0, slice.measured() - slice.body()))
              .sum()
          / length;
    }
  }
}
