package org.quipu.kernel.firing;

import org.jspecify.annotations.Nullable;
import org.quipu.kernel.channel.Entrance;
import org.quipu.kernel.channel.Outbox;
import org.quipu.queueing.JobClass;

/** One output of a mode into a queue, which is in this region or behind a channel. */
public final class Delivery {
  public final int slot;
  public final int tokens;
  final @Nullable Delivery next;
  private final Entrance entrance;
  private final double[] stamps;

  /** Set in the commonest case: a single token, without stamps, that stays in the region. */
  private @Nullable JobClass direct;

  private @Nullable Outbox outbox;

  Delivery(int slot, Entrance entrance, int tokens, double[] stamps, @Nullable Delivery next) {
    this.slot = slot;
    this.entrance = entrance;
    this.tokens = tokens;
    this.stamps = stamps;
    this.next = next;
  }

  void routeThrough(@Nullable Outbox way) {
    outbox = way;
    direct = way == null && tokens == 1 && entrance.rule() == null ? entrance.jobClass() : null;
  }

  /** Null if the queue is in this region. */
  public @Nullable Outbox outbox() {
    return outbox;
  }

  /** The queue, if this is the mode's last delivery, and of one token within the region. */
  @Nullable JobClass soleQueue() {
    return next == null && outbox == null && tokens == 1 ? entrance.jobClass() : null;
  }

  void send(double now) {
    if (direct != null) {
      direct.arrive(now);
    } else if (outbox != null) {
      outbox.send(slot, tokens, stamps, now);
    } else {
      entrance.admit(tokens, stamps, now);
    }
  }
}
