package org.quipu.analysis.flows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Annotations;

/**
 * Finds the slots whose tokens are lent to requests: pools, and states of a server such as "up",
 * which differ from pools in that some mode takes their tokens alone.
 */
final class Pools {
  /**
   * Beyond these, invariants would delay a run, and a slot that gets tokens back counts as on one.
   */
  private static final int MOST_SLOTS = 3_000;

  private static final int MOST_STEPS = 50_000;

  private final NetGraph graph;
  private final BitSet pools = new BitSet();
  private final BitSet states = new BitSet();
  private final Map<Integer, List<NetStructure.Hold>> holds = new HashMap<>();
  private final Map<Integer, Double> sizes = new HashMap<>();
  private @Nullable List<Map<Integer, BigInteger>> invariants;

  Pools(NetGraph graph) {
    this.graph = graph;
    BitSet candidates = new BitSet();
    for (int slot = 0; slot < graph.net.slots().size(); slot++) {
      Annotations.Role role = graph.declared(slot);
      states.set(slot, role == Annotations.Role.CONTROL);
      candidates.set(
          slot,
          !graph.isQueueing(slot)
              && graph.initial(slot) > 0
              && (role == Annotations.Role.POOL || (role == null && joins(slot) > 0)));
    }
    if (!candidates.isEmpty() && graph.net.slots().size() <= MOST_SLOTS) {
      int[] steps = {0};
      invariants =
          Invariants.allPlaceWeights(
                  graph.net, Budget.standard().withCancellation(() -> ++steps[0] > MOST_STEPS))
              .orElse(null);
    }
    for (int slot = candidates.nextSetBit(0); slot >= 0; slot = candidates.nextSetBit(slot + 1)) {
      classify(slot, candidates);
    }
  }

  private int joins(int slot) {
    int joins = 0;
    for (int mode : graph.consumers(slot)) {
      joins += graph.mode(mode).inputs().size() > 1 ? 1 : 0;
    }
    return joins;
  }

  private void classify(int slot, BitSet candidates) {
    List<Map<Integer, BigInteger>> own = new ArrayList<>();
    for (Map<Integer, BigInteger> invariant : invariants == null ? own : invariants) {
      if (invariant.containsKey(slot)) {
        own.add(invariant);
      }
    }
    boolean declared = graph.declared(slot) == Annotations.Role.POOL;
    boolean conserved = invariants == null ? !graph.producers(slot).isEmpty() : !own.isEmpty();
    boolean alwaysJoined = joins(slot) == graph.consumers(slot).size();
    // A closed population may start out waiting for a pool, and then looks like one.
    boolean population = isWithThinkers(own) && (!alwaysJoined || joinsOnly(slot, candidates));
    if (!declared && (!conserved || population)) {
      return;
    }
    (declared || alwaysJoined ? pools : states).set(slot);
    double size = own.isEmpty() ? (double) graph.initial(slot) : Double.POSITIVE_INFINITY;
    for (Map<Integer, BigInteger> invariant : own) {
      double total = 0;
      for (Map.Entry<Integer, BigInteger> term : invariant.entrySet()) {
        total += term.getValue().doubleValue() * (double) graph.initial(term.getKey());
      }
      double weight = Objects.requireNonNull(invariant.get(slot)).doubleValue();
      size = Math.min(size, total / weight);
    }
    sizes.put(slot, size);
    Set<Integer> seen = new HashSet<>(Set.of(slot));
    for (Map<Integer, BigInteger> invariant : own) {
      for (Map.Entry<Integer, BigInteger> term : invariant.entrySet()) {
        if (seen.add(term.getKey())) {
          holds.putIfAbsent(term.getKey(), new ArrayList<>());
          holds
              .get(term.getKey())
              .add(
                  new NetStructure.Hold(
                      slot,
                      term.getValue().doubleValue()
                          / Objects.requireNonNull(invariant.get(slot)).doubleValue(),
                      size,
                      own.size() == 1));
        }
      }
    }
  }

  private boolean isWithThinkers(List<Map<Integer, BigInteger>> some) {
    for (Map<Integer, BigInteger> invariant : some) {
      for (int slot : invariant.keySet()) {
        Annotations.Role role = graph.declared(slot);
        if (role == Annotations.Role.THINK_PLACE
            || (role == null && graph.initial(slot) > 0 && graph.isDelay(slot))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean joinsOnly(int slot, BitSet others) {
    for (int mode : graph.consumers(slot)) {
      for (Tokens input : graph.mode(mode).inputs()) {
        if (!others.get(input.slot())) {
          return false;
        }
      }
    }
    return true;
  }

  boolean isPool(int slot) {
    return pools.get(slot);
  }

  boolean isLent(int slot) {
    return pools.get(slot) || states.get(slot);
  }

  /** Whether the tokens in a slot hold those of a pool. */
  boolean isHolder(int slot) {
    return holds.containsKey(slot);
  }

  List<NetStructure.Hold> holds(int slot) {
    return holds.getOrDefault(slot, List.of());
  }

  /** The tokens of a pool, with those that are out at the start. */
  double size(int slot) {
    return sizes.getOrDefault(slot, 0.0);
  }
}
