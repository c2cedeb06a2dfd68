package org.quipu.bench;

import java.util.Arrays;
import org.quipu.decomposition.Partition;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.net.Strategy;
import org.quipu.speed.Timed;
import org.quipu.threads.Synchronization;

/**
 * Predicts the pipeline's speed-up on more cores than this machine has, from the loads and traffic
 * of its partitions and the measured cost of an event, a message and a round.
 */
public final class CorePrediction {
  private static final double EVENTS = 1e9;

  /** How often a run lets its processes catch up with the first, for a reading. */
  private static final int DRAINS = 33;

  private final double barrierSeconds = barrierSeconds();
  private final double messageSeconds = messageSeconds();

  /** What one net costs on one and two threads, in the same turns. */
  private record Measured(
      LaneRuns runs, double eventSeconds, double roundEvents, double speedUp, double ceiling) {}

  private CorePrediction() {}

  public static void main(String[] arguments) {
    CorePrediction costs = new CorePrediction();
    Table.line(
        "A round's two barriers take %.2f µs, and a token between threads %.1f ns.",
        costs.barrierSeconds * 1e6, costs.messageSeconds * 1e9);
    Measured narrow = measure(LaneRuns.of(6, 10, Strategy.FCFS));
    Measured wide = measure(LaneRuns.of(64, 10, Strategy.FCFS));
    Table.header("Threads", "6 lanes of 10", "64 lanes of 10");
    for (int threads : new int[] {2, 3, 4, 8, 16, 32, 64}) {
      Table.row(threads, costs.predicted(narrow, threads), costs.predicted(wide, threads));
    }
    Table.row("2, measured", narrow.speedUp, wide.speedUp);
    Table.row("2, the ceiling", narrow.ceiling, wide.ceiling);
  }

  /**
   * A round lasts as long as the heaviest process, plus barriers whose cost grows with the threads.
   * Each drain adds a round for each step of the longest chain.
   */
  private double predicted(Measured net, int threads) {
    Partition partition = net.runs.simulation().partition(threads);
    int[] depth = new int[partition.parts().size()];
    double traffic = 0;
    for (Partition.Link link : partition.links()) {
      depth[link.to()] = Math.max(depth[link.to()], depth[link.from()] + 1);
      traffic += link.traffic();
    }
    double roundEvents = net.roundEvents * threads / 2;
    double round =
        roundEvents * (net.eventSeconds + traffic * messageSeconds) / partition.speedUpBound()
            + barrierSeconds * threads / 2;
    double rounds = EVENTS / roundEvents + DRAINS * Arrays.stream(depth).max().orElse(0);
    return EVENTS * net.eventSeconds / (round * rounds);
  }

  private static Measured measure(LaneRuns runs) {
    double[] one = new double[LaneRuns.TURNS];
    double[] two = new double[one.length];
    double[] sideBySide = new double[one.length];
    for (int turn = 0; turn < one.length; turn++) {
      one[turn] = runs.sequential().seconds();
      two[turn] = Timed.run(runs.simulation(), runs.options()).seconds();
      sideBySide[turn] = runs.secondsSideBySide();
    }
    try (Run run = runs.simulation().start(runs.options())) {
      run.finish();
      RoundSnapshot end = run.snapshot();
      return new Measured(
          runs,
          Median.of(one) / (double) end.events(),
          (double) end.events() / (double) end.round(),
          Median.of(one) / Median.of(two),
          2 * Median.of(one) / Median.of(sideBySide));
    }
  }

  private static double barrierSeconds() {
    int rounds = 1_000_000;
    try (WorkerThreads team = new WorkerThreads(2, Synchronization.DEFAULT, member -> {})) {
      long start = System.nanoTime();
      for (int round = 0; round < rounds; round++) {
        team.round();
      }
      return (System.nanoTime() - start) / 1e9 / rounds;
    }
  }

  /**
   * What a net with much traffic loses against its partition's bound and this machine's ceiling.
   */
  private static double messageSeconds() {
    Measured net = measure(LaneRuns.of(6, 1, Strategy.FCFS));
    Partition partition = net.runs.simulation().partition(2);
    double traffic = partition.links().stream().mapToDouble(Partition.Link::traffic).sum();
    double withFreeMessages = partition.speedUpBound() * net.ceiling / 2;
    return Math.max(0, withFreeMessages / net.speedUp - 1) * net.eventSeconds / traffic;
  }
}
