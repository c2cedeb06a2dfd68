package org.quipu.bench;

import java.util.function.IntFunction;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.execution.ProtocolView;
import org.quipu.execution.Run;
import org.quipu.net.Net;
import org.quipu.results.ProtocolCosts;
import org.quipu.simulation.ConflictRule;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.speed.Timed;
import org.quipu.validation.ModelException;

/**
 * The experiments in section 6 of Thomas and Zahorjan, by the size of the nets. The critical path
 * stands in for their sixteen processors. Times are processor time, on one thread.
 */
public final class ProtocolExperiments {
  private static final RunOptions PROTOCOL =
      Timed.options(3_000).withEngine(Engine.TFP).withThreads(1);

  /** Beyond this, the exact solution would take most of the benchmark's time. */
  private static final int MOST_PROCESSORS_SOLVED = 12;

  private ProtocolExperiments() {}

  public static void main(String[] arguments) {
    Table.header(
        "Net",
        "Size",
        "LPs",
        "Messages per firing",
        "Recoveries per firing",
        "without Selective Receive",
        "Parallelism");
    parallelism("Pipe, stages", ProtocolModels::pipe, 4, 7, 16);
    parallelism("Multiprocessor, processors", ProtocolModels::multiprocessor, 1, 4, 16);
    parallelism("CentralServer, disks", ProtocolModels::centralServer, 2, 4, 16);
    parallelism("CommChannel, window", ProtocolModels::channel, 1, 4, 16);
    parallelism("All-At-Once, granules", ProtocolModels::allAtOnce, 3, 5, 8);
    parallelism("One-At-A-Time, granules", ProtocolModels::oneAtATime, 3, 5, 8);
    conflictRules();
    growth();
  }

  /** Figure 10 and table 1. */
  private static void parallelism(String name, IntFunction<Net> model, int... sizes) {
    for (int size : sizes) {
      Simulation simulation = Simulation.of(model.apply(size));
      ProtocolView with = finish(simulation, PROTOCOL);
      ProtocolCosts without = finish(simulation, PROTOCOL.withSelectiveReceive(false)).costs();
      double firings = (double) with.costs().firings();
      Table.row(
          name,
          size,
          with.processes().size(),
          with.costs().messagesPerFiring(),
          (double) with.costs().recoveries() / firings,
          (double) without.recoveries() / firings,
          with.costs().parallelism());
    }
  }

  private static ProtocolView finish(Simulation simulation, RunOptions options) {
    try (Run run = simulation.start(options)) {
      run.finish();
      return run.protocol().orElseThrow();
    }
  }

  /** Figure 11: the time for a size, over that for one processor. */
  private static void growth() {
    Table.header("Processors", "tfp, at a fixed length", "solve");
    RunOptions longer = PROTOCOL.withLength(30_000);
    double simulatedFirst = 0;
    double solvedFirst = 0;
    for (int processors : new int[] {1, 2, 4, 8, 12, 16, 32}) {
      Simulation simulation = Simulation.of(ProtocolModels.multiprocessor(processors));
      double simulated = seconds(() -> simulation.run(longer));
      double solved =
          processors > MOST_PROCESSORS_SOLVED
              ? 0
              : seconds(() -> ExactSolver.steadyState(simulation.compiled(), Budget.standard()));
      simulatedFirst = processors == 1 ? simulated : simulatedFirst;
      solvedFirst = processors == 1 ? solved : solvedFirst;
      Table.row(processors, simulated / simulatedFirst, solved == 0 ? "" : solved / solvedFirst);
    }
  }

  /** Table 2. */
  private static void conflictRules() {
    Table.header("Granules", "All-At-Once, maximal sets over decentralised", "One-At-A-Time");
    for (int granules : new int[] {3, 5, 8}) {
      Table.row(
          granules,
          costOfMaximalSets(ProtocolModels.allAtOnce(granules)),
          costOfMaximalSets(ProtocolModels.oneAtATime(granules)));
    }
  }

  private static Object costOfMaximalSets(Net net) {
    Simulation simulation = Simulation.of(net);
    try {
      return seconds(() -> simulation.run(PROTOCOL.withConflictRule(ConflictRule.MAXIMAL_SETS)))
          / seconds(() -> simulation.run(PROTOCOL));
    } catch (ModelException tooMany) {
      return "too many sets";
    }
  }

  /** The better of two turns. */
  private static double seconds(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int turn = 0; turn < 2; turn++) {
      long start = ThreadTime.nanos("main");
      work.run();
      least = Math.min(least, ThreadTime.nanos("main") - start);
    }
    return (double) least / 1e9;
  }
}
