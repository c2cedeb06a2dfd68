package org.quipu.analysis.productform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quipu.analysis.chain.Rates;
import org.quipu.analysis.chain.SteadyState;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.analysis.productform.Network.Route;
import org.quipu.compile.CompiledNet;
import org.quipu.graph.StrongComponents;

/** Solves the traffic equations: which chain of customers visits each stop, and how often. */
final class Traffic {
  /** The chain of customers who come from outside, and of stops that nobody visits. */
  static final int OPEN = -1;

  private static final int UNDECIDED = -2;

  private final Network network;
  private final Budget budget;
  private final int[] chains;
  private final double[] visits;
  private final List<Long> populations = new ArrayList<>();
  private final BitSet filledSinks = new BitSet();

  Traffic(CompiledNet net, Network network, Budget budget) {
    this.network = network;
    this.budget = budget;
    chains = new int[network.outside() + 1];
    visits = new double[chains.length];
    Arrays.fill(chains, OPEN);
    Rates routing = routing(false);
    StrongComponents components = new StrongComponents(routing, budget::checkCancelled);
    int[] fates = fates(routing, components);
    int leaving = components.of(network.outside());
    Map<Integer, Long> closed = new LinkedHashMap<>();
    for (int slot = 0; slot < net.slots().size(); slot++) {
      long tokens = net.slots().get(slot).initial();
      int fate = fates[components.of(network.available(slot))];
      if (tokens > 0 && fate == UNDECIDED) {
        throw network.refusalAt(
            slot,
            "starts with tokens that chance sends to one of several separate parts of the net.");
      } else if (tokens > 0 && fate != leaving) {
        closed.merge(fate, tokens, Long::sum);
      } else if (tokens > 0 && !network.isSink(slot)) {
        markSinksFrom(network.available(slot), net);
      }
    }
    if (closed.isEmpty()) {
      throw new NotApplicable("", "No token keeps circulating.");
    }
    closed.forEach((component, tokens) -> addChain(routing, components.members(component), tokens));
    for (int mode : network.sourceRates().keySet()) {
      int stop = network.destination(mode);
      if (fates[components.of(stop)] != leaving) {
        throw network.refusalAt(
            network.slotOf(stop),
            "receives new tokens that never leave the net, so their number grows without bound.");
      }
    }
    addOpenChain();
  }

  /** The number of a closed chain, or {@link #OPEN}. */
  int chain(int stop) {
    return chains[stop];
  }

  /** The rate of visits; in a closed chain, up to a factor that is the same for all its stops. */
  double visits(int stop) {
    return visits[stop];
  }

  /** The work that a stop receives, on the scale of its visits. */
  double demand(int stop) {
    return visits[stop] * network.meanTime(stop);
  }

  List<Long> populations() {
    return populations;
  }

  /** Whether initial tokens from elsewhere can end up in this slot, which nothing empties. */
  boolean collectsInitialTokens(int slot) {
    return filledSinks.get(slot);
  }

  private Rates routing(boolean withSources) {
    Rates routing = new Rates();
    for (int stop = 0; stop < network.outside(); stop++) {
      for (Route route : network.routes(stop)) {
        routing.add(route.target(), route.probability());
      }
      routing.endRow();
    }
    if (withSources) {
      network.sourceRates().forEach((mode, rate) -> routing.add(network.destination(mode), rate));
    }
    routing.endRow();
    return routing;
  }

  /** For each component, the bottom component in which its customers are sure to end. */
  private static int[] fates(Rates routing, StrongComponents components) {
    int[] fates = new int[components.count()];
    for (int component = 0; component < fates.length; component++) {
      fates[component] = component;
      for (int stop : components.members(component)) {
        for (int edge = routing.firstEdge(stop); edge < routing.endEdge(stop); edge++) {
          int next = components.of(routing.target(edge));
          if (next != component) {
            fates[component] =
                fates[component] == component || fates[component] == fates[next]
                    ? fates[next]
                    : UNDECIDED;
          }
        }
      }
    }
    return fates;
  }

  private void markSinksFrom(int start, CompiledNet net) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    BitSet seen = new BitSet();
    while (!waiting.isEmpty()) {
      int stop = waiting.remove();
      if (stop < net.slots().size() && network.isSink(stop)) {
        filledSinks.set(stop);
      }
      for (Route route : network.routes(stop)) {
        if (!seen.get(route.target())) {
          seen.set(route.target());
          waiting.add(route.target());
        }
      }
    }
  }

  private void addChain(Rates routing, int[] stops, long tokens) {
    if (Arrays.stream(stops).allMatch(stop -> network.meanTime(stop) == 0)) {
      throw network.refusalAt(network.slotOf(stops[0]), "is on a loop in which no time passes.");
    }
    double[] shares = stationary(routing, stops);
    for (int i = 0; i < stops.length; i++) {
      chains[stops[i]] = populations.size();
      visits[stops[i]] = shares[i];
    }
    populations.add(tokens);
  }

  /** With the outside as one more stop, left at the sources' rates, the open chain closes. */
  private void addOpenChain() {
    Rates routing = routing(true);
    StrongComponents components = new StrongComponents(routing, budget::checkCancelled);
    int[] stops = components.members(components.of(network.outside()));
    double[] shares = stationary(routing, stops);
    for (int i = 0; i < stops.length - 1; i++) {
      visits[stops[i]] = shares[i] / shares[stops.length - 1];
    }
  }

  private double[] stationary(Rates routing, int[] stops) {
    SteadyState steady =
        new SteadyState(routing.restrictedTo(stops), new double[stops.length], budget);
    if (!steady.converged()) {
      throw new LimitReached("The traffic equations did not converge.");
    }
    return steady.probabilities();
  }
}
