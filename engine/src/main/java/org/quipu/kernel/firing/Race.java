package org.quipu.kernel.firing;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * A timed mode that leaves its tokens in place until a timer ends. It runs one timer for each time
 * over that it is enabled, up to its servers; losing an enabling cancels the youngest.
 */
class Race extends TimedMode implements MarkingWatcher {
  private final long servers;
  private final Timers timers;
  private boolean awaitsReview;
  private ClaimedServers[] claims = {};

  Race(int rank, Firing firing, long servers, Assembly parts) {
    super(rank, firing, parts);
    this.servers = servers;
    this.timers = parts.chance.timers(firing.mode);
  }

  void reportTo(ClaimedServers claimed) {
    claims = Arrays.copyOf(claims, claims.length + 1);
    claims[claims.length - 1] = claimed;
  }

  @Override
  public final void markForReview() {
    if (!awaitsReview) {
      awaitsReview = true;
      firing.cell.reviewLater(this);
    }
  }

  @Override
  public final void review(double now) {
    awaitsReview = false;
    keep(Math.min(firing.degree(), servers), now);
    for (ClaimedServers claimed : claims) {
      claimed.update(now);
    }
  }

  /** Starts or cancels timers until there are so many. */
  void keep(long wanted, double now) {
    while (timers.size() > wanted) {
      timers.removeYoungest();
    }
    while (timers.size() < wanted) {
      timers.start(drawEnd(now));
    }
    if (timers.size() == 0) {
      cancel();
    } else if (timers.firstEnd() != nextTime()) {
      schedule(timers.firstEnd());
    }
  }

  @Override
  protected void fire(double now) {
    endFirst();
    cancel();
    markForReview();
    firing.cell.fire(firing, now);
    firing.cell.settle(now);
  }

  void endFirst() {
    timers.removeFirst();
  }

  @Override
  public int running() {
    return timers.size();
  }

  @Override
  public void describe(DoubleConsumer state) {
    timers.describe(state);
  }
}
