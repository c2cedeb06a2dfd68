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
    advance(now);
    count += by;
    arrivals += by & ~(by >> 63);
    if (count < min) {
      min = count;
    }
    if (count > max) {
      max = count;
    }
    if (whole != null) {
      whole.change(by, now);
    }
  }

  /** Has the effect of a token that comes and leaves in one instant. */
  public void passThrough(double now) {
    advance(now);
    arrivals++;
    if (count >= max) {
      max = count + 1;
    }
    if (whole != null) {
      whole.passThrough(now);
    }
  }

  private void advance(double now) {
    if (count > 0) {
      double elapsed = now - changed;
      tokenTime += elapsed * (double) count;
      occupiedTime += elapsed;
    }
    changed = now;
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
