package org.quipu.analysis.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.sampling.LawShape;

/**
 * The traffic equations of the open part of a net: how often tokens would reach each slot if every
 * queue kept up. A rate is NaN where it depends on the state, as behind a capacity or a loss.
 */
final class OfferedTraffic {
  private static final double SETTLED = 1e-13;
  private static final int MOST_STEPS = 2_000_000;

  final double[] arrivals;
  final double[] firings;

  /** The sources that send tokens without any time between them. */
  final List<Integer> timelessSources = new ArrayList<>();

  private final NetStructure structure;
  private final CompiledNet net;
  private final Map<Integer, Map<Integer, Double>> shares = new HashMap<>();
  private final Deque<Integer> changed = new ArrayDeque<>();
  private final BitSet waiting = new BitSet();

  OfferedTraffic(NetStructure structure) {
    this.structure = structure;
    net = structure.net();
    arrivals = new double[net.slots().size()];
    firings = new double[net.modes().size()];
    for (int mode = 0; mode < firings.length; mode++) {
      List<Tokens> taken = structure.taken(mode);
      if (taken.isEmpty() && !structure.isFinite(mode)) {
        set(mode, Double.NaN);
      } else if (!taken.isEmpty() && structure.isOnClosedCycle(taken.get(0).slot())) {
        set(mode, sourceRate(mode, taken.get(0).slot()));
      }
    }
    for (long steps = 0; !changed.isEmpty(); steps++) {
      int slot = changed.remove();
      waiting.clear(slot);
      for (int mode : structure.consumers(slot)) {
        if (takes(mode, slot) && !structure.isOnClosedCycle(structure.taken(mode).get(0).slot())) {
          set(mode, steps < MOST_STEPS + 10L * arrivals.length ? rate(mode) : Double.NaN);
        }
      }
    }
  }

  private boolean takes(int mode, int slot) {
    boolean takes = false;
    for (Tokens input : structure.taken(mode)) {
      takes |= input.slot() == slot;
    }
    return takes;
  }

  private double share(int slot, int mode) {
    Map<Integer, Double> known = shares.get(slot);
    if (known == null) {
      known = RoutingChances.of(structure, slot);
      shares.put(slot, known);
    }
    return known.getOrDefault(mode, Double.NaN);
  }

  /** Known for a token that loops through one time, and that nothing holds up. */
  private double sourceRate(int mode, int slot) {
    CompiledNet.Slot loop = net.slots().get(slot);
    boolean plain =
        structure.isSource(slot)
            && loop.initial() > 0
            && structure.producers(slot).equals(structure.consumers(slot));
    FlatMode flat = net.modes().get(mode);
    plain &= flat.inputs().size() == 1 && flat.inputs().get(0).count() == 1 && !isGuarded(mode);
    Law delay = net.modes().get(mode).delay();
    double tokens = (double) loop.initial();
    if (!plain || (delay != null && loop.service() != null)) {
      return Double.NaN;
    }
    double rate;
    if (delay != null) {
      Timing timing = net.transitionOf(mode).timing();
      boolean alone = structure.consumers(slot).size() == 1;
      rate =
          alone || (!timing.isChosenByWeight() && !Double.isNaN(share(slot, mode)))
              ? (timing == Timing.SINGLE_SERVER ? 1 : tokens) / LawShape.mean(delay)
              : Double.NaN;
    } else if (loop.service() != null) {
      FlatQueue queue = net.queues().get(net.placeOf(slot).queue());
      double busy =
          queue.strategy() == Strategy.IS
              ? tokens
              : net.slotsOf(queue).size() == 1 ? Math.min(tokens, queue.servers()) : Double.NaN;
      rate = share(slot, mode) * busy / LawShape.mean(loop.service());
    } else {
      rate = share(slot, mode) * Double.POSITIVE_INFINITY;
    }
    if (rate == Double.POSITIVE_INFINITY
        && structure.given(mode).size() > 1
        && !timelessSources.contains(slot)) {
      timelessSources.add(slot);
    }
    return Double.isFinite(rate) ? rate : Double.NaN;
  }

  private boolean isGuarded(int mode) {
    return !net.modes().get(mode).inhibitors().isEmpty()
        || RoutingChances.needsRoom(net, net.modes().get(mode));
  }

  /**
   * A mode that only waits for a pool, for room or for a join still takes every token in the end.
   */
  private double rate(int mode) {
    double rate = net.modes().get(mode).function() == null ? Double.POSITIVE_INFINITY : Double.NaN;
    for (Tokens input : structure.taken(mode)) {
      rate = Math.min(rate, share(input.slot(), mode) * arrivals[input.slot()] / input.count());
    }
    return rate;
  }

  private void set(int mode, double rate) {
    double before = firings[mode];
    if (Double.isNaN(before) || Math.abs(rate - before) <= SETTLED * rate) {
      return;
    }
    firings[mode] = rate;
    for (Tokens output : structure.given(mode)) {
      int slot = output.slot();
      if (!structure.isOnClosedCycle(slot)) {
        arrivals[slot] += (rate - before) * output.count();
        if (!waiting.get(slot)) {
          waiting.set(slot);
          changed.add(slot);
        }
      }
    }
  }
}
