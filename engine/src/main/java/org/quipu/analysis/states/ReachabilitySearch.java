package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.analysis.states.StateSpace.Liveness;
import org.quipu.compile.CompiledNet;
import org.quipu.graph.StrongComponents;

/** Explores the markings of a net, and keeps count of what {@link StateSpace} reports. */
final class ReachabilitySearch {
  private static final int MAX_DEADLOCKS = 20;
  private static final int MAX_PICTURE = 100;

  /** An unbounded net is searched this far for deadlocks and further growing places. */
  private static final int STATES_IF_UNBOUNDED = 10_000;

  private final CompiledNet net;
  private final Budget budget;
  private final SuccessorGenerator successors;
  private final int[] placeOfSlot;
  private final long[] placeBounds;
  private final long[] slotBounds;
  private final List<Growth> growths = new ArrayList<>();
  private final List<StateSpace.Deadlock> deadlocks = new ArrayList<>();
  private final BitSet growing = new BitSet();
  private final boolean[] fired;
  private long maxTokens;
  private long edges;
  private int deadlockCount;

  ReachabilitySearch(CompiledNet net, Budget budget) {
    this.net = net;
    this.budget = budget;
    successors = SuccessorGenerator.ofMarkings(net);
    placeOfSlot = net.slots().stream().mapToInt(CompiledNet.Slot::place).toArray();
    placeBounds = new long[net.places().size()];
    slotBounds = new long[placeOfSlot.length];
    fired = new boolean[net.modes().size()];
  }

  StateSpace run() {
    StateGraph graph = null;
    StrongComponents components = null;
    String stopped = null;
    try {
      graph = new StateGraph(successors, false, budget);
      explore(graph);
      if (graph.isComplete()) {
        budget.progress().accept("Checking liveness in " + Budget.count(graph.size()) + " states");
        components = new StrongComponents(graph, budget::checkCancelled);
      } else {
        stopped = "The search stopped there, since the markings never run out.";
      }
    } catch (LimitReached limit) {
      stopped = limit.getMessage();
    }
    BitSet live = graph == null || components == null ? null : liveTransitions(graph, components);
    return new StateSpace(
        graph == null ? 0 : graph.size(),
        edges,
        graph == null ? 0 : graph.vanishingCount(),
        stopped,
        List.copyOf(growths),
        Arrays.stream(placeBounds).boxed().toList(),
        Arrays.stream(slotBounds).boxed().toList(),
        maxTokens,
        IntStream.range(0, net.transitions().size()).mapToObj(t -> liveness(t, live)).toList(),
        components == null ? null : components.count() == 1,
        deadlockCount,
        List.copyOf(deadlocks),
        graph == null || components == null || graph.size() > MAX_PICTURE ? null : picture(graph));
  }

  private void explore(StateGraph graph) {
    GrowthSearch search = new GrowthSearch(graph);
    while (!graph.isComplete() && (growths.isEmpty() || graph.size() < STATES_IF_UNBOUNDED)) {
      int number = graph.explored();
      State state = graph.exploreNext();
      countTokens(state);
      int previous = -1;
      for (int edge = graph.firstEdge(number); edge < graph.endEdge(number); edge++) {
        int label = graph.label(edge);
        edges += label == previous ? 0 : 1; // A random offer gives one step several outcomes.
        previous = label;
        if (Step.kindOf(label) == Step.Kind.FIRING) {
          fired[Step.indexOf(label)] = true;
        }
      }
      if (previous < 0 && deadlockCount++ < MAX_DEADLOCKS) {
        deadlocks.add(
            new StateSpace.Deadlock(describe(state), graph.path(CompiledNet.NONE, number)));
      }
      Growth growth = search.lookBackFrom(number, state);
      if (growth != null && !growth.slots().stream().allMatch(growing::get)) {
        growths.add(growth);
        growth.slots().forEach(growing::set);
      }
    }
  }

  /** The slots of a place are neighbours. */
  private void countTokens(State state) {
    long total = 0;
    long inPlace = 0;
    for (int slot = 0; slot < slotBounds.length; slot++) {
      int tokens = successors.tokens(state, slot);
      int place = placeOfSlot[slot];
      inPlace = (slot > 0 && placeOfSlot[slot - 1] == place ? inPlace : 0) + tokens;
      total += tokens;
      slotBounds[slot] = Math.max(slotBounds[slot], tokens);
      placeBounds[place] = Math.max(placeBounds[place], inPlace);
    }
    maxTokens = Math.max(maxTokens, total);
  }

  /** A transition is live if it fires in every set of states that is never left again. */
  private BitSet liveTransitions(StateGraph graph, StrongComponents components) {
    BitSet live = new BitSet();
    live.set(0, net.transitions().size());
    int[] transitionOf = net.modes().stream().mapToInt(CompiledNet.FlatMode::transition).toArray();
    for (int bottom : components.bottoms()) {
      BitSet silent = (BitSet) live.clone();
      int[] members = live.isEmpty() ? new int[0] : components.members(bottom);
      for (int i = 0; i < members.length && !silent.isEmpty(); i++) {
        for (int edge = graph.firstEdge(members[i]); edge < graph.endEdge(members[i]); edge++) {
          if (Step.kindOf(graph.label(edge)) == Step.Kind.FIRING) {
            silent.clear(transitionOf[Step.indexOf(graph.label(edge))]);
          }
        }
      }
      live.andNot(silent);
    }
    return live;
  }

  private Liveness liveness(int transition, @Nullable BitSet live) {
    if (net.transitions().get(transition).modes().stream().noneMatch(mode -> fired[mode])) {
      return live == null ? Liveness.UNKNOWN : Liveness.DEAD;
    } else if (live == null) {
      return deadlockCount > 0 ? Liveness.NOT_LIVE : Liveness.CAN_FIRE;
    }
    return live.get(transition) ? Liveness.LIVE : Liveness.NOT_LIVE;
  }

  private StateSpace.Picture picture(StateGraph graph) {
    List<StateSpace.Marking> markings = new ArrayList<>();
    List<StateSpace.Move> moves = new ArrayList<>();
    State state = successors.newState();
    for (int number = 0; number < graph.size(); number++) {
      graph.read(number, state);
      boolean dead = graph.firstEdge(number) == graph.endEdge(number);
      markings.add(
          new StateSpace.Marking(
              describe(state),
              graph.isVanishing(number),
              dead,
              graph.path(CompiledNet.NONE, number)));
      for (int edge = graph.firstEdge(number); edge < graph.endEdge(number); edge++) {
        moves.add(new StateSpace.Move(number, graph.target(edge), Step.of(graph.label(edge))));
      }
    }
    return new StateSpace.Picture(List.copyOf(markings), List.copyOf(moves));
  }

  private String describe(State state) {
    List<String> parts = new ArrayList<>();
    for (int slot = 0; slot < slotBounds.length; slot++) {
      if (successors.queued(state, slot) > 0) {
        parts.add(net.slotName(slot) + ": " + successors.queued(state, slot) + " in the queue");
      }
      if (state.available(slot) > 0) {
        parts.add(net.slotName(slot) + ": " + state.available(slot));
      }
    }
    return parts.isEmpty() ? "no tokens" : String.join(", ", parts);
  }
}
