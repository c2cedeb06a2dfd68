package org.quipu.analysis.states;

/** Hands out the counters and lists of a {@link State} to the parts of a net. */
final class StateLayout {
  private int counters;
  private int lists;

  /** Reserves neighbouring counters, and returns the first. */
  int counters(int count) {
    counters += count;
    return counters - count;
  }

  int list() {
    return lists++;
  }

  State newState() {
    return new State(counters, lists);
  }
}
