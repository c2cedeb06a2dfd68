package org.quipu.analysis.flows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Annotations;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/** The modes around each slot, and what can be told from them alone. */
final class NetGraph {
  final CompiledNet net;
  private final List<List<Integer>> consumers = new ArrayList<>();
  private final List<List<Integer>> producers = new ArrayList<>();
  private final BitSet finiteModes = new BitSet();

  NetGraph(CompiledNet net) {
    this.net = net;
    for (int slot = 0; slot < net.slots().size(); slot++) {
      consumers.add(new ArrayList<>(1));
      producers.add(new ArrayList<>(1));
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      for (Tokens input : mode(mode).inputs()) {
        consumers.get(input.slot()).add(mode);
      }
      for (Tokens output : mode(mode).outputs()) {
        producers.get(output.slot()).add(mode);
      }
    }
    findFiniteModes();
  }

  /** Peels off the slots that nothing refills, and the modes that need them. */
  private void findFiniteModes() {
    int[] refills = new int[producers.size()];
    Deque<Integer> finite = new ArrayDeque<>();
    for (int slot = 0; slot < refills.length; slot++) {
      refills[slot] = producers(slot).size();
      if (refills[slot] == 0) {
        finite.add(slot);
      }
    }
    while (!finite.isEmpty()) {
      for (int mode : consumers(finite.remove())) {
        if (!finiteModes.get(mode)) {
          finiteModes.set(mode);
          for (Tokens output : mode(mode).outputs()) {
            if (--refills[output.slot()] == 0) {
              finite.add(output.slot());
            }
          }
        }
      }
    }
  }

  FlatMode mode(int mode) {
    return net.modes().get(mode);
  }

  List<Integer> consumers(int slot) {
    return consumers.get(slot);
  }

  List<Integer> producers(int slot) {
    return producers.get(slot);
  }

  long initial(int slot) {
    return net.slots().get(slot).initial();
  }

  String colorId(int slot) {
    return net.slots().get(slot).color().id();
  }

  boolean isQueueing(int slot) {
    return net.placeOf(slot).isQueueing();
  }

  /** Whether a mode fires only until some initial tokens are used up. */
  boolean isFinite(int mode) {
    return finiteModes.get(mode);
  }

  boolean isSink(int slot) {
    return consumers(slot).isEmpty();
  }

  /** The fewest tokens that any mode takes from a slot; 0 for a sink. */
  int leastTaken(int slot) {
    int least = isSink(slot) ? 0 : Integer.MAX_VALUE;
    for (int mode : consumers(slot)) {
      least = Math.min(least, count(mode(mode).inputs(), slot));
    }
    return least;
  }

  /** Whether a mode gives back to a slot what it takes from it. */
  boolean putsBack(int mode, int slot) {
    int taken = count(mode(mode).inputs(), slot);
    return taken > 0 && taken == count(mode(mode).outputs(), slot);
  }

  static int count(List<Tokens> arcs, int slot) {
    for (Tokens arc : arcs) {
      if (arc.slot() == slot) {
        return arc.count();
      }
    }
    return 0;
  }

  /** Whether every token spends a time here that no other token affects. */
  boolean isDelay(int slot) {
    if (isQueueing(slot)) {
      return net.queues().get(net.placeOf(slot).queue()).strategy() == Strategy.IS;
    }
    boolean delays = !isSink(slot);
    for (int mode : consumers(slot)) {
      Timing timing = net.transitionOf(mode).timing();
      delays &=
          (timing == Timing.INFINITE_SERVER || timing == Timing.CONSUME_AT_START)
              && mode(mode).inputs().size() == 1;
    }
    return delays;
  }

  /** Whether some mode is sure to take each token as soon as it is on offer. */
  boolean isLeftAtOnce(int slot) {
    for (int mode : consumers(slot)) {
      FlatMode flat = mode(mode);
      boolean certain =
          flat.delay() == null
              && flat.inhibitors().isEmpty()
              && flat.inputs().size() == 1
              && flat.inputs().get(0).count() == 1;
      for (Tokens output : flat.outputs()) {
        certain &= net.slots().get(output.slot()).capacity() == 0;
      }
      if (certain) {
        return net.placeOf(slot).offer() == null || net.placeOf(slot).slots().size() == 1;
      }
    }
    return false;
  }

  boolean isLoss(int mode) {
    return net.annotations().losses().contains(mode(mode).id());
  }

  /** What the user has said that the slot, or else its place, is; null if nothing. */
  Annotations.@Nullable Role declared(int slot) {
    Map<String, Annotations.Role> roles = net.annotations().roles();
    return roles.getOrDefault(net.slots().get(slot).id(), roles.get(net.placeOf(slot).id()));
  }
}
