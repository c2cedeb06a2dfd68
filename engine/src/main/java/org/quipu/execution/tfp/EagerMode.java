package org.quipu.execution.tfp;

import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.PassiveNet;

/**
 * The paper's kind of transition, which asks for its tokens as soon as all its places have
 * activated it. It deposits at once if it is immediate, and otherwise after a delay.
 */
final class EagerMode extends ModeProcess {
  private final boolean timed;

  /** The end of its first delay, as of the latest plan. */
  private VirtualTime end = VirtualTime.NEVER;

  EagerMode(CompiledNet net, int mode, int number, int thread, Bounds bounds, PassiveNet tokens) {
    super(net, mode, number, thread, bounds, tokens);
    timed = net.modes().get(mode).delay() != null;
  }

  @Override
  void plan() {
    hearActivates();
    if (timed) {
      end = clock.ofEvent(firing.nextTime(), VirtualTime.CONFIRM);
    }
    if (requested != null) {
      next = confirmation(requested);
      return;
    }
    VirtualTime latestActivate = VirtualTime.START;
    for (Channel channel : negotiations) {
      latestActivate =
          channel.heard == null ? VirtualTime.NEVER : latestActivate.max(channel.heard);
    }
    next = end.min(latestActivate);
  }

  @Override
  boolean ignores(Channel channel) {
    return channel.heard != null;
  }

  /**
   * It needs all the Activates that are missing, so the latest of their channels' clocks counts.
   */
  @Override
  VirtualTime horizon() {
    cause = this;
    if (requested != null) {
      return requested.plus(next.isBefore(VirtualTime.NEVER) ? 3 : 2);
    }
    VirtualTime horizon = earliestRequest(this).plus(1);
    for (int i = 0; !bounds.selectiveReceive && i < negotiations.length; i++) {
      if (ignores(negotiations[i])) {
        horizon = horizon.min(negotiations[i].lastToMode.plus(1));
      }
    }
    return horizon;
  }

  @Override
  VirtualTime earliestRequest(LogicalProcess asker) {
    asker.cause = this;
    if (requested != null) {
      return requested;
    }
    VirtualTime latest = VirtualTime.START;
    for (Channel channel : negotiations) {
      VirtualTime activate = activateClock(channel, asker);
      if (latest.isBefore(activate)) {
        latest = activate;
        asker.cause = behind(channel, asker);
      }
    }
    return latest;
  }

  @Override
  VirtualTime earliestFiring(LogicalProcess asker) {
    VirtualTime request = earliestRequest(asker);
    if (!timed) {
      return request;
    }
    VirtualTime further = request.after(leastDelay, VirtualTime.CONFIRM);
    if (!further.isBefore(end)) {
      asker.cause = this;
      return end.plus(-2);
    }
    // A Deposit is stamped one tick after the end of its delay.
    return further.time() > request.time() ? further.plus(-2) : request;
  }

  @Override
  void act(VirtualTime at, ThreadTurn turn) {
    if (requested != null) {
      confirm(turn);
    } else if (at.step() == VirtualTime.REQUEST) {
      long firings = MOST_AT_ONCE;
      for (Channel channel : negotiations) {
        firings = Math.min(firings, accept(channel.activates.removeFirst()).firings());
      }
      request(firings, turn);
    } else {
      endDelays(at.time(), turn);
    }
  }

  private void endDelays(double now, ThreadTurn turn) {
    while (agenda.nextTime() <= now) {
      agenda.runOne();
      double[] stamps = isStamped() ? new double[firing.stamps()] : null;
      if (stamps != null) {
        firing.complete(stamps, 0, now);
      }
      deposit(1, stamps, turn);
    }
  }

  @Override
  void granted(long firings, ThreadTurn turn) {
    if (!timed) {
      fire(firings, turn);
      return;
    }
    for (int index = 0; index < firings; index++) {
      begin(index);
      firing.start(next.time());
    }
  }
}
