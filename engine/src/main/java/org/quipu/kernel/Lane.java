package org.quipu.kernel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.events.Agenda;
import org.quipu.events.Timeline;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Sweep;

/**
 * A region of single servers in which each but the first gets its tokens from the one before, and
 * nowhere else. It runs a window as a {@link Sweep}.
 */
final class Lane {
  /** A waiting token is copied twice in a window, which costs about this share of an event. */
  private static final int COPIES_PER_EVENT = 16;

  /**
   * A queue of the lane.
   *
   * @param route null if each token has to find its way, which only those of the last queue may
   * @param circles whether the route leads each token back, which only that of the first may
   */
  record Stop(JobClass queue, Depot depot, @Nullable FixedRoute route, boolean circles) {}

  private final Stop[] stops;
  private final Sweep sweep;
  private final Outbox[] exits;

  /** By exit, the messages that each token causes there. */
  private final long[][] addresses;

  private int[] runEnds = {};

  Lane(List<Stop> stops, Sweep sweep) {
    this.stops = stops.toArray(new Stop[0]);
    this.sweep = sweep;
    Map<Outbox, long[]> byExit = new LinkedHashMap<>();
    FixedRoute last = stops.get(stops.size() - 1).route;
    for (Delivery delivery : last == null ? List.<Delivery>of() : last.deliveries) {
      Outbox exit = delivery.outbox();
      if (exit != null) {
        long[] known = byExit.getOrDefault(exit, new long[0]);
        long[] more = Arrays.copyOf(known, known.length + 1);
        more[known.length] = Mailbox.address(delivery.slot, delivery.tokens);
        byExit.put(exit, more);
      }
    }
    exits = byExit.keySet().toArray(new Outbox[0]);
    addresses = byExit.values().toArray(new long[0][]);
  }

  /**
   * Whether the window whose inboxes are open is fit for a sweep.
   *
   * @param expected a guess at its events
   */
  boolean suits(Inbox[] inboxes, long expected) {
    for (Inbox inbox : inboxes) {
      if (stops[0].circles && inbox.backlog() > 0) {
        return false;
      }
    }
    return backlog()
        <= Math.min(COPIES_PER_EVENT * (expected + stops.length), Sweep.MOST_TOKENS / 2);
  }

  private long backlog() {
    long tokens = 0;
    for (Stop stop : stops) {
      tokens += stop.queue.population().count();
    }
    return tokens;
  }

  /** Runs the events before {@code end}, and counts them with the tokens that came in. */
  long run(Inbox[] inboxes, Agenda agenda, double end) {
    sweep.open((int) backlog());
    gather(inboxes);
    long handled = sweep.tokens().size();
    double latest = latest();
    for (Stop stop : stops) {
      if (stop.circles) {
        sweep.circle(stop.queue.station(), end);
      } else {
        sweep.pass(stop.queue.station(), end);
      }
      if (stop.route != null) {
        stop.route.count(sweep.tokens().size());
      }
      handled += sweep.tokens().size();
      latest = Math.max(latest, latest());
    }
    release(agenda);
    agenda.moveTo(latest);
    return handled;
  }

  private double latest() {
    Timeline tokens = sweep.tokens();
    return tokens.size() == 0 ? 0 : tokens.times()[tokens.to() - 1];
  }

  private void gather(Inbox[] inboxes) {
    if (runEnds.length < inboxes.length) {
      runEnds = new int[inboxes.length];
    }
    int runs = 0;
    for (Inbox inbox : inboxes) {
      if (inbox.backlog() > 0) {
        inbox.drainTo(sweep.tokens());
        runEnds[runs++] = sweep.tokens().to();
      }
    }
    sweep.merge(runEnds, runs);
  }

  private void release(Agenda agenda) {
    Timeline tokens = sweep.tokens();
    Stop last = stops[stops.length - 1];
    for (int exit = 0; exit < exits.length; exit++) {
      exits[exit].sendAll(addresses[exit], tokens);
    }
    for (int token = tokens.from(); last.route == null && token < tokens.to(); token++) {
      agenda.enter(tokens.times()[token], tokens.orders()[token]);
      last.depot.served(tokens.times()[token]);
    }
  }
}
