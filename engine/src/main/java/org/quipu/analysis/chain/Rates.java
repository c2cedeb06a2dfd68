package org.quipu.analysis.chain;

import java.util.Arrays;
import org.quipu.graph.Digraph;

/** The generator of a Markov chain without its diagonal, filled row by row. */
public final class Rates implements Digraph {
  private int[] starts = new int[16];
  private int[] targets = new int[16];
  private double[] rates = new double[16];
  private int size;
  private int edges;

  /**
   * Adds to the row being filled. A move from a state to itself changes nothing, and is left out.
   */
  public void add(int target, double rate) {
    if (target == size || rate == 0) {
      return;
    }
    if (edges == targets.length) {
      targets = Arrays.copyOf(targets, edges + edges / 2);
      rates = Arrays.copyOf(rates, targets.length);
    }
    targets[edges] = target;
    rates[edges++] = rate;
  }

  public void endRow() {
    if (++size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
    }
    starts[size] = edges;
  }

  @Override
  public int size() {
    return size;
  }

  public int edges() {
    return edges;
  }

  @Override
  public int firstEdge(int node) {
    return starts[node];
  }

  @Override
  public int endEdge(int node) {
    return starts[node + 1];
  }

  @Override
  public int target(int edge) {
    return targets[edge];
  }

  public double rate(int edge) {
    return rates[edge];
  }

  /** The rate at which each state is left. */
  public double[] exitRates() {
    double[] sums = new double[size];
    for (int state = 0; state < size; state++) {
      for (int edge = starts[state]; edge < starts[state + 1]; edge++) {
        sums[state] += rates[edge];
      }
    }
    return sums;
  }

  /** The same rates, with each row listing the moves into its state. */
  Rates reversed() {
    Rates reversed = new Rates();
    reversed.size = size;
    reversed.edges = edges;
    reversed.starts = new int[size + 2];
    reversed.targets = new int[edges];
    reversed.rates = new double[edges];
    for (int edge = 0; edge < edges; edge++) {
      reversed.starts[targets[edge] + 2]++;
    }
    for (int state = 0; state < size; state++) {
      reversed.starts[state + 2] += reversed.starts[state + 1];
    }
    for (int state = 0; state < size; state++) {
      for (int edge = starts[state]; edge < starts[state + 1]; edge++) {
        int at = reversed.starts[targets[edge] + 1]++;
        reversed.targets[at] = state;
        reversed.rates[at] = rates[edge];
      }
    }
    return reversed;
  }

  /** The chain on a set of states that is never left, given in rising order. */
  public Rates restrictedTo(int[] states) {
    if (states.length == size) {
      return this;
    }
    Rates part = new Rates();
    for (int state : states) {
      for (int edge = starts[state]; edge < starts[state + 1]; edge++) {
        part.add(Arrays.binarySearch(states, targets[edge]), rates[edge]);
      }
      part.endRow();
    }
    return part;
  }

  /** The share of all probability flow by which the balance equations are missed. */
  public double residual(double[] probabilities) {
    double[] balance = new double[size];
    double total = 0;
    for (int state = 0; state < size; state++) {
      for (int edge = starts[state]; edge < starts[state + 1]; edge++) {
        double flow = probabilities[state] * rates[edge];
        balance[state] -= flow;
        balance[targets[edge]] += flow;
        total += flow;
      }
    }
    return total == 0 ? 0 : Arrays.stream(balance).map(Math::abs).sum() / total;
  }
}
