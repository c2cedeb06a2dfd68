package org.quipu.ui.live.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.net.Net;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.validation.ModelException;

/**
 * The view model of the runs of one document. No method waits for the engine. Its owner calls
 * {@link #poll} once a frame, and uses it from one thread only.
 */
public final class RunModel implements AutoCloseable {
  private final ObservableValue<Net> net;
  private final BiConsumer<String, String> onFailure;
  private final RunSettings settings = new RunSettings();
  private final RecentRuns recent = new RecentRuns();
  private final ReadOnlyObjectWrapper<RunState> state = new ReadOnlyObjectWrapper<>(RunState.IDLE);
  private final ObjectProperty<Speed> speed = new SimpleObjectProperty<>(Speed.RUN);
  private final DoubleProperty pace = new SimpleDoubleProperty(2);
  private final ReadOnlyBooleanWrapper outdated = new ReadOnlyBooleanWrapper();
  private @Nullable LiveRun liveRun;
  private @Nullable Results results;
  private String haltReason = "";
  private boolean changed;
  private Runnable wake = () -> {};

  /** While a path is replayed, the net of which the run has a copy with artificial times. */
  private @Nullable Net rehearsed;

  /**
   * A model without a run.
   *
   * @param onFailure takes the message and the element's id when a run cannot start or go on
   */
  public RunModel(ObservableValue<Net> net, BiConsumer<String, String> onFailure) {
    this.net = net;
    this.onFailure = onFailure;
    net.addListener((property, before, now) -> compareNets(before, now));
    speed.addListener((property, before, now) -> changeSpeed());
    settings.tokenGame.addListener((property, before, now) -> restartPipeline());
    pace.addListener((property, before, now) -> updatePlayback());
  }

  /** Sets what is called, on any thread, when there is something to poll. */
  public void whenChanged(Runnable wake) {
    this.wake = wake;
  }

  /** Starts a run, or goes on with the paused one. */
  public void run() {
    if (state.get() == RunState.ENDED || rehearsed != null) {
      reset();
    }
    if (speed.get() == Speed.STEP) {
      speed.set(Speed.WATCH);
    }
    if (ensureRun()) {
      enter(RunState.RUNNING);
    }
  }

  public void pause() {
    if (isRunning()) {
      enter(RunState.PAUSED);
    }
  }

  /** Ends the run at once. The results so far follow. */
  public void stop() {
    if (rehearsed != null) {
      reset();
    } else if (liveRun != null && isAlive()) {
      liveRun.thread.stop();
      enter(RunState.ENDED);
    }
  }

  /** Discards the run and its results. In the token game, a new one waits at its start. */
  public void reset() {
    close();
    if (speed.get() == Speed.STEP) {
      ensureRun();
    }
  }

  @Override
  public void close() {
    if (liveRun != null) {
      liveRun.thread.close();
    }
    liveRun = null;
    rehearsed = null;
    results = null;
    outdated.set(false);
    enter(RunState.IDLE);
  }

  /** Lets the engine take its next firing or event. */
  public void step() {
    byHand(Speed.STEP, RunThread::step);
  }

  public void fire(int mode) {
    byHand(Speed.STEP, thread -> thread.fire(mode));
  }

  /** Goes back to the state after the move with a number. */
  public void rewindTo(long number) {
    if (liveRun != null) {
      results = null;
      liveRun.history().forgetEnd();
      enter(RunState.PAUSED);
      byHand(Speed.STEP, thread -> thread.rewindTo(number));
    }
  }

  public void stepBack() {
    rewindTo(Long.MAX_VALUE);
  }

  /** Starts the token game afresh, and plays a path. Its times are artificial, so it ends there. */
  public void replay(WitnessNet rehearsal) {
    close();
    if (start(
        rehearsal.net(),
        options -> options.withEngine(Engine.SEQUENTIAL),
        Map.of(),
        OptionalInt.empty())) {
      rehearsed = net.getValue();
      byHand(Speed.STEP, thread -> thread.replay(rehearsal));
    }
  }

  /**
   * Starts afresh, and watches a logical process ignore its horizon until a token arrives in its
   * past. That run ends without results.
   *
   * @param process from 0, or {@code CompiledNet.NONE} for the first that gets tokens from another
   */
  public void ignoreHorizon(int process) {
    close();
    settings.tokenGame.set(false);
    Engine engine = settings.engine.get() == Engine.WINDOW ? Engine.WINDOW : Engine.PIPELINE;
    OptionalInt reckless = OptionalInt.of(process);
    if (start(
        net.getValue(), options -> options.withEngine(engine), settings.pins.get(), reckless)) {
      speed.set(Speed.WATCH);
      run();
    }
  }

  public void nextRound() {
    // At full speed, a pipeline takes a round of its true size.
    boolean whole = !showsRounds() || (engine() == Engine.PIPELINE && speed.get() == Speed.RUN);
    byHand(whole ? Speed.RUN : Speed.STEP, RunThread::nextRound);
  }

  /** Follows the newest token of a slot, or the next to arrive there. {@code NONE} ends it. */
  public void follow(int slot) {
    if (liveRun != null) {
      liveRun.forgetTrail();
      liveRun.thread.follow(slot);
    }
  }

  /** Looks up why each mode of a transition is disabled, and hands the sentences on in a poll. */
  public void explain(int transition, Consumer<Map<Integer, List<String>>> receiver) {
    if (liveRun != null) {
      liveRun.thread.explain(transition, receiver);
    }
  }

  public void setBreakpoint(@Nullable Breakpoint condition) {
    settings.breakpoint = condition;
    settings.playTokensForBreakpoint(engine());
    updatePlayback();
  }

  public Optional<Breakpoint> breakpoint() {
    return Optional.ofNullable(settings.breakpoint);
  }

