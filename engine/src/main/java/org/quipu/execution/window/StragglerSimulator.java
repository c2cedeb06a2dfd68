package org.quipu.execution.window;

import java.util.List;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.execution.Rounds;
import org.quipu.execution.SplittingSimulator;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/**
 * A demonstration of what horizons are for. The net runs in windows, but one logical process goes
 * on with its events whatever the others have promised, until a token arrives in its past.
 */
public final class StragglerSimulator extends SplittingSimulator {
  private final Assignment assignment;
  private final int reckless;

  /**
   * Prepares a run, which must be traced.
   *
   * @param process {@code CompiledNet.NONE} for the first that gets tokens from another
   */
  public StragglerSimulator(Cells cells, Assignment assignment, int process) {
    super(cells, 1);
    this.assignment = assignment;
    List<Integer> receivers =
        assignment.describe("").links().stream().map(Partition.Link::to).sorted().toList();
    if (receivers.isEmpty()) {
      throw new ModelException(
          "", "No token passes between the logical processes of this net, so none has a horizon.");
    }
    if (process != CompiledNet.NONE && !receivers.contains(process)) {
      throw new ModelException(
          "",
          "No token comes to LP "
              + (process + 1)
              + " from another, so it has no horizon to ignore. Choose LP "
              + (receivers.get(0) + 1)
              + ".");
    }
    reckless = process == CompiledNet.NONE ? receivers.get(0) : process;
  }

  @Override
  protected Rounds split(Pilot pilot) {
    adopt(assignment, pilot);
    Lookahead lookahead = Lookahead.withInvariants(cells.net());
    WindowRounds rounds =
        new WindowRounds(
            pilot.state(), cells, assignment, lookahead, pilot.clock(), pilot.synchronization());
    rounds.ignoreHorizon(reckless);
    return rounds;
  }

  @Override
  protected boolean hasResults() {
    return false;
  }

  @Override
  protected RunSummary.Execution execution(double wallSeconds) {
    return new RunSummary.Execution("window", "", mostThreads(), wallSeconds);
  }
}
