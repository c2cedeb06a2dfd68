package org.quipu.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.quipu.decomposition.Components;
import org.quipu.execution.Simulator;
import org.quipu.execution.SplittingSimulator;
import org.quipu.execution.paths.PathSimulator;
import org.quipu.execution.pipeline.PipelineSimulator;
import org.quipu.execution.replications.ReplicationSimulator;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.execution.tfp.ProtocolSimulator;
import org.quipu.execution.timeparallel.TimeParallelSimulator;
import org.quipu.execution.window.WindowSimulator;
import org.quipu.measurement.Experiment;
import org.quipu.results.Finding;
import org.quipu.validation.ModelException;

/**
 * Answers which way of running applies to a net, and why the others do not. Every pair of an engine
 * and another option is settled here: it works, has an {@link #obstacle}, or gets a note from
 * {@link EngineOption}. {@link Experiments} settles the pairs without an engine.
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

  /**
   * The simulator to run; throws {@link ModelException} if there is an obstacle.
   *
   * @param firstDoubling the events after which a closed net may get a second path
   */
  Simulator chosen(long firstDoubling) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new ModelException("", obstacle.get());
    }
    if (experiment.isReplicated()) {
      return replications();
    }
    Simulator simulator = simulator(options.engine());
    // The four engines that promise the same numbers must all take the same paths.
    return options.engine().canStep()
            && PathSimulator.suits(experiment)
            && simulator instanceof SplittingSimulator first
        ? paths(first, firstDoubling)
        : simulator;
  }

  /** An engine that splits the net has the threads for one path after the other. */
  private PathSimulator paths(SplittingSimulator first, long firstDoubling) {
    int threads = options.threadsToUse();
    Supplier<SplittingSimulator> each =
        switch (options.engine()) {
          case PIPELINE -> () -> pipeline(threads);
          case WINDOW -> () -> window(threads);
          default -> this::sequential;
        };
    PathSimulator.Sharing sharing =
        switch (options.engine()) {
          case AUTO -> PathSimulator.Sharing.SIDE_BY_SIDE;
          case SEQUENTIAL -> PathSimulator.Sharing.ONE_THREAD;
          default -> PathSimulator.Sharing.ALL_THREADS_IN_TURN;
        };
    return new PathSimulator(first, each, sharing, threads, firstDoubling);
  }

  /** An engine that splits the net has the threads for one replication after the other. */
  ReplicationSimulator replications() {
    int threads = options.threadsToUse();
    return switch (options.engine()) {
      // Only a cluster gets here with time-parallel, and its executors have one thread each.
      case AUTO, TIME_PARALLEL ->
          new ReplicationSimulator(() -> new SequentialSimulator(components), threads);
      case SEQUENTIAL -> new ReplicationSimulator(this::sequential, 1);
      case PIPELINE -> new ReplicationSimulator(() -> pipeline(threads), 1);
      case WINDOW -> new ReplicationSimulator(() -> window(threads), 1);
      case TFP -> new ReplicationSimulator(() -> protocol(1), threads);
    };
  }

  /** The same choice, with a note in the results for each option that can have no effect. */
  EngineChoice withNotes() {
    List<String> notes = new ArrayList<>(EngineOption.unused(options));
    Engine engine = options.engine();
    if (engine == Engine.TIME_PARALLEL && options.slices() == 1 && options.tolerance() > 0) {
      notes.add("The tolerance has no effect with one slice, which is joined to no other.");
    }
    if (engine == Engine.TIME_PARALLEL && experiment.isReplicated()) {
      notes.add("Replications on a cluster are not cut into slices: each ran sequentially.");
    }
    boolean pipeline =
        engine == Engine.PIPELINE || (engine == Engine.AUTO && !experiment.isReplicated());
    if (!pins.isEmpty() && (!pipeline || options.threadsToUse() == 1)) {
      notes.add(
          "Painted places have no effect here. They are for the pipeline on several threads.");
    }
    Experiment noted = experiment;
    for (String note : notes) {
      noted = noted.withNote(new Finding(Finding.Kind.NOTE, "", note));
    }
    return new EngineChoice(components, options, noted, pins);
  }

  /** Threads change no result, so what became of them is told with the execution. */
  private SequentialSimulator sequential() {
    String unused =
        options.threads() > 1
            ? "The number of threads has no effect with the engine sequential, which uses one."
            : "";
    return new SequentialSimulator(components, seconds -> unused);
  }

  private PipelineSimulator pipeline(int threads) {
    return new PipelineSimulator(components, false, threads, pins);
  }

  private WindowSimulator window(int threads) {
    return new WindowSimulator(components.cells(), threads);
  }

  private Simulator simulator(Engine engine) {
    int threads = options.threadsToUse();
    return switch (engine) {
      case AUTO -> automatic(threads);
      case SEQUENTIAL -> sequential();
      case PIPELINE -> pipeline(threads);
      case WINDOW -> window(threads);
      case TIME_PARALLEL ->
          new TimeParallelSimulator(
              components,
              options.slices(),
              options.tolerance(),
              options.matching() == Matching.AUTO ? null : options.matching() == Matching.COUPLED,
              threads);
      case TFP -> protocol(threads);
    };
  }

  private ProtocolSimulator protocol(int threads) {
    return new ProtocolSimulator(
        components.cells(),
        new ProtocolSimulator.Variant(
            threads,
            options.conflictRule() == ConflictRule.MAXIMAL_SETS,
            options.selectiveReceive()));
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
        PathSimulator.suits(experiment)
            ? ""
            : (PathSimulator.hasClosedPopulation(experiment.structure())
                    ? " A run of fixed length stays on one path, unlike a run to a precision."
                    : "")
                + " The time-parallel engine, or replications, would use more cores on a run this long.";
    return new SequentialSimulator(
        components,
        seconds -> hasCores && seconds > PipelineSimulator.LONG_RUN_SECONDS ? why + advice : why);
  }
}
