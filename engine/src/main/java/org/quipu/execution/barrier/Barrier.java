package org.quipu.execution.barrier;

import org.quipu.threads.Synchronization;
import org.quipu.threads.WaitStrategy;

/** A meeting point. What any party did before it is visible to all after it. */
public interface Barrier {
  static Barrier of(int parties, Synchronization how) {
    WaitStrategy strategy = how.waitStrategy();
    return switch (how.barrier()) {
      case CENTRAL -> new CentralBarrier(parties, strategy);
      case BUTTERFLY -> new ButterflyBarrier(parties, strategy);
      case DISSEMINATION -> new DisseminationBarrier(parties, strategy);
      case TOURNAMENT -> new TournamentBarrier(parties, strategy);
      case TREE -> new TreeBarrier(parties, strategy);
    };
  }

  /**
   * Waits for all parties.
   *
   * @param party the caller's own number, from 0
   * @param meeting counts the caller's calls, from 1; it takes the place of a reversing sense
   */
  void await(int party, long meeting);

  /**
   * Takes part in a meeting only for the others' sake, without waiting if the algorithm allows.
   * Something else must keep the party from the next meeting until this one is complete.
   */
  default void pass(int party, long meeting) {
    await(party, meeting);
  }
}
