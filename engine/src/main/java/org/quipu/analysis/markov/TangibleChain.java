package org.quipu.analysis.markov;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.analysis.chain.Rates;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.analysis.states.StateGraph;
import org.quipu.analysis.states.Step;
import org.quipu.compile.CompiledNet;
import org.quipu.graph.Digraph;
import org.quipu.graph.StrongComponents;

/**
 * The Markov chain on the states in which time passes. A move into a vanishing state is replaced by
 * moves to where the immediate firings can end, cycles among them included.
 */
final class TangibleChain {
  private static final int MAX_CYCLE = 2000;

  private final StateGraph graph;
  private final Budget budget;
  private final int[] states;
  private final int[] index;
  private final StrongComponents components;
  private final Rates rates = new Rates();
  private final double[] start;

  /** For each cycle of vanishing states, the mean visits to each of them from each of them. */
  private final Map<Integer, double[][]> visits = new HashMap<>();

  TangibleChain(StateGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    budget.progress().accept("Removing vanishing states");
    states = IntStream.range(0, graph.size()).filter(state -> !graph.isVanishing(state)).toArray();
    index = new int[graph.size()];
    for (int i = 0; i < states.length; i++) {
      index[states[i]] = i;
    }
    components = new StrongComponents(new InstantMoves(), budget::checkCancelled);
    Exits exits = new Exits();
    for (int state : states) {
      exits.addMoves(state, 1, CompiledNet.NONE);
      SparseSum.Vector row = exits.take();
      for (int i = 0; i < row.indices.length; i++) {
        rates.add(row.indices[i], row.values[i]);
      }
      rates.endRow();
    }
    graph.initial().forEach(exits::addState);
    SparseSum.Vector first = exits.take();
    start = new double[states.length];
    for (int i = 0; i < first.indices.length; i++) {
      start[first.indices[i]] = first.values[i];
    }
  }

  Rates rates() {
    return rates;
  }

  double[] start() {
    return start;
  }

  /** The number in the graph of a state of the chain. */
  int state(int tangible) {
    return states[tangible];
  }

  /** Told of the rate at which an edge of the graph is taken. */
  interface Flows {
    void add(int label, double rate);
  }

  /** Reports the flow on every edge, those that take no time too, under a distribution. */
  void flows(double[] probabilities, Flows flows) {
    double[] inflow = new double[graph.size()];
    for (int i = 0; i < states.length; i++) {
      send(states[i], probabilities[i], inflow, flows);
    }
    for (int component = components.count() - 1; component >= 0; component--) {
      int[] members = components.members(component);
      if (!graph.isVanishing(members[0])) {
        continue;
      }
      double[][] cycle = visits.get(component);
      double[] passing = new double[members.length];
      for (int from = 0; from < members.length; from++) {
        for (int to = 0; to < members.length; to++) {
          passing[to] += inflow[members[from]] * (cycle == null ? 1 : cycle[from][to]);
        }
      }
      for (int i = 0; i < members.length; i++) {
        send(members[i], passing[i], inflow, flows);
      }
    }
  }

  private void send(int state, double amount, double[] inflow, Flows flows) {
    for (int edge = graph.firstEdge(state); amount > 0 && edge < graph.endEdge(state); edge++) {
      inflow[graph.target(edge)] += amount * graph.weight(edge);
      flows.add(graph.label(edge), amount * graph.weight(edge));
    }
  }

  /** The graph without the moves that take time. */
  private final class InstantMoves implements Digraph {
    @Override
    public int size() {
      return graph.size();
    }

    @Override
    public int firstEdge(int node) {
      return graph.firstEdge(node);
    }

    @Override
    public int endEdge(int node) {
      return graph.isVanishing(node) ? graph.endEdge(node) : graph.firstEdge(node);
    }

    @Override
    public int target(int edge) {
      return graph.target(edge);
    }
  }

  /** For each vanishing state, the chances of the tangible states in which its firings end. */
  private final class Exits {
    private final SparseSum.Vector[] exits = new SparseSum.Vector[graph.size()];
    private final SparseSum sum = new SparseSum(states.length);
    private double bytes;

