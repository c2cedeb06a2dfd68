package org.quipu.kernel.channel;

import java.util.Arrays;
import org.quipu.events.Agenda;
import org.quipu.events.EventKeys;
import org.quipu.queueing.TokenBudget;

/** The sending end of a channel between two regions. */
public final class Outbox {
  /** 16 MB. A run that sends more in one window goes on without being split. */
  private static final int MOST_WORDS = 1 << 21;

  private final Mailbox[] ring;
  private final int stride;
  private final boolean leavesProcess;

  @SuppressWarnings("NullAway.Init") // Set by the region, which is made after its channels.
  Agenda sender;

  private long[] words;
  private int length;

  Outbox(Mailbox[] ring, int probes, boolean leavesProcess) {
    this.ring = ring;
    this.stride = Mailbox.HEADER + probes;
    this.leavesProcess = leavesProcess;
    words = ring[0].words;
  }

  void open(long window) {
    words = ring[(int) (window % ring.length)].words;
    length = 0;
  }

  /** The tokens arrive under the key of the event that sends them. */
  public void send(int slot, int tokens, double[] stamps, double now) {
    int at = length;
    if (at + stride > words.length) {
      grow();
    }
    words[at] = Double.doubleToRawLongBits(now);
    words[at + 1] = sender.order();
    words[at + 2] = Mailbox.address(slot, tokens);
    for (int i = Mailbox.HEADER; i < stride; i++) {
      words[at + i] = Double.doubleToRawLongBits(stamps[i - Mailbox.HEADER]);
    }
    length = at + stride;
  }

  /** Sends the same messages for each of some events, to queues that read no stamps. */
  public void sendAll(long[] addresses, EventKeys events) {
    int step = addresses.length * stride;
    while (length + (long) step * events.size() > words.length) {
      grow();
    }
    for (int i = 0; i < addresses.length; i++) {
      write(addresses[i], events, length + i * stride, step);
    }
    length += step * events.size();
  }

  private void write(long address, EventKeys events, int start, int step) {
    double[] times = events.times();
    long[] orders = events.orders();
    for (int event = events.from(), at = start; event < events.to(); event++, at += step) {
      words[at] = Double.doubleToRawLongBits(times[event]);
      words[at + 1] = orders[event];
      words[at + 2] = address;
    }
  }

  int length() {
    return length;
  }

  void reportSince(int earlierLength, Region.Observer observer) {
    for (int at = earlierLength; leavesProcess && at < length; at += stride) {
      observer.sent(Mailbox.tokens(words[at + 2]));
    }
  }

  private void grow() {
    if (words.length >= MOST_WORDS) {
      throw new TokenBudget.Exceeded();
    }
    words = Arrays.copyOf(words, 2 * words.length + stride);
  }

  /** Hands the window's messages over, and returns how many go to another process. */
  int close(long window) {
    Mailbox mailbox = ring[(int) (window % ring.length)];
    mailbox.words = words;
    mailbox.length = length;
    return leavesProcess ? length / stride : 0;
  }
}
