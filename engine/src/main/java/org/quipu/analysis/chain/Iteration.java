package org.quipu.analysis.chain;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quipu.analysis.limits.Budget;

/**
 * The stationary distribution of a large irreducible chain. Sweeps settle what is fast, and cannot
 * see what is far slower: their steps and the residual then vanish around a wrong answer. So an
 * answer stands only if {@link Aggregation} leaves it alone, and that takes over where it does not.
 */
final class Iteration {
  /** For the sum of the changes of all probabilities. */
  private static final double TOLERANCE = 1e-11;

  /** For the change of each probability relative to itself, which keeps rare states right. */
  private static final double RELATIVE_TOLERANCE = 1e-8;

  private static final double ROUNDING = 1e-15;

  /** Probabilities below this are too close to the floor to have digits. */
  private static final double TINY = 1e-250;

  private static final int WINDOW = 10;

  /** Sweeps alone are given up when a window leaves more than this share of the last change. */
  private static final double SLOW = 0.9;

  private static final int LEAST_PLAIN_SWEEPS = 200;

  /** About how many sweeps one aggregation costs. */
  private static final int SWEEPS_PER_AGGREGATION = 30;

  private final GaussSeidel chain;
  private final Budget budget;
  private final double[] before;
  private long sweeps;
  private double change = Double.NaN;
  private double relativeChange;
  private boolean aggregated;

  Iteration(Rates rates, Budget budget) {
    this.budget = budget;
    before = new double[rates.size()];
    Arrays.fill(before, 1.0 / before.length);
    chain = new GaussSeidel(rates.reversed(), before.clone());
  }

  double[] probabilities() {
    return Arrays.stream(chain.probabilities).map(each -> each < TINY ? 0 : each).toArray();
  }

  /** Whether sweeps alone were not enough. */
  boolean aggregated() {
    return aggregated;
  }

  /** Whether it found an answer that it can vouch for, with the work of so many sweeps. */
  boolean converge(long maxSweeps) {
    // Settled sweeps may be off by their tolerance, which the first aggregation then removes.
    double slack = settleBySweeps(maxSweeps) ? 10 : 0.1;
    while (sweeps < maxSweeps) {
      try {
        Aggregation.correct(chain, budget);
      } catch (OutOfMemoryError full) {
        return false;
      }
      sweeps += SWEEPS_PER_AGGREGATION;
      sweepWindow();
      if (change < slack * TOLERANCE && relativeChange < slack * RELATIVE_TOLERANCE) {
        return isJoinedAboveFloor();
      }
      aggregated = true;
      slack = 0.1;
    }
    return false;
  }

  /** Whether the distance to the limit, judged by how fast the steps shrink, became negligible. */
  private boolean settleBySweeps(long maxSweeps) {
    while (sweeps < maxSweeps) {
      double previous = change;
      sweepWindow();
      boolean settled =
          change < ROUNDING
              || (change < TOLERANCE / 10 && change < TOLERANCE * (1 - change / previous));
      if (settled && relativeChange < RELATIVE_TOLERANCE) {
        return true;
      }
      if (sweeps >= LEAST_PLAIN_SWEEPS && change >= SLOW * previous) {
        return false;
      }
    }
    return false;
  }

  private void sweepWindow() {
    chain.sweep(WINDOW, budget::checkCancelled);
    sweeps += WINDOW;
    change = 0;
    relativeChange = 0;
    for (int state = 0; state < before.length; state++) {
      double now = chain.probabilities[state];
      double step = Math.abs(now - before[state]);
      change += step;
      if (now > TINY && step > relativeChange * now) {
        relativeChange = step / now;
      }
      before[state] = now;
    }
    budget
        .progress()
        .accept(String.format(Locale.ROOT, "Solving: sweep %,d, change %.0e", sweeps, change));
  }

  /** Likely states that only reach each other through ones without digits have unknown shares. */
  private boolean isJoinedAboveFloor() {
    double[] probabilities = chain.probabilities;
    if (Arrays.stream(probabilities).allMatch(each -> each > TINY)) {
      return true;
    }
    int[] found = new int[probabilities.length];
    for (int state = 0; state < found.length; state++) {
      found[0] = probabilities[state] > probabilities[found[0]] ? state : found[0];
    }
    boolean[] seen = new boolean[found.length];
    seen[found[0]] = true;
    int count = 1;
    Rates incoming = chain.incoming;
    for (int i = 0; i < count; i++) {
      for (int edge = incoming.firstEdge(found[i]); edge < incoming.endEdge(found[i]); edge++) {
        int from = incoming.target(edge);
        if (!seen[from] && probabilities[from] > TINY) {
          seen[from] = true;
          found[count++] = from;
        }
      }
    }
    double apart = Math.sqrt(TINY);
    return IntStream.range(0, seen.length)
        .noneMatch(state -> !seen[state] && probabilities[state] > apart);
  }
}
