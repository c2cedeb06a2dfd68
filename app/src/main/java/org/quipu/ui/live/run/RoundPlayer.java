package org.quipu.ui.live.run;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.Run;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.ui.live.history.RunHistory;

/**
 * Shows an engine at work in its smallest rounds: a window, a step of the protocol, or a few events
 * of each slice.
 */
final class RoundPlayer extends Player {
  private static final int EVENTS_OF_A_SLICE = 10;

  /** Slices show no moving tokens, so they can advance more often. */
  private static final double SLICE_ROUNDS_PER_TICK = 8;

  private final RunOptions options;
  private double credit;

  RoundPlayer(RunOptions options, Supplier<Run> starter, UpdateQueue updates) {
    super(starter, updates);
    this.options = options;
  }

  @Override
  void advanceAtFullSpeed(@Nullable Breakpoint breakpoint) {
    recording.run().setRoundEvents(0);
    super.advanceAtFullSpeed(breakpoint);
  }

  @Override
  void step() {
    smallRound(null);
    if (!over
        && options.engine() == Engine.WINDOW
        && RunHistory.isInstant(recording.run().snapshot())) {
      smallRound(null);
    }
  }

  @Override
  void nextRound() {
    step();
  }

  @Override
  void watch(double seconds, double pace, @Nullable Breakpoint breakpoint) {
    credit += seconds * pace * (isSliced() ? SLICE_ROUNDS_PER_TICK : 1);
    for (int round = 0;
        credit > 0 && !over && halt == null && round < UpdateQueue.CAPACITY / 8;
        round++) {
      smallRound(breakpoint);
      credit--;
    }
    credit = Math.min(credit, 0);
  }

  private void smallRound(@Nullable Breakpoint breakpoint) {
    Run run = recording.run();
    run.setRoundEvents(isSliced() ? EVENTS_OF_A_SLICE * options.slices() : 1);
    run.messages(); // Switches their logging on.
    advance(breakpoint);
    publish(run.snapshot(), List.of(), null, run.messages());
  }

  private boolean isSliced() {
    return options.engine() == Engine.TIME_PARALLEL;
  }

  @Override
  void publishDetail() {
    publish();
  }
}
