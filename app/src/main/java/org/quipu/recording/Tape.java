package org.quipu.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.Run;
import org.quipu.results.Finding;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.spacetime.SpaceTime;
import org.quipu.spacetime.SpaceTimeRecorder;

/**
 * The first rounds of a run, event by event.
 *
 * @param start the state once the firings of time 0 are over
 * @param shots the last is at a barrier
 */
record Tape(RunOptions options, RoundSnapshot start, List<Shot> shots, Ending ending) {
  /** More than the longest film has room for. */
  private static final int MOST_SHOTS = 2_500;

  /** Each round keeps the state of every slot. */
  private static final int MOST_SLOT_STATES = 2_000_000;

  /** A round with more events is shown in this many parts. */
  private static final int MOST_SHOTS_OF_ROUND = 60;

  /**
   * The start of a round, some events in it, or its barrier.
   *
   * @param news the events that the shot before did not have
   * @param afterRound the state at the round's barrier
   */
  record Shot(SpaceTime diagram, List<RoundTrace.Event> news, RoundSnapshot afterRound) {}

  enum Ending {
    FINISHED,
    DEADLOCK,
    CUT
  }

  /** Runs a net until a model time, or for as long as a film can be. */
  static Tape of(
      Simulation simulation, RunOptions options, Map<Integer, Integer> pins, double end) {
    try (Run run = simulation.start(options, pins)) {
      SpaceTimeRecorder recorder =
          new SpaceTimeRecorder(
              simulation.compiled(), run, () -> run.advance(end) && run.snapshot().time() < end);
      run.advance(0);
      RoundSnapshot start = run.snapshot();
      List<Shot> shots = new ArrayList<>();
      int roundsLeft = 1 + MOST_SLOT_STATES / (1 + simulation.compiled().slots().size());
      while (shots.size() < MOST_SHOTS && roundsLeft-- > 0) {
        List<RoundTrace.Event> first = recorder.play(0);
        if (recorder.isAtBarrier()) {
          break;
        }
        if (isDead(recorder.diagram())) {
          return new Tape(options, start, shots, Ending.DEADLOCK);
        }
        RoundSnapshot after = run.snapshot();
        shots.add(new Shot(recorder.diagram(), first, after));
        while (!recorder.isAtBarrier()) {
          List<RoundTrace.Event> news = next(recorder, shots.get(shots.size() - 1).diagram());
          shots.add(new Shot(recorder.diagram(), news, after));
        }
      }
      return new Tape(options, start, shots, recorder.isOver() ? endingOf(run, end) : Ending.CUT);
    }
  }

  private static Ending endingOf(Run run, double end) {
    if (run.results().findings().stream().anyMatch(one -> one.kind() == Finding.Kind.DEADLOCK)) {
      return Ending.DEADLOCK;
    }
    return run.snapshot().time() < end ? Ending.CUT : Ending.FINISHED;
  }

  private static List<RoundTrace.Event> next(SpaceTimeRecorder recorder, SpaceTime shown) {
    if (shown.unshown().isEmpty()) {
      return recorder.nextRound();
    }
    return recorder.eventsOfRound() > MOST_SHOTS_OF_ROUND
        ? recorder.play(1.0 / MOST_SHOTS_OF_ROUND)
        : recorder.nextEvent();
  }

  /** Whether a round has nothing to show, and no later one will. */
  private static boolean isDead(SpaceTime diagram) {
    return diagram.latest().events().isEmpty()
        && diagram.underWay().isEmpty()
        && diagram.latest().progress().stream()
            .allMatch(own -> own.next() == Double.POSITIVE_INFINITY);
  }

  int processes() {
    return shots.isEmpty() ? 1 : shots.get(0).diagram().processes();
  }

  boolean isSplit() {
    return processes() > 1;
  }

  boolean isProtocol() {
    return !shots.isEmpty() && shots.get(0).diagram().isProtocol();
  }

  long events() {
    return shots.stream().mapToLong(shot -> shot.news().size()).sum();
  }

  long rounds() {
    return shots.stream().filter(shot -> shot.diagram().isAtBarrier()).count();
  }

  /** The model time that every process has reached at the end. */
  double end() {
    return shots.isEmpty() ? 0 : timeOf(shots.get(shots.size() - 1));
  }

  /** The same at the barrier of a shot's round. */
  static double timeOf(Shot shot) {
    double time = shot.afterRound().time();
    return time < Double.MIN_NORMAL ? 0 : time;
  }

  /** Its first shots, which must end with a barrier. */
  Tape cutAfter(int count) {
    return count >= shots.size()
        ? this
        : new Tape(options, start, shots.subList(0, count), Ending.CUT);
  }
}
