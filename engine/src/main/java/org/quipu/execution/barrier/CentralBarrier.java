package org.quipu.execution.barrier;

import java.util.concurrent.atomic.AtomicLong;
import org.quipu.threads.WaitStrategy;

/** Everybody counts in, and the last to come releases the others. */
final class CentralBarrier implements Barrier {
  private final AtomicLong arrivals = new AtomicLong();
  private final PhasedBackoffWait[] released;

  CentralBarrier(int parties, WaitStrategy strategy) {
    released = PhasedBackoffWait.array(parties, parties, strategy);
  }

  @Override
  public void await(int party, long meeting) {
    if (!arrivesLast(party, meeting)) {
      released[party].await(meeting);
    }
  }

  @Override
  public void pass(int party, long meeting) {
    arrivesLast(party, meeting);
  }

  private boolean arrivesLast(int party, long meeting) {
    if (arrivals.incrementAndGet() < meeting * released.length) {
      return false;
    }
    for (int other = 0; other < released.length; other++) {
      // Raising its own signal could overwrite the next meeting's, which may already be complete.
      if (other != party) {
        released[other].raise(meeting);
      }
    }
    return true;
  }
}
