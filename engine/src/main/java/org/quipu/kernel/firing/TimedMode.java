package org.quipu.kernel.firing;

import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.quipu.events.EventSource;
import org.quipu.queueing.Draws;

/** The pending firings of a mode with a delay. */
public abstract class TimedMode extends EventSource implements LongSupplier {
  final Firing firing;
  final Draws delays;
  double latestStart;

  TimedMode(int rank, Firing firing, Assembly parts) {
    super(rank);
    this.firing = firing;
    this.delays = parts.chance.delays(firing.mode, this);
  }

  public abstract int running();

  /** Lists its pending firings. */
  public abstract void describe(DoubleConsumer state);

  /** Draws the end of a delay that starts now. */
  final double drawEnd(double now) {
    latestStart = now;
    return delays.nextEnd(now);
  }

  /** The concurrency of the next delay. */
  @Override
  public final long getAsLong() {
    return running() + 1L;
  }

  /** How many of its delays began before this instant, counting at most one as begun in it. */
  public final int runningBefore(double now) {
    return running() - (latestStart == now ? 1 : 0);
  }

  public final long delaysUsed() {
    return delays.used();
  }
}
