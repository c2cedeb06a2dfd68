package org.quipu.execution;

import java.util.List;
import org.quipu.results.ProtocolCosts;

/** The Transition Firing Protocol between two rounds: first the places, and then the modes. */
public record ProtocolView(List<ProcessState> processes, ProtocolCosts costs) {
  /** The costs so far, in a sentence. */
  public String describe() {
    return costs.describe();
  }

  /** The states of the automata in sections 4.1 and 4.2 of the paper. */
  public enum State {
    /** A place in state 0. */
    BOOTING,
    /** A place in state 1, which accepts Deposits too. */
    COLLECTS_REQUESTS,
    /** A place in state 2. */
    AWAITS_CONFIRMS,
    /** A mode in state 0. */
    COLLECTS_ACTIVATES,
    /** A mode in state 1. */
    AWAITS_GRANTS
  }

  /**
   * One place or mode.
   *
   * @param clock the time of its latest action
   * @param horizon the least clock of the channels that it listens to; infinite if there is none
   * @param blocked whether it has something to do, beyond its horizon
   * @param ignored the names of the processes whose channels Selective Receive leaves out
   */
  public record ProcessState(
      String name,
      boolean isPlace,
      double clock,
      double horizon,
      State state,
      boolean blocked,
      List<String> ignored) {}
}
