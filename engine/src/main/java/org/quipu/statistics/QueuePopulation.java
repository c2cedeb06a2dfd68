package org.quipu.statistics;

import org.jspecify.annotations.Nullable;

/**
 * Tokens that come one at a time, and know when they came. So the integrals are sums over tokens,
 * which need no multiplication.
 */
public sealed class QueuePopulation extends Population permits FifoPopulation {
  /** The stays of the tokens that have left. */
  double stays;

  /** The time with at least one token, up to {@link #countedUntil}. */
  double occupiedTime;

  /** The bits of the time of the latest departure, or of an arrival since that found nobody. */
  long countedUntil;

  private final long servers;
  private final @Nullable QueuePopulation whole;

  /** The sum of the arrival times of the tokens that are here. */
  private double arrivalTimes;

  // Only kept with several servers.
  private double changed;
  private double serverTime;

  /**
   * An empty population.
   *
   * @param whole a larger one that every change also applies to, itself part of one at most
   */
  public QueuePopulation(int servers, @Nullable QueuePopulation whole) {
    this.servers = servers;
    this.whole = whole;
  }

  public final void enter(double now) {
    enterHere(now);
    QueuePopulation place = whole;
    if (place != null) {
      place.enterHere(now);
      QueuePopulation queue = place.whole;
      if (queue != null) {
        queue.enterHere(now);
      }
    }
  }

  /** A token leaves, which entered at {@code arrived}. */
  public final void leave(double arrived, double now) {
    leaveHere(arrived, now);
    QueuePopulation place = whole;
    if (place != null) {
      place.leaveHere(arrived, now);
      QueuePopulation queue = place.whole;
      if (queue != null) {
        queue.leaveHere(arrived, now);
      }
    }
  }

  private void enterHere(double now) {
    countServers(now);
    // Whether a queue is empty is a coin toss to the processor, so it is not a branch.
    countedUntil += (Double.doubleToRawLongBits(now) - countedUntil) & ((count - 1) >> 63);
    arrivalTimes += now;
    arrivals++;
    if (++count > max) {
      max = count;
    }
  }

  private void leaveHere(double arrived, double now) {
    countServers(now);
    occupiedTime += now - Double.longBitsToDouble(countedUntil);
    countedUntil = Double.doubleToRawLongBits(now);
    arrivalTimes -= arrived;
    stays += now - arrived;
    if (--count < min) {
      min = count;
    }
  }

  private void countServers(double now) {
    if (servers > 1) {
      serverTime = serverTime(now);
      changed = now;
    }
  }

  private double serverTime(double now) {
    long idle = servers - count;
    return serverTime + (now - changed) * (double) (count + (idle & (idle >> 63)));
  }

  @Override
  public double tokenTime(double now) {
    return count == 0 ? stays : stays + Math.max(0, (double) count * now - arrivalTimes);
  }

  @Override
  public final double occupiedTime(double now) {
    return occupiedTime + (count > 0 ? now - Double.longBitsToDouble(countedUntil) : 0);
  }

  @Override
  public final double busyTime(double now) {
    return servers > 1 ? serverTime(now) / (double) servers : occupiedTime(now);
  }
}
