package org.quipu.bench;

import java.util.List;
import org.quipu.execution.Run;
import org.quipu.net.Strategy;

/** The papers' experiments on two threads: lanes by depth, and the length of a round. */
public final class PaperExperiments {
  private PaperExperiments() {}

  public static void main(String[] arguments) {
    Table.header("Lanes", "Depth 1", "Depth 2", "Depth 5", "Depth 10");
    for (Strategy strategy : List.of(Strategy.FCFS, Strategy.PS)) {
      for (int lanes : new int[] {2, 6}) {
        Table.row(
            lanes + ", " + strategy,
            LaneRuns.of(lanes, 1, strategy).speedUp(),
            LaneRuns.of(lanes, 2, strategy).speedUp(),
            LaneRuns.of(lanes, 5, strategy).speedUp(),
            LaneRuns.of(lanes, 10, strategy).speedUp());
      }
    }
    LaneRuns firstCome = LaneRuns.of(6, 10, Strategy.FCFS);
    LaneRuns shared = LaneRuns.of(6, 10, Strategy.PS);
    Table.header("Events in a round", "6 lanes of 10, FCFS", "6 lanes of 10, PS");
    for (int events : new int[] {100, 1_000, 10_000, 100_000, 1_000_000}) {
      Table.row(events, speedUp(firstCome, events), speedUp(shared, events));
    }
  }

  /** Over the sequential engine, which keeps its own length of a round. */
  private static double speedUp(LaneRuns runs, int roundEvents) {
    double[] ratios = new double[3];
    for (int turn = 0; turn < ratios.length; turn++) {
      double plain = runs.sequential().seconds();
      long start = System.nanoTime();
      try (Run run = runs.simulation().start(runs.options())) {
        run.setRoundEvents(roundEvents);
        run.finish();
      }
      ratios[turn] = plain * 1e9 / (double) (System.nanoTime() - start);
    }
    return Median.of(ratios);
  }
}
