package org.quipu.execution.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Phrases;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Cells;
import org.quipu.execution.Rounds;
import org.quipu.execution.SplittingSimulator;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.results.RunSummary;

/** Cuts a net, cycles and all, where its queues have lookahead. */
public final class WindowSimulator extends SplittingSimulator {
  private final Lookahead lookahead;
  private final int threads;
  private final boolean[] hasLookahead;

  public WindowSimulator(Cells cells, int threads) {
    super(cells, 1);
    this.threads = threads;
    lookahead = Lookahead.withInvariants(cells.net());
    hasLookahead = lookahead.ofCells(cells);
  }

  @Override
  public Optional<String> obstacle(Experiment experiment) {
    if (mostParts() > 1) {
      return Optional.empty();
    }
    boolean[] all = new boolean[cells.count()];
    Arrays.fill(all, true);
    List<String> lacks = new ArrayList<>();
    for (int queue = 0; queue < cells.net().queues().size(); queue++) {
      lookahead.lack(queue).ifPresent(lacks::add);
    }
    return Optional.of(
        new MergeRules(cells, all).workingGroups() > 1
            ? "There is no lookahead at any cut, because " + Phrases.list(lacks) + "."
            : "All its queues and timed transitions are in one cell, which must decide as a whole.");
  }

  /** The most logical processes that can all have work and lookahead. */
  public int mostParts() {
    return new MergeRules(cells, hasLookahead).workingGroups();
  }

  /** The cut that suits a net which has run until some time. */
  public Assignment assign(NetState sample, double clock) {
    double[] meanTokens = new double[cells.count()];
    for (int queue = 0; queue < cells.net().queues().size(); queue++) {
      meanTokens[cells.ofQueue(queue)] +=
          clock > 0 ? sample.inQueue(queue).tokenTime(clock) / clock : 0;
    }
    return new MergeRules(cells, hasLookahead).assign(sample.workload(), meanTokens, threads);
  }

  @Override
  protected @Nullable Rounds split(Pilot pilot) {
    NetState state = pilot.state();
    Assignment assignment = assign(pilot.sample(), pilot.sampleClock());
    adopt(assignment, pilot);
    if (assignment.parts() == 1) {
      state.arrange(RegionLayout.whole(cells));
      return null;
    }
    return new WindowRounds(
        state, cells, assignment, lookahead, pilot.clock(), pilot.synchronization());
  }

  @Override
  protected RunSummary.Execution execution(double wallSeconds) {
    return new RunSummary.Execution("window", "", mostThreads(), wallSeconds);
  }
}
