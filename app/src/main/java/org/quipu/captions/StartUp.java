package org.quipu.captions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.Tokens;

/**
 * Counts the tokens that a net hands out at time 0. QPME's models fill their sources this way, so
 * that one initial count scales the whole load.
 */
final class StartUp {
  private static final long UNKNOWN = -1;
  private static final int LONGEST_CHAIN = 20;

  private final NetStructure structure;
  private final CompiledNet net;
  private final Map<Integer, Long> firings = new HashMap<>();

  StartUp(NetStructure structure) {
    this.structure = structure;
    net = structure.net();
  }

  /** The tokens that come into a slot from elsewhere; NaN unless that is certain and at once. */
  double supply(int slot) {
    long tokens = supply(slot, 0);
    return tokens == UNKNOWN ? Double.NaN : tokens;
  }

  private long supply(int slot, int depth) {
    long tokens = 0;
    for (int mode : structure.producers(slot)) {
      if (!structure.putsBack(mode, slot)) {
        long times = firings(mode, depth);
        tokens += times * count(net.modes().get(mode).outputs(), slot);
        if (times == UNKNOWN || tokens > Integer.MAX_VALUE) {
          return UNKNOWN;
        }
      }
    }
    return tokens;
  }

  /** How often an immediate mode fires that has its inputs to itself. */
  private long firings(int mode, int depth) {
    Long known = firings.putIfAbsent(mode, UNKNOWN);
    if (known != null) {
      return known;
    }
    CompiledNet.FlatMode flat = net.modes().get(mode);
    if (depth > LONGEST_CHAIN
        || flat.delay() != null
        || !flat.inhibitors().isEmpty()
        || !structure.isFinite(mode)) {
      return UNKNOWN;
    }
    for (Tokens output : flat.outputs()) {
      if (net.slots().get(output.slot()).capacity() > 0) {
        return UNKNOWN;
      }
    }
    long times = Integer.MAX_VALUE;
    for (Tokens input : flat.inputs()) {
      int slot = input.slot();
      boolean own =
          structure.consumers(slot).size() == 1
              && !structure.putsBack(mode, slot)
              && !net.placeOf(slot).isQueueing();
      long supply = own ? supply(slot, depth + 1) : UNKNOWN;
      if (supply == UNKNOWN) {
        return UNKNOWN;
      }
      times = Math.min(times, (net.slots().get(slot).initial() + supply) / input.count());
    }
    firings.put(mode, times);
    return times;
  }

  static int count(List<Tokens> arcs, int slot) {
    for (Tokens arc : arcs) {
      if (arc.slot() == slot) {
        return arc.count();
      }
    }
    return 0;
  }
}
