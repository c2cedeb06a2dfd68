package org.quipu.statistics;

import java.util.function.LongSupplier;

/** The number of tokens somewhere, with its integrals from time 0. Reading changes nothing. */
public abstract sealed class Population implements LongSupplier
    permits DepositoryPopulation, QueuePopulation {
  long count;
  long arrivals;
  long min;
  long max;

  /** Forgets the least and the greatest count so far. */
  public final void restartExtremes() {
    min = count;
    max = count;
  }

  /** Sets the least and the greatest count, where they were found some other way. */
  public final void setExtremes(long least, long greatest) {
    min = least;
    max = greatest;
  }

  public final long count() {
    return count;
  }

  /** The count, for times that depend on it. */
  @Override
  public final long getAsLong() {
    return count;
  }

  /** Arrivals so far, with the initial tokens. */
  public final long arrivals() {
    return arrivals;
  }

  public final long departures() {
    return arrivals - count;
  }

  public final long min() {
    return min;
  }

  public final long max() {
    return max;
  }

  /** The integral of the count up to a time that no change comes after. */
  public abstract double tokenTime(double now);

  /** Likewise, the time with at least one token. */
  public abstract double occupiedTime(double now);

  /** Likewise, the integral of the share of servers in use. */
  public double busyTime(double now) {
    return occupiedTime(now);
  }
}
