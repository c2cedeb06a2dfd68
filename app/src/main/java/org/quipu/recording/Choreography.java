package org.quipu.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quipu.animation.MovingTokens;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.recording.Tape.Shot;
import org.quipu.spacetime.SpaceTime;

/**
 * When each shot of a tape is seen, in seconds of the film. A lone process's clock stands still
 * while its tokens move. Several move at once, and let their tokens come to rest at each barrier.
 *
 * @param tape as much of it as there was time for
 */
record Choreography(Tape tape, List<Timed> shots, double seconds) {
  /** How long a firing's tokens are on their way. */
  static final double MOVE = 0.6;

  private static final double PAUSE = 0.3;
  private static final double LEAST_GAP = 0.1;
  private static final double MEAN_GAP_ALONE = 0.3;
  private static final double MEAN_GAP_SPLIT = 0.5;
  private static final double LONGEST_ROUND = 6;

  /**
   * A shot with its times.
   *
   * @param approach when the clocks set out towards it
   * @param settled when the tokens that have started by then have come to rest
   */
  record Timed(Shot shot, double approach, double second, double settled) {
    SpaceTime diagram() {
      return shot.diagram();
    }
  }

  /** Ends at the last barrier within the time, or else at the first. */
  static Choreography of(CompiledNet net, Tape tape, double mostSeconds) {
    MovingTokens tokens = new MovingTokens(net);
    List<Timed> timed = new ArrayList<>();
    int kept = 0;
    double free = PAUSE;
    double settled = 0;
    double share = 0;
    for (Shot shot : tape.shots()) {
      SpaceTime diagram = shot.diagram();
      double gap = (diagram.share() - share) * lengthOf(diagram);
      double second = free + (shot.news().isEmpty() ? gap : Math.max(LEAST_GAP, gap));
      second = diagram.isAtBarrier() ? Math.max(second, settled) : second;
      tokens.moveTo(second);
      launch(shot, tokens, second);
      settled =
          tokens.all().stream().mapToDouble(MovingTokens.Movement::end).reduce(second, Math::max);
      settled += diagram.isProtocol() && hasMessages(shot) ? 1.5 * MOVE : 0;
      timed.add(new Timed(shot, free, second, settled));
      free = tape.isSplit() && !diagram.isAtBarrier() ? second : settled;
      share = diagram.isAtBarrier() ? 0 : diagram.share();
      if (diagram.isAtBarrier()) {
        if (free > mostSeconds - 2 * PAUSE && kept > 0) {
          break;
        }
        kept = timed.size();
        free += tape.isSplit() && !diagram.isProtocol() ? PAUSE : 0;
      }
    }
    double seconds = PAUSE + (kept == 0 ? 0 : timed.get(kept - 1).settled());
    return new Choreography(tape.cutAfter(kept), List.copyOf(timed.subList(0, kept)), seconds);
  }

  /** Sets the tokens of a shot's events moving. */
  static void launch(Shot shot, MovingTokens tokens, double second) {
    shot.news().forEach(event -> tokens.launch(event, shot.diagram(), second, MOVE));
  }

  private static boolean hasMessages(Shot shot) {
    return shot.news().stream().anyMatch(event -> !event.sent().isEmpty());
  }

  /** The seconds in which the clocks run through a round. */
  private static double lengthOf(SpaceTime diagram) {
    if (diagram.isProtocol()) {
      return LEAST_GAP;
    }
    Map<Integer, Long> events =
        diagram.latest().events().stream()
            .collect(Collectors.groupingBy(RoundTrace.Event::process, Collectors.counting()));
    double most = (double) events.values().stream().reduce(0L, Math::max);
    return Math.min(
        LONGEST_ROUND,
        diagram.processes() == 1
            ? MEAN_GAP_ALONE * Math.max(0.5, most)
            : PAUSE + MEAN_GAP_SPLIT * most);
  }

  /** The number of the last shot that has been seen at some second, or -1. */
  int shotAt(double second) {
    int low = -1;
    int high = shots.size();
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (shots.get(middle).second() <= second) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The model time of a process at some second. */
  double clock(int process, double second) {
    // A run is just past 0 once the firings of that instant are over.
    double clock = exactClock(process, second);
    return clock < Double.MIN_NORMAL ? 0 : clock;
  }

  private double exactClock(int process, double second) {
    int last = shotAt(second);
    double reached = last < 0 ? 0 : shots.get(last).diagram().clock(process);
    if (last + 1 == shots.size() || second <= shots.get(last + 1).approach()) {
      return reached;
    }
    Timed next = shots.get(last + 1);
    double share = (second - next.approach()) / (next.second() - next.approach());
    return reached + share * (next.diagram().clock(process) - reached);
  }

  /** The model time that every process has reached. */
  double time(double second) {
    if (tape.isProtocol()) {
      int last = shotAt(second);
      return last < 0 ? 0 : Tape.timeOf(shots.get(last).shot());
    }
    return IntStream.range(0, tape.processes())
        .mapToDouble(lp -> clock(lp, second))
        .min()
        .orElse(0);
  }

  /** The seconds at which whatever follows the clocks is drawn anew, in their order. */
  double[] frames() {
    double length = 0.08;
    return DoubleStream.concat(
            IntStream.rangeClosed(0, (int) (seconds / length)).mapToDouble(frame -> frame * length),
            shots.stream().mapToDouble(Timed::second))
        .sorted()
        .distinct()
        .toArray();
  }

  /** After each event and barrier: once its tokens are at rest, or just before the next. */
  List<Double> stops() {
    List<Double> stops = new ArrayList<>();
    double next = Double.POSITIVE_INFINITY;
    for (int i = shots.size() - 1; i >= 0; i--) {
      Timed one = shots.get(i);
      if (isStep(one)) {
        stops.add(Math.max(one.second(), Math.min(one.settled(), next - 0.002)));
        next = one.second();
      }
    }
    return stops.stream().sorted().toList();
  }

  /** A lone process has no barriers to speak of, and nor has the protocol. */
  boolean isStep(Timed one) {
    return !one.shot().news().isEmpty()
        || (tape.isSplit() && !tape.isProtocol() && one.diagram().isAtBarrier());
  }
}
