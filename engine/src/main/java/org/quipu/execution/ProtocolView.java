package org.quipu.execution;

import java.util.List;
import java.util.Locale;

/** The Transition Firing Protocol between two rounds: first the places, and then the modes. */
public record ProtocolView(List<ProcessState> processes, Costs costs, boolean selectiveReceive) {
  /** The costs so far, in a sentence. */
  public String describe() {
    return costs.describe(selectiveReceive);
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

  /**
   * What the run has cost so far. None of it depends on the threads.
   *
   * @param recoveries how often every process was blocked, and the earliest had to be released
   * @param actions the steps of all automata
   * @param criticalPath the longest chain of actions that each need the one before
   */
  public record Costs(
      long messages, long firings, long recoveries, long actions, long criticalPath) {
    public String describe(boolean selectiveReceive) {
      return String.format(
          Locale.ROOT,
          "%s Selective Receive: %.1f messages per firing, %,d %s from deadlock, and a parallelism"
              + " of %.1f available by the critical path.",
          selectiveReceive ? "With" : "Without",
          messagesPerFiring(),
          recoveries,
          recoveries == 1 ? "recovery" : "recoveries",
          parallelism());
    }

    public double messagesPerFiring() {
      return firings == 0 ? 0 : (double) messages / (double) firings;
    }

    /**
     * The speed-up with a core for each process, were messages free and no process ever blocked.
     */
    public double parallelism() {
      return (double) Math.max(1, actions) / (double) Math.max(1, criticalPath);
    }
  }
}
