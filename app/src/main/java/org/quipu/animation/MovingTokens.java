package org.quipu.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.kernel.firing.Stepper.Kind;

/**
 * The tokens that are on their way. The engine has already moved them, so this also says how the
 * counts on screen differ from the engine's. Times are wall seconds.
 */
public final class MovingTokens {
  private static final int MOST_MOVEMENTS = 600;

  /**
   * One move's tokens, or those on one side of a firing.
   *
   * @param mode {@code NONE} for the drop from a queue into its depository
   * @param input whether they go from the slot to the transition
   */
  public record Movement(
      int mode, int slot, int count, boolean input, boolean followed, double start, double end) {
    boolean isDrop() {
      return mode == CompiledNet.NONE;
    }
  }

  private final CompiledNet net;
  private final List<Movement> movements = new ArrayList<>();
  private final double[] arrived;
  private final long[] queued;
  private final long[] deposited;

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
      movements.add(
          new Movement(index, output.slot(), output.count(), false, followed, middle, end));
      arrived[output.slot()] = end;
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
    for (Movement movement : movements) {
      int slot = movement.slot();
      int waiting = movement.start() > now ? movement.count() : 0;
      if (movement.isDrop()) {
        queued[slot] += waiting;
        deposited[slot]--;
      } else if (movement.input()) {
        deposited[slot] += waiting;
      } else if (net.placeOf(slot).isQueueing()) {
        queued[slot] -= movement.count();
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
