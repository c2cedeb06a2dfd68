package org.quipu.analysis.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quipu.analysis.limits.Budget;
import org.quipu.graph.StrongComponents;

/** The long-run distribution of a Markov chain from a given start. */
public final class SteadyState {
  private static final double QUICK_OPERATIONS = 3e8;
  private static final double MAX_OPERATIONS = 2e11;
  private static final long MAX_SWEEPS = 200_000;

  private final Budget budget;
  private final Rates chain;
  private final double[] probabilities;
  private final List<int[]> classes = new ArrayList<>();
  private boolean iterated;
  private boolean aggregated;
  private boolean converged = true;

  public SteadyState(Rates chain, double[] start, Budget budget) {
    this.chain = chain;
    this.budget = budget;
    probabilities = new double[chain.size()];
    StrongComponents components = new StrongComponents(chain, budget::checkCancelled);
    int[] bottoms = components.bottoms();
    double[] shares =
        bottoms.length == 1 ? new double[] {1} : absorption(components, bottoms, start);
    for (int i = 0; i < bottoms.length; i++) {
      int[] members = components.members(bottoms[i]);
      classes.add(members);
      double[] within = irreducible(chain.restrictedTo(members));
      for (int j = 0; j < members.length; j++) {
        probabilities[members[j]] = shares[i] * within[j];
      }
    }
  }

  public double[] probabilities() {
    return probabilities;
  }

  /** The sets of states that are never left again. Chance decides between them. */
  public List<int[]> classes() {
    return classes;
  }

  public String solver() {
    if (aggregated) {
      return "Gauss-Seidel with multi-level aggregation";
    }
    return iterated ? "Gauss-Seidel" : "GTH elimination";
  }

  /** Whether the digits can be vouched for, which a small residual does not show. */
  public boolean converged() {
    return converged;
  }

  public double residual() {
    return chain.residual(probabilities);
  }

  /**
   * The chance of ending in each class. A chain that restarts whenever it has spent a unit of time
   * in one is irreducible, and its time there is in proportion to that chance.
   */
  private double[] absorption(StrongComponents components, int[] bottoms, double[] start) {
    int[] index = new int[chain.size()];
    int passing = 1;
    for (int state = 0; state < index.length; state++) {
      index[state] = components.isBottom(components.of(state)) ? -1 : passing++;
    }
    for (int i = 0; i < bottoms.length; i++) {
      for (int state : components.members(bottoms[i])) {
        index[state] = passing + i;
      }
    }
    Rates restarting = new Rates();
    for (int state = 0; state < index.length; state++) {
      restarting.add(index[state], start[state]);
    }
    restarting.endRow();
    for (int state = 0; state < index.length; state++) {
      if (index[state] < passing) {
        for (int edge = chain.firstEdge(state); edge < chain.endEdge(state); edge++) {
          restarting.add(index[chain.target(edge)], chain.rate(edge));
        }
        restarting.endRow();
      }
    }
    for (int i = 0; i < bottoms.length; i++) {
      restarting.add(0, 1);
      restarting.endRow();
    }
    double[] shares = Arrays.copyOfRange(irreducible(restarting), passing, restarting.size());
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  /** Iteration gets as long as elimination would take, so the wrong pick costs a factor of two. */
  private double[] irreducible(Rates rates) {
    if (rates.size() == 1) {
      return new double[] {1};
    }
    Elimination direct = new Elimination(rates);
    double operations = direct.operations();
    boolean fits = operations <= MAX_OPERATIONS && direct.bytes() <= budget.maxBytes() / 2.0;
    if (!fits || operations > QUICK_OPERATIONS) {
      Iteration iteration = new Iteration(rates, budget);
      long sweeps = fits ? (long) (operations / 4 / rates.edges()) : MAX_SWEEPS;
      boolean reached = iteration.converge(Math.min(sweeps, MAX_SWEEPS));
      if (reached || !fits) {
        iterated = true;
        aggregated |= iteration.aggregated();
        converged &= reached;
        return iteration.probabilities();
      }
    }
    return direct.solve(budget);
  }
}
