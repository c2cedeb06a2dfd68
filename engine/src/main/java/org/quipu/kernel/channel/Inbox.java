package org.quipu.kernel.channel;

import java.util.Arrays;
import org.quipu.compile.CompiledNet;
import org.quipu.events.EventKeys;
import org.quipu.events.EventSource;
import org.quipu.queueing.TokenBudget;

/** The receiving end of a channel. Its pending event is the next message. */
public final class Inbox extends EventSource {
  private final Mailbox[] ring;
  private final Entrance[] entrances;
  private final double[] stamps;
  private final boolean entersProcess;
  private long[] words = {};
  private int length;
  private int position;

  Inbox(Mailbox[] ring, Entrance[] entrances, int probes, boolean entersProcess) {
    super(0);
    this.entersProcess = entersProcess;
    this.ring = ring;
    this.entrances = entrances;
    this.stamps = new double[probes];
  }

  void open(long window) {
    Mailbox mailbox = ring[(int) (window % ring.length)];
    words = mailbox.words;
    length = mailbox.length;
    moveTo(0);
  }

  /** Adds the mailbox's messages to those not yet handled, for a reader that keeps no fixed lag. */
  void collect(double readerTime) {
    Mailbox mailbox = ring[0];
    if (mailbox.length == 0) {
      return;
    }
    if (Double.longBitsToDouble(mailbox.words[0]) < readerTime) {
      throw new IllegalStateException("A token arrived in its receiver's past.");
    }
    int kept = length - position;
    if (length + mailbox.length > words.length) {
      long[] room =
          2 * (kept + mailbox.length) > words.length
              ? new long[2 * (kept + mailbox.length)]
              : words;
      System.arraycopy(words, position, room, 0, kept);
      words = room;
      position = 0;
      length = kept;
    }
    System.arraycopy(mailbox.words, 0, words, length, mailbox.length);
    length += mailbox.length;
    mailbox.length = 0;
    moveTo(position);
  }

  /** Whether the sender is in another process. */
  public boolean entersProcess() {
    return entersProcess;
  }

  /** The tokens of the pending event. */
  public CompiledNet.Tokens next() {
    return Mailbox.tokens(words[position + 2]);
  }

  public int backlog() {
    return (length - position) / (Mailbox.HEADER + stamps.length);
  }

  /** Adds an event for each token in the messages, which must all be for one queue. */
  public void drainTo(EventKeys tokens) {
    int stride = Mailbox.HEADER + stamps.length;
    long count = 0;
    for (int at = position; at < length; at += stride) {
      count += words[at + 2] >>> 32;
    }
    if (tokens.to() + count > EventKeys.MOST) {
      throw new TokenBudget.Exceeded();
    }
    int end = tokens.to() + (int) count;
    tokens.reserve(end);
    if (count == backlog()) {
      copySingles(tokens.times(), tokens.orders(), tokens.to(), end, stride);
    } else {
      copyBundles(tokens.times(), tokens.orders(), tokens.to(), stride);
    }
    tokens.span(tokens.from(), end);
    moveTo(length);
  }

  private void copySingles(double[] times, long[] orders, int from, int to, int stride) {
    for (int token = from, at = position; token < to; token++, at += stride) {
      times[token] = Double.longBitsToDouble(words[at]);
      orders[token] = words[at + 1];
    }
  }

  private void copyBundles(double[] times, long[] orders, int from, int stride) {
    int token = from;
    for (int at = position; at < length; at += stride) {
      int next = token + (int) (words[at + 2] >>> 32);
      Arrays.fill(times, token, next, Double.longBitsToDouble(words[at]));
      Arrays.fill(orders, token, next, words[at + 1]);
      token = next;
    }
  }

  @Override
  protected void fire(double now) {
    int at = position;
    long address = words[at + 2];
    for (int probe = 0; probe < stamps.length; probe++) {
      stamps[probe] = Double.longBitsToDouble(words[at + Mailbox.HEADER + probe]);
    }
    moveTo(at + Mailbox.HEADER + stamps.length);
    entrances[(int) address].admit((int) (address >>> 32), stamps, now);
  }

  private void moveTo(int message) {
    position = message;
    if (message < length) {
      scheduleAs(Double.longBitsToDouble(words[message]), words[message + 1]);
    } else {
      cancel();
    }
  }
}
