package org.quipu.kernel.channel;

import org.quipu.compile.CompiledNet;

/**
 * The tokens sent over one channel in one window of time. Its writer fills it in one round, and its
 * reader empties it in the same round on the same thread, or after a barrier.
 */
public final class Mailbox {
  /** A message is its time, its sender's age and rank, then tokens and slot, then the stamps. */
  static final int HEADER = 3;

  long[] words = new long[64];
  int length;

  public static long address(int slot, int tokens) {
    return (long) tokens << 32 | slot;
  }

  static CompiledNet.Tokens tokens(long address) {
    return new CompiledNet.Tokens((int) address, (int) (address >>> 32));
  }
}