  private void byHand(Speed wanted, Consumer<RunThread> command) {
    if (state.get() == RunState.ENDED || (rehearsed != null && wanted != Speed.STEP)) {
      reset();
    }
    pause();
    speed.set(wanted);
    if (ensureRun()) {
      haltReason = "";
      command.accept(Objects.requireNonNull(liveRun).thread);
    }
  }

  /** A run keeps its player, so that of a pipeline starts again. */
  private void restartPipeline() {
    if (liveRun != null && engine() == Engine.PIPELINE) {
      close();
      ensureRun();
    }
  }

  private boolean ensureRun() {
    settings.playTokensForBreakpoint(engine());
    return liveRun != null
        || start(net.getValue(), options -> options, settings.pins.get(), OptionalInt.empty());
  }

  /** Returns false if a setting is wrong, which the user has then been told. */
  private boolean start(
      Net version,
      UnaryOperator<RunOptions> change,
      Map<String, Integer> pins,
      OptionalInt reckless) {
    try {
      RunOptions options = change.apply(settings.optionsFor(version));
      boolean tokens = !settings.showsRounds(options.engine());
      liveRun = new LiveRun(version, new RunPlan(options, pins, reckless, tokens), wake);
    } catch (ModelException wrong) {
      onFailure.accept(String.valueOf(wrong.getMessage()), "");
      return false;
    }
    enter(RunState.PAUSED);
    return true;
  }

  private void changeSpeed() {
    if (speed.get() == Speed.STEP) {
      pause();
      if (state.get() == RunState.ENDED && liveRun().flatMap(LiveRun::detail).isEmpty()) {
        close();
      }
      ensureRun();
    }
    updatePlayback();
  }

  private void enter(RunState next) {
    haltReason = "";
    state.set(next);
    updatePlayback();
  }

  private void markChanged() {
    changed = true;
    wake.run();
  }

  private void updatePlayback() {
    markChanged();
    if (liveRun != null && isAlive()) {
      liveRun.thread.updatePlayback(
          new RunThread.Playback(isRunning(), speed.get(), pace.get(), settings.breakpoint));
    }
  }

  private void compareNets(Net before, Net now) {
    if (!settings.pins.get().isEmpty() && !Behaviour.of(before).equals(Behaviour.of(now))) {
      settings.leavePartition();
    }
    markChanged();
    outdated.set(
        liveRun != null
            && !Behaviour.of(rehearsed == null ? liveRun.net() : rehearsed)
                .equals(Behaviour.of(now)));
  }

  /** Takes in what the engine has published. Returns whether anything has changed. */
  public boolean poll() {
    LiveRun current = liveRun;
    for (RunUpdate update : current == null ? List.<RunUpdate>of() : current.thread.drain()) {
      if (current != null && current.equals(liveRun)) {
        take(current, update);
        changed = true;
      }
    }
    boolean result = changed;
    changed = false;
    return result;
  }

  private void take(LiveRun current, RunUpdate update) {
    if (update instanceof RunUpdate.Prepared prepared) {
      current.prepare(prepared.net());
    } else if (update instanceof RunUpdate.Progress progress) {
      current.take(progress);
    } else if (update instanceof RunUpdate.Halted halted && isAlive()) {
      enter(RunState.PAUSED);
      haltReason = halted.reason();
    } else if (update instanceof RunUpdate.Ended ended) {
      results = ended.results();
      current.history().add(ended.results());
      if (rehearsed == null) {
        recent.add(current.net(), ended.results());
      }
      enter(RunState.ENDED);
    } else if (update instanceof RunUpdate.Abandoned abandoned) {
      enter(RunState.ENDED);
      haltReason = abandoned.reason();
    } else if (update instanceof RunUpdate.Failed failed) {
      close();
      onFailure.accept(failed.message(), failed.elementId());
    } else if (update instanceof RunUpdate.Answer answer) {
      answer.delivery().run();
    }
  }

  public RecentRuns recent() {
    return recent;
  }

  public RunSettings settings() {
    return settings;
  }

  public ReadOnlyObjectProperty<RunState> state() {
    return state.getReadOnlyProperty();
  }

  public ObjectProperty<Speed> speed() {
    return speed;
  }

  /** About how many events a second Watch shows. */
  public DoubleProperty pace() {
    return pace;
  }

  /** Whether the net has been edited, beyond its drawing, since the run began. */
  public ReadOnlyBooleanProperty outdated() {
    return outdated.getReadOnlyProperty();
  }

  public Optional<LiveRun> liveRun() {
    return Optional.ofNullable(liveRun);
  }

  public Optional<Results> results() {
    return Optional.ofNullable(results);
  }

  /** Why the run paused by itself; otherwise empty. */
  public String haltReason() {
    return haltReason;
  }

  public boolean isRunning() {
    return state.get() == RunState.RUNNING;
  }

  public boolean isAlive() {
    return isRunning() || state.get() == RunState.PAUSED;
  }

  /** Whether Step and Watch show the engine's rounds, as opposed to single tokens. */
  public boolean showsRounds() {
    return settings.showsRounds(engine());
  }

  /** That of the run, or else of the next one. */
  public Engine engine() {
    return liveRun().map(run -> run.options().engine()).orElse(settings.engine.get());
  }

  public boolean canFire() {
    return state.get() == RunState.PAUSED && speed.get() == Speed.STEP;
  }

  public boolean canStepBack() {
    return liveRun().flatMap(LiveRun::detail).filter(at -> at.steps() > at.earliest()).isPresent();
  }

  /** After an edit, the drawing shows the initial marking instead of a run that has ended. */
  public boolean isShownOnNet() {
    return isAlive() || (liveRun != null && !outdated.get());
  }
}
