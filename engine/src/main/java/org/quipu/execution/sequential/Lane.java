package org.quipu.execution.sequential;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.events.Agenda;
import org.quipu.events.EventKeys;
import org.quipu.kernel.channel.Inbox;
import org.quipu.kernel.channel.Mailbox;
import org.quipu.kernel.channel.Outbox;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.firing.Delivery;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.firing.FixedRoute;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.SingleServer;

/**
 * A region of single servers in which each but the first gets its tokens from the one before, and
 * nowhere else. It runs a window by {@link LindleyRecursion}.
 */
final class Lane implements Region.Accelerator {
  /** A waiting token is copied twice in a window, which costs about this share of an event. */
  private static final int COPIES_PER_EVENT = 16;

  /**
   * A queue of the lane.
   *
   * @param route null if each token has to find its way, which only those of the last queue may
   * @param circles whether the route leads each token back, which only that of the first may
   */
  record Stop(JobClass queue, Depository depository, @Nullable FixedRoute route, boolean circles) {}

  private final Stop[] stops;
  private final LindleyRecursion recursion;
  private final Outbox[] exits;

  /** By exit, the messages that each token causes there. */
  private final long[][] addresses;

  private int[] runEnds = {};

  Lane(List<Stop> stops, LindleyRecursion recursion) {
    this.stops = stops.toArray(new Stop[0]);
    this.recursion = recursion;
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

  @Override
  public boolean suits(Inbox[] inboxes, long expected) {
    for (Inbox inbox : inboxes) {
      if (stops[0].circles && inbox.backlog() > 0) {
        return false;
      }
    }
    return backlog() <= Math.min(COPIES_PER_EVENT * (expected + stops.length), EventKeys.MOST / 2);
  }

  private long backlog() {
    long tokens = 0;
    for (Stop stop : stops) {
      tokens += stop.queue.population().count();
    }
    return tokens;
  }

  @Override
  public long run(Inbox[] inboxes, Agenda agenda, double end) {
    recursion.open((int) backlog());
    gather(inboxes);
    long handled = recursion.tokens().size();
    double latest = latest();
    for (Stop stop : stops) {
      if (stop.circles) {
        recursion.circle((SingleServer) stop.queue.station(), end);
      } else {
        recursion.pass((SingleServer) stop.queue.station(), end);
      }
      if (stop.route != null) {
        stop.route.count(recursion.tokens().size());
      }
      handled += recursion.tokens().size();
      latest = Math.max(latest, latest());
    }
    release(agenda);
    agenda.moveTo(latest);
    return handled;
  }

  private double latest() {
    EventKeys tokens = recursion.tokens();
    return tokens.size() == 0 ? 0 : tokens.times()[tokens.to() - 1];
  }

  private void gather(Inbox[] inboxes) {
    if (runEnds.length < inboxes.length) {
      runEnds = new int[inboxes.length];
    }
    int runs = 0;
    for (Inbox inbox : inboxes) {
      if (inbox.backlog() > 0) {
        inbox.drainTo(recursion.tokens());
        runEnds[runs++] = recursion.tokens().to();
      }
    }
    recursion.merge(runEnds, runs);
  }

  private void release(Agenda agenda) {
    EventKeys tokens = recursion.tokens();
    Stop last = stops[stops.length - 1];
    for (int exit = 0; exit < exits.length; exit++) {
      exits[exit].sendAll(addresses[exit], tokens);
    }
    for (int token = tokens.from(); last.route == null && token < tokens.to(); token++) {
      agenda.enter(tokens.times()[token], tokens.orders()[token]);
      last.depository.served(tokens.times()[token]);
    }
  }
}
