package org.quipu.execution.tfp;

import org.jspecify.annotations.Nullable;
import org.quipu.queueing.TokenBudget;

/**
 * A message of the protocol, whose kind follows from where in its channel it lies.
 *
 * @param stamps the timestamps of the tokens in a Grant, or of the firings in a Deposit
 * @param depth the length of the longest chain of actions that led to it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Message(VirtualTime time, long firings, double @Nullable [] stamps, long depth) {
  private static final long MOST_STAMPS = 1 << 26;

  /** Throws {@link TokenBudget.Exceeded} for more tokens than a run can follow one by one. */
  static double[] roomForStamps(long length) {
    if (length > MOST_STAMPS) {
      throw new TokenBudget.Exceeded();
    }
    return new double[(int) length];
  }
}
