package org.quipu.execution.replications;

import java.util.List;
import java.util.function.Supplier;
import org.quipu.execution.Run;
import org.quipu.execution.Simulator;
import org.quipu.execution.SingleRun;
import org.quipu.execution.SplittingSimulator;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.ReplicationResult;
import org.quipu.measurement.Replications;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/**
 * Runs independent replications, side by side or elsewhere, and merges them.
 *
 * @param engine makes the simulator of one replication
 */
public record ReplicationSimulator(Supplier<SplittingSimulator> engine, int threads)
    implements Simulator {
  @Override
  public Run start(Experiment experiment) {
    return new ReplicatedRun(engine, engine.get().annotate(experiment), threads);
  }

  /** Runs one replication to its end. */
  public ReplicationResult run(Experiment experiment, int number) {
    try (SingleRun run = new SingleRun(experiment, number, engine.get())) {
      run.finish();
      return ReplicationResult.of(run.controller(), run.results());
    }
  }

  /** Merges replications that are numbered from 0, as far as the stopping rule needs them. */
  public Results merge(
      Experiment experiment, List<ReplicationResult> replications, RunSummary.Execution how) {
    Experiment noted = engine.get().annotate(experiment).withoutSink();
    try (SingleRun template = new SingleRun(noted, 0, engine.get())) {
      Replications merged = new Replications(noted, template.controller());
      for (int i = 0; i < replications.size() && !merged.isOver(); i++) {
        merged.add(replications.get(i));
      }
      return merged.results(how);
    }
  }
}
