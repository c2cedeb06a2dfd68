package org.quipu.bench;

import java.util.List;
import java.util.Locale;
import org.quipu.execution.Run;
import org.quipu.execution.SliceView;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.results.Estimate;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.CaseStudies;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.Moments;

/** The fix-up at one join of a single queue, beside formula 7.6 of Kiesling (2005). */
public final class FixUpOverhead {
  private static final int SLICES = 64;

  private FixUpOverhead() {}

  /** The argument is the number of runs, 12 by default. */
  public static void main(String[] arguments) {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 12;
    Table.header("Load", "Kiesling", "M/M/1, coupled", "M/M/1, regenerative", "G/G/1, coupled");
    for (double load : new double[] {0.1, 0.3, 0.5, 0.7, 0.8}) {
      double formula = Math.pow(load / (1 - load), 2);
      double length = SLICES * Math.max(100, 60 * formula);
      Net markov =
          CaseStudies.singleServer(Distribution.exponential(1), Distribution.exponential(1 / load));
      Net general =
          CaseStudies.singleServer(Distribution.uniform(0, 2), Distribution.uniform(0, 2 * load));
      Table.row(
          load,
          formula,
          fixUp(markov, Matching.COUPLED, length, runs),
          fixUp(markov, Matching.REGENERATIVE, length, runs),
          fixUp(general, Matching.COUPLED, length, runs));
    }
  }

  static RunOptions sliced(Matching matching, double length, int slices) {
    return RunOptions.DEFAULT
        .withSeed(1)
        .withLength(length)
        .withWarmUp(WarmUp.of(0))
        .withLevel(2)
        .withThreads(1)
        .withEngine(Engine.TIME_PARALLEL)
        .withMatching(matching)
        .withSlices(slices);
  }

  private static String fixUp(Net net, Matching matching, double length, int runs) {
    Simulation simulation = Simulation.of(net);
    Moments times = new Moments();
    for (int seed = 1; seed <= runs; seed++) {
      try (Run run = simulation.start(sliced(matching, length, SLICES).withSeed(seed))) {
        run.finish();
        List<SliceView> slices = run.slices();
        for (int join = 1; join < SLICES; join++) {
          SliceView before = slices.get(join - 1);
          SliceView.Paths paths = slices.get(join).paths();
          if (paths == null) {
            times.add(Math.max(0, before.measured() - before.body()));
          } else {
            times.add(Double.isNaN(paths.meeting()) ? before.body() : paths.meeting());
          }
        }
      }
    }
    Estimate mean = times.estimate(new Intervals(), 0.05);
    return String.format(Locale.ROOT, "%.3g ± %.2g", mean.value(), mean.halfWidth());
  }
}
