package org.quipu.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.kernel.Lanes;
import org.quipu.kernel.Layout;
import org.quipu.kernel.Region;
import org.quipu.parallel.Rounds;
import org.quipu.partition.Assignment;
import org.quipu.partition.Circuit;
import org.quipu.partition.Components;
import org.quipu.partition.Decomposition;
import org.quipu.partition.Plan;
import org.quipu.partition.Workload;
import org.quipu.pipeline.Pipeline;
import org.quipu.results.RunSummary;
import org.quipu.window.Laps;
import org.quipu.window.Lookahead;

/** The splitter of the sequential and pipeline engines, and the choice between them. */
final class PipelineSplitter extends Splitter {
  /** Queues and timed modes to a region. Small regions have shallow agendas and stay in cache. */
  private static final int REGION_SIZE = 7;

  /**
   * In a run of fewer plain events than this, a thread of ours only takes a core from the JIT
   * compiler.
   */
  private static final double LEAST_WORK_FOR_THREADS = 10_000_000;

  /** In plain events. Longer rounds leave threads idle for longer whenever the pipeline drains. */
  private static final double ROUND_WORK_PER_THREAD = 8_000;

  private static final double GREATEST_USEFUL_SHARE = 0.8;

  /** Twice what fits lanes of one FCFS queue, since passing a token costs more on some machines. */
  private static final double COST_OF_TRAFFIC = 0.5;

  private static final double GREATEST_USEFUL_COST = 0.9;
  private static final double LONG_RUN_SECONDS = 3;

  private final Components components;
  private final Engine engine;
  private final int threads;
  private final Map<Integer, Integer> pins;
  private @Nullable Laps laps;
  private double eventsPerWork = 1;
  private String reason = "The run was too short to gain from more threads.";

  PipelineSplitter(Components components, Engine engine, int threads, Map<Integer, Integer> pins) {
    super(components.cells(), firstPlanAt(components, engine));
    this.components = components;
    this.engine = engine;
    this.pins = Map.copyOf(pins);
    this.threads =
        switch (engine) {
          case PIPELINE -> threads;
          case AUTO -> Math.min(threads, Runtime.getRuntime().availableProcessors());
          default -> 1;
        };
  }

  static PipelineSplitter sequential(Components components) {
    return new PipelineSplitter(components, Engine.SEQUENTIAL, 1, Map.of());
  }

  private static long firstPlanAt(Components components, Engine engine) {
    if (components.mostParts() == 1 && !Circuit.isPossible(components)) {
      return Long.MAX_VALUE;
    }
    return engine == Engine.PIPELINE ? 1 : 2_000 + 4L * components.cells().net().places().size();
  }

  @Override
  @Nullable Rounds split(Pilot pilot) {
    // Laps that proved too short get another try at the plan after this one.
    boolean mayLap =
        (laps == null || !laps.isSpent()) && (engine != Engine.PIPELINE || threads == 1);
    laps = mayLap && Circuit.isPossible(components) ? splitIntoLegs(pilot) : null;
    return laps != null ? laps : splitIntoStages(pilot);
  }

  private @Nullable Laps splitIntoLegs(Pilot pilot) {
    Lookahead lookahead = new Lookahead(cells.net());
    Optional<Circuit> circuit = Circuit.of(components, lookahead.ofCells(cells));
    if (circuit.isEmpty()) {
      return null;
    }
    adopt(Assignment.whole(cells, pilot.state().workload()), pilot);
    reason = "Most of the net is in one long cycle.";
    return new Laps(pilot.state(), cells, circuit.get(), lookahead, pilot.clock(), pilot.width());
  }

  private @Nullable Rounds splitIntoStages(Pilot pilot) {
    Lanes lanes = new Lanes(pilot.state(), components);
    Workload workload = lanes.workload();
    double work = workload.total();
    eventsPerWork = work > 0 ? Math.max(1, (double) workload.events() / work) : 1;
    double workOfRun =
        pilot.expectedEnd() < Double.POSITIVE_INFINITY
            ? work * pilot.expectedEnd() / pilot.clock()
            : work;
    boolean auto = engine == Engine.AUTO;
    int parts = auto && workOfRun < LEAST_WORK_FOR_THREADS ? 1 : threads;
    Plan plan = new Plan(components, workload, parts, parts == 1 ? Map.of() : pins);
    String loss = auto && parts > 1 ? whyNoGain(plan.assignment(), workload) : null;
    if (loss != null) {
      reason = loss;
      plan = new Plan(components, workload, 1, Map.of());
    }
    adopt(plan.assignment(), pilot);
    Layout layout = Layout.of(plan, REGION_SIZE, lanes);
    List<Region> regions = lanes.arrange(layout);
    return regions.size() == 1 && !regions.get(0).isSwept()
        ? null
        : new Pipeline(regions, layout, pilot.clock(), pilot.width());
  }

  private @Nullable String whyNoGain(Assignment assignment, Workload workload) {
    double heaviest = assignment.heaviestShare();
    if (heaviest > GREATEST_USEFUL_SHARE) {
      return "One piece of the net has "
          + Math.round(100 * heaviest)
          + "% of the work. "
          + whatHoldsItTogether();
    }
    double tokensPerWork = assignment.traffic() * (double) workload.events() / workload.total();
    return heaviest * (1 + COST_OF_TRAFFIC * tokensPerWork) > GREATEST_USEFUL_COST
        ? "The pieces of the net do too little with each token to repay passing it between threads."
        : null;
  }

  @Override
  long roundEventsPerThread() {
    return (long) (ROUND_WORK_PER_THREAD * eventsPerWork);
  }

  @Override
  void keepWhole(String why) {
    super.keepWhole(why);
    reason = why;
  }

  @Override
  RunSummary.Execution execution(double wallSeconds) {
    int used = mostThreads();
    if (engine != Engine.AUTO) {
      return new RunSummary.Execution(engine.label(), "", used, wallSeconds);
    }
    if (used > 1) {
      String why =
          "The net splits into " + used + " logical processes without cycles between them.";
      return new RunSummary.Execution(Engine.PIPELINE.label(), why, used, wallSeconds);
    }
    String why = threads == 1 ? "There was only one thread to use." : reason;
    if (components.mostParts() == 1) {
      why = "The net does not split. " + whatHoldsItTogether();
    }
    if (threads > 1 && wallSeconds > LONG_RUN_SECONDS) {
      why +=
          (components.mostParts() == 1
                  ? " The time-parallel engine, or replications,"
                  : " Replications")
              + " would use more cores on a run this long.";
    }
    return new RunSummary.Execution(Engine.SEQUENTIAL.label(), why, 1, wallSeconds);
  }

  @Override
  Optional<String> obstacle() {
    return engine == Engine.PIPELINE && components.mostParts() == 1
        ? Optional.of(whatHoldsItTogether())
        : Optional.empty();
  }

  private String whatHoldsItTogether() {
    return new Decomposition(components).obstacle().sentence();
  }
}
