package org.quipu.execution;

import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.results.RunSummary;
import org.quipu.threads.Synchronization;

/** An engine that splits the net in space, and decides how as its {@link SingleRun} goes on. */
public abstract class SplittingSimulator implements Simulator {
  private static final int GROWTH_BETWEEN_PLANS = 8;
  private static final int ROUND_EVENTS_PER_THREAD = 20_000;

  /** On one thread. Rounds this long keep the messages between regions in the cache. */
  private static final int ROUND_EVENTS = 40_000;

  private static final int ROUND_EVENTS_PER_REGION = 1_000;
  private static final int MOST_ROUND_EVENTS = 8_000_000;

  protected final Cells cells;
  private long nextPlanAt;
  private boolean keptWhole;
  private @Nullable Assignment assignment;
  private @Nullable Partition partition;
  private int mostThreads = 1;

  /**
   * The run so far, which is the pilot for the next plan.
   *
   * @param sample shows where the work lies: the state itself, or a {@link PilotRun}
   */
  public record Pilot(
      NetState state,
      NetState sample,
      double clock,
      long workDone,
      double expectedEnd,
      int roundEvents,
      Synchronization synchronization) {
    /** A guess at the model time of a round that is not too long. */
    public double width() {
      double events = (double) (isOwnSample() ? workDone : sample.events());
      return sampleClock() * Math.min(1, roundEvents / events);
    }

    public boolean isOwnSample() {
      return sample.equals(state);
    }

    public double sampleClock() {
      return isOwnSample() ? clock : sample.latestEvent();
    }
  }

  protected SplittingSimulator(Cells cells, long firstPlanAt) {
    this.cells = cells;
    nextPlanAt = firstPlanAt;
  }

  /** Arranges the net anew, at a consistent point. Returns null if it is in one region. */
  protected abstract @Nullable Rounds split(Pilot pilot);

  @Override
  public final Run start(Experiment experiment) {
    return new SingleRun(annotate(experiment), 0, this);
  }

  public final Cells cells() {
    return cells;
  }

  /** Adds what the report must say about this engine. */
  public Experiment annotate(Experiment experiment) {
    return experiment;
  }

  protected abstract RunSummary.Execution execution(double wallSeconds);

  /** Whether the net starts whole and can be made so again, with the same results. */
  protected boolean isRejoinable() {
    return true;
  }

  /** False in a demonstration that breaks the rules. */
  protected boolean hasResults() {
    return true;
  }

  /** How long a round of several threads should be, for its barriers to be negligible. */
  protected long roundEventsPerThread() {
    return ROUND_EVENTS_PER_THREAD;
  }

  /** How many events make the fastest rounds. */
  final int roundEvents(int regions) {
    long forRegions = (long) ROUND_EVENTS_PER_REGION * regions;
    long forThreads = mostThreads == 1 ? ROUND_EVENTS : mostThreads * roundEventsPerThread();
    return (int) Math.min(MOST_ROUND_EVENTS, Math.max(forRegions, forThreads));
  }

  /** The amount of work after which to split again. */
  final long nextPlanAt() {
    return keptWhole ? Long.MAX_VALUE : nextPlanAt;
  }

  protected final void adopt(Assignment next, Pilot pilot) {
    assignment = next;
    partition = null;
    mostThreads = Math.max(mostThreads, next.parts());
    nextPlanAt = Math.max(pilot.workDone(), 32) * GROWTH_BETWEEN_PLANS;
  }

  protected final int mostThreads() {
    return mostThreads;
  }

  /** Plans again at the next opportunity, for a net that was made whole meanwhile. */
  final void forgetPlan() {
    assignment = null;
    partition = null;
    nextPlanAt = 1;
  }

  public void keepWhole(String why) {
    if (assignment != null) {
      forgetPlan();
    }
    keptWhole = true;
    mostThreads = 1;
  }

  /** The same object for as long as the plan stays. */
  protected Partition partition(NetState state) {
    if (partition == null) {
      partition =
          (assignment != null ? assignment : Assignment.whole(cells, state.workload()))
              .describe("");
    }
    return partition;
  }
}