    Exits() {
      for (int component = 0; component < components.count(); component++) {
        int[] members = components.members(component);
        int state = members[0];
        if (!graph.isVanishing(state)) {
          continue;
        }
        if (components.isBottom(component)) {
          throw timelessTrap(members);
        }
        int edge = graph.firstEdge(state);
        if (members.length > 1
            || IntStream.range(edge, graph.endEdge(state))
                .anyMatch(e -> graph.target(e) == state)) {
          resolveCycle(component, members);
        } else if (graph.endEdge(state) == edge + 1 && graph.isVanishing(graph.target(edge))) {
          exits[state] = exits[graph.target(edge)];
        } else {
          addMoves(state, 1, component);
          exits[state] = take();
        }
      }
    }

    /** Adds the moves of a state, except those into the given component. */
    void addMoves(int state, double factor, int except) {
      for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
        if (components.of(graph.target(edge)) != except) {
          addState(graph.target(edge), factor * graph.weight(edge));
        }
      }
    }

    void addState(int state, double weight) {
      if (graph.isVanishing(state)) {
        sum.add(exits[state], weight);
      } else {
        sum.add(index[state], weight);
      }
    }

    SparseSum.Vector take() {
      SparseSum.Vector vector = sum.take();
      bytes += 56 + 12.0 * vector.indices.length;
      budget.checkBytes(1.5 * bytes);
      budget.checkCancelled();
      return vector;
    }

    private void resolveCycle(int component, int[] members) {
      if (members.length > MAX_CYCLE) {
        throw new LimitReached(
            "The analysis stopped at the limit of "
                + Budget.count(MAX_CYCLE)
                + " vanishing states on one cycle.");
      }
      double[][] cycle = meanVisits(component, members);
      visits.put(component, cycle);
      bytes += 8.0 * members.length * members.length;
      for (int from = 0; from < members.length; from++) {
        for (int via = 0; via < members.length; via++) {
          addMoves(members[via], cycle[from][via], component);
        }
        exits[members[from]] = take();
      }
    }
  }

  /**
   * Inverts I - P by Gauss-Jordan, taking each pivot as a sum of ways out so as never to subtract.
   */
  private double[][] meanVisits(int component, int[] members) {
    int size = members.length;
    double[][] inner = new double[size][size + 1]; // The last column is the chance of leaving.
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      inverse[i][i] = 1;
      for (int edge = graph.firstEdge(members[i]); edge < graph.endEdge(members[i]); edge++) {
        int target = graph.target(edge);
        inner[i][
                components.of(target) == component ? Arrays.binarySearch(members, target) : size] +=
            graph.weight(edge);
      }
    }
    for (int k = 0; k < size; k++) {
      budget.checkCancelled();
      inner[k][k] = 0;
      double out = Arrays.stream(inner[k]).sum();
      double[] moves = Arrays.stream(inner[k]).map(value -> value / out).toArray();
      double[] counts = Arrays.stream(inverse[k]).map(value -> value / out).toArray();
      inner[k] = moves;
      inverse[k] = counts;
      for (int i = 0; i < size; i++) {
        double factor = inner[i][k];
        inner[i][k] = 0;
        for (int j = 0; factor > 0 && j < size; j++) {
          inner[i][j] += factor * moves[j];
          inverse[i][j] += factor * counts[j];
        }
        inner[i][size] += factor * moves[size];
      }
    }
    return inverse;
  }

  private NotApplicable timelessTrap(int[] members) {
    CompiledNet net = graph.successors().net();
    List<CompiledNet.FlatTransition> firing =
        Arrays.stream(members)
            .flatMap(state -> IntStream.range(graph.firstEdge(state), graph.endEdge(state)))
            .mapToObj(edge -> net.transitionOf(Step.indexOf(graph.label(edge))))
            .distinct()
            .limit(5)
            .toList();
    return new NotApplicable(
        firing.get(0).id(),
        "Time stops, because immediate transitions fire for ever: "
            + firing.stream()
                .map(transition -> "\"" + transition.name() + "\"")
                .collect(Collectors.joining(", "))
            + ".");
  }
}
