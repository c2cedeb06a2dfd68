package org.quipu.simulation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.kernel.NetState;
import org.quipu.parallel.Rounds;
import org.quipu.partition.Assignment;
import org.quipu.partition.Cells;
import org.quipu.partition.Partition;
import org.quipu.results.RunSummary;

/** Decides, as a run goes on, how its net is split among threads. One kind for each engine. */
abstract class Splitter {
  private static final int GROWTH_BETWEEN_PLANS = 8;
  private static final int ROUND_EVENTS_PER_THREAD = 20_000;

  final Cells cells;
  private long nextPlanAt;
  private boolean keptWhole;
  private @Nullable Assignment assignment;
  private @Nullable Partition partition;
  private int mostThreads = 1;

  /** The run so far, which is the pilot for the next plan. */
  record Pilot(NetState state, double clock, long workDone, double expectedEnd, int roundEvents) {
    /** A guess at the model time of a round that is not too long. */
    double width() {
      return clock * Math.min(1, roundEvents / (double) workDone);
    }
  }

  Splitter(Cells cells, long firstPlanAt) {
    this.cells = cells;
    nextPlanAt = firstPlanAt;
  }

  /** Arranges the net anew, at a consistent point. Returns null if it is in one region. */
  abstract @Nullable Rounds split(Pilot pilot);

  /** Why the engine cannot run this net, if so. */
  abstract Optional<String> obstacle();

  abstract RunSummary.Execution execution(double wallSeconds);

  /** Whether the net starts whole and can be made so again, with the same results. */
  boolean isRejoinable() {
    return true;
  }

  /** How long a round of several threads should be, for its barriers to be negligible. */
  long roundEventsPerThread() {
    return ROUND_EVENTS_PER_THREAD;
  }

  /** The amount of work after which to split again. */
  final long nextPlanAt() {
    return keptWhole ? Long.MAX_VALUE : nextPlanAt;
  }

  final void adopt(Assignment next, Pilot pilot) {
    assignment = next;
    partition = null;
    mostThreads = Math.max(mostThreads, next.parts());
    nextPlanAt = Math.max(pilot.workDone(), 32) * GROWTH_BETWEEN_PLANS;
  }

  final int mostThreads() {
    return mostThreads;
  }

  /** Plans again at the next opportunity, for a net that was made whole meanwhile. */
  final void forgetPlan() {
    assignment = null;
    partition = null;
    nextPlanAt = 1;
  }

  void keepWhole(String why) {
    if (assignment != null) {
      forgetPlan();
    }
    keptWhole = true;
    mostThreads = 1;
  }

  /** The same object for as long as the plan stays. */
  Partition partition(NetState state) {
    if (partition == null) {
      partition =
          (assignment != null ? assignment : Assignment.whole(cells, state.workload()))
              .describe("");
    }
    return partition;
  }
}
