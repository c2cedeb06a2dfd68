package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.animation.Move;
import org.quipu.animation.PlaybackClock;
import org.quipu.animation.StepDetail;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.execution.TokenGame;
import org.quipu.kernel.firing.Stepper;
import org.quipu.kernel.firing.Stepper.Step;

/** Shows a run token by token. */
final class TokenPlayer extends Player {
  private static final long SLICE_NANOS = 10_000_000;
  private static final int TOKENS_SHOWN = 40;
  private static final int MOST_TOKENS_LISTED = 5_000;
  private static final int PENDING_SHOWN = 100;

  private final CompiledNet net;
  private final TokenTracker tracker;
  private final PlaybackClock clock = new PlaybackClock();
  private final List<Move> moves = new ArrayList<>();
  private double credit;

  TokenPlayer(CompiledNet net, Supplier<Run> starter, UpdateQueue updates) {
    super(starter, updates);
    this.net = net;
    tracker = new TokenTracker(net);
  }

  /** Takes single steps if a breakpoint needs to see each. */
  @Override
  void advanceAtFullSpeed(@Nullable Breakpoint breakpoint) {
    tracker.lose();
    if (breakpoint == null || breakpoint instanceof Breakpoint.Time) {
      super.advanceAtFullSpeed(breakpoint);
      return;
    }
    long start = System.nanoTime();
    recording.game();
    BreakpointMatcher matcher = new BreakpointMatcher(net, breakpoint, recording.run().snapshot());
    while (!over && halt == null && System.nanoTime() - start < SLICE_NANOS) {
      moves.clear();
      record(recording.step(), false, matcher);
    }
    moves.clear();
  }

  @Override
  void watch(double seconds, double pace, @Nullable Breakpoint breakpoint) {
    long start = System.nanoTime();
    TokenGame game = recording.game();
    BreakpointMatcher matcher = new BreakpointMatcher(net, breakpoint, recording.run().snapshot());
    double limit = limitOf(breakpoint, game.time());
    credit = Math.min(credit, 0) + seconds;
    while (credit > 0 && !over && halt == null && System.nanoTime() - start < SLICE_NANOS) {
      double now = game.time();
      double next = game.nextTime();
      if (next > now && next < Double.POSITIVE_INFINITY) {
        double rate = clock.rate(now, next, pace);
        double until =
            Math.min(Math.min(next, limit), Math.max(Math.nextUp(now), now + credit * rate));
        game.waitUntil(until);
        credit -= (until - now) / rate;
        haltAt(limit, until);
        if (until < next && game.time() >= until) {
          break;
        }
      }
      Optional<Step> step = halt == null ? recording.step() : Optional.empty();
      if (halt == null) {
        record(step, false, matcher);
        credit -= step.map(taken -> PlaybackClock.cost(taken.kind(), pace)).orElse(0.0);
      }
    }
    publishDetail();
  }

  @Override
  void step() {
    record(recording.step(), false, null);
  }

  /** Does nothing if the mode is no longer enabled, as after a second click. */
  void fire(int mode) {
    if (recording.game().enabledModes().contains(mode)) {
      record(recording.fire(mode), true, null);
    }
  }

  /**
   * Takes the steps of a path, unless a place happens to offer another token than the path needs.
   */
  void replay(WitnessNet rehearsal) {
    for (var next : rehearsal.steps()) {
      if (!next.isFiring()) {
        step();
      } else if (!over && recording.game().enabledModes().contains(next.index())) {
        fire(next.index());
      } else {
        halt = "The path cannot go on: chance has offered another token. Try another seed";
        return;
      }
    }
  }

  private void record(Optional<Step> step, boolean byHand, @Nullable BreakpointMatcher matcher) {
    if (step.isEmpty()) {
      over = !recording.run().advance(0);
      halt = over ? null : "This replication has ended. The others run at full speed";
      return;
    }
    moves.add(tracker.observe(recording.steps(), step.get(), byHand, recording.run()));
    if (recording.game().nextTime() == Double.POSITIVE_INFINITY) {
      halt = "Deadlock: nothing can happen any more";
    } else if (matcher != null) {
      halt = matcher.test(step.get()).orElse(null);
    }
  }

  void rewindTo(long number, BooleanSupplier cancelled) {
    recording.game();
    long target = Math.min(number, recording.steps() - (number == Long.MAX_VALUE ? 1 : 0));
    if (target >= recording.earliest() && (target < recording.steps() || over)) {
      tracker.lose();
      recording.rewindTo(target, cancelled);
      over = false;
    }
  }

  void follow(int slot) {
    tracker.choose(slot, recording.run());
  }

  Map<Integer, List<String>> lacks(int transition) {
    Map<Integer, List<String>> lacks = new TreeMap<>();
    net.transitions()
        .get(transition)
        .modes()
        .forEach(mode -> lacks.put(mode, recording.game().lacks(mode)));
    return lacks;
  }

  @Override
  void publishDetail() {
    TokenGame game = recording.game();
    double time = game.time();
    RoundSnapshot snapshot = recording.run().snapshot();
    List<List<Stepper.Token>> tokens = new ArrayList<>();
    for (int queue = 0; queue < net.queues().size(); queue++) {
      long population =
          net.queues().get(queue).places().stream()
              .flatMap(place -> snapshot.places().get(place).queued().stream())
              .mapToLong(Long::longValue)
              .sum();
      tokens.add(
          population == 0 || population > MOST_TOKENS_LISTED
              ? List.of()
              : game.tokensIn(queue).stream().limit(TOKENS_SHOWN).toList());
    }
    StepDetail detail =
        new StepDetail(
            time,
            recording.steps(),
            recording.earliest(),
            game.enabledModes(),
            game.pending().stream().limit(PENDING_SHOWN).toList(),
            tokens,
            tracker.position());
    publish(snapshot, List.copyOf(moves), detail);
    moves.clear();
  }
}
