package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.List;

/**
 * The channels that bring a place its Deposits. A channel's clock is only worked out anew when the
 * known one is too early, since a place may have hundreds of them.
 */
final class InputChannels {
  /** So few are always worked out together, which gives the best promise. */
  private static final int FEW = 4;

  private final PlaceProcess owner;
  private final Channel[] channels;

  /** Those that hold Deposits, in a fixed order. */
  private final List<Channel> filled = new ArrayList<>();

  /** The channel that was too early last time, and most likely still is. */
  private int laggard;

  /** The stamp of the earliest Deposit that is here. */
  VirtualTime first = VirtualTime.NEVER;

  /** No further Deposit has an earlier stamp. */
  VirtualTime clock = VirtualTime.START;

  InputChannels(PlaceProcess owner, List<Channel> channels) {
    this.owner = owner;
    this.channels = channels.toArray(Channel[]::new);
  }

  boolean areFew() {
    return channels.length <= FEW;
  }

  void notice(Channel channel) {
    channel.enter(filled);
    first = first.min(channel.deposits.getFirst().time());
  }

  /** Puts in the Deposits up to a time, and says whether transitions can see any of them. */
  boolean deliver(VirtualTime at) {
    boolean seen = false;
    first = VirtualTime.NEVER;
    int kept = 0;
    for (int i = 0; i < filled.size(); i++) {
      Channel channel = filled.get(i);
      while (!channel.deposits.isEmpty() && !at.isBefore(channel.deposits.getFirst().time())) {
        channel.marking.put(channel, owner.accept(channel.deposits.removeFirst()), at.time());
        seen |= !channel.marking.queueing;
      }
      if (!channel.deposits.isEmpty()) {
        first = first.min(channel.deposits.getFirst().time());
        filled.set(kept++, channel);
      }
    }
    while (filled.size() > kept) {
      filled.remove(filled.size() - 1);
    }
    return seen;
  }

  /** The place has sent an Activate to a mode that feeds it, whose clock had left that out. */
  void expect(ModeProcess mode, VirtualTime activate) {
    for (Channel channel : mode.outputs) {
      if (channel.place == owner) {
        channel.firingClock = channel.firingClock.min(activate);
      }
    }
    clock = clock.min(activate.plus(ModeProcess.REQUEST_TO_DEPOSIT));
  }

  /** Whether no further Deposit can come up to a time. If not, sets the owner's cause. */
  boolean arePast(VirtualTime time) {
    if (time.isBefore(clock) || time.isBefore(owner.bounds.firstUpdate)) {
      return true;
    }
    VirtualTime request = time.plus(-ModeProcess.REQUEST_TO_DEPOSIT);
    VirtualTime least = VirtualTime.NEVER;
    for (int left = channels.length; left > 0; left--) {
      Channel channel = channels[laggard];
      if (!request.isBefore(channel.firingClock)) {
        channel.firingClock = channel.mode.earliestFiring(owner);
        if (!request.isBefore(channel.firingClock)) {
          return false;
        }
      }
      least = least.min(channel.firingClock);
      laggard = laggard + 1 == channels.length ? 0 : laggard + 1;
    }
    clock = least.plus(ModeProcess.REQUEST_TO_DEPOSIT);
    return true;
  }

  /** Works out all the clocks anew, and returns the least without keeping it. */
  VirtualTime present() {
    VirtualTime least = VirtualTime.NEVER;
    for (Channel channel : channels) {
      least = least.min(channel.mode.earliestFiring(owner));
    }
    return least.plus(ModeProcess.REQUEST_TO_DEPOSIT);
  }
}
