package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.execution.TokenGame;
import org.quipu.kernel.firing.Stepper.Step;

/**
 * A run together with the record of how it was moved. The engine cannot go backwards, so stepping
 * back plays the record again from the seed, up to an earlier point.
 */
final class RunRecording implements AutoCloseable {
  private sealed interface Entry {}

  /** Full speed, through every event before a time. */
  private record Jump(double time, long steps) implements Entry {}

  /** The engine's own choices, up to the move with a number. */
  private record Steps(long through) implements Entry {}

  private record Choice(long number, int mode, double time) implements Entry {}

  private final Supplier<Run> starter;
  private final List<Entry> entries = new ArrayList<>();
  private Run run;
  private long steps;
  private long earliest;
  private boolean atFullSpeed;

  RunRecording(Supplier<Run> starter) {
    this.starter = starter;
    run = starter.get();
  }

  Run run() {
    return run;
  }

  long steps() {
    return steps;
  }

  long earliest() {
    return earliest;
  }

  boolean advance(double limit) {
    atFullSpeed = true;
    return run.advance(limit);
  }

  /** Leaves full speed if need be, at a point that does not depend on the length of rounds. */
  TokenGame game() {
    if (atFullSpeed) {
      atFullSpeed = false;
      double time = Math.nextUp(run.game().time());
      jumpTo(time, () -> false);
      while (!entries.isEmpty() && !(entries.get(entries.size() - 1) instanceof Choice)) {
        entries.remove(entries.size() - 1);
      }
      entries.add(new Jump(time, steps));
      // Which replications a thread gets depends on timing, so only the first can be found again.
      earliest = run.snapshot().replication() == 0 ? steps : Long.MAX_VALUE;
    }
    return run.game();
  }

  private void jumpTo(double time, BooleanSupplier cancelled) {
    boolean more = true;
    double reached = run.snapshot().time();
    int replication = run.snapshot().replication();
    while (more && reached < time && !cancelled.getAsBoolean()) {
      more = run.advance(time);
      RoundSnapshot now = run.snapshot();
      reached = now.time();
      more &= now.replication() == replication;
    }
  }

  Optional<Step> step() {
    Optional<Step> step = game().step();
    if (step.isPresent()) {
      if (!entries.isEmpty() && entries.get(entries.size() - 1) instanceof Steps) {
        entries.remove(entries.size() - 1);
      }
      entries.add(new Steps(++steps));
    }
    return step;
  }

  Optional<Step> fire(int mode) {
    Optional<Step> step = game().fire(mode);
    step.ifPresent(fired -> entries.add(new Choice(++steps, mode, fired.time())));
    return step;
  }

  /** Goes back to just after a move, or stops short of it once {@code cancelled} says so. */
  void rewindTo(long number, BooleanSupplier cancelled) {
    List<Entry> played = List.copyOf(entries);
    entries.clear();
    run.close();
    run = starter.get();
    steps = 0;
    for (Entry entry : played) {
      if (entry instanceof Jump jump) {
        jumpTo(jump.time(), cancelled);
        steps = jump.steps();
        entries.add(jump);
      } else if (entry instanceof Steps own) {
        boolean more = true;
        while (more && steps < Math.min(own.through(), number) && !cancelled.getAsBoolean()) {
          more = step().isPresent();
        }
      } else if (entry instanceof Choice choice
          && choice.number() <= number
          && !cancelled.getAsBoolean()) {
        run.game().waitUntil(choice.time());
        fire(choice.mode());
      }
    }
  }

  @Override
  public void close() {
    run.close();
  }
}
