package org.quipu.execution;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quipu.kernel.firing.Stepper;
import org.quipu.queueing.TokenBudget;
import org.quipu.validation.ModelException;

/**
 * A run, moved by single firings and events. Calls may alternate freely with {@link Run#advance},
 * and change no result unless {@link #fire} chooses by hand. Modes, slots and queues are indices
 * into the {@code CompiledNet}.
 */
public final class TokenGame {
  private final SingleRun run;

  TokenGame(SingleRun run) {
    this.run = run;
  }

  public double time() {
    run.stepper();
    return run.clock();
  }

  /** Whether the next step is an event, as opposed to a firing in this instant. */
  public boolean isSettled() {
    return run.stepper().isSettled();
  }

  /** When the next step is due: now, later, or at infinity in a deadlock. */
  public double nextTime() {
    return isSettled() ? run.state().nextEvent() : run.clock();
  }

  /** Lets time pass, but not beyond {@link #nextTime} or the end of the run. */
  public void waitUntil(double time) {
    double until = Math.min(time, nextTime());
    while (!run.isOver() && until > run.clock() && run.controller().nextCheckpoint() <= until) {
      run.passCheckpoint();
    }
    if (!run.isOver()) {
      run.stepped(until);
    }
  }

  /** The modes that {@link #fire} accepts. */
  public List<Integer> enabledModes() {
    return run.stepper().enabledModes();
  }

  /** Why a mode is not enabled, in sentences; empty if it is. */
  public List<String> lacks(int mode) {
    return run.stepper().lacks(mode);
  }

  /** The next event of each queue and timed mode, soonest first. */
  public List<Stepper.Pending> pending() {
    return run.stepper().pending();
  }

  /** The tokens in a queue as of {@link #time}, those in service first. */
  public List<Stepper.Token> tokensIn(int queue) {
    return run.stepper().tokensIn(queue, run.clock());
  }

  /** Takes the step that the engine would; empty if the run is over. */
  public Optional<Stepper.Step> step() {
    Stepper stepper = run.stepper();
    while (!run.isOver()
        && stepper.isSettled()
        && run.state().nextEvent() >= run.controller().nextCheckpoint()) {
      run.passCheckpoint();
    }
    return take(stepper::step);
  }

  /** Fires an enabled mode now, in place of the engine's choice; empty if the run is over. */
  public Optional<Stepper.Step> fire(int mode) {
    Stepper stepper = run.stepper();
    run.markSteered();
    return take(() -> stepper.fire(mode, run.clock()));
  }

  private Optional<Stepper.Step> take(Supplier<Stepper.Step> action) {
    if (run.isOver()) {
      return Optional.empty();
    }
    try {
      Stepper.Step step = action.get();
      run.stepped(step.time());
      return Optional.of(step);
    } catch (TokenBudget.Exceeded | ModelException trouble) {
      run.handle(trouble);
      return Optional.empty();
    }
  }
}
