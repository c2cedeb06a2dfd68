package org.quipu.sampling;

import java.util.SplittableRandom;

/** Draws the seed of a run that was given none. */
public final class Seeds {
  /** Nine digits, which spreadsheets, JSON readers and SimQPN all keep exactly. */
  private static final int BOUND = 1_000_000_000;

  private Seeds() {}

  public static long draw() {
    return new SplittableRandom().nextInt(BOUND);
  }
}
