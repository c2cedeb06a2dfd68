package org.quipu.simulation;

import java.util.Map;
import java.util.Optional;
import org.quipu.decomposition.Components;
import org.quipu.execution.Simulator;
import org.quipu.execution.pipeline.PipelineSimulator;
import org.quipu.execution.replications.ReplicationSimulator;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.execution.tfp.ProtocolSimulator;
import org.quipu.execution.timeparallel.TimeParallelSimulator;
import org.quipu.execution.window.WindowSimulator;
import org.quipu.measurement.Experiment;
import org.quipu.validation.ModelException;

/**
 * Answers which way of running applies to a net, and why the others do not.
 *
 * @param pins logical processes by place, for those chosen by hand
 */
record EngineChoice(
    Components components, RunOptions options, Experiment experiment, Map<Integer, Integer> pins) {
  /** Why the engine that the options name cannot run, in sentences; empty if it can. */
  Optional<String> obstacle() {
    Engine engine = options.engine();
    return engine == Engine.AUTO
        ? Optional.empty()
        : simulator(engine)
            .obstacle(experiment)
            .map(why -> "The " + engine.label() + " engine cannot run this net. " + why);
  }

  /** The simulator to run; throws {@link ModelException} if there is an obstacle. */
  Simulator chosen() {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new ModelException("", obstacle.get());
    }
    return experiment.isReplicated() ? replications() : simulator(options.engine());
  }

  /** Each replication has one thread. Only the protocol then has numbers of its own. */
  ReplicationSimulator replications() {
    return new ReplicationSimulator(
        () -> options.engine() == Engine.TFP ? protocol(1) : new SequentialSimulator(components),
        options.engine() == Engine.SEQUENTIAL ? 1 : options.threadsToUse());
  }

  private Simulator simulator(Engine engine) {
    int threads = options.threadsToUse();
    return switch (engine) {
      case AUTO -> automatic(threads);
      case SEQUENTIAL -> new SequentialSimulator(components);
      case PIPELINE -> new PipelineSimulator(components, false, threads, pins);
      case WINDOW -> new WindowSimulator(components.cells(), threads);
      case TIME_PARALLEL ->
          new TimeParallelSimulator(components, options.slices(), options.tolerance(), threads);
      case TFP -> protocol(threads);
    };
  }

  private ProtocolSimulator protocol(int threads) {
    return new ProtocolSimulator(
        components.cells(), threads, options.conflictRule() == ConflictRule.MAXIMAL_SETS);
  }

  /** The pipeline if it applies, which then judges from the run so far whether it pays. */
  private Simulator automatic(int threads) {
    Simulator pipeline = new PipelineSimulator(components, true, threads, pins);
    Optional<String> obstacle = pipeline.obstacle(experiment);
    if (obstacle.isEmpty()) {
      return pipeline;
    }
    boolean hasCores = Math.min(threads, Runtime.getRuntime().availableProcessors()) > 1;
    String why = "The net does not split. " + obstacle.get();
    String advice =
        " The time-parallel engine, or replications, would use more cores on a run this long.";
    return new SequentialSimulator(
        components,
        seconds -> hasCores && seconds > PipelineSimulator.LONG_RUN_SECONDS ? why + advice : why);
  }
}
