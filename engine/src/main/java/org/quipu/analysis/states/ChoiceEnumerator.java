package org.quipu.analysis.states;

import java.util.Arrays;

/**
 * Takes every way through code that makes random choices: run the code, and run it again for as
 * long as {@link #hasAnotherWay} says so. Each run repeats the earlier choices and varies the last.
 */
final class ChoiceEnumerator {
  private int[] picks = new int[8];
  private int[] followers = new int[8];
  private int decided;
  private int depth;
  private double probability = 1;

  /** Picks an index with a chance in proportion to its weight. */
  int pick(double[] weights) {
    if (weights.length == 1) {
      return 0;
    }
    if (depth == picks.length) {
      picks = Arrays.copyOf(picks, 2 * depth);
      followers = Arrays.copyOf(followers, 2 * depth);
    }
    if (depth == decided) {
      picks[decided++] = possibleFrom(weights, 0);
    }
    int pick = picks[depth];
    followers[depth++] = possibleFrom(weights, pick + 1);
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    probability *= weights[pick] / total;
    return pick;
  }

  private static int possibleFrom(double[] weights, int first) {
    for (int i = first; i < weights.length; i++) {
      if (weights[i] > 0) {
        return i;
      }
    }
    return -1;
  }

  /** The chance of the way just taken. */
  double probability() {
    return probability;
  }

  boolean hasAnotherWay() {
    depth = 0;
    probability = 1;
    while (decided > 0 && followers[decided - 1] < 0) {
      decided--;
    }
    if (decided > 0) {
      picks[decided - 1] = followers[decided - 1];
    }
    return decided > 0;
  }
}
