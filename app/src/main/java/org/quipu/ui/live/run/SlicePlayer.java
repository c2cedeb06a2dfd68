package org.quipu.ui.live.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.Run;

/** Shows the time-parallel engine at work, a few events of each slice at a time. */
final class SlicePlayer extends Player {
  private static final int EVENTS_OF_A_SLICE = 10;

  /** Slices show no moving tokens, so they can advance more often. */
  private static final double ROUNDS_PER_TICK = 8;

  private final int slices;
  private double credit;

  SlicePlayer(int slices, Supplier<Run> starter, UpdateQueue updates) {
    super(starter, updates);
    this.slices = slices;
  }

  @Override
  void advanceAtFullSpeed(@Nullable Breakpoint breakpoint) {
    recording.run().setRoundEvents(0);
    super.advanceAtFullSpeed(breakpoint);
  }

  @Override
  void step() {
    smallRound(null);
  }

  @Override
  void nextRound() {
    step();
  }

  @Override
  void watch(double seconds, double pace, @Nullable Breakpoint breakpoint) {
    credit += seconds * pace * ROUNDS_PER_TICK;
    for (int round = 0;
        credit > 0 && !over && halt == null && round < UpdateQueue.CAPACITY / 8;
        round++) {
      smallRound(breakpoint);
      credit--;
    }
    credit = Math.min(credit, 0);
  }

  private void smallRound(@Nullable Breakpoint breakpoint) {
    recording.run().setRoundEvents(EVENTS_OF_A_SLICE * slices);
    advance(breakpoint);
    publish();
  }

  @Override
  void publishDetail() {
    publish();
  }
}
