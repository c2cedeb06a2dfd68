package org.quipu.analysis.chain;

import java.util.Arrays;
import org.quipu.analysis.limits.Budget;

/**
 * One level of multi-level aggregation and disaggregation.
 *
 * <p>Each state is grouped with the one that it most likely goes to next, and the groups are the
 * states of a smaller chain, which is treated alike until elimination can solve it. A slow move is
 * nobody's likeliest until all that is faster has been merged. So each slow cut is an ordinary move
 * at some level, and the flow across it is balanced there, however small it is.
 */
final class Aggregation {
  private static final int SWEEPS = 3;

  /** Elimination takes over from this size down, where it costs next to nothing. */
  private static final int COARSEST = 150;

  private final GaussSeidel fine;
  private final int[] groupOf;
  private final double[] masses;

  private Aggregation(GaussSeidel fine) {
    this.fine = fine;
    groupOf = new int[fine.probabilities.length];
    masses = new double[group(likeliestMoves())];
    for (int state = 0; state < groupOf.length; state++) {
      masses[groupOf[state]] += fine.probabilities[state];
    }
  }

  /** Moves probability between groups of states at every level. The solution stays as it is. */
  static void correct(GaussSeidel level, Budget budget) {
    Aggregation groups = new Aggregation(level);
    double[] solved = groups.solve(budget);
    for (int state = 0; state < groups.groupOf.length; state++) {
      int group = groups.groupOf[state];
      double share = level.probabilities[state] / groups.masses[group];
      level.probabilities[state] = Math.max(GaussSeidel.FLOOR, share * solved[group]);
    }
  }

  private double[] solve(Budget budget) {
    if (masses.length <= COARSEST) {
      return new Elimination(movesIntoGroups().reversed()).solve(budget);
    }
    GaussSeidel coarse = new GaussSeidel(movesIntoGroups(), masses.clone());
    coarse.sweep(SWEEPS, budget::checkCancelled);
    correct(coarse, budget);
    coarse.sweep(SWEEPS, budget::checkCancelled);
    return coarse.probabilities;
  }

  private int[] likeliestMoves() {
    Rates incoming = fine.incoming;
    int[] next = new int[groupOf.length];
    double[] fastest = new double[groupOf.length];
    for (int state = 0; state < next.length; state++) {
      for (int edge = incoming.firstEdge(state); edge < incoming.endEdge(state); edge++) {
        int from = incoming.target(edge);
        if (incoming.rate(edge) > fastest[from]) {
          fastest[from] = incoming.rate(edge);
          next[from] = state;
        }
      }
    }
    return next;
  }

  /** Makes pairs, which the states that are left over join. Returns the number of groups. */
  private int group(int[] next) {
    int[] leader = new int[next.length];
    Arrays.fill(leader, -1);
    for (int state = 0; state < next.length; state++) {
      if (leader[state] < 0 && leader[next[state]] < 0) {
        leader[state] = state;
        leader[next[state]] = state;
      }
    }
    int groups = 0;
    for (int state = 0; state < next.length; state++) {
      if (leader[state] == state) {
        groupOf[state] = groups++;
      }
    }
    for (int state = 0; state < next.length; state++) {
      groupOf[state] = groupOf[leader[state] < 0 ? leader[next[state]] : leader[state]];
    }
    return groups;
  }

  /** The chain of the groups, in which each state counts by its share of its group. */
  private Rates movesIntoGroups() {
    int[] first = new int[masses.length];
    int[] following = new int[groupOf.length];
    double[] shares = new double[groupOf.length];
    Arrays.fill(first, -1);
    for (int state = 0; state < groupOf.length; state++) {
      following[state] = first[groupOf[state]];
      first[groupOf[state]] = state;
      shares[state] = fine.probabilities[state] / masses[groupOf[state]];
    }
    Rates incoming = fine.incoming;
    Rates coarse = new Rates();
    double[] rates = new double[masses.length];
    int[] sources = new int[masses.length];
    for (int group = 0; group < masses.length; group++) {
      int count = 0;
      for (int state = first[group]; state >= 0; state = following[state]) {
        for (int edge = incoming.firstEdge(state); edge < incoming.endEdge(state); edge++) {
          int from = incoming.target(edge);
          if (rates[groupOf[from]] == 0) {
            sources[count++] = groupOf[from];
          }
          rates[groupOf[from]] += Math.max(Double.MIN_NORMAL, shares[from] * incoming.rate(edge));
        }
      }
      for (int i = 0; i < count; i++) {
        coarse.add(sources[i], rates[sources[i]]);
        rates[sources[i]] = 0;
      }
      coarse.endRow();
    }
    return coarse;
  }
}
