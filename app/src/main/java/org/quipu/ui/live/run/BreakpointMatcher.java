package org.quipu.ui.live.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Move;
import org.quipu.animation.Occupancy;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.execution.RoundSnapshot;
import org.quipu.kernel.firing.Stepper.Kind;
import org.quipu.kernel.firing.Stepper.Step;

/** Tests each step against a breakpoint, counting tokens itself so as to need no snapshots. */
final class BreakpointMatcher {
  private final CompiledNet net;
  private final @Nullable Breakpoint breakpoint;
  private int place = CompiledNet.NONE;
  private long population;

  BreakpointMatcher(CompiledNet net, @Nullable Breakpoint breakpoint, RoundSnapshot now) {
    this.net = net;
    this.breakpoint = breakpoint;
    if (breakpoint instanceof Breakpoint.Population watched) {
      place =
          net.places().stream().map(CompiledNet.FlatPlace::id).toList().indexOf(watched.placeId());
    }
    if (place != CompiledNet.NONE) {
      population = Occupancy.total(now.places().get(place));
    }
  }

  /** Why the run should pause after a step, if it should. */
  Optional<String> test(Step step) {
    if (step.kind() == Kind.SERVED || step.kind() == Kind.SLICE_ENDED) {
      return Optional.empty();
    }
    FlatMode mode = net.modes().get(step.index());
    if (breakpoint instanceof Breakpoint.Firing watched
        && step.kind() != Kind.DELIVERED
        && net.transitions().get(mode.transition()).id().equals(watched.transitionId())) {
      return Optional.of(Move.modeName(net, step.index()) + " has fired");
    }
    if (breakpoint instanceof Breakpoint.Population watched) {
      long before = population;
      population += step.kind() == Kind.STARTED ? 0 : inPlace(mode.outputs());
      population -= step.kind() == Kind.DELIVERED ? 0 : inPlace(mode.inputs());
      if (population > watched.above() && population > before) {
        return Optional.of(net.places().get(place).name() + " holds " + population + " tokens");
      }
    }
    return Optional.empty();
  }

  private long inPlace(List<Tokens> arcs) {
    long count = 0;
    for (Tokens arc : arcs) {
      count += net.slots().get(arc.slot()).place() == place ? arc.count() : 0;
    }
    return count;
  }
}
