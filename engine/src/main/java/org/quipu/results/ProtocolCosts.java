package org.quipu.results;

import java.util.Locale;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * What a run of the Transition Firing Protocol has cost. None of it depends on the threads. Over
 * replications, the counts are sums.
 *
 * @param recoveries how often every process was blocked, and the earliest had to be released
 * @param actions the steps of all automata
 * @param criticalPath the longest chain of actions that each need the one before
 */
@Api
public record ProtocolCosts(
    boolean selectiveReceive,
    long messages,
    long firings,
    long recoveries,
    long actions,
    long criticalPath) {
  public double messagesPerFiring() {
    return firings == 0 ? 0 : (double) messages / (double) firings;
  }

  /** The speed-up with a core for each process, were messages free and no process ever blocked. */
  public double parallelism() {
    return (double) Math.max(1, actions) / (double) Math.max(1, criticalPath);
  }

  /** The costs of this run and then another. */
  @Internal
  public ProtocolCosts plus(ProtocolCosts other) {
    return new ProtocolCosts(
        selectiveReceive,
        messages + other.messages,
        firings + other.firings,
        recoveries + other.recoveries,
        actions + other.actions,
        criticalPath + other.criticalPath);
  }

  @Internal
  public String describe() {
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
}
