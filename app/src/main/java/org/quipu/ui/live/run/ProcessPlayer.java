package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.Run;
import org.quipu.execution.Tracer;
import org.quipu.spacetime.SpaceTime;
import org.quipu.spacetime.SpaceTimeRecorder;

/** Shows the logical processes of a run at work, all at once and each at its own clock. */
final class ProcessPlayer extends Player {
  /** For so long the picture rests at each barrier, in ticks of the pace. */
  private static final double BARRIER_TICKS = 1.5;

  private static final int MOST_ROUNDS_OF_A_DEMONSTRATION = 200;

  private final CompiledNet net;
  private final boolean demonstrates;
  private final List<Event> news = new ArrayList<>();
  private @Nullable SpaceTimeRecorder recorder;
  private @Nullable Breakpoint stopAt;
  private double credit;

  /** {@code demonstrates} says that a process of the run ignores its horizon. */
  ProcessPlayer(CompiledNet net, boolean demonstrates, Supplier<Run> starter, UpdateQueue updates) {
    super(starter, updates);
    this.net = net;
    this.demonstrates = demonstrates;
  }

  private SpaceTimeRecorder recorder() {
    if (recorder == null) {
      recorder = new SpaceTimeRecorder(net, recording.run(), this::advanceTraced);
    }
    return recorder;
  }

  private boolean advanceTraced() {
    advance(stopAt);
    return !over
        && !(demonstrates && recording.run().snapshot().round() > MOST_ROUNDS_OF_A_DEMONSTRATION);
  }

  /** The run is only over once its last round has been shown. */
  private void show(Function<SpaceTimeRecorder, List<Event>> move) {
    news.addAll(move.apply(recorder()));
    over = recorder().isOver();
  }

  @Override
  void advanceAtFullSpeed(@Nullable Breakpoint breakpoint) {
    if (demonstrates) {
      nextRound();
      return;
    }
    if (recorder != null) {
      recording.run().setTracing(false);
      recorder = null;
    }
    super.advanceAtFullSpeed(breakpoint);
  }

  @Override
  void step() {
    stopAt = null;
    show(SpaceTimeRecorder::nextEvent);
  }

  @Override
  void nextRound() {
    stopAt = null;
    show(SpaceTimeRecorder::nextRound);
  }

  @Override
  void watch(double seconds, double pace, @Nullable Breakpoint breakpoint) {
    stopAt = breakpoint;
    credit += seconds * pace;
    for (int round = 0;
        credit > 0 && !over && halt == null && round < UpdateQueue.CAPACITY / 8;
        round++) {
      if (recorder().isAtBarrier()) {
        show(rounds -> rounds.play(0));
      }
      SpaceTime before = recorder().diagram();
      double ticks = before.isEmpty() || before.isProtocol() ? 1 : ticksOf(before.latest());
      double more = halt != null ? 1 : Math.min(credit / ticks, 1 - before.share());
      if (!before.isAtBarrier()) {
        show(rounds -> rounds.play(more < 1 - before.share() ? more : 1));
      }
      credit -= more * ticks;
      if (recorder().isAtBarrier() && !before.isProtocol()) {
        credit -= BARRIER_TICKS;
      }
      publish();
    }
    credit = Math.min(credit, 0);
  }

  /** The busiest process shows about one event to a tick. */
  private static double ticksOf(RoundTrace round) {
    int[] events = new int[round.processes().size()];
    round.events().forEach(event -> events[event.process()]++);
    return 1 + Math.min(4 * Tracer.EVENTS_PER_PROCESS, Arrays.stream(events).max().orElse(0));
  }

  @Override
  RunUpdate.@Nullable Traced takeTraced() {
    List<Event> taken = List.copyOf(news);
    news.clear();
    return recorder == null ? null : new RunUpdate.Traced(recorder.diagram(), taken);
  }

  @Override
  void publishDetail() {
    publish();
  }

  @Override
  RunUpdate ending() {
    if (!demonstrates) {
      // For the results of a stopped run, its processes catch up beyond what the diagram shows.
      recorder = over ? recorder : null;
      return super.ending();
    }
    SpaceTime diagram = recorder().diagram();
    return new RunUpdate.Abandoned(
        diagram.straggler().isPresent()
            ? "A token has arrived in an LP's past, so the run cannot go on and has no results"
            : "No token came too late this time. The demonstration ends, without results");
  }
}
