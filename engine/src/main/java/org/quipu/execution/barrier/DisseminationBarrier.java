package org.quipu.execution.barrier;

import org.quipu.threads.WaitStrategy;

/** In step k each party waits the one 2^k places on, so after log n steps all have heard of all. */
final class DisseminationBarrier implements Barrier {
  private final int parties;
  private final int steps;
  private final PhasedBackoffWait[] heard;

  DisseminationBarrier(int parties, WaitStrategy strategy) {
    this.parties = parties;
    steps = 32 - Integer.numberOfLeadingZeros(parties - 1);
    heard = PhasedBackoffWait.array(parties * steps, parties, strategy);
  }

  @Override
  public void await(int party, long meeting) {
    for (int step = 0; step < steps; step++) {
      heard[(party + (1 << step)) % parties * steps + step].raise(meeting);
      heard[party * steps + step].await(meeting);
    }
  }
}
