package org.quipu.execution;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Cells;
import org.quipu.events.Agenda;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.firing.Stepper;
import org.quipu.kernel.state.NetState;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.PathSchedule;
import org.quipu.measurement.RunController;
import org.quipu.queueing.TokenBudget;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/** One run or replication, on one thread or split among several. */
public final class SingleRun implements Run {
  private final Experiment experiment;
  private final int replication;
  private final @Nullable PathSchedule schedule;
  private final Runnable otherPaths;
  private SplittingSimulator simulator;
  private boolean steered;
  private NetState state;
  private RunController controller;
  private @Nullable Rounds rounds;
  private @Nullable Stepper stepper;
  private @Nullable Snapshots snapshots;
  private @Nullable ModelException failure;
  private @Nullable Results estimates;
  private @Nullable Tracing tracing;
  private boolean settled;
  private double clock;
  private double progress;
  private long workDone;
  private long roundCount;
  private long roundNanos;
  private long wallNanos;
  private int roundEvents;

  public SingleRun(Experiment experiment, int replication, SplittingSimulator simulator) {
    this(experiment, replication, simulator, null, () -> {});
  }

  /**
   * One path of a run that may have several.
   *
   * @param otherPaths brings them to the checkpoint at which single steps would have to wait
   */
  public SingleRun(
      Experiment experiment,
      int replication,
      SplittingSimulator simulator,
      @Nullable PathSchedule schedule,
      Runnable otherPaths) {
    this.schedule = schedule;
    this.otherPaths = otherPaths;
    this.experiment = experiment;
    this.replication = replication;
    this.simulator = simulator;
    begin();
  }

  private void begin() {
    Cells cells = simulator.cells;
    Instrumentation wanted = experiment.instrumentation();
    state =
        simulator.isRejoinable()
            ? new NetState(cells, experiment.seed(), replication, wanted)
            : NetState.passive(cells, experiment.seed(), replication, wanted);
    boolean fits = true;
    try {
      state.mark();
    } catch (TokenBudget.Exceeded | OutOfMemoryError full) {
      fits = false;
    }
    controller = new RunController(state, experiment, replication, schedule);
    if (!fits) {
      controller.overload(0);
    }
    settled = !simulator.isRejoinable();
    clock = 0;
    workDone = 0;
    if (!simulator.isRejoinable()) {
      split();
    }
  }

  @Override
  public boolean advance(double limit) {
    long start = System.nanoTime();
    if (isOver()) {
      return false;
    }
    try {
      round(Math.min(limit, controller.nextCheckpoint()));
    } catch (TokenBudget.Exceeded | OutOfMemoryError | ModelException trouble) {
      handle(trouble);
    }
    roundCount++;
    roundNanos = System.nanoTime() - start;
    wallNanos += roundNanos;
    return !isOver();
  }

  /** Throws the model's failure again, if it has had one. */
  boolean isOver() {
    if (failure != null) {
      throw failure;
    }
    return controller.isOver() || (rounds != null && rounds.hasStraggler());
  }

  /**
   * In a split run, processes meet trouble in an order of their own. Running again as one piece
   * finds what the sequential engine finds.
   */
  void handle(Throwable trouble) {
    if (rounds != null && simulator.isRejoinable()) {
      close();
      rounds = null;
      simulator.keepWhole("The net made more tokens at once than can be passed between threads.");
      begin();
    } else if (trouble instanceof ModelException error) {
      failure = error;
      throw error;
    } else {
      clock = Math.max(clock, state.latestEvent());
      controller.overload(clock);
    }
  }

  private void round(double target) {
    if (stepper != null) {
      stepper.release();
      stepper = null;
    }
    if (!settled) {
      state.settle();
      settled = true;
    }
    if (tracing != null && rounds == null && simulator.nextPlanAt() == 1) {
      split();
    }
    Tracer tracer = tracing == null ? null : tracing.follow(state, simulator, rounds);
    if (rounds == null && tracer != null) {
      clock = Tracing.runWhole(tracer, state, clock, target);
      workDone = Math.max(workDone, state.events());
    } else if (rounds == null) {
      runWhole(target);
    } else {
      workDone += rounds.round(target, eventsPerRound());
      clock = rounds.clock();
    }
    if (rounds == null || (rounds.isConsistent() && !rounds.hasStraggler())) {
      if (clock >= controller.nextCheckpoint()) {
        reachCheckpoint();
      }
      boolean due = workDone >= simulator.nextPlanAt() || (rounds != null && rounds.needsNewPlan());
      // Whoever watches the processes would lose sight of them in a new plan.
      if (due && tracing == null && clock > Double.MIN_VALUE && !controller.isOver()) {
        split();
      }
    }
  }

  private int eventsPerRound() {
    if (tracing != null) {
      return Tracer.EVENTS_PER_PROCESS * Math.max(2, simulator.partition(state).parts().size());
    }
    return roundEvents > 0 ? roundEvents : simulator.roundEvents(state.regions().size());
  }

