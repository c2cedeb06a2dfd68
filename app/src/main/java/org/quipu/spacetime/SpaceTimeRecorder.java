package org.quipu.spacetime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Message;
import org.quipu.execution.RoundTrace.Progress;
import org.quipu.execution.Run;

/**
 * Moves a traced run round by round, and shows the events of each round bit by bit. Every way of
 * moving returns the events that it has newly shown. For the run's thread.
 */
public final class SpaceTimeRecorder {
  private static final int ROUNDS_KEPT = 120;

  /** A search for the next event gives up after so many rounds, so that the caller can look up. */
  private static final int MOST_IDLE_ROUNDS = 500;

  private final CompiledNet net;
  private final Run run;
  private final BooleanSupplier advance;
  private final Deque<RoundTrace> rounds = new ArrayDeque<>();
  private final Deque<Due> unshown = new ArrayDeque<>();
  private final List<Message> underWay = new ArrayList<>();
  private double share = 1;
  private boolean ended;

  /** An event, with the share of its round at which its process reaches it. */
  private record Due(Event event, double share) {}

  /** Switches the run's tracing on. */
  public SpaceTimeRecorder(CompiledNet net, Run run) {
    this(net, run, run::advance);
  }

  /** With another way to take the run one round on, which says whether there is more to do. */
  public SpaceTimeRecorder(CompiledNet net, Run run, BooleanSupplier advance) {
    this.net = net;
    this.run = run;
    this.advance = advance;
    run.setTracing(true);
  }

  /** Whether the run has ended, and all of it is shown. */
  public boolean isOver() {
    return ended && isAtBarrier();
  }

  public boolean isAtBarrier() {
    return share >= 1;
  }

  /** How many events the round has that is being shown. */
  public int eventsOfRound() {
    return rounds.isEmpty() ? 0 : rounds.getLast().events().size();
  }

  public SpaceTime diagram() {
    List<Event> coming = unshown.stream().map(Due::event).toList();
    return new SpaceTime(net, List.copyOf(rounds), coming, share, List.copyOf(underWay));
  }

  /** Shows so much more of this round, up to its barrier. At a barrier, begins the next round. */
  public List<Event> play(double more) {
    List<Event> shown = new ArrayList<>();
    if (isAtBarrier() && !beginRound()) {
      return shown;
    }
    share = Math.min(1, share + more);
    while (!unshown.isEmpty() && unshown.getFirst().share() <= share) {
      shown.add(show());
    }
    if (isAtBarrier()) {
      // Their arrivals were among the events that could not be kept.
      underWay.removeIf(
          message ->
              rounds.getLast().omitted() > 0
                  && message.time() <= rounds.getLast().progress().get(message.to()).to());
    }
    return shown;
  }

  /** Goes on to the next barrier. */
  public List<Event> nextRound() {
    return play(1);
  }

  /** Shows one more event, in whichever round that is. */
  public List<Event> nextEvent() {
    for (int idle = 0; unshown.isEmpty() && idle < MOST_IDLE_ROUNDS; idle++) {
      if (!isAtBarrier()) {
        nextRound();
      }
      if (!beginRound()) {
        return List.of();
      }
    }
    if (unshown.isEmpty() || rounds.getLast().omitted() > 0) {
      return nextRound();
    }
    share = Math.max(share, Math.min(Math.nextDown(1.0), unshown.getFirst().share()));
    return List.of(show());
  }

  private Event show() {
    Event event = unshown.removeFirst().event();
    if (event.arrived() == null) {
      underWay.removeIf(message -> SpaceTime.takes(event, message));
    } else {
      underWay.stream()
          .filter(message -> SpaceTime.takes(event, message))
          .findFirst()
          .ifPresent(underWay::remove);
    }
    underWay.addAll(event.sent());
    return event;
  }

  /** Returns false if the run has no further round in which anything happens. */
  private boolean beginRound() {
    for (int idle = 0; !ended && idle < MOST_IDLE_ROUNDS; idle++) {
      ended = !advance.getAsBoolean();
      boolean begun = false;
      for (RoundTrace round : run.takeTrace()) {
        if (round.number() == 1) {
          rounds.clear();
          underWay.clear();
          unshown.clear();
          begun = false;
        }
        if (hasNews(round)) {
          take(round);
          begun = true;
        }
      }
      if (begun) {
        share = 0;
        return true;
      }
    }
    return false;
  }

  private static boolean hasNews(RoundTrace round) {
    return !round.events().isEmpty()
        || round.progress().stream().anyMatch(own -> own.to() > own.from() + Double.MIN_NORMAL);
  }

  private void take(RoundTrace round) {
    while (!unshown.isEmpty()) {
      show();
    }
    long number = rounds.isEmpty() ? 1 : rounds.getLast().number() + 1;
    if (rounds.size() == ROUNDS_KEPT) {
      rounds.removeFirst();
    }
    rounds.addLast(
        new RoundTrace(
            number,
            round.processes(),
            round.progress(),
            round.events(),
            round.omitted(),
            round.straggler()));
    round.events().stream()
        .map(event -> new Due(event, shareOf(event, round)))
        .sorted(Comparator.comparingDouble(Due::share))
        .forEach(unshown::add);
  }

  /** The protocol's actions take no time, and a round that was cut cannot be shown in part. */
  private static double shareOf(Event event, RoundTrace round) {
    Progress own = round.progress().get(event.process());
    return own.to() > own.from() && round.omitted() == 0 && !SpaceTime.isProtocol(round)
        ? Math.max(0, Math.min(1, (event.time() - own.from()) / (own.to() - own.from())))
        : 0;
  }
}
