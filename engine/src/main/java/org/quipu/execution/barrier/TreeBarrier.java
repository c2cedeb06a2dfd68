package org.quipu.execution.barrier;

import org.quipu.threads.WaitStrategy;

/**
 * Arrivals climb a static tree with four children to a node, and the release descends a binary one.
 */
final class TreeBarrier implements Barrier {
  private static final int FAN_IN = 4;
  private static final int FAN_OUT = 2;

  private final PhasedBackoffWait[] arrived;
  private final PhasedBackoffWait[] released;

  TreeBarrier(int parties, WaitStrategy strategy) {
    arrived = PhasedBackoffWait.array(parties, parties, strategy);
    released = PhasedBackoffWait.array(parties, parties, strategy);
  }

  @Override
  public void await(int party, long meeting) {
    int parties = arrived.length;
    for (int child = FAN_IN * party + 1;
        child <= FAN_IN * (party + 1) && child < parties;
        child++) {
      arrived[child].await(meeting);
    }
    if (party != 0) {
      arrived[party].raise(meeting);
      released[party].await(meeting);
    }
    for (int child = FAN_OUT * party + 1;
        child <= FAN_OUT * (party + 1) && child < parties;
        child++) {
      released[child].raise(meeting);
    }
  }
}
