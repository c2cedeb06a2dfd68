package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.compile.CompiledNet;
import org.quipu.graph.Digraph;
import org.quipu.graph.IntList;

/** The states that a net can reach, found breadth first, with the moves between them. */
public final class StateGraph implements Digraph {
  private static final int MAX_EDGES = 1_000_000_000;

  private final SuccessorGenerator successors;
  private final Budget budget;
  private final boolean weighted;
  private final StateStore store = new StateStore();
  private final IntList parents = new IntList();
  private final IntList starts = new IntList();
  private final IntList targets = new IntList();
  private final IntList labels = new IntList();
  private final IntList weightHalves = new IntList();
  private final BitSet vanishing = new BitSet();
  private final Map<Integer, Double> initial = new LinkedHashMap<>();
  private final State current;
  private final SuccessorGenerator.Moves recorder = this::record;
  private long moves;

  /**
   * Finds the initial states.
   *
   * @param weighted whether to keep the rates and probabilities of moves
   */
  public StateGraph(SuccessorGenerator successors, boolean weighted, Budget budget) {
    this.successors = successors;
    this.weighted = weighted;
    this.budget = budget;
    current = successors.newState();
    starts.add(0);
    successors.start(
        (label, chance, state) ->
            initial.merge(number(state, CompiledNet.NONE), chance, Double::sum));
  }

  /** How many states have had their moves listed. They are the first ones. */
  public int explored() {
    return starts.size() - 1;
  }

  public boolean isComplete() {
    return explored() == size();
  }

  /**
   * Lists the moves of the next state, and returns that state until the next call.
   *
   * @throws LimitReached if the budget is used up
   */
  public State exploreNext() {
    int state = explored();
    store.read(state, current);
    vanishing.set(state, successors.expand(current, recorder));
    starts.add(targets.size());
    return current;
  }

  private void record(int label, double weight, State next) {
    targets.add(number(next, explored()));
    labels.add(label);
    if (weighted) {
      long bits = Double.doubleToRawLongBits(weight);
      weightHalves.add((int) (bits >>> 32));
      weightHalves.add((int) bits);
    }
  }

  private int number(State state, int parent) {
    if ((moves++ & 0xff) == 0) {
      budget.checkCancelled();
      // Each state needs about 16 more bytes when the components are found.
      budget.checkBytes(
          (double) store.bytes()
              + 24.0 * size()
              + 2.0 * targets.bytes()
              + (double) weightHalves.bytes());
      if (moves > MAX_EDGES) {
        throw new LimitReached(
            "The analysis stopped at the limit of " + Budget.count(MAX_EDGES) + " edges.");
      }
      if ((moves & 0x3ffff) == 1 && size() > 0) {
        budget.progress().accept(Budget.count(size()) + " states so far");
      }
    }
    int number = store.add(state);
    if (number == size()) {
      if (number >= budget.maxStates()) {
        throw new LimitReached(
            "The analysis stopped at the limit of "
                + Budget.count(budget.maxStates())
                + " states.");
      }
      parents.add(parent);
    }
    return number;
  }

  public SuccessorGenerator successors() {
    return successors;
  }

  public void read(int state, State into) {
    store.read(state, into);
  }

  /** The initial states with their probabilities. */
  public Map<Integer, Double> initial() {
    return initial;
  }

  /** Whether the state's moves take no time. */
  public boolean isVanishing(int state) {
    return vanishing.get(state);
  }

  public int vanishingCount() {
    return vanishing.cardinality();
  }

  /** The state before this one on a shortest path from the start, or {@link CompiledNet#NONE}. */
  int parent(int state) {
    return parents.get(state);
  }

  /** The steps of a shortest path to a state from one of its ancestors, or from the start. */
  List<Step> path(int ancestor, int state) {
    List<Step> steps = new ArrayList<>();
    for (int at = state; at != ancestor && parent(at) != CompiledNet.NONE; at = parent(at)) {
      int edge = firstEdge(parent(at));
      while (target(edge) != at) {
        edge++;
      }
      steps.add(Step.of(label(edge)));
    }
    Collections.reverse(steps);
    return steps;
  }

  @Override
  public int size() {
    return parents.size();
  }

  @Override
  public int firstEdge(int node) {
    return starts.get(node);
  }

  @Override
  public int endEdge(int node) {
    return starts.get(node + 1);
  }

  @Override
  public int target(int edge) {
    return targets.get(edge);
  }

  /** What happens on an edge, for {@link Step#of}. */
  public int label(int edge) {
    return labels.get(edge);
  }

  /** A probability out of a vanishing state, and otherwise a rate. */
  public double weight(int edge) {
    return Double.longBitsToDouble(
        (long) weightHalves.get(2 * edge) << 32 | (weightHalves.get(2 * edge + 1) & 0xffffffffL));
  }
}
