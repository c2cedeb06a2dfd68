package org.quipu.analysis.flows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Probe;

/** A net in terms of sources, pools, flows and resources. It is immutable. */
public final class NetStructure {
  /**
   * Each token in some slot keeps so many tokens of a pool, or of a server's state, from others.
   *
   * @param size all the tokens of that pool
   * @param certain false where the branches of a fork share what they hold
   */
  public record Hold(int pool, double tokens, double size, boolean certain) {}

  private final NetGraph graph;
  private final Pools pools;
  private final Origins origins;
  private final List<FlowDefinition> flows = new ArrayList<>();
  private final List<FlowDefinition> hiddenFlows = new ArrayList<>();
  private final List<ResourceDefinition> resources;
  private final List<ProbeRoute> probeRoutes = new ArrayList<>();
  private final boolean complete;

  public NetStructure(CompiledNet net) {
    graph = new NetGraph(net);
    pools = new Pools(graph);
    origins = new Origins(graph, pools);
    FlowFinder finder = new FlowFinder(graph, pools, origins);
    complete = finder.isComplete();
    List<FlowDefinition> all = finder.named();
    for (FlowDefinition flow : all) {
      (net.annotations().hiddenFlows().contains(flow.id()) ? hiddenFlows : flows).add(flow);
    }
    resources = List.copyOf(new ResourceFinder(graph, pools, origins, all).all);
    for (int probe = 0; probe < net.probes().size(); probe++) {
      probeRoutes.addAll(new ProbeTracer(graph, pools, origins, probe).routes());
    }
  }

  public CompiledNet net() {
    return graph.net;
  }

  /** The flows that the user has not hidden. */
  public List<FlowDefinition> flows() {
    return Collections.unmodifiableList(flows);
  }

  public List<FlowDefinition> hiddenFlows() {
    return Collections.unmodifiableList(hiddenFlows);
  }

  public List<ResourceDefinition> resources() {
    return resources;
  }

  /** A probe whose end nothing can reach has none. */
  public List<ProbeRoute> probeRoutes() {
    return Collections.unmodifiableList(probeRoutes);
  }

  /** Whether the tokens of a slot only keep time, for arrivals or for an environment. */
  public boolean isSource(int slot) {
    return origins.isSource(slot);
  }

  public boolean isThinkSlot(int slot) {
    return origins.isThinkSlot(slot);
  }

  public boolean isPool(int slot) {
    return pools.isPool(slot) && !isSource(slot);
  }

  /** Whether it is a pool, or a state of a server such as "up". */
  public boolean isLent(int slot) {
    return pools.isLent(slot);
  }

  public List<Hold> holds(int slot) {
    return Collections.unmodifiableList(pools.holds(slot));
  }

  /** Whether every token spends a time here that no other token affects. */
  public boolean isDelay(int slot) {
    return graph.isDelay(slot);
  }

  public boolean isOnClosedCycle(int slot) {
    return origins.isOnClosedCycle(slot);
  }

  public boolean shareCycle(int one, int other) {
    return origins.shareCycle(one, other);
  }

  /** The initial tokens on the cycle of a slot. */
  public long population(int slot) {
    return origins.population(slot);
  }

  /** Whether a mode fires only until some initial tokens are used up. */
  public boolean isFinite(int mode) {
    return graph.isFinite(mode);
  }

  public boolean putsBack(int mode, int slot) {
    return graph.putsBack(mode, slot);
  }

  /** The inputs of a mode that it moves on: not lent tokens, nor those that it only looks at. */
  public List<Tokens> taken(int mode) {
    return origins.taken(mode);
  }

  /** Likewise, its outputs. */
  public List<Tokens> given(int mode) {
    return origins.given(mode);
  }

  public boolean isSink(int slot) {
    return graph.isSink(slot);
  }

  /** The fewest tokens that any mode takes from a slot; 0 for a sink. */
  public int leastTaken(int slot) {
    return graph.leastTaken(slot);
  }

  /** The modes that take tokens from a slot. */
  public List<Integer> consumers(int slot) {
    return Collections.unmodifiableList(graph.consumers(slot));
  }

  /** The modes that give tokens to a slot. */
  public List<Integer> producers(int slot) {
    return Collections.unmodifiableList(graph.producers(slot));
  }

  /**
   * A slot by which a probe's timestamp comes back to a join that it has passed, if there is one.
   */
  public OptionalInt recirculation(int probe) {
    int found = CompiledNet.NONE;
    for (ProbeRoute route : probeRoutes) {
      for (int slot : route.probe() == probe && route.joins() ? route.slots() : Set.<Integer>of()) {
        boolean joins =
            consumers(slot).stream().anyMatch(mode -> graph.mode(mode).inputs().size() > 1);
        if (joins
            && !route.starts().contains(slot)
            && (found == CompiledNet.NONE || graph.initial(slot) > 0)
            && returnsTo(slot, route)) {
          found = slot;
        }
      }
    }
    return found == CompiledNet.NONE ? OptionalInt.empty() : OptionalInt.of(found);
  }

  private boolean returnsTo(int slot, ProbeRoute route) {
    Set<Integer> seen = new HashSet<>();
    for (Deque<Integer> frontier = new ArrayDeque<>(List.of(slot)); !frontier.isEmpty(); ) {
      for (int mode : consumers(frontier.remove())) {
        for (Tokens output : graph.mode(mode).outputs()) {
          int next = output.slot();
          if (route.slots().contains(next)
              && !route.starts().contains(next)
              && !route.ends().containsKey(next)
              && seen.add(next)) {
            frontier.add(next);
          }
        }
      }
    }
    return seen.contains(slot);
  }

  /** Why requests may be missing from the flows, in sentences; empty if none are. */
  public String remark() {
    if (!complete) {
      return "The net has too many sources to follow them all.";
    }
    if (!origins.withoutThinkPlace.isEmpty()) {
      return "The tokens that circulate through \""
          + net().placeOf(origins.withoutThinkPlace.get(0)).name()
          + "\" have no single think place. Mark a place as one, or add a probe, to get a response time.";
    }
    return flows.isEmpty() && hiddenFlows.isEmpty()
        ? "The net has no source or think place from which requests could be followed. Mark a place as a think place, or as not a pool, or add a probe, to get a response time."
        : "";
  }

  /** Why a colour of a probe can never be measured, as a sentence; empty if it can. */
  public Optional<String> whyUnreachable(int probe, int color) {
    FlatProbe flat = net().probes().get(probe);
    String colorId = flat.colors().get(color).color().id();
    for (ProbeRoute route : probeRoutes) {
      if (route.probe() == probe
          && (route.ends().containsValue(color)
              || route.starts().stream().anyMatch(slot -> graph.colorId(slot).equals(colorId)))) {
        return Optional.empty();
      }
    }
    FlatPlace end = net().places().get(flat.endPlace());
    String name = flat.colors().get(color).color().name();
    if (flat.endTrigger() == Probe.Trigger.EXIT && end.slots().stream().allMatch(graph::isSink)) {
      return Optional.of(
          "It ends where tokens leave \""
              + end.name()
              + "\", but no transition takes them. End it where they enter.");
    }
    return Optional.of(
        "No token of the colour \""
            + name
            + "\" can get from \""
            + net().places().get(flat.startPlace()).name()
            + "\" to \""
            + end.name()
            + "\". Check the direction of the probe, and its colours.");
  }
}
