package org.quipu.analysis.flows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.graph.Digraph;
import org.quipu.graph.IntList;
import org.quipu.graph.StrongComponents;
import org.quipu.net.Annotations;

/**
 * Finds where requests begin. Both sources and think places lie on a cycle that keeps its tokens.
 * If they only time arrivals, the cycle is a source. If they are served, it is a closed population.
 */
final class Origins {
  /**
   * A think slot, or a cycle that sends new tokens out.
   *
   * @param entries the modes that begin a request
   */
  record Origin(int slot, boolean thinks, List<Integer> entries) {}

  final List<Origin> all = new ArrayList<>();

  /** One slot of each closed cycle that has no think place. */
  final List<Integer> withoutThinkPlace = new ArrayList<>();

  private final NetGraph graph;
  private final Pools pools;
  private final StrongComponents cycles;
  private final long[] populations;
  private final BitSet sources = new BitSet();
  private final BitSet thinkers = new BitSet();
  private final BitSet closedCycles = new BitSet();

  Origins(NetGraph graph, Pools pools) {
    this.graph = graph;
    this.pools = pools;
    cycles = new StrongComponents(slotGraph(), () -> {});
    populations = new long[cycles.count()];
    for (int slot = 0; slot < graph.net.slots().size(); slot++) {
      populations[cycles.of(slot)] += graph.initial(slot);
    }
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      examine(cycle, cycles.members(cycle));
    }
    for (int mode = 0; mode < graph.net.modes().size(); mode++) {
      addIfOnlyReading(mode);
    }
    all.sort(Comparator.comparingInt(Origin::slot));
  }

  private Digraph slotGraph() {
    int slots = graph.net.slots().size();
    int[] starts = new int[slots + 1];
    IntList targets = new IntList();
    for (int slot = 0; slot < slots; slot++) {
      for (int mode : graph.consumers(slot)) {
        if (NetGraph.count(taken(mode), slot) > 0) {
          for (Tokens output : given(mode)) {
            targets.add(output.slot());
          }
        }
      }
      starts[slot + 1] = targets.size();
    }
    return new Digraph() {
      @Override
      public int size() {
        return slots;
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
        return targets.get(edge);
      }
    };
  }

  /** The inputs of a mode that it moves on: not lent tokens, nor those that it only looks at. */
  List<Tokens> taken(int mode) {
    return moved(mode, graph.mode(mode).inputs());
  }

  /** Likewise, its outputs. */
  List<Tokens> given(int mode) {
    return moved(mode, graph.mode(mode).outputs());
  }

  private List<Tokens> moved(int mode, List<Tokens> arcs) {
    boolean movesOthers = false;
    for (Tokens input : graph.mode(mode).inputs()) {
      movesOthers |= !pools.isLent(input.slot()) && !graph.putsBack(mode, input.slot());
    }
    List<Tokens> moved = new ArrayList<>(arcs.size());
    for (Tokens arc : arcs) {
      if (!pools.isLent(arc.slot()) && !(movesOthers && graph.putsBack(mode, arc.slot()))) {
        moved.add(arc);
      }
    }
    return moved;
  }

  private void examine(int cycle, int[] slots) {
    if (pools.isLent(slots[0])) {
      return;
    }
    boolean closed = keepsItsTokens(cycle, slots);
    List<Integer> think = thinkSlots(slots, closed);
    List<Integer> emitting = closed ? emittingModes(cycle, slots) : List.of();
    boolean serves = closed && serves(slots, think);
    boolean declared =
        !think.isEmpty() && graph.declared(think.get(0)) == Annotations.Role.THINK_PLACE;
    closedCycles.set(cycle, closed);
    if (serves || declared) {
      for (int slot : think) {
        thinkers.set(slot);
        all.add(new Origin(slot, true, graph.consumers(slot)));
      }
      if (think.isEmpty()) {
        withoutThinkPlace.add(slots[0]);
      }
    } else if (closed) {
      for (int slot : slots) {
        sources.set(slot);
      }
    }
    if (!emitting.isEmpty()) {
      all.add(new Origin(think.isEmpty() ? slots[0] : think.get(0), false, emitting));
    }
  }

  /** Whether it has tokens, none ever leaves it, and no stream of new ones enters it. */
  private boolean keepsItsTokens(int cycle, int[] slots) {
    boolean marked = false;
    for (int slot : slots) {
      marked |= graph.initial(slot) > 0;
      if (graph.isSink(slot)) {
        return false;
      }
      for (int mode : graph.consumers(slot)) {
        if (!touches(graph.mode(mode).outputs(), cycle)) {
          return false;
        }
      }
      for (int mode : graph.producers(slot)) {
        if (!touches(graph.mode(mode).inputs(), cycle)) {
          if (!graph.isFinite(mode)) {
            return false;
          }
          marked = true;
        }
      }
    }
    return marked;
  }

  private boolean touches(List<Tokens> arcs, int cycle) {
    for (Tokens arc : arcs) {
      if (cycles.of(arc.slot()) == cycle) {
        return true;
      }
    }
    return false;
  }

  /** The declared ones; else the delays that start with tokens; else the only delay. */
  private List<Integer> thinkSlots(int[] slots, boolean closed) {
    List<Integer> declared = new ArrayList<>();
    List<Integer> delays = new ArrayList<>();
    Set<Integer> places = new HashSet<>();
    Set<Integer> marked = new HashSet<>();
    for (int slot : slots) {
      int place = graph.net.slots().get(slot).place();
      if (graph.declared(slot) == Annotations.Role.THINK_PLACE) {
        declared.add(slot);
      } else if (closed && graph.declared(slot) == null && graph.isDelay(slot)) {
        delays.add(slot);
        places.add(place);
        if (graph.initial(slot) > 0) {
          marked.add(place);
        }
      }
    }
    if (places.size() > 1) {
      delays.removeIf(slot -> !marked.contains(graph.net.slots().get(slot).place()));
    }
    return declared.isEmpty() ? delays : declared;
  }

  /** Whether the tokens of a closed cycle are requests, and do more than keep time. */
  private boolean serves(int[] slots, List<Integer> think) {
    long tokens = 0;
    int stops = 0;
    boolean competes = false;
    for (int slot : slots) {
      tokens += graph.initial(slot);
      boolean thinks = think.contains(slot);
      boolean staysHere = !graph.isLeftAtOnce(slot) && (graph.isQueueing(slot) || !thinks);
      stops += (graph.isQueueing(slot) && !thinks) || staysHere ? 1 : 0;
      competes |= graph.isQueueing(slot) && !graph.isDelay(slot);
      for (int mode : graph.consumers(slot)) {
        competes |= graph.mode(mode).inputs().size() > 1;
      }
    }
    return slots.length == 1
        ? servesInOneFiring(slots[0], think)
        : stops > (think.isEmpty() ? 1 : 0) && (tokens != 1 || competes);
  }

  /** As in a think place that feeds a timed mode, which gives the token straight back. */
  private boolean servesInOneFiring(int slot, List<Integer> think) {
    boolean timed = false;
    for (int mode : graph.consumers(slot)) {
      timed |= graph.mode(mode).delay() != null && given(mode).size() == 1;
    }
    return timed && graph.isQueueing(slot) && !think.isEmpty();
  }

  private List<Integer> emittingModes(int cycle, int[] slots) {
    Set<Integer> emitting = new LinkedHashSet<>();
    for (int slot : slots) {
      for (int mode : graph.consumers(slot)) {
        boolean own = true;
        boolean emits = graph.isLoss(mode);
        for (Tokens input : taken(mode)) {
          own &= cycles.of(input.slot()) == cycle;
        }
        for (Tokens output : given(mode)) {
          emits |= cycles.of(output.slot()) != cycle && !graph.isSink(output.slot());
        }
        if (own && emits) {
          emitting.add(mode);
        }
      }
    }
    return List.copyOf(emitting);
  }

  /** A timed mode that only reads lent tokens, such as the state of an environment, is a source. */
  private void addIfOnlyReading(int mode) {
    FlatMode flat = graph.mode(mode);
    boolean reads = flat.delay() != null;
    for (Tokens input : flat.inputs()) {
      reads &= pools.isLent(input.slot()) && graph.putsBack(mode, input.slot());
    }
    if (reads && !given(mode).isEmpty()) {
      all.add(new Origin(flat.inputs().get(0).slot(), false, List.of(mode)));
      for (Tokens input : flat.inputs()) {
        sources.set(input.slot(), graph.consumers(input.slot()).size() == 1);
      }
    }
  }

  boolean isSource(int slot) {
    return sources.get(slot);
  }

  boolean isThinkSlot(int slot) {
    return thinkers.get(slot);
  }

  boolean isOnClosedCycle(int slot) {
    return closedCycles.get(cycles.of(slot));
  }

  boolean shareCycle(int one, int other) {
    return cycles.of(one) == cycles.of(other);
  }

  int[] cycleOf(int slot) {
    return cycles.members(cycles.of(slot));
  }

  /** The initial tokens on the cycle of a slot. */
  long population(int slot) {
    return populations[cycles.of(slot)];
  }
}
