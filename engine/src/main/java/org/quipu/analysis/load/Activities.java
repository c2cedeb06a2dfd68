package org.quipu.analysis.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.sampling.LawShape;

/** Lists the activities of a net, with who must wait for each. */
final class Activities {
  final List<Activity> all = new ArrayList<>();

  /** By resource, who waits for it. */
  final List<Activity.Block> ofResources = new ArrayList<>();

  /** By slot, the tokens at which an inhibitor arc takes effect. */
  final Map<Integer, Integer> thresholds = new HashMap<>();

  private final NetStructure structure;
  private final CompiledNet net;
  private final Map<Integer, Integer> ofQueue = new HashMap<>();
  private final Map<Integer, Integer> ofPool = new HashMap<>();
  private final Map<Integer, List<Integer>> ofMode = new HashMap<>();
  private final Map<Integer, List<Integer>> inhibited = new HashMap<>();

  Activities(NetStructure structure) {
    this.structure = structure;
    net = structure.net();
    for (ResourceDefinition resource : structure.resources()) {
      addResource(resource);
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      for (Tokens inhibitor : net.modes().get(mode).inhibitors()) {
        if (inhibitor.count() == Tokens.READ) {
          continue;
        }
        thresholds.put(inhibitor.slot(), inhibitor.count());
        inhibited.putIfAbsent(inhibitor.slot(), new ArrayList<>());
        inhibited.get(inhibitor.slot()).add(mode);
      }
    }
    for (int slot = 0; slot < net.slots().size(); slot++) {
      Law service = net.slots().get(slot).service();
      if (service != null) {
        List<Activity.Block> blocks = new ArrayList<>();
        Integer resource = ofQueue.get(net.placeOf(slot).queue());
        if (resource != null) {
          blocks.add(ofResources.get(resource));
        }
        addHolds(slot, blocks);
        all.add(
            new Activity(
                slot,
                CompiledNet.NONE,
                service,
                LawShape.mean(service),
                net.placeOf(slot).id(),
                net.describe(slot),
                blocks));
      }
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      Law delay = net.modes().get(mode).delay();
      if (delay != null) {
        addMode(mode, delay);
      }
    }
  }

  private void addResource(ResourceDefinition resource) {
    int index = ofResources.size();
    for (ResourceDefinition.Claim claim : resource.claims()) {
      ofMode.putIfAbsent(claim.mode(), new ArrayList<>());
      ofMode.get(claim.mode()).add(index);
    }
    if (resource.queue() != CompiledNet.NONE) {
      FlatQueue queue = net.queues().get(resource.queue());
      ofQueue.put(resource.queue(), index);
      boolean yields =
          queue.strategy().has(Strategy.Trait.TAKES_TURNS)
              || (queue.strategy().has(Strategy.Trait.STARTS_EVERY_ARRIVAL)
                  && queue.strategy() != Strategy.PRIO_PREEMPTIVE);
      ofResources.add(new Activity.Block(index, queue.servers(), net.slotsOf(queue), true, yields));
    } else {
      boolean pool = resource.pool() != CompiledNet.NONE;
      ofPool.put(resource.pool(), index);
      ofResources.add(
          new Activity.Block(
              index,
              resource.size(),
              waitingFor(
                  pool
                      ? structure.consumers(resource.pool())
                      : List.of(resource.claims().get(0).mode())),
              false,
              false));
    }
  }

  private List<Integer> waitingFor(List<Integer> modes) {
    Set<Integer> slots = new LinkedHashSet<>();
    for (int mode : modes) {
      for (Tokens input : structure.taken(mode)) {
        slots.add(input.slot());
      }
    }
    return List.copyOf(slots);
  }

  private void addMode(int mode, Law delay) {
    List<Activity.Block> blocks = new ArrayList<>();
    for (int resource : ofMode.getOrDefault(mode, List.of())) {
      blocks.add(ofResources.get(resource));
    }
    for (Tokens input : structure.taken(mode)) {
      addHolds(input.slot(), blocks);
      if (inhibited.containsKey(input.slot()) && structure.isOnClosedCycle(input.slot())) {
        blocks.add(
            new Activity.Block(
                CompiledNet.NONE, 1, waitingFor(inhibited.get(input.slot())), false, false));
      }
    }
    for (Tokens input : net.modes().get(mode).inputs()) {
      if (structure.isLent(input.slot())
          && net.transitionOf(mode).timing() == Timing.CONSUME_AT_START) {
        blocks.add(
            block(input.slot(), (double) net.slots().get(input.slot()).initial() / input.count()));
      }
    }
    all.add(
        new Activity(
            CompiledNet.NONE,
            mode,
            delay,
            LawShape.mean(delay),
            net.transitionOf(mode).id(),
            "transition \"" + net.modeName(mode) + "\"",
            blocks));
  }

  private void addHolds(int slot, List<Activity.Block> blocks) {
    for (NetStructure.Hold hold : structure.holds(slot)) {
      blocks.add(block(hold.pool(), hold.size() / hold.tokens()));
    }
  }

  private Activity.Block block(int pool, double servers) {
    Integer resource = ofPool.get(pool);
    return new Activity.Block(
        resource == null ? CompiledNet.NONE : resource,
        servers,
        resource == null
            ? waitingFor(structure.consumers(pool))
            : ofResources.get(resource).waiting(),
        false,
        false);
  }
}
