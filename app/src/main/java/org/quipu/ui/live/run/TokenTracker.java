package org.quipu.ui.live.run;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Move;
import org.quipu.animation.Occupancy;
import org.quipu.animation.StepDetail;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.execution.Run;
import org.quipu.kernel.firing.Stepper;
import org.quipu.kernel.firing.Stepper.Kind;
import org.quipu.kernel.firing.Stepper.Step;

/**
 * Follows one token. Tokens of a colour have no identity in a net, so it goes by convention: they
 * leave a place in the order in which they came, and a firing hands the token on to an output in
 * another place, of the same colour if there is one.
 */
final class TokenTracker {
  private static final int NONE = CompiledNet.NONE;

  private enum Stage {
    NOBODY,
    AWAITED,
    QUEUED,
    DEPOSITED,
    IN_TRANSITION
  }

  private final CompiledNet net;
  private Stage stage = Stage.NOBODY;
  private int slot = NONE;
  private int mode = NONE;
  private double arrived;
  private long ahead;

  TokenTracker(CompiledNet net) {
    this.net = net;
  }

  void choose(int chosen, Run run) {
    slot = chosen;
    stage = chosen == NONE ? Stage.NOBODY : Stage.AWAITED;
    if (chosen == NONE) {
      return;
    }
    OptionalDouble newest = queued(run).max();
    if (newest.isPresent()) {
      stage = Stage.QUEUED;
      arrived = newest.getAsDouble();
    } else if (Occupancy.of(net, run.snapshot(), slot, false) > 0) {
      deposit(run);
    }
  }

  /** Stops following, as when the run has advanced without single steps. */
  void lose() {
    stage = Stage.NOBODY;
  }

  StepDetail.@Nullable Followed position() {
    return stage == Stage.QUEUED || stage == Stage.DEPOSITED
        ? new StepDetail.Followed(slot, stage == Stage.QUEUED, arrived)
        : null;
  }

  /** Describes a step that the run has just taken. */
  Move observe(long number, Step step, boolean byHand, Run run) {
    int from = NONE;
    int to = NONE;
    if (step.kind() == Kind.SERVED) {
      if (stage == Stage.QUEUED
          && step.index() == slot
          && queued(run).noneMatch(time -> time == arrived)) {
        deposit(run);
        to = slot;
      }
    } else if (step.kind() != Kind.SLICE_ENDED && stage != Stage.NOBODY) {
      FlatMode fired = net.modes().get(step.index());
      if (stage == Stage.DEPOSITED && step.kind() != Kind.DELIVERED && isTakenBy(fired)) {
        from = slot;
        stage = Stage.IN_TRANSITION;
        mode = step.index();
      }
      if (step.kind() != Kind.STARTED) {
        to = arrive(fired, step, run);
      }
    }
    return new Move(number, step, byHand, from, to);
  }

  private boolean isTakenBy(FlatMode fired) {
    ahead -= fired.inputs().stream().filter(in -> in.slot() == slot).mapToInt(Tokens::count).sum();
    return ahead < 0;
  }

  private int arrive(FlatMode fired, Step step, Run run) {
    if (stage == Stage.IN_TRANSITION && step.index() == mode) {
      slot = successor(fired);
    } else if (stage != Stage.AWAITED
        || fired.outputs().stream().noneMatch(out -> out.slot() == slot)) {
      return NONE;
    }
    if (slot == NONE) {
      stage = Stage.NOBODY;
    } else if (net.placeOf(slot).isQueueing()) {
      stage = Stage.QUEUED;
      arrived = step.time();
    } else {
      deposit(run);
    }
    return slot;
  }

  private int successor(FlatMode fired) {
    CompiledNet.Slot own = net.slots().get(slot);
    return fired.outputs().stream()
        .map(Tokens::slot)
        .min(
            Comparator.<Integer, Boolean>comparing(
                    out -> net.slots().get(out).place() == own.place())
                .thenComparing(out -> !net.slots().get(out).color().equals(own.color())))
        .orElse(NONE);
  }

  private void deposit(Run run) {
    stage = Stage.DEPOSITED;
    ahead = Occupancy.of(net, run.snapshot(), slot, false) - 1;
  }

  /** The arrival times of the slot's tokens in its queue. */
  private DoubleStream queued(Run run) {
    int queue = net.placeOf(slot).queue();
    return queue == NONE
        ? DoubleStream.empty()
        : run.game().tokensIn(queue).stream()
            .filter(token -> token.slot() == slot)
            .mapToDouble(Stepper.Token::arrived);
  }
}
