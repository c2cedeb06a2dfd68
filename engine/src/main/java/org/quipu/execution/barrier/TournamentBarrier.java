package org.quipu.execution.barrier;

import org.quipu.threads.WaitStrategy;

/** Fixed losers report to their winners up a tree, and party 0 sends the release back down. */
final class TournamentBarrier implements Barrier {
  private final PhasedBackoffWait[] arrived;
  private final PhasedBackoffWait[] released;

  TournamentBarrier(int parties, WaitStrategy strategy) {
    arrived = PhasedBackoffWait.array(parties, parties, strategy);
    released = PhasedBackoffWait.array(parties, parties, strategy);
  }

  @Override
  public void await(int party, long meeting) {
    int distance = 1;
    while ((party & distance) == 0 && party + distance < arrived.length) {
      arrived[party + distance].await(meeting);
      distance *= 2;
    }
    if (party != 0) {
      arrived[party].raise(meeting);
      released[party].await(meeting);
    }
    for (distance /= 2; distance > 0; distance /= 2) {
      released[party + distance].raise(meeting);
    }
  }
}
