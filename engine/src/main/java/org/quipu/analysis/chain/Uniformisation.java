package org.quipu.analysis.chain;

import java.util.Arrays;
import java.util.Locale;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;

/** Moves the distribution of a Markov chain forward in time, by Jensen's method. */
public final class Uniformisation {
  private static final double NEGLIGIBLE = 1e-18;
  private static final double MAX_OPERATIONS = 1e11;
  private static final double LEAST_STEPS_TO_SQUARE = 1e4;

  private final Rates chain;
  private final Budget budget;
  private final double[] exit;
  private final double rate;

  public Uniformisation(Rates chain, Budget budget) {
    this.chain = chain;
    this.budget = budget;
    exit = chain.exitRates();
    rate = Arrays.stream(exit).max().orElse(0);
  }

  /** Throws {@link LimitReached} if going that far would take too many steps. */
  public void requireWithinReach(double time) {
    if (Math.min(costOfSteps(time), costOfSquaring(time)) > MAX_OPERATIONS) {
      throw new LimitReached(
          String.format(
              Locale.ROOT,
              "Reaching that time takes %.1e steps of the chain, which is too many. Ask for an earlier time, or for the steady state.",
              rate * time));
    }
  }

  private double costOfSteps(double time) {
    return rate * time * (chain.size() + chain.edges() + 50.0);
  }

  private double costOfSquaring(double time) {
    double size = chain.size();
    return rate * time < LEAST_STEPS_TO_SQUARE || 16 * size * size > budget.maxBytes()
        ? Double.POSITIVE_INFINITY
        : doublings(time) * size * size * size;
  }

  /** How often the time must be halved to hold less than one step on average. */
  private int doublings(double time) {
    return Math.getExponent(rate) + Math.getExponent(time) + 2;
  }

  public double[] advance(double[] start, double time) {
    requireWithinReach(time);
    if (costOfSteps(time) <= costOfSquaring(time)) {
      return stepwise(start, time);
    }
    double[][] matrix = new double[start.length][];
    for (int state = 0; state < matrix.length; state++) {
      double[] certain = new double[start.length];
      certain[state] = 1;
      matrix[state] = stepwise(certain, Math.scalb(time, -doublings(time)));
    }
    return Squaring.advance(start, matrix, doublings(time), budget);
  }

  private double[] stepwise(double[] start, double time) {
    double mean = rate * time;
    // Poisson weights relative to the largest, so that none underflows however large the mean.
    long first = (long) mean;
    double weight = 1;
    while (first > 0 && weight > NEGLIGIBLE) {
      weight *= first-- / mean;
    }
    double[] current = start.clone();
    double[] next = new double[start.length];
    double[] sum = new double[start.length];
    double total = 0;
    for (long steps = 0; steps <= mean || weight > NEGLIGIBLE; steps++) {
      if (steps >= first) {
        for (int state = 0; state < sum.length; state++) {
          sum[state] += weight * current[state];
        }
        total += weight;
        weight *= mean / (double) (steps + 1);
      }
      budget.checkCancelled();
      step(current, next);
      double[] spare = current;
      current = next;
      next = spare;
    }
    for (int state = 0; state < sum.length; state++) {
      sum[state] /= total;
    }
    return sum;
  }

  private void step(double[] from, double[] to) {
    Arrays.fill(to, 0);
    for (int state = 0; rate > 0 && state < from.length; state++) {
      if (from[state] > 1e-280) { // Subnormal numbers are slow.
        double share = from[state] / rate;
        to[state] += share * (rate - exit[state]);
        for (int edge = chain.firstEdge(state); edge < chain.endEdge(state); edge++) {
          to[chain.target(edge)] += share * chain.rate(edge);
        }
      }
    }
  }
}
