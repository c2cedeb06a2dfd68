package org.quipu.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.events.Agenda;
import org.quipu.kernel.Layout;
import org.quipu.kernel.NetState;
import org.quipu.kernel.Stepper;
import org.quipu.measurement.Course;
import org.quipu.measurement.Study;
import org.quipu.parallel.Rounds;
import org.quipu.partition.Cells;
import org.quipu.partition.Components;
import org.quipu.queueing.TokenBudget;
import org.quipu.results.Results;
import org.quipu.tfp.Protocol;
import org.quipu.tfp.ProtocolMessage;
import org.quipu.validation.ModelException;

/** One run or replication, on one thread or split among several. */
final class SingleRun implements Run {
  /** On one thread. Rounds this long keep the messages between regions in the cache. */
  private static final int ROUND_EVENTS = 40_000;

  private static final int ROUND_EVENTS_PER_REGION = 1_000;
  private static final int MOST_ROUND_EVENTS = 8_000_000;

  private final Study study;
  private final int replication;
  private final Splitter splitter;
  private NetState state;
  private Course course;
  private @Nullable Rounds rounds;
  private @Nullable Stepper stepper;
  private @Nullable Snapshots snapshots;
  private @Nullable ModelException failure;
  private @Nullable Results estimates;
  private boolean settled;
  private double clock;
  private double progress;
  private long workDone;
  private long roundCount;
  private long roundNanos;
  private long wallNanos;
  private int roundEvents;

  SingleRun(Study study, int replication, Splitter splitter) {
    this.study = study;
    this.replication = replication;
    this.splitter = splitter;
    begin();
  }

  static SingleRun onOneThread(Components components, Study study, int replication) {
    return new SingleRun(study, replication, PipelineSplitter.sequential(components));
  }

  private void begin() {
    Cells cells = splitter.cells;
    boolean[] timed = study.timedPlaces(cells.net());
    state =
        splitter.isRejoinable()
            ? new NetState(cells, study.seed(), replication, timed)
            : NetState.detached(cells, study.seed(), replication, timed);
    boolean fits = true;
    try {
      state.mark();
    } catch (TokenBudget.Exceeded | OutOfMemoryError full) {
      fits = false;
    }
    course = new Course(state, study, replication);
    if (!fits) {
      course.overload(0);
    }
    settled = !splitter.isRejoinable();
    clock = 0;
    workDone = 0;
    if (!splitter.isRejoinable()) {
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
      round(Math.min(limit, course.nextCheckpoint()));
    } catch (TokenBudget.Exceeded | OutOfMemoryError | ModelException trouble) {
      handle(trouble);
    }
    roundCount++;
    roundNanos = System.nanoTime() - start;
    wallNanos += roundNanos;
    return !course.isOver();
  }

  /** Throws the model's failure again, if it has had one. */
  boolean isOver() {
    if (failure != null) {
      throw failure;
    }
    return course.isOver();
  }

  /**
   * In a split run, processes meet trouble in an order of their own. Running again as one piece
   * finds what the sequential engine finds.
   */
  void handle(Throwable trouble) {
    if (rounds != null && splitter.isRejoinable()) {
      close();
      rounds = null;
      splitter.keepWhole("The net made more tokens at once than can be passed between threads.");
      begin();
    } else if (trouble instanceof ModelException error) {
      failure = error;
      throw error;
    } else {
      clock = Math.max(clock, state.latestEvent());
      course.overload(clock);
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
    if (rounds == null) {
      runWhole(target);
    } else {
      workDone += rounds.round(target, eventsPerRound());
      clock = rounds.clock();
    }
    if (rounds == null || rounds.isConsistent()) {
      if (clock >= course.nextCheckpoint()) {
        reachCheckpoint();
      }
      boolean due = workDone >= splitter.nextPlanAt() || (rounds != null && rounds.isSpent());
      if (due && clock > Double.MIN_VALUE && !course.isOver()) {
        split();
      }
    }
  }

  private int eventsPerRound() {
    long forRegions = (long) ROUND_EVENTS_PER_REGION * state.regions().size();
    int threads = splitter.mostThreads();
    long forThreads = threads == 1 ? ROUND_EVENTS : threads * splitter.roundEventsPerThread();
    return roundEvents > 0
        ? roundEvents
        : (int) Math.min(MOST_ROUND_EVENTS, Math.max(forRegions, forThreads));
  }

  private void runWhole(double target) {
    Agenda agenda = state.regions().get(0).agenda();
    long until =
        Math.min(workDone + eventsPerRound(), Math.max(splitter.nextPlanAt(), workDone + 1));
    while (workDone < until && agenda.nextTime() < target) {
      workDone += agenda.run(target);
    }
    clock = Math.max(clock, agenda.nextTime() < target ? agenda.now() : target);
  }

  void reachCheckpoint() {
    course.reachCheckpoint();
    clock = course.time();
    if (snapshots != null && !Double.isNaN(course.warmUpEnd()) && clock > course.warmUpEnd()) {
      estimates = course.results(clock, splitter.execution(wallNanos / 1e9));
    }
  }

  private void split() {
    stopRounds();
    rounds =
        splitter.split(
            new Splitter.Pilot(state, clock, workDone, course.expectedEnd(), eventsPerRound()));
  }

  private void stopRounds() {
    if (rounds != null) {
      rounds.close();
      rounds = null;
    }
  }

  /** Lets every process catch up with the first. */
  private void catchUp() {
    while (rounds != null && !rounds.isConsistent() && !course.isOver()) {
      advance(0);
    }
  }

  @Override
  public TokenGame game() {
    if (!splitter.isRejoinable()) {
      throw new ModelException(
          "", "Under the protocol, places decide what fires, and not a person.");
    }
    return new TokenGame(this);
  }

  @Override
  public List<ProtocolMessage> messages() {
    return rounds instanceof Protocol protocol ? protocol.messages() : List.of();
  }

  /** Makes the net whole, and suspends automatic firing until the next round. */
  Stepper stepper() {
    if (stepper == null) {
      catchUp();
      if (rounds != null) {
        stopRounds();
        splitter.forgetPlan();
        state.arrange(Layout.whole(splitter.cells));
      }
      stepper = new Stepper(state);
      settled = false;
    }
    return stepper;
  }

  /** After a choice by hand, the run could not be repeated from its seed if a split run failed. */
  void markSteered() {
    splitter.keepWhole("Transitions were fired by hand.");
  }

  void stepped(double time) {
    clock = Math.max(clock, time);
  }

  NetState state() {
    return state;
  }

  Course course() {
    return course;
  }

  double clock() {
    return clock;
  }

  @Override
  public void setRoundEvents(int events) {
    roundEvents = events;
  }

  @Override
  public double targetPrecision() {
    return study.targetPrecision();
  }

  @Override
  public double progress() {
    progress =
        course.isOver() ? 1 : Math.max(progress, Math.min(0.99, clock / course.expectedEnd()));
    return progress;
  }

  @Override
  public RoundSnapshot snapshot() {
    if (snapshots == null) {
      snapshots = new Snapshots();
    }
    RoundSnapshot.Header header =
        new RoundSnapshot.Header(roundCount, replication, clock, progress(), course.warmUpEnd());
    return snapshots.take(header, state, splitter.partition(state), rounds, roundNanos, estimates);
  }

  @Override
  public Results results() {
    catchUp();
    return course.results(clock, splitter.execution(wallNanos / 1e9));
  }

  @Override
  public void close() {
    if (rounds != null) {
      rounds.close();
    }
    course.close();
  }
}
