package org.quipu.analysis.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.quipu.analysis.chain.SteadyState;
import org.quipu.analysis.chain.Uniformisation;
import org.quipu.analysis.figures.Measures;
import org.quipu.analysis.figures.Solution;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.analysis.states.Growth;
import org.quipu.analysis.states.State;
import org.quipu.analysis.states.StateGraph;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.states.Step;
import org.quipu.analysis.states.SuccessorGenerator;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Finding;

/** The Markov chain of a net, from which steady-state and transient figures follow. */
public final class MarkovChain {
  private static final int GROWTH_SEARCH_STATES = 10_000;
  private static final int STATES_DESPITE_GROWTH = 5_000;

  private final CompiledNet net;
  private final Budget budget;
  private final SuccessorGenerator successors;
  private final StateGraph graph;
  private final TangibleChain chain;

  /**
   * Builds the chain.
   *
   * @throws NotApplicable if the net has none, or an infinite one
   * @throws LimitReached if it is too large
   */
  public MarkovChain(CompiledNet net, Budget budget) {
    this.net = net;
    this.budget = budget;
    successors = SuccessorGenerator.ofMarkovChain(net);
    List<Growth> growths =
        StateSpace.of(net, budget.withMaxStates(Math.min(budget.maxStates(), GROWTH_SEARCH_STATES)))
            .growths();
    graph = new StateGraph(successors, true, budget);
    while (!graph.isComplete()) {
      // Markings ignore the order of service, which may be what keeps the net bounded.
      if (!growths.isEmpty() && graph.size() > STATES_DESPITE_GROWTH) {
        throw new NotApplicable(
            net.placeOf(growths.get(0).slots().get(0)).id(),
            growths.get(0).describe(net) + " A capacity would bound it.");
      }
      graph.exploreNext();
    }
    chain = new TangibleChain(graph, budget);
  }

  public Solution steadyState() {
    budget.progress().accept("Solving " + size());
    SteadyState steady = new SteadyState(chain.rates(), chain.start(), budget);
    Measures figures = figures(steady.probabilities());
    steady.classes().forEach(states -> markStranded(states, figures));
    List<Finding> findings = new ArrayList<>();
    findings.add(
        new Finding(
            Finding.Kind.NOTE,
            "",
            String.format(
                Locale.ROOT,
                "Solved as a Markov chain of %s by %s, with a residual of %.1e.",
                size(),
                steady.solver(),
                steady.residual())));
    if (!steady.converged()) {
      findings.add(
          new Finding(
              Finding.Kind.PRECISION_NOT_REACHED,
              "",
              "These digits cannot be vouched for: the flow between the chain's slowly linked parts could not be shown to balance,"
                  + " so the figures may be off by far more than the residual. Fewer tokens, or more memory, would let elimination solve it."));
    }
    double dead =
        steady.classes().stream()
            .filter(
                states ->
                    graph.firstEdge(chain.state(states[0]))
                        == graph.endEdge(chain.state(states[0])))
            .mapToDouble(states -> steady.probabilities()[states[0]])
            .sum();
    if (dead > 0) {
      findings.add(
          new Finding(
              Finding.Kind.DEADLOCK,
              "",
              String.format(
                  Locale.ROOT, "The net ends in a deadlock with probability %.6g.", dead)));
    }
    if (steady.classes().size() > 1) {
      findings.add(
          new Finding(
              Finding.Kind.NOTE,
              "",
              "Chance traps the net in one of "
                  + Budget.count(steady.classes().size())
                  + " separate sets of states. The figures are means over all of them, and one run sees only one."));
    }
    return new Solution(
        figures.structure(),
        figures.locations(true),
        findings,
        steady.classes().size() == 1 && dead == 0 && steady.converged());
  }

