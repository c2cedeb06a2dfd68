package org.quipu.kernel.firing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.quipu.events.EventSource;
import org.quipu.kernel.channel.Outbox;
import org.quipu.statistics.Population;

/** The operations on all the transitions of a net at once. */
public final class FiringRule {
  /** Finds the channel by which the tokens of a mode reach a slot. */
  public interface Router {
    /** Null if the mode and the slot are in one region. */
    @Nullable Outbox between(int mode, int slot);
  }

  private final Assembly parts;

  public FiringRule(Assembly parts) {
    this.parts = parts;
  }

  /** Puts the initial tokens into their depositories, without firing anything. */
  public void mark() {
    mark(0, slot -> false);
  }

  /** Likewise at a later time, but the tokens of some slots go into their queues. */
  public void mark(double now, IntPredicate queued) {
    for (Depository depository : parts.depositories) {
      long tokens = parts.net.slots().get(depository.slot).initial();
      if (tokens > 0 && queued.test(depository.slot)) {
        parts.entrances[depository.slot].admit((int) tokens, depository.cell.carried, now);
      } else if (tokens > 0) {
        depository.store(tokens, depository.cell.carried, 0);
      }
    }
    for (Depository depository : parts.depositories) {
      depository.offer(
          queued.test(depository.slot) ? 0 : parts.net.slots().get(depository.slot).initial());
    }
    for (Cell cell : parts.cells) {
      cell.review(now);
    }
  }

  /** Fires what is enabled, cell by cell. */
  public void settle(double now) {
    for (Cell cell : parts.cells) {
      while (cell.lone != null) {
        cell.fire(cell.choose(), now);
      }
      cell.settle(now);
    }
  }

  /** Sends each output into a queue through the channel that the router names. */
  public void route(Router router) {
    for (Firing firing : parts.firings) {
      for (Delivery delivery = firing.deliveries; delivery != null; delivery = delivery.next) {
        delivery.routeThrough(router.between(firing.mode, delivery.slot));
      }
    }
    Shortcuts.aim(parts.depositories, parts.firings);
  }

  public long firings(int mode) {
    return parts.firings[mode].completed();
  }

  public @Nullable EventSource timer(int mode) {
    return parts.firings[mode].timer;
  }

  /** Whether a firing has had to choose between different stamps in a column. */
  public boolean hasJoined(int column) {
    return Arrays.stream(parts.cells).anyMatch(cell -> cell.joined[column]);
  }

  /** The integral over time of a mode's firings that have begun and not ended. */
  public double timeUnderWay(int mode, double now) {
    Population underWay = parts.firings[mode].underWay;
    return underWay == null ? 0 : underWay.tokenTime(now);
  }

  /** The integral over time of what timers hold of a resource. */
  public double claimedTime(int resource, double now) {
    ClaimedServers claimed = parts.claims[resource];
    return claimed == null ? 0 : claimed.held.tokenTime(now);
  }
}
