package org.quipu.execution.sequential;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Components;
import org.quipu.decomposition.Plan;
import org.quipu.execution.Rounds;
import org.quipu.execution.SplittingSimulator;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.kernel.channel.Region;
import org.quipu.results.RunSummary;

/** Runs a net on one thread: on one agenda at first, and then in the way that suits its shape. */
public class SequentialSimulator extends SplittingSimulator {
  protected final Components components;
  private final DoubleFunction<String> reason;
  private @Nullable CycleRounds cycle;

  public SequentialSimulator(Components components) {
    this(components, seconds -> "");
  }

  /** With the reason for staying on one thread, by the seconds that the run took. */
  public SequentialSimulator(Components components, DoubleFunction<String> reason) {
    this(components, reason, firstPlanAt(components));
  }

  protected SequentialSimulator(
      Components components, DoubleFunction<String> reason, long firstPlanAt) {
    super(components.cells(), firstPlanAt);
    this.components = components;
    this.reason = reason;
  }

  protected static long firstPlanAt(Components components) {
    return components.mostParts() == 1 && !CycleCut.isPossible(components)
        ? Long.MAX_VALUE
        : 2_000 + 4L * components.cells().net().places().size();
  }

  @Override
  protected @Nullable Rounds split(Pilot pilot) {
    Rounds segments = cutCycle(pilot);
    if (segments != null) {
      return segments;
    }
    Lanes lanes = new Lanes(pilot.state(), components);
    return inRegions(new Plan(components, lanes.workload(), 1, Map.of()), lanes, pilot);
  }

  /** Null unless most of the net is one long cycle. After giving up once, it skips one plan. */
  protected final @Nullable Rounds cutCycle(Pilot pilot) {
    boolean worthTrying =
        (cycle == null || !cycle.needsNewPlan()) && CycleCut.isPossible(components);
    cycle = null;
    if (worthTrying) {
      Lookahead lookahead = new Lookahead(cells.net());
      Optional<CycleCut> cut = CycleCut.of(components, lookahead.ofCells(cells));
      if (cut.isPresent()) {
        adopt(Assignment.whole(cells, pilot.state().workload()), pilot);
        cycle =
            new CycleRounds(
                pilot.state(), cells, cut.get(), lookahead, pilot.clock(), pilot.width());
      }
    }
    return cycle;
  }

  /** Follows a plan of one process. Null if that leaves one plain agenda. */
  protected final @Nullable Rounds inRegions(Plan plan, Lanes lanes, Pilot pilot) {
    adopt(plan.assignment(), pilot);
    List<Region> regions = lanes.arrange(lanes.layout(plan));
    return regions.size() == 1 && !regions.get(0).isAccelerated()
        ? null
        : new RegionRounds(regions, pilot.clock(), pilot.width());
  }

  @Override
  protected RunSummary.Execution execution(double wallSeconds) {
    return new RunSummary.Execution("sequential", reason.apply(wallSeconds), 1, wallSeconds);
  }
}
