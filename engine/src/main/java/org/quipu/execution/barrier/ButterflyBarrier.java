package org.quipu.execution.barrier;

import org.quipu.threads.WaitStrategy;

/**
 * Brooks's barrier: in step k, each party meets the one whose number differs in bit k. That needs a
 * power of two, so each party beyond the greatest one is stood in for by one within it.
 */
final class ButterflyBarrier implements Barrier {
  private final int parties;
  private final int paired;
  private final int steps;
  private final PhasedBackoffWait[] heard;

  // By party beyond the power of two.
  private final PhasedBackoffWait[] arrived;
  private final PhasedBackoffWait[] released;

  ButterflyBarrier(int parties, WaitStrategy strategy) {
    this.parties = parties;
    paired = Integer.highestOneBit(parties);
    steps = Integer.numberOfTrailingZeros(paired);
    heard = PhasedBackoffWait.array(paired * steps, parties, strategy);
    arrived = PhasedBackoffWait.array(parties - paired, parties, strategy);
    released = PhasedBackoffWait.array(parties - paired, parties, strategy);
  }

  @Override
  public void await(int party, long meeting) {
    if (party >= paired) {
      arrived[party - paired].raise(meeting);
      released[party - paired].await(meeting);
      return;
    }
    boolean standsIn = party + paired < parties;
    if (standsIn) {
      arrived[party].await(meeting);
    }
    for (int step = 0; step < steps; step++) {
      heard[(party ^ (1 << step)) * steps + step].raise(meeting);
      heard[party * steps + step].await(meeting);
    }
    if (standsIn) {
      released[party].raise(meeting);
    }
  }
}
