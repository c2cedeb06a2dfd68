package org.quipu.statistics;

import org.jspecify.annotations.Nullable;

/** The tokens of an ordinary place or a depository, which come and go in any number. */
public final class DepositoryPopulation extends Population {
  private final @Nullable DepositoryPopulation whole;
  private double changed;
  private double tokenTime;
  private double occupiedTime;

  /**
   * An empty population.
   *
   * @param whole a larger one that every change also applies to
   */
  public DepositoryPopulation(@Nullable DepositoryPopulation whole) {
    this.whole = whole;
  }

  /** Lets tokens arrive or, if their number is negative, leave. */
  public void change(long by, double now) {
    tokenTime = tokenTime(now);
    occupiedTime = occupiedTime(now);
    changed = now;
    count += by;
    arrivals += Math.max(by, 0);
    min = Math.min(min, count);
    max = Math.max(max, count);
    if (whole != null) {
      whole.change(by, now);
    }
  }

  @Override
  public double tokenTime(double now) {
    return tokenTime + (now - changed) * (double) count;
  }

  @Override
  public double occupiedTime(double now) {
    return occupiedTime + (now - changed) * (double) (-count >>> 63);
  }
}
