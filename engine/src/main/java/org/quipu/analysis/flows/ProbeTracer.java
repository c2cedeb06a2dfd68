package org.quipu.analysis.flows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Probe;

/**
 * Follows a probe's timestamps. They never pass into a pool or a source, unless the probe starts or
 * ends there. They take on another colour where a firing gives no token of the probe's own.
 */
final class ProbeTracer {
  private final NetGraph graph;
  private final Pools pools;
  private final Origins origins;
  private final int index;
  private final FlatProbe probe;

  ProbeTracer(NetGraph graph, Pools pools, Origins origins, int index) {
    this.graph = graph;
    this.pools = pools;
    this.origins = origins;
    this.index = index;
    probe = graph.net.probes().get(index);
  }

  /** One route, or one for each colour if tokens reach the end in a colour that is not listed. */
  List<ProbeRoute> routes() {
    List<Integer> starts = new ArrayList<>();
    for (int slot : graph.net.places().get(probe.startPlace()).slots()) {
      if (position(slot) != CompiledNet.NONE) {
        starts.add(slot);
      }
    }
    ProbeRoute together =
        trace(starts, starts.size() == 1 ? position(starts.get(0)) : CompiledNet.NONE);
    List<ProbeRoute> routes = new ArrayList<>();
    if (together.ends().containsValue(CompiledNet.NONE)) {
      for (int start : starts) {
        routes.add(trace(List.of(start), position(start)));
      }
    } else {
      routes.add(together);
    }
    routes.removeIf(route -> route.ends().isEmpty());
    return routes;
  }

  private ProbeRoute trace(List<Integer> starts, int startColor) {
    Map<Integer, List<Integer>> before = new HashMap<>();
    Map<Integer, Integer> ends = new LinkedHashMap<>();
    Deque<Integer> frontier = new ArrayDeque<>(starts);
    Set<Integer> seen = new HashSet<>(starts);
    // Within one place, a token gets from the entry to the exit without any firing.
    boolean inOnePlace =
        probe.startTrigger() == Probe.Trigger.ENTRY && probe.endTrigger() == Probe.Trigger.EXIT;
    while (!frontier.isEmpty()) {
      int slot = frontier.remove();
      boolean passesOn = !isEnd(slot) || (isStart(slot) && !inOnePlace && starts.contains(slot));
      if (isEnd(slot) && isStart(slot) && inOnePlace && !graph.isSink(slot)) {
        ends.put(slot, position(slot));
      }
      for (int mode : passesOn ? graph.consumers(slot) : List.<Integer>of()) {
        for (int next : onward(mode)) {
          before.putIfAbsent(next, new ArrayList<>());
          before.get(next).add(slot);
          if (isEnd(next) && (probe.endTrigger() == Probe.Trigger.ENTRY || !graph.isSink(next))) {
            ends.put(next, position(next) == CompiledNet.NONE ? startColor : position(next));
          }
          if (seen.add(next)) {
            frontier.add(next);
          }
        }
      }
    }
    Set<Integer> slots = new TreeSet<>(ends.keySet());
    for (frontier.addAll(slots); !frontier.isEmpty(); ) {
      for (int earlier : before.getOrDefault(frontier.remove(), List.of())) {
        if (slots.add(earlier)) {
          frontier.add(earlier);
        }
      }
    }
    Set<Integer> used = new TreeSet<>(starts);
    used.retainAll(slots);
    return new ProbeRoute(index, used, slots, ends, joins(slots));
  }

  private List<Integer> onward(int mode) {
    List<Integer> listed = new ArrayList<>();
    List<Integer> changed = new ArrayList<>();
    for (Tokens output : graph.mode(mode).outputs()) {
      int slot = output.slot();
      boolean own = isStart(slot) || isEnd(slot);
      if (own || !(pools.isLent(slot) || origins.isSource(slot))) {
        if (position(slot) != CompiledNet.NONE) {
          listed.add(slot);
        } else if (own || !origins.isThinkSlot(slot)) {
          changed.add(slot);
        }
      }
    }
    // The token that a source puts back is not the request, and nor is one that is only counted.
    boolean keepsColor = false;
    for (int slot : listed) {
      keepsColor |=
          !origins.isSource(slot) && !pools.isLent(slot) && (isEnd(slot) || !graph.isSink(slot));
    }
    if (!keepsColor) {
      listed.addAll(changed);
    }
    return listed;
  }

  private boolean joins(Set<Integer> slots) {
    for (int slot : slots) {
      for (int mode : graph.consumers(slot)) {
        int stamped = 0;
        for (Tokens input : graph.mode(mode).inputs()) {
          stamped += slots.contains(input.slot()) ? input.count() : 0;
        }
        if (stamped > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isStart(int slot) {
    return graph.net.slots().get(slot).place() == probe.startPlace();
  }

  private boolean isEnd(int slot) {
    return graph.net.slots().get(slot).place() == probe.endPlace();
  }

  private int position(int slot) {
    for (int color = 0; color < probe.colors().size(); color++) {
      if (probe.colors().get(color).color().id().equals(graph.colorId(slot))) {
        return color;
      }
    }
    return CompiledNet.NONE;
  }
}
