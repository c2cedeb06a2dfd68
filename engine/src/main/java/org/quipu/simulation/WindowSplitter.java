package org.quipu.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Phrases;
import org.quipu.kernel.Layout;
import org.quipu.kernel.NetState;
import org.quipu.parallel.Rounds;
import org.quipu.partition.Assignment;
import org.quipu.partition.Cells;
import org.quipu.partition.CyclicPlan;
import org.quipu.results.RunSummary;
import org.quipu.window.Lookahead;
import org.quipu.window.Windows;

/** The splitter of the window engine. */
final class WindowSplitter extends Splitter {
  private final Lookahead lookahead;
  private final int threads;
  private final boolean[] hasLookahead;

  WindowSplitter(Cells cells, int threads) {
    super(cells, 1);
    this.threads = threads;
    lookahead = Lookahead.withInvariants(cells.net());
    hasLookahead = lookahead.ofCells(cells);
  }

  @Override
  Optional<String> obstacle() {
    if (new CyclicPlan(cells, hasLookahead).workingGroups() > 1) {
      return Optional.empty();
    }
    boolean[] all = new boolean[cells.count()];
    Arrays.fill(all, true);
    List<String> lacks = new ArrayList<>();
    for (int queue = 0; queue < cells.net().queues().size(); queue++) {
      lookahead.lack(queue).ifPresent(lacks::add);
    }
    return Optional.of(
        new CyclicPlan(cells, all).workingGroups() > 1
            ? "There is no lookahead at any cut, because " + Phrases.list(lacks) + "."
            : "All its queues and timed transitions are in one cell, which must decide as a whole.");
  }

  @Override
  @Nullable Rounds split(Pilot pilot) {
    NetState state = pilot.state();
    double[] meanTokens = new double[cells.count()];
    for (int queue = 0; queue < cells.net().queues().size(); queue++) {
      meanTokens[cells.ofQueue(queue)] +=
          state.inQueue(queue).tokenTime(pilot.clock()) / pilot.clock();
    }
    Assignment assignment =
        new CyclicPlan(cells, hasLookahead).assign(state.workload(), meanTokens, threads);
    adopt(assignment, pilot);
    if (assignment.parts() == 1) {
      state.arrange(Layout.whole(cells));
      return null;
    }
    return new Windows(state, cells, assignment, lookahead, pilot.clock());
  }

  @Override
  RunSummary.Execution execution(double wallSeconds) {
    return new RunSummary.Execution(Engine.WINDOW.label(), "", mostThreads(), wallSeconds);
  }
}
