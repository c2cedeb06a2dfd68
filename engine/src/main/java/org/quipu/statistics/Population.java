package org.quipu.statistics;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The number of tokens somewhere, with its integrals from time 0. Reading changes nothing. */
public sealed class Population implements LongSupplier permits FifoPopulation {
  private final long servers;
  private final @Nullable Population whole;

  long count;
  long arrivals;
  long min;
  long max;
  double changed;
  double tokenTime;
  double occupiedTime;
  private double serverTime;

  /**
   * An empty population.
   *
   * @param whole a larger one that every change also applies to
   */
  public Population(int servers, @Nullable Population whole) {
    this.servers = servers;
    this.whole = whole;
  }

  public void enter(double now) {
    enterHere(now);
    Population place = whole;
    if (place != null) {
      place.enterHere(now);
      Population queue = place.whole;
      if (queue != null) {
        queue.enterHere(now);
      }
    }
  }

  /** A token leaves, which entered at {@code arrived}. */
  public void leave(double arrived, double now) {
    leaveHere(now);
    Population place = whole;
    if (place != null) {
      place.leaveHere(now);
      Population queue = place.whole;
      if (queue != null) {
        queue.leaveHere(now);
      }
    }
  }

  private void enterHere(double now) {
    integrate(now);
    arrivals++;
    if (++count > max) {
      max = count;
    }
  }

  private void leaveHere(double now) {
    integrate(now);
    if (--count < min) {
      min = count;
    }
  }

  private void integrate(double now) {
    double elapsed = now - changed;
    changed = now;
    // Whether a queue is empty or full is a coin toss to the processor, so neither is a branch.
    long idleServers = servers - count;
    tokenTime += elapsed * (double) count;
    occupiedTime += elapsed * (double) (-count >>> 63);
    serverTime += elapsed * (double) (count + (idleServers & (idleServers >> 63)));
  }

  /** Lets any number of tokens arrive or, if it is negative, leave. */
  public void change(long by, double now) {
    integrate(now);
    count += by;
    arrivals += Math.max(by, 0);
    min = Math.min(min, count);
    max = Math.max(max, count);
    if (whole != null) {
      whole.change(by, now);
    }
  }

  /** Forgets the least and the greatest count so far. */
  public void restartExtremes() {
    min = count;
    max = count;
  }

  /** Sets the least and the greatest count, for a population that stands for several. */
  public void setExtremes(long least, long greatest) {
    min = least;
    max = greatest;
  }

  public long count() {
    return count;
  }

  /** The count, for times that depend on it. */
  @Override
  public long getAsLong() {
    return count;
  }

  /** Arrivals so far, with the initial tokens. */
  public long arrivals() {
    return arrivals;
  }

  public long departures() {
    return arrivals - count;
  }

  public long min() {
    return min;
  }

  public long max() {
    return max;
  }

  /** The integral of the count up to a time that no change comes after. */
  public double tokenTime(double now) {
    return tokenTime + (now - changed) * (double) count;
  }

  /** Likewise, the time with at least one token. */
  public double occupiedTime(double now) {
    return occupiedTime + (count > 0 ? now - changed : 0);
  }

  /** Likewise, the integral of the share of servers in use. */
  public double busyTime(double now) {
    return (serverTime + (now - changed) * (double) Math.min(count, servers)) / (double) servers;
  }
}
