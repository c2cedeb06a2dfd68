package org.quipu.analysis.flows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/** Lists what requests can wait for. */
final class ResourceFinder {
  final List<ResourceDefinition> all = new ArrayList<>();
  private final NetGraph graph;
  private final CompiledNet net;
  private final Pools pools;
  private final Set<String> names = new HashSet<>();

  ResourceFinder(NetGraph graph, Pools pools, Origins origins, List<FlowDefinition> flows) {
    this.graph = graph;
    this.net = graph.net;
    this.pools = pools;
    for (int queue = 0; queue < net.queues().size(); queue++) {
      addQueue(queue, origins);
    }
    for (int slot = 0; slot < net.slots().size(); slot++) {
      if (pools.isPool(slot) && !origins.isSource(slot)) {
        addPool(slot);
      }
    }
    BitSet serving = new BitSet();
    for (FlowDefinition flow : flows) {
      for (int mode : flow.route().steps.keySet()) {
        serving.set(mode);
      }
    }
    for (int start : origins.withoutThinkPlace) {
      for (int slot : origins.population(start) > 1 ? origins.cycleOf(start) : new int[0]) {
        graph.consumers(slot).forEach(serving::set);
      }
    }
    for (int mode = serving.nextSetBit(0); mode >= 0; mode = serving.nextSetBit(mode + 1)) {
      addMode(mode);
    }
  }

  private void addQueue(int queue, Origins origins) {
    FlatQueue flat = net.queues().get(queue);
    boolean serves = false;
    for (int slot : net.slotsOfQueue(queue)) {
      serves |= !origins.isSource(slot);
    }
    if (serves && flat.strategy() != Strategy.IS) {
      List<String> places = new ArrayList<>();
      for (int place : flat.places()) {
        places.add(net.places().get(place).name());
      }
      // QPE names queues Q1, Q2 and so on, and people know them by their places.
      boolean unnamed = places.size() == 1 && flat.name().matches("(?i)q(ueue)?[ _-]?\\d*");
      add(
          flat.id(),
          unnamed ? places.get(0) : flat.name(),
          places,
          queue,
          CompiledNet.NONE,
          List.of());
    }
  }

  private void addPool(int slot) {
    List<ResourceDefinition.Claim> claims = new ArrayList<>();
    for (int mode : graph.consumers(slot)) {
      if (!net.transitionOf(mode).timing().isChosenByWeight() && graph.putsBack(mode, slot)) {
        claims.add(
            new ResourceDefinition.Claim(mode, NetGraph.count(graph.mode(mode).inputs(), slot)));
      }
    }
    add(
        net.slots().get(slot).id(),
        net.slotName(slot),
        List.of(net.placeOf(slot).name()),
        CompiledNet.NONE,
        slot,
        claims);
  }

  /** A mode that holds the only token of a pool is that pool's server, and no second resource. */
  private void addMode(int mode) {
    boolean serves = net.transitionOf(mode).timing() == Timing.SINGLE_SERVER && !graph.isLoss(mode);
    // If the rate depends on the marking, the busy time says nothing of how much more it can do.
    serves &= graph.mode(mode).function() == null;
    List<String> places = new ArrayList<>();
    for (Tokens input : graph.mode(mode).inputs()) {
      serves &=
          !(pools.isPool(input.slot())
              && graph.putsBack(mode, input.slot())
              && pools.size(input.slot()) == input.count());
      places.add(net.placeOf(input.slot()).name());
    }
    if (serves) {
      add(
          graph.mode(mode).id(),
          net.modeName(mode),
          places,
          CompiledNet.NONE,
          CompiledNet.NONE,
          List.of(new ResourceDefinition.Claim(mode, 1)));
    }
  }

  private void add(
      String id,
      String name,
      List<String> places,
      int queue,
      int pool,
      List<ResourceDefinition.Claim> claims) {
    String unique = name;
    for (int number = 2; !names.add(unique); number++) {
      unique = name + " " + number;
    }
    all.add(
        new ResourceDefinition(
            id,
            unique,
            List.copyOf(places),
            queue,
            pool,
            pool == CompiledNet.NONE ? 1 : pools.size(pool),
            List.copyOf(claims)));
  }
}
