package org.quipu.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/** A choice whose weights change from one draw to the next. */
public final class Weights {
  private Weights() {}

  /** The position of one of the first {@code count} weights, drawn in proportion to them. */
  public static int draw(double[] weights, int count, UniformRandomProvider random) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += weights[i];
    }
    double point = random.nextDouble() * total;
    int chosen = 0;
    while (chosen < count - 1 && point >= weights[chosen]) {
      point -= weights[chosen++];
    }
    return chosen;
  }
}
