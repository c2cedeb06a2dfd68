package org.quipu.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.Api;
import org.quipu.Internal;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.load.Forecast;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Components;
import org.quipu.decomposition.Decomposition;
import org.quipu.decomposition.Partition;
import org.quipu.decomposition.Plan;
import org.quipu.decomposition.Weight;
import org.quipu.decomposition.Workload;
import org.quipu.execution.PilotRun;
import org.quipu.execution.Run;
import org.quipu.execution.paths.PathSimulator;
import org.quipu.execution.sequential.Lanes;
import org.quipu.execution.window.StragglerSimulator;
import org.quipu.execution.window.WindowSimulator;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.ReplicationResult;
import org.quipu.net.Net;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/** A valid net, ready to be run any number of times, by any number of threads at once. */
@Api
public final class Simulation {

  private final Net net;
  private final Components components;
  private final Forecast forecast;

  /** Found when first needed. Any thread that finds it finds the same. */
  private volatile @Nullable Workload pilot;

  private Simulation(Net net) {
    this.net = net;
    this.components = new Components(new Cells(NetCompiler.compile(net)));
    this.forecast = new Forecast(new NetStructure(compiled()));
    if (!forecast.timelessSources().isEmpty()) {
      throw new ModelException(forecast.timelessSources());
    }
  }

  /**
   * Validates and compiles a net.
   *
   * @throws ModelException with every error that the net has
   */
  public static Simulation of(Net net) {
    return new Simulation(net);
  }

  /**
   * Runs the net to its end. If the calling thread is interrupted, it returns the results so far,
   * marked as partial, and leaves the thread interrupted.
   *
   * @throws ModelException if the options do not fit the net, or the net cannot go on
   */
  public Results run(RunOptions options) {
    try (Run run = start(options)) {
      boolean more = true;
      while (more && !Thread.currentThread().isInterrupted()) {
        more = run.advance();
      }
      return run.results();
    }
  }

  @Internal
  public Run start(RunOptions options) {
    return start(options, Map.of());
  }

  /**
   * Starts a run.
   *
   * @param pins logical processes by place, for those chosen by hand
   */
  @Internal
  public Run start(RunOptions options, Map<Integer, Integer> pins) {
    EngineChoice choice = choice(options, pins);
    return choice.chosen(PathSimulator.FIRST_DOUBLING).start(choice.experiment());
  }

  /**
   * Starts a traced run in which one logical process ignores its horizon. It ends at the first
   * token that arrives in that process's past, and has no results.
   *
   * @param process {@code CompiledNet.NONE} for the first that gets tokens from another
   * @throws ModelException if the net has no such process
   */
  @Internal
  public Run startIgnoringHorizon(RunOptions options, Map<Integer, Integer> pins, int process) {
    int threads = Math.max(2, options.threadsToUse());
    WindowSimulator window = new WindowSimulator(components.cells(), threads);
    Experiment experiment = experiment(options);
    boolean cutsCycles = options.engine() == Engine.WINDOW || components.mostParts() == 1;
    Optional<String> obstacle = cutsCycles ? window.obstacle(experiment) : Optional.empty();
    if (obstacle.isPresent()) {
      throw new ModelException(
          "", "The net stays one logical process, which has no horizon. " + obstacle.get());
    }
    Assignment assignment;
    if (cutsCycles) {
      NetState sample = PilotRun.of(components.cells(), structure());
      assignment = window.assign(sample, sample.latestEvent());
    } else {
      assignment = new Plan(components, pilot(), threads, pins).assignment();
    }
    Run run = new StragglerSimulator(components.cells(), assignment, process).start(experiment);
    run.setTracing(true);
    return run;
  }

  /** Starts a run that may get its second path after so many events, to try paths on short runs. */
  @Internal
  public Run startWithPathsFrom(long events, RunOptions options) {
    EngineChoice choice = choice(options, Map.of());
    return choice.chosen(events).start(choice.experiment());
  }

  private EngineChoice choice(RunOptions options, Map<Integer, Integer> pins) {
    return new EngineChoice(components, options, experiment(options), pins).withNotes();
  }

  @Internal
  public Experiment experiment(RunOptions options) {
    return Experiments.of(net, forecast, options);
  }

  /** Why the engine that the options name cannot run this net, in sentences; empty if it can. */
  @Internal
  public Optional<String> obstacle(RunOptions options) {
    return choice(options, Map.of()).obstacle();
  }

  /** Runs one replication by itself, as on another machine. The options must name a seed. */
  @Internal
  public ReplicationResult replication(RunOptions options, int number) {
    EngineChoice choice = choice(options, Map.of());
    return choice.replications().run(choice.experiment(), number);
  }

  /**
   * What {@link #run} gives from these replications, which are numbered from 0. It uses them up,
   * and ignores those that the stopping rule does not need; with too few, the results are partial.
   */
  @Internal
  public Results merge(
      RunOptions options, List<ReplicationResult> replications, RunSummary.Execution how) {
    EngineChoice choice = choice(options, Map.of());
    return choice.replications().merge(choice.experiment(), replications, how);
  }

  @Internal
  public CompiledNet compiled() {
    return components.cells().net();
  }

  @Internal
  public NetStructure structure() {
    return forecast.structure();
  }

  @Internal
  public Forecast forecast() {
    return forecast;
  }

  @Internal
  public Decomposition decomposition() {
    return new Decomposition(components);
  }

  @Internal
  public Partition partition(int parts) {
    return partition(parts, Map.of());
  }

  /**
   * Splits the net into at most so many logical processes, weighed by a short pilot run.
   *
   * @throws ModelException if the pins cannot all hold
   */
  @Internal
  public Partition partition(int parts, Map<Integer, Integer> pins) {
    require(parts);
    return new Plan(components, pilot(), parts, pins).describe();
  }

  /**
   * The partition into so many logical processes, with some places painted into others.
   *
   * @throws ModelException with the reason, if that is impossible
   */
  @Internal
  public Partition painted(int parts, Map<Integer, Integer> paint) {
    require(parts);
    return Plan.painted(components, pilot(), parts, paint).describe();
  }

  /** What the pilot run finds for each piece. */
  @Internal
  public List<Weight> weights() {
    return runPilot().weights();
  }

  private Workload pilot() {
    Workload workload = pilot;
    if (workload == null) {
      workload = runPilot().workload();
      pilot = workload;
    }
    return workload;
  }

  private Lanes runPilot() {
    return new Lanes(PilotRun.of(components.cells(), structure()), components);
  }

  private static void require(int parts) {
    if (parts < 1) {
      throw new ModelException("", "The number of parts is " + parts + ", but must be 1 or more.");
    }
  }
}
