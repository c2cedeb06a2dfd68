package org.quipu.execution.pipeline;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Components;
import org.quipu.decomposition.Decomposition;
import org.quipu.decomposition.Plan;
import org.quipu.decomposition.Workload;
import org.quipu.execution.Rounds;
import org.quipu.execution.sequential.Lanes;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.measurement.Experiment;
import org.quipu.results.RunSummary;

/**
 * Cuts an open net into logical processes, one to a thread. Each runs as the sequential engine
 * does.
 */
public final class PipelineSimulator extends SequentialSimulator {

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

  /** From here on, a run on one thread is told what would use more. */
  public static final double LONG_RUN_SECONDS = 3;

  private final boolean auto;
  private final int threads;
  private final Map<Integer, Integer> pins;

  private double eventsPerWork = 1;
  private String reason = "The run was too short to gain from more threads.";

  /**
   * Prepares a run.
   *
   * @param auto whether to stay on one thread where more would not pay
   */
  public PipelineSimulator(
      Components components, boolean auto, int threads, Map<Integer, Integer> pins) {
    super(components, seconds -> "", auto ? firstPlanAt(components) : 1);
    this.auto = auto;
    this.pins = Map.copyOf(pins);
    this.threads = auto ? Math.min(threads, Runtime.getRuntime().availableProcessors()) : threads;
  }

  @Override
  protected @Nullable Rounds split(Pilot pilot) {
    Rounds segments = auto || threads == 1 ? cutCycle(pilot) : null;
    if (segments != null) {
      reason = "Most of the net is in one long cycle.";
      return segments;
    }
    Lanes lanes = new Lanes(pilot.state(), components);
    Workload workload =
        (pilot.isOwnSample() ? lanes : new Lanes(pilot.sample(), components)).workload();
    double work = workload.total();
    eventsPerWork = work > 0 ? Math.max(1, (double) workload.events() / work) : 1;
    double workOfRun =
        pilot.expectedEnd() < Double.POSITIVE_INFINITY
            ? work * pilot.expectedEnd() / pilot.sampleClock()
            : work;

    int parts = auto && workOfRun < LEAST_WORK_FOR_THREADS ? 1 : threads;
    Plan plan = new Plan(components, workload, parts, parts == 1 ? Map.of() : pins);
    String loss = auto && parts > 1 ? whyNoGain(plan.assignment(), workload) : null;
    if (loss != null) {
      reason = loss;
      plan = new Plan(components, workload, 1, Map.of());
    }
    if (plan.parts() == 1) {
      return inRegions(plan, lanes, pilot);
    }
    adopt(plan.assignment(), pilot);
    RegionLayout layout = lanes.layout(plan);
    return new PipelineRounds(
        lanes.arrange(layout),
        layout,
        plan.assignment(),
        pilot.clock(),
        pilot.width(),
        pilot.synchronization());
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
  protected long roundEventsPerThread() {
    return (long) (ROUND_WORK_PER_THREAD * eventsPerWork);
  }

  @Override
  public void keepWhole(String why) {
    super.keepWhole(why);
    reason = why;
  }

  @Override
  protected RunSummary.Execution execution(double wallSeconds) {
    int used = mostThreads();
    if (!auto) {
      return new RunSummary.Execution("pipeline", "", used, wallSeconds);
    }
    if (used > 1) {
      String why =
          "The net splits into " + used + " logical processes without cycles between them.";
      return new RunSummary.Execution("pipeline", why, used, wallSeconds);
    }
    String why = threads == 1 ? "There was only one thread to use." : reason;

    if (threads > 1 && wallSeconds > LONG_RUN_SECONDS) {
      why += " Replications would use more cores on a run this long.";
    }
    return new RunSummary.Execution("sequential", why, 1, wallSeconds);
  }

  @Override
  public Optional<String> obstacle(Experiment experiment) {
    return components.mostParts() == 1 ? Optional.of(whatHoldsItTogether()) : Optional.empty();
  }

  private String whatHoldsItTogether() {
    return new Decomposition(components).obstacle().sentence();
  }
}
