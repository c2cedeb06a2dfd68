package org.quipu.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.quipu.net.Strategy;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.speed.SyntheticNets;
import org.quipu.speed.Timed;

/** A net of the papers' shape, with options for a pipeline run of about a second on two threads. */
record LaneRuns(Simulation simulation, RunOptions options) {
  static final int TURNS = 5;

  static LaneRuns of(int lanes, int depth, Strategy strategy) {
    double events = strategy == Strategy.FCFS ? 6e7 : 1.5e7;
    double length = events / (lanes * depth + 1);
    return new LaneRuns(
        Simulation.of(SyntheticNets.lanes(lanes, depth, strategy)),
        Timed.options(length).withEngine(Engine.PIPELINE).withThreads(2));
  }

  double speedUp() {
    List<Timed> times =
        Timed.medians(simulation, List.of(options.withEngine(Engine.SEQUENTIAL), options), TURNS);
    return times.get(0).seconds() / times.get(1).seconds();
  }

  Timed sequential() {
    return Timed.run(simulation, options.withEngine(Engine.SEQUENTIAL));
  }

  /** The time until two independent sequential runs have both ended. */
  double secondsSideBySide() {
    CompletableFuture<Timed> other = CompletableFuture.supplyAsync(this::sequential);
    return Math.max(sequential().seconds(), other.join().seconds());
  }
}