  private void runWhole(double target) {
    Agenda agenda = state.regions().get(0).agenda();
    long until =
        Math.min(workDone + eventsPerRound(), Math.max(simulator.nextPlanAt(), workDone + 1));
    while (workDone < until && agenda.nextTime() < target) {
      workDone += agenda.run(target);
    }
    clock = Math.max(clock, agenda.nextTime() < target ? agenda.now() : target);
  }

  @Override
  public void setTracing(boolean on) {
    if (on && tracing == null) {
      boolean replans = rounds != null && simulator.isRejoinable();
      if (replans) {
        catchUp();
      }
      tracing = new Tracing();
      if (replans && !controller.isOver()) {
        split();
      }
    } else if (!on && tracing != null) {
      tracing.end(rounds);
      tracing = null;
    }
  }

  @Override
  public List<RoundTrace> takeTrace() {
    return tracing == null ? List.of() : tracing.take();
  }

  /** For single steps. */
  void passCheckpoint() {
    reachCheckpoint();
    awaitOtherPaths();
  }

  private void awaitOtherPaths() {
    if (controller.isWaiting()) {
      otherPaths.run();
    }
  }

  private void reachCheckpoint() {
    controller.reachCheckpoint();
    clock = controller.time();
    if (snapshots != null
        && simulator.hasResults()
        && !controller.isPooled()
        && !Double.isNaN(controller.warmUpEnd())
        && clock > controller.warmUpEnd()) {
      estimates = controller.results(clock, simulator.execution(wallNanos / 1e9));
    }
  }

  private void split() {
    stopRounds();
    boolean young = tracing != null && workDone < PilotRun.EVENTS;
    rounds =
        simulator.split(
            new SplittingSimulator.Pilot(
                state,
                young ? PilotRun.of(simulator.cells, experiment.structure()) : state,
                clock,
                workDone,
                controller.expectedEnd(),
                eventsPerRound(),
                experiment.synchronization()));
    if (tracing != null
        && simulator.isRejoinable()
        && simulator.partition(state).parts().size() == 1) {
      // The accelerations of one thread take events out of their order.
      stopRounds();
      state.arrange(RegionLayout.whole(simulator.cells));
    }
  }

  private void stopRounds() {
    if (rounds != null) {
      rounds.close();
      rounds = null;
    }
  }

  /** Lets every process catch up with the first. */
  public void catchUp() {
    while (rounds != null && !rounds.isConsistent() && !isOver()) {
      advance(0);
    }
  }

  @Override
  public TokenGame game() {
    if (!simulator.isRejoinable()) {
      throw new ModelException(
          "", "Under the protocol, places decide what fires, and not a person.");
    }
    return new TokenGame(this);
  }

  @Override
  public Optional<ProtocolView> protocol() {
    return rounds == null ? Optional.empty() : rounds.protocol();
  }

  /** Makes the net whole, and suspends automatic firing until the next round. */
  Stepper stepper() {
    if (stepper == null) {
      catchUp();
      awaitOtherPaths();
      makeWhole();
      stepper = state.stepper();
      settled = false;
    }
    return stepper;
  }

  private void makeWhole() {
    if (rounds != null) {
      stopRounds();
      simulator.forgetPlan();
      state.arrange(RegionLayout.whole(simulator.cells));
    }
  }

  /** Ends the threads of its engine, and goes on with a fresh one. That changes no number. */
  public void handOver(SplittingSimulator next) {
    catchUp();
    makeWhole();
    simulator = next;
    if (steered) {
      markSteered();
    }
  }

  /** How it has been run, as if that had taken so long. */
  public RunSummary.Execution execution(double wallSeconds) {
    return simulator.execution(wallSeconds);
  }

  /** After a choice by hand, the run could not be repeated from its seed if a split run failed. */
  void markSteered() {
    steered = true;
    simulator.keepWhole("Transitions were fired by hand.");
  }

  void stepped(double time) {
    clock = Math.max(clock, time);
  }

  public NetState state() {
    return state;
  }

  public RunController controller() {
    return controller;
  }

  public double clock() {
    return clock;
  }

  @Override
  public void setRoundEvents(int events) {
    roundEvents = events;
  }

  @Override
  public String waitingFor() {
    return controller.waitingFor();
  }

  @Override
  public double targetPrecision() {
    return experiment.targetPrecision();
  }

  @Override
  public double progress() {
    progress =
        controller.isOver()
            ? 1
            : Math.max(progress, Math.min(0.99, clock / controller.expectedEnd()));
    return progress;
  }

  @Override
  public RoundSnapshot snapshot() {
    if (snapshots == null) {
      snapshots = new Snapshots(experiment.structure());
    }
    RoundSnapshot.Header header =
        new RoundSnapshot.Header(
            roundCount, replication, clock, progress(), controller.warmUpEnd());
    return snapshots.take(header, state, simulator.partition(state), rounds, roundNanos, estimates);
  }

  @Override
  public Results results() {
    if (!simulator.hasResults()) {
      throw new ModelException("", "A run in which a horizon is ignored has no results.");
    }
    catchUp();
    return controller.results(clock, simulator.execution(wallNanos / 1e9));
  }

  @Override
  public void close() {
    if (rounds != null) {
      rounds.close();
    }
    controller.close();
  }
}
