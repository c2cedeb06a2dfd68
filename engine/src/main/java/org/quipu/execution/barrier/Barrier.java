package org.quipu.execution.barrier;

/** A meeting point. What any party did before it is visible to all after it. */
public interface Barrier {
  /** The algorithms, as Mellor-Crummey and Scott (1991) describe them. */
  enum Algorithm {
    CENTRAL,
    DISSEMINATION,
    TOURNAMENT;

    public Barrier of(int parties) {
      return switch (this) {
        case CENTRAL -> new CentralBarrier(parties);
        case DISSEMINATION -> new DisseminationBarrier(parties);
        case TOURNAMENT -> new TournamentBarrier(parties);
      };
    }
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
