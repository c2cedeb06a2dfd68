package org.quipu.analysis.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Timing;
import org.quipu.sampling.LawShape;

/** The chances with which the modes that take from a slot get its tokens. */
public final class RoutingChances {
  private RoutingChances() {}

  /** By mode, the share of a slot's tokens that it takes; empty if that depends on the state. */
  public static Map<Integer, Double> of(NetStructure structure, int slot) {
    CompiledNet net = structure.net();
    List<Integer> rivals = new ArrayList<>();
    long top = Long.MIN_VALUE;
    for (int each : structure.consumers(slot)) {
      top = Math.max(top, net.transitionOf(each).urgency());
    }
    for (int each : structure.consumers(slot)) {
      if (net.transitionOf(each).urgency() == top) {
        rivals.add(each);
      }
    }
    if (structure.consumers(slot).size() == 1) {
      return Map.of(rivals.get(0), 1.0);
    }
    Map<Integer, Double> ofTransition = new HashMap<>();
    double rates = 0;
    double weights = 0;
    for (int rival : rivals) {
      FlatMode flat = net.modes().get(rival);
      FlatMode first = net.modes().get(rivals.get(0));
      Timing timing = net.transitionOf(rival).timing();
      // Rivals with the same needs are always enabled together.
      boolean alike =
          flat.inputs().equals(first.inputs())
              && flat.inhibitors().isEmpty()
              && !needsRoom(net, flat)
              && (flat.inputs().size() == 1 || rivals.size() == structure.consumers(slot).size());
      if (!alike
          || (!timing.isChosenByWeight()
              && (timing != net.transitionOf(rivals.get(0)).timing()
                  || !delay(flat).isMemoryless()))) {
        return Map.of();
      }
      weights += ofTransition.containsKey(flat.transition()) ? 0 : net.transitionOf(rival).weight();
      ofTransition.merge(flat.transition(), flat.weight(), Double::sum);
      rates += timing.isChosenByWeight() ? 0 : 1 / LawShape.mean(delay(flat));
    }
    Map<Integer, Double> shares = new HashMap<>();
    for (int mode : structure.consumers(slot)) {
      shares.put(mode, 0.0);
    }
    for (int mode : rivals) {
      FlatMode flat = net.modes().get(mode);
      shares.put(
          mode,
          rates > 0
              ? 1 / LawShape.mean(delay(flat)) / rates
              : net.transitionOf(mode).weight()
                  / weights
                  * flat.weight()
                  / ofTransition.getOrDefault(flat.transition(), 1.0));
    }
    return shares;
  }

  static boolean needsRoom(CompiledNet net, FlatMode mode) {
    boolean needs = false;
    for (Tokens output : mode.outputs()) {
      needs |= net.slots().get(output.slot()).capacity() > 0;
    }
    return needs;
  }

  private static Law delay(FlatMode mode) {
    return Objects.requireNonNull(mode.delay());
  }
}
