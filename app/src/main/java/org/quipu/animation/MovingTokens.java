package org.quipu.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.execution.RoundTrace;
import org.quipu.kernel.firing.Stepper;
import org.quipu.kernel.firing.Stepper.Kind;
import org.quipu.spacetime.SpaceTime;

/**
 * The tokens that are on their way. The engine has already moved them, so this also says how the
 * counts on screen differ from the engine's. Times are wall seconds.
 */
public final class MovingTokens {
  private static final int MOST_MOVEMENTS = 600;
  private static final int MOST_REPEATS = 4;

  /** The part of its arc that a movement covers. Tokens for another process stop halfway. */
  public enum Leg {
    WHOLE,
    TO_BORDER,
    FROM_BORDER;

    /** How far along the arc tokens are, after a share of their movement. */
    public double along(double share) {
      return this == WHOLE ? share : (share + (this == FROM_BORDER ? 1 : 0)) / 2;
    }
  }

  /** The arc from a mode to a slot of another process. */
  public record Border(int mode, int slot) {}

  /**
   * One move's tokens, or those on one side of a firing.
   *
   * @param mode {@code NONE} for the drop from a queue into its depository
   * @param input whether they go from the slot to the transition
   */
  public record Movement(
      int mode,
      int slot,
      int count,
      boolean input,
      boolean followed,
      double start,
      double end,
      Leg leg) {
    public Movement(
        int mode, int slot, int count, boolean input, boolean followed, double start, double end) {
      this(mode, slot, count, input, followed, start, end, Leg.WHOLE);
    }

    boolean isDrop() {
      return mode == CompiledNet.NONE;
    }
  }

  private final CompiledNet net;
  private final List<Movement> movements = new ArrayList<>();
  private final double[] arrived;
  private final long[] queued;
  private final long[] deposited;
  private @Nullable SpaceTime diagram;

  public MovingTokens(CompiledNet net) {
    this.net = net;
    arrived = new double[net.slots().size()];
    queued = new long[arrived.length];
    deposited = new long[arrived.length];
    clear();
  }

  public void clear() {
    movements.clear();
    Arrays.fill(arrived, Double.NEGATIVE_INFINITY);
  }

  public void launch(Move move, double now, double seconds) {
    launch(move, List.of(), now, seconds);
  }

  /** Sets the tokens of an event of one logical process moving. */
  public void launch(RoundTrace.Event event, SpaceTime shown, double now, double seconds) {
    for (RoundTrace.Step step : event.steps()) {
      Stepper.Step one = new Stepper.Step(step.kind(), step.index(), event.time());
      for (int i = 0; i < Math.min(MOST_REPEATS, step.times()); i++) {
        launch(
            new Move(0, one, false, CompiledNet.NONE, CompiledNet.NONE),
            event.sent(),
            now,
            seconds);
      }
    }
    if (event.arrived() != null && movements.size() <= MOST_MOVEMENTS) {
      shown.takenBy(event).ifPresent(tokens -> admit(tokens, now, seconds));
    }
  }

  private void admit(RoundTrace.Message tokens, double now, double seconds) {
    int slot = tokens.slot();
    arrived[slot] = now + seconds / 2;
    movements.add(
        new Movement(
            tokens.mode(),
            slot,
            (int) tokens.count(),
            false,
            false,
            now,
            arrived[slot],
            Leg.FROM_BORDER));
  }

  /** Has the counts leave out what a diagram has yet to show; null for a run without one. */
  public void follow(@Nullable SpaceTime shown) {
    diagram = shown;
  }

  /** The tokens that have reached a border, and wait there for their receiver. */
  public Map<Border, Long> atBorders() {
    Map<Border, Long> waiting = new LinkedHashMap<>();
    if (diagram != null && !diagram.isProtocol()) {
      for (RoundTrace.Message tokens : diagram.underWay()) {
        waiting.merge(new Border(tokens.mode(), tokens.slot()), tokens.count(), Long::sum);
      }
    }
    for (Movement movement : movements) {
      if (movement.leg() == Leg.TO_BORDER) {
        waiting.merge(
            new Border(movement.mode(), movement.slot()), (long) -movement.count(), Long::sum);
      }
    }
    waiting.values().removeIf(count -> count <= 0);
    return waiting;
  }

  private void launch(Move move, List<RoundTrace.Message> sent, double now, double seconds) {
    Kind kind = move.step().kind();
    int index = move.step().index();
    if (movements.size() > MOST_MOVEMENTS || kind == Kind.SLICE_ENDED) {
      return;
    }
    if (kind == Kind.SERVED) {
      double start = ready(index, now, seconds);
      arrived[index] = start + seconds / 3;
      movements.add(
          new Movement(
              CompiledNet.NONE, index, 1, false, move.isFollowed(), start, arrived[index]));
      return;
    }
    FlatMode mode = net.modes().get(index);
    List<Tokens> inputs = kind == Kind.DELIVERED ? List.of() : mode.inputs();
    double start =
        inputs.stream().mapToDouble(input -> ready(input.slot(), now, seconds)).max().orElse(now);
    double middle = inputs.isEmpty() ? start : start + seconds / 2;
    for (Tokens input : inputs) {
      boolean followed = input.slot() == move.followedFrom();
      movements.add(
          new Movement(index, input.slot(), input.count(), true, followed, start, middle));
    }
    for (Tokens output : kind == Kind.STARTED ? List.<Tokens>of() : mode.outputs()) {
      boolean followed = output.slot() == move.followedTo();
      double end = middle + seconds / 2;
      boolean leaves = sent.stream().anyMatch(tokens -> tokens.slot() == output.slot());
      Leg leg = leaves ? Leg.TO_BORDER : Leg.WHOLE;
      movements.add(
          new Movement(index, output.slot(), output.count(), false, followed, middle, end, leg));
      if (!leaves) {
        arrived[output.slot()] = end;
      }
    }
  }

  /** Tokens leave after they have been seen to arrive, unless the picture would fall far behind. */
  private double ready(int slot, double now, double seconds) {
    return Math.max(now, Math.min(arrived[slot], now + seconds));
  }

  /** Drops the movements that have ended, and corrects the counts for the others. */
  public void moveTo(double now) {
    movements.removeIf(movement -> movement.end() <= now);
    Arrays.fill(queued, 0);
    Arrays.fill(deposited, 0);
    if (diagram != null) {
      for (SpaceTime.Change change : diagram.unshownChanges()) {
        (change.inQueue() ? queued : deposited)[change.slot()] -= change.tokens();
      }
    }
    for (Movement movement : movements) {
      int slot = movement.slot();
      int waiting = movement.start() > now ? movement.count() : 0;
      if (movement.isDrop()) {
        queued[slot] += waiting;
        deposited[slot]--;
      } else if (movement.input()) {
        deposited[slot] += waiting;
      } else if (net.placeOf(slot).isQueueing()) {
        queued[slot] -= movement.leg() == Leg.TO_BORDER ? 0 : movement.count();
      } else {
        deposited[slot] -= movement.count();
      }
    }
  }

  public List<Movement> all() {
    return movements;
  }

  /** What to add to the engine's count of a slot. */
  long correction(int slot, boolean inQueue) {
    return inQueue ? queued[slot] : deposited[slot];
  }
}
