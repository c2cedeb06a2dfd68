package org.quipu.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.quipu.parallel.Team;
import org.quipu.partition.Partition;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Run;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.SyntheticNets;
import org.quipu.speed.Timed;

/**
 * The papers' experiments with lanes by depth and with round length, and predictions for more
 * cores.
 */
public final class PaperExperiments {
  private static final double EVENTS = 1.5e7;
  private static final int TURNS = 3;

  /**
   * As in the pipeline: the events of a round for each thread, and how often it drains for a
   * reading.
   */
  private static final double ROUND_EVENTS = 20_000;

  private static final int DRAINS = 33;

  private PaperExperiments() {}

  public static void main(String[] arguments) {
    Table.header("Lanes", "Depth 1", "Depth 2", "Depth 5", "Depth 10");
    for (int lanes : new int[] {2, 6}) {
      Table.row(lanes, speedUp(lanes, 1), speedUp(lanes, 2), speedUp(lanes, 5), speedUp(lanes, 10));
    }
    Simulation simulation = Simulation.of(SyntheticNets.lanes(6, 10));
    RunOptions options = options(61);
    double plain =
        Timed.medians(simulation, List.of(options.withEngine(Engine.SEQUENTIAL)), TURNS)
            .get(0)
            .seconds();
    Table.header("Events in a round", "Speed-up of 6 lanes of 10");
    for (int events : new int[] {100, 1_000, 10_000, 100_000, 1_000_000}) {
      Table.row(events, plain / secondsWithRounds(simulation, options, events));
    }
    double barrier = barrierSeconds();
    System.out.printf(
        Locale.ROOT, "%nA round's two barriers take %.2f µs on two threads.%n", barrier * 1e6);
    Table.header("Threads", "Predicted, 6 lanes of 10", "Predicted, 64 lanes of 10");
    Simulation wide = Simulation.of(SyntheticNets.lanes(64, 10));
    for (int threads : new int[] {2, 3, 4, 8, 16, 32, 64}) {
      Table.row(
          threads,
          predicted(simulation, threads, plain, barrier),
          predicted(wide, threads, plain, barrier));
    }
    Table.row("2, measured", speedUp(6, 10), speedUp(64, 10));
  }

  private static RunOptions options(int queues) {
    double length = EVENTS / queues;
    return RunOptions.DEFAULT
        .withSeed(1)
        .withLength(length)
        .withWarmUp(WarmUp.of(length / 100))
        .withEngine(Engine.PIPELINE)
        .withThreads(2);
  }

  private static double speedUp(int lanes, int depth) {
    RunOptions options = options(lanes * depth + 1);
    List<Timed> times =
        Timed.medians(
            Simulation.of(SyntheticNets.lanes(lanes, depth)),
            List.of(options.withEngine(Engine.SEQUENTIAL), options),
            TURNS);
    return times.get(0).seconds() / times.get(1).seconds();
  }

  private static double secondsWithRounds(Simulation simulation, RunOptions options, int events) {
    long start = System.nanoTime();
    try (Run run = simulation.start(options)) {
      run.setRoundEvents(events);
      run.finish();
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double barrierSeconds() {
    int rounds = 1_000_000;
    try (Team team = new Team(2, member -> {})) {
      long start = System.nanoTime();
      for (int round = 0; round < rounds; round++) {
        team.round();
      }
      return (System.nanoTime() - start) / 1e9 / rounds;
    }
  }

  /**
   * A round lasts as long as the heaviest process, whose load includes its traffic, plus barriers
   * whose cost grows with the threads. Each drain adds a round for each step of the longest chain.
   */
  private static double predicted(
      Simulation simulation, int threads, double seconds, double barrier) {
    Partition partition = simulation.partition(threads);
    int[] depth = new int[partition.parts().size()];
    partition
        .links()
        .forEach(link -> depth[link.to()] = Math.max(depth[link.to()], depth[link.from()] + 1));
    double traffic = partition.links().stream().mapToDouble(Partition.Link::traffic).sum();
    // Long runs, of a billion events.
    double rounds = 1e9 / (ROUND_EVENTS * threads);
    double round =
        seconds / EVENTS * 1e9 / rounds * (1 + 0.3 * traffic) / partition.speedUpBound()
            + barrier * threads / 2;
    return seconds
        / EVENTS
        * 1e9
        / (round * (rounds + DRAINS * Arrays.stream(depth).max().orElse(0)));
  }
}
