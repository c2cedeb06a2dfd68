package org.quipu.analysis.chain;

import java.util.Arrays;

/** Sweeps over the balance equations of an irreducible chain. It never subtracts. */
final class GaussSeidel {
  /** No probability falls below this: subnormal numbers are slow, and 0 would cut the chain. */
  static final double FLOOR = 1e-280;

  /** Plain Gauss-Seidel can cycle for ever; holding back a little of each step rules that out. */
  private static final double RELAXATION = 0.95;

  /** Each row lists the moves into its state. */
  final Rates incoming;

  final double[] probabilities;
  private final double[] exit;

  /** Begins with a guess, which it takes over. */
  GaussSeidel(Rates incoming, double[] guess) {
    this.incoming = incoming;
    probabilities = guess;
    exit = new double[guess.length];
    for (int edge = 0; edge < incoming.edges(); edge++) {
      exit[incoming.target(edge)] += incoming.rate(edge);
    }
  }

  /** Sweeps so many times, and makes the probabilities add up to 1 again. */
  void sweep(int times, Runnable checkCancelled) {
    for (int i = 0; i < times; i++) {
      checkCancelled.run();
      sweep();
    }
    double total = Arrays.stream(probabilities).sum();
    for (int state = 0; state < exit.length; state++) {
      probabilities[state] = Math.max(FLOOR, probabilities[state] / total);
    }
  }

  private void sweep() {
    for (int state = 0; state < exit.length; state++) {
      double inflow = 0;
      for (int edge = incoming.firstEdge(state); edge < incoming.endEdge(state); edge++) {
        inflow += probabilities[incoming.target(edge)] * incoming.rate(edge);
      }
      double next = (1 - RELAXATION) * probabilities[state] + RELAXATION * inflow / exit[state];
      probabilities[state] = next < FLOOR ? FLOOR : next;
    }
  }
}