  /**
   * The figures at each of the given moments, which must not fall. Rates are those of the moment.
   */
  public List<Solution> at(List<Double> times) {
    Uniformisation steps = new Uniformisation(chain.rates(), budget);
    List<Solution> solutions = new ArrayList<>();
    Finding note =
        new Finding(
            Finding.Kind.NOTE, "", "Solved as a Markov chain of " + size() + " by uniformisation.");
    times.forEach(steps::requireWithinReach);
    double[] probabilities = chain.start();
    double now = 0;
    for (double time : times) {
      budget.progress().accept("Advancing to time " + Quantity.of(time));
      probabilities = steps.advance(probabilities, time - now);
      now = time;
      Measures figures = figures(probabilities);
      solutions.add(
          new Solution(figures.structure(), figures.locations(false), List.of(note), false));
    }
    return solutions;
  }

  private String size() {
    return Budget.count(chain.rates().size())
        + " tangible and "
        + Budget.count(graph.vanishingCount())
        + " vanishing states";
  }

  private Measures figures(double[] probabilities) {
    Measures figures = new Measures(net);
    State state = successors.newState();
    int[] queued = new int[net.slots().size()];
    List<Measures.Group> groups = figures.groups();
    int[] servers =
        groups.stream()
            .mapToInt(
                group ->
                    group.inQueue() && !group.slots().isEmpty()
                        ? figures.queueOf(group.slots()).servers()
                        : 0)
            .toArray();
    double[] busy = new double[groups.size()];
    for (int tangible = 0; tangible < probabilities.length; tangible++) {
      double probability = probabilities[tangible];
      budget.checkCancelled();
      graph.read(chain.state(tangible), state);
      for (int slot = 0; slot < queued.length; slot++) {
        queued[slot] = successors.queued(state, slot);
        figures.addPopulation(slot, true, probability * queued[slot]);
        figures.addPopulation(slot, false, probability * state.available(slot));
      }
      figures.addClaims(probability, mode -> successors.timers(state, mode), state::available);
      for (int group = 0; group < busy.length; group++) {
        long tokens = 0;
        for (int slot : groups.get(group).slots()) {
          tokens += groups.get(group).inQueue() ? queued[slot] : state.available(slot);
        }
        figures.addOccupancy(group, tokens > 0 ? probability : 0);
        busy[group] += probability * (double) Math.min(tokens, servers[group]);
      }
    }
    IntStream.range(0, busy.length)
        .filter(group -> servers[group] > 0)
        .forEach(group -> figures.setBusyServers(groups.get(group).slots(), busy[group]));
    chain.flows(
        probabilities,
        (label, rate) -> addFlow(figures, Step.kindOf(label), Step.indexOf(label), rate));
    return figures;
  }

  private void addFlow(Measures figures, Step.Kind kind, int index, double rate) {
    if (kind == Step.Kind.SERVICE) {
      figures.addServices(index, rate);
    }
    if (kind == Step.Kind.FIRING) {
      figures.addStarts(index, rate);
    }
    if (kind == Step.Kind.DELIVERY
        || (kind == Step.Kind.FIRING
            && net.transitionOf(index).timing() != Timing.CONSUME_AT_START)) {
      figures.addFirings(index, rate);
    }
  }

  /** Last come, first served strands the tokens at the bottom of a line that is never cleared. */
  private void markStranded(int[] states, Measures figures) {
    for (CompiledNet.FlatQueue queue : net.queues()) {
      List<Integer> slots = net.slotsOf(queue);
      if ((queue.strategy() == Strategy.LCFS || queue.strategy() == Strategy.LCFS_PREEMPTIVE)
          && fewest(
                  states,
                  state -> slots.stream().mapToInt(slot -> successors.queued(state, slot)).sum())
              > queue.servers()) {
        slots.forEach(slot -> figures.markStranded(slot, true));
      }
    }
    for (CompiledNet.FlatPlace place : net.places()) {
      if (place.offer() == Strategy.LCFS
          && fewest(states, state -> place.slots().stream().mapToInt(state::available).sum()) > 1) {
        place.slots().forEach(slot -> figures.markStranded(slot, false));
      }
    }
  }

  private int fewest(int[] states, ToIntFunction<State> tokens) {
    State state = successors.newState();
    int fewest = Integer.MAX_VALUE;
    for (int tangible : states) {
      graph.read(chain.state(tangible), state);
      fewest = Math.min(fewest, tokens.applyAsInt(state));
    }
    return fewest;
  }
}
