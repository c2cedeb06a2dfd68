package org.quipu.execution;

import org.quipu.compile.Phrases;

/**
 * How far the mean population of any queue on the exact path can be from the figure so far. Both
 * are 0 once all slices have met exactly.
 *
 * @param above infinite where only the lower bound is known
 */
public record FixUpBounds(double below, double above) {
  /** The bounds as a sentence. */
  public String describe() {
    String subject = "On the exact path, each queue's mean population is ";
    if (above == Double.POSITIVE_INFINITY) {
      return subject + "at least the one shown.";
    }
    String higher = "at most " + Phrases.number(above) + " higher";
    return below == 0
        ? subject + "no lower, and " + higher + "."
        : subject + "at most " + Phrases.number(below) + " lower, and " + higher + ".";
  }
}
