package org.quipu.kernel.firing;

import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.quipu.events.EventSource;
import org.quipu.events.Watchdog;
import org.quipu.queueing.Draws;

/**
 * The places of a net whose transitions are run from outside. Each place may be used by a thread of
 * its own, as long as places that share a queue share one.
 */
public final class PassiveNet {

  private final Assembly parts;

  public PassiveNet(Assembly parts) {
    this.parts = parts;
  }

  /** The tokens that transitions can see. */
  public long offered(int slot) {
    return parts.depositories[slot].available.value;
  }

  public void take(int slot, long tokens, double now) {
    for (long left = tokens; left > 0; left -= Integer.MAX_VALUE) {
      parts.depositories[slot].take((int) Math.min(left, Integer.MAX_VALUE), now);
    }
  }

  public void put(int slot, long tokens, double now) {
    if (parts.entrances[slot] == null) {
      parts.depositories[slot].put(tokens, now);
      return;
    }
    for (long i = 0; i < tokens; i++) {
      parts.entrances[slot].jobClass().arrive(now);
    }
  }

  public void countFirings(int mode, long firings) {
    parts.firings[mode].count += firings;
  }

  public Draws delays(int mode, LongSupplier concurrency) {
    return parts.delays(mode, concurrency);
  }

  public Timers newTimers() {
    return new Timers(parts.budget);
  }

  /** A stream for the choices of an element. */
  public UniformRandomProvider choices(String elementId) {
    return parts.streams.open(elementId, Streams.Use.ROUTE);
  }

  public Watchdog watchdog() {
    return parts.watchdog;
  }

  /** Counts a source's events as those of a timed mode. */
  public void addTimer(int mode, EventSource timer) {
    parts.addTimer(mode, timer);
  }
}
