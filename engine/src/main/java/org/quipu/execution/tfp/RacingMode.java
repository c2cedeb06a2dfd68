package org.quipu.execution.tfp;

import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.PassiveNet;

/**
 * A timed mode that leaves its tokens in place, which the paper does not have. Its places tell it
 * of every change in what they allow, so that it can start and cancel timers. It sends its Requests
 * when a timer ends.
 */
final class RacingMode extends ModeProcess {
  /** Timers that have ended, and whose firing has not been granted yet. */
  private long due;

  private boolean hasJustConfirmed;

  /** The end of its first timer, as of the latest plan. */
  private VirtualTime end = VirtualTime.NEVER;

  RacingMode(CompiledNet net, int mode, int number, int thread, Bounds bounds, PassiveNet tokens) {
    super(net, mode, number, thread, bounds, tokens);
  }

  @Override
  void plan() {
    hearActivates();
    end = clock.ofEvent(firing.nextTime(), VirtualTime.REQUEST);
    if (requested != null) {
      next = confirmation(requested);
      return;
    }
    next = hasJustConfirmed ? clock.next(VirtualTime.REQUEST) : end;
    for (Channel channel : negotiations) {
      next = channel.heard == null ? next : next.min(channel.heard);
    }
  }

  @Override
  boolean ignores(Channel channel) {
    return false;
  }

  @Override
  VirtualTime horizon() {
    cause = this;
    if (requested != null) {
      return requested.plus(next.isBefore(VirtualTime.NEVER) ? 3 : 2);
    }
    VirtualTime horizon = VirtualTime.NEVER;
    for (Channel channel : negotiations) {
      VirtualTime further =
          channel.heard == null ? activateClock(channel, this) : channel.heard.plus(1);
      if (further.isBefore(horizon)) {
        horizon = further;
        cause = behind(channel, this);
      }
    }
    return horizon;
  }

  @Override
  VirtualTime earliestRequest(LogicalProcess asker) {
    asker.cause = this;
    if (requested != null) {
      return requested;
    } else if (hasJustConfirmed) {
      return next;
    }
    VirtualTime further = earliestStart(asker).after(leastDelay, VirtualTime.REQUEST);
    if (end.isBefore(further)) {
      asker.cause = this;
    }
    return end.min(further);
  }

  /** A new timer needs news from every place that disables the mode, or else from any place. */
  private VirtualTime earliestStart(LogicalProcess asker) {
    boolean disabled = false;
    for (Channel channel : negotiations) {
      disabled |= channel.level == 0;
    }
    VirtualTime start = disabled ? VirtualTime.START : VirtualTime.NEVER;
    for (Channel channel : negotiations) {
      if (!disabled || channel.level == 0) {
        VirtualTime news = activateClock(channel, asker);
        if (disabled ? start.isBefore(news) : news.isBefore(start)) {
          start = news;
          asker.cause = behind(channel, asker);
        }
      }
    }
    return start;
  }

  @Override
  VirtualTime earliestFiring(LogicalProcess asker) {
    return earliestRequest(asker);
  }

  @Override
  void act(VirtualTime at, ThreadTurn turn) {
    hasJustConfirmed = requested != null;
    if (requested != null) {
      confirm(turn);
      return;
    }
    while (!at.isBefore(end) && agenda.nextTime() <= at.time()) {
      agenda.runOne();
      due++;
    }
    long enabled = servers;
    for (Channel channel : negotiations) {
      if (channel.heard != null && !at.isBefore(channel.heard)) {
        channel.level = accept(channel.activates.removeFirst()).firings();
      }
      enabled = Math.min(enabled, channel.level);
    }
    due = Math.min(due, enabled);
    firing.keepRunning(enabled - due, at.time());
    if (due > 0) {
      request(1, turn);
    }
  }

  @Override
  void granted(long firings, ThreadTurn turn) {
    due -= firings;
    fire(firings, turn);
  }
}
