package org.quipu.execution.barrier;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.quipu.threads.WaitStrategy;

/**
 * A rising number that one thread waits on. It spins, which answers within a fraction of a
 * microsecond, then yields, then parks, so that more threads than cores, or a paused run, cost
 * little. A {@link WaitStrategy} sets how long each phase lasts.
 */
final class PhasedBackoffWait {
  private static final int SPINS_PER_LOOK_AT_THE_CLOCK = 64;
  private static final long SPIN_NANOS = 20_000;
  private static final long YIELD_NANOS = 1_000_000;

  /** Spinning for longer than this could only be for a run that is paused. */
  private static final long PAUSE_NANOS = 250_000_000;

  // How long after the start of a wait it stops spinning, and stops yielding.
  private final long spinNanos;
  private final long yieldNanos;

  /** Written by the signalling thread; writing it publishes all that thread did before. */
  private volatile long value;

  /**
   * Written by the waiter before its last look at the value, and read after the value is written.
   */
  private volatile @Nullable Thread parked;

  private PhasedBackoffWait(WaitStrategy strategy, boolean hasOwnCore) {
    // Without a core of its own, a spinning thread must yield to those that it waits for.
    spinNanos = !hasOwnCore ? 0 : strategy == WaitStrategy.SPIN ? PAUSE_NANOS : SPIN_NANOS;
    yieldNanos =
        switch (strategy) {
          case ADAPTIVE -> hasOwnCore ? YIELD_NANOS : 0;
          case SPIN -> PAUSE_NANOS;
          case PARK -> 0;
        };
  }

  static PhasedBackoffWait[] array(int length, int parties, WaitStrategy strategy) {
    PhasedBackoffWait[] waits = new PhasedBackoffWait[length];
    for (int i = 0; i < length; i++) {
      waits[i] =
          new PhasedBackoffWait(strategy, parties <= Runtime.getRuntime().availableProcessors());
    }
    return waits;
  }

  void raise(long to) {
    value = to;
    Thread waiter = parked;
    if (waiter != null) {
      LockSupport.unpark(waiter);
    }
  }

  /** Waits through interrupts, and leaves them set. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding is only a hint here; parking follows.
  void await(long atLeast) {
    long start = System.nanoTime();
    while (yieldNanos > 0 && value < atLeast) {
      for (int spin = 0; spin < SPINS_PER_LOOK_AT_THE_CLOCK && value < atLeast; spin++) {
        Thread.onSpinWait();
      }
      long waited = System.nanoTime() - start;
      if (waited > yieldNanos) {
        break;
      } else if (waited > spinNanos) {
        Thread.yield();
      }
    }
    if (value < atLeast) {
      park(atLeast);
    }
  }

  private void park(long atLeast) {
    boolean interrupted = false;
    parked = Thread.currentThread();
    while (value < atLeast) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    parked = null;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
