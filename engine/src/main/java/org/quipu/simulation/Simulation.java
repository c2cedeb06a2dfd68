package org.quipu.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.Api;
import org.quipu.Internal;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.events.Agenda;
import org.quipu.kernel.Lanes;
import org.quipu.kernel.NetState;
import org.quipu.measurement.Outcome;
import org.quipu.measurement.Replications;
import org.quipu.measurement.Study;
import org.quipu.net.Net;
import org.quipu.partition.Cells;
import org.quipu.partition.Components;
import org.quipu.partition.Decomposition;
import org.quipu.partition.Partition;
import org.quipu.partition.Plan;
import org.quipu.partition.Workload;
import org.quipu.queueing.TokenBudget;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/** A valid net, ready to be run any number of times, by any number of threads at once. */
@Api
public final class Simulation {
  private static final int PILOT_EVENTS = 50_000;
  private static final int PILOT_EVENTS_PER_PLACE = 20;

  private final Net net;
  private final Components components;

  /** Found when first needed. Any thread that finds it finds the same. */
  private volatile @Nullable Workload pilot;

  private Simulation(Net net) {
    this.net = net;
    this.components = new Components(new Cells(NetCompiler.compile(net)));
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
    Study study = Studies.of(net, options);
    Splitter splitter = splitter(options, pins);
    Optional<String> obstacle = obstacle(options.engine(), study, splitter);
    if (obstacle.isPresent()) {
      throw new ModelException("", obstacle.get());
    }
    if (options.engine() == Engine.TIME_PARALLEL) {
      return new SlicedRun(components, fixed(study), options);
    }
    if (study.isReplicated()) {
      return new ReplicatedRun(() -> oneThread(options), noted(study, options), options);
    }
    return new SingleRun(noted(study, options), 0, splitter);
  }

  private Splitter splitter(RunOptions options, Map<Integer, Integer> pins) {
    int threads = options.threadsToUse();
    return switch (options.engine()) {
      case WINDOW -> new WindowSplitter(components.cells(), threads);
      case TFP -> new ProtocolSplitter(components.cells(), threads, options.conflictRule());
      default -> new PipelineSplitter(components, options.engine(), threads, pins);
    };
  }

  /** For replications, which run side by side. Only the protocol has numbers of its own. */
  private Splitter oneThread(RunOptions options) {
    return options.engine() == Engine.TFP
        ? new ProtocolSplitter(components.cells(), 1, options.conflictRule())
        : PipelineSplitter.sequential(components);
  }

  private Study noted(Study study, RunOptions options) {
    return options.engine() == Engine.TFP
        ? study.withNote(ProtocolSplitter.verdict(compiled(), options.conflictRule()))
        : study;
  }

  private static Study fixed(Study study) {
    String note = "The time-parallel engine has no stopping rule, so it ran to the full length.";
    return study.wantsPrecision()
        ? study.toFixedLength().withNote(new Finding(Finding.Kind.NOTE, "", note))
        : study;
  }

  /** Why the engine that the options name cannot run this net, in sentences; empty if it can. */
  @Internal
  public Optional<String> obstacle(RunOptions options) {
    return obstacle(options.engine(), Studies.of(net, options), splitter(options, Map.of()));
  }

  private Optional<String> obstacle(Engine engine, Study study, Splitter splitter) {
    Optional<String> why =
        engine == Engine.TIME_PARALLEL ? whyNoSlices(study) : splitter.obstacle();
    return why.isEmpty()
        ? why
        : Optional.of("The " + engine.label() + " engine cannot run this net. " + why.get());
  }

  private static Optional<String> whyNoSlices(Study study) {
    if (study.isReplicated()) {
      return Optional.of("It slices one long run, and these settings ask for replications.");
    }
    return study.length() == null
        ? Optional.of("It needs a length to cut into slices.")
        : Optional.empty();
  }

  /** Runs one replication by itself, as on another machine. The options must name a seed. */
  @Internal
  public Outcome replication(RunOptions options, int number) {
    try (SingleRun run = new SingleRun(Studies.of(net, options), number, oneThread(options))) {
      run.finish();
      return Outcome.of(run.course(), run.results());
    }
  }

  /**
   * What {@link #run} gives from these replications, which are numbered from 0. It uses them up,
   * and ignores those that the stopping rule does not need; with too few, the results are partial.
   */
  @Internal
  public Results merge(RunOptions options, List<Outcome> replications, RunSummary.Execution how) {
    Study study = noted(Studies.of(net, options), options).withoutSink();
    try (SingleRun template = new SingleRun(study, 0, oneThread(options))) {
      Replications merged = new Replications(study, template.course());
      for (int i = 0; i < replications.size() && !merged.isOver(); i++) {
        merged.add(replications.get(i));
      }
      return merged.results(how);
    }
  }

  @Internal
  public CompiledNet compiled() {
    return components.cells().net();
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
    Workload workload = pilot;
    if (workload == null) {
      workload = runPilot();
      pilot = workload;
    }
    return new Plan(components, workload, parts, pins).describe();
  }

  private static void require(int parts) {
    if (parts < 1) {
      throw new ModelException("", "The number of parts is " + parts + ", but must be 1 or more.");
    }
  }

  private Workload runPilot() {
    int places = compiled().places().size();
    NetState state = new NetState(components.cells(), 0, 0, new boolean[places]);
    Agenda agenda = state.regions().get(0).agenda();
    try {
      state.mark();
      state.settle();
      long left = PILOT_EVENTS + (long) PILOT_EVENTS_PER_PLACE * places;
      while (left > 0 && agenda.nextTime() < Double.POSITIVE_INFINITY) {
        left -= agenda.run(Double.POSITIVE_INFINITY);
      }
    } catch (TokenBudget.Exceeded | ModelException ended) {
      // A net that cannot run for long can still be split, by the work that it did until then.
      return new Lanes(state, components).workload();
    }
    return new Lanes(state, components).workload();
  }
}
