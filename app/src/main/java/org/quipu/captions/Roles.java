package org.quipu.captions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Net;
import org.quipu.net.Timing;
import org.quipu.validation.ModelException;

/**
 * What the engine takes the elements of a net for, by their ids.
 *
 * @param sources colour entries whose tokens time arrivals, and the timed modes that do
 * @param pools colour entries
 * @param sinks colour entries that nothing takes from, and modes that end requests
 * @param supplies for each colour entry of a source whose tokens go round without a further delay,
 *     how many it is given at the start besides its initial ones; NaN if that depends on chance or
 *     time
 */
public record Roles(
    Set<String> sources,
    Set<String> pools,
    Set<String> sinks,
    List<Part> flows,
    Map<String, Double> supplies) {
  public static final Roles NONE = new Roles(Set.of(), Set.of(), Set.of(), List.of(), Map.of());

  /** Empty if the net has errors. This compiles the net, which takes a while for a large one. */
  public static Optional<Roles> of(Net net) {
    try {
      // What an import has left out keeps a net from running, but not from being read.
      Net asDrawn = net.withAnnotations(net.annotations().withOmissions(List.of()));
      return Optional.of(of(new NetStructure(NetCompiler.compile(asDrawn))));
    } catch (ModelException invalid) {
      return Optional.empty();
    }
  }

  private static Roles of(NetStructure structure) {
    CompiledNet net = structure.net();
    Set<String> sources = new HashSet<>();
    Set<String> pools = new HashSet<>();
    Set<String> sinks = new HashSet<>();
    Map<String, Double> supplies = new HashMap<>();
    StartUp startUp = new StartUp(structure);
    for (int slot = 0; slot < net.slots().size(); slot++) {
      String id = net.slots().get(slot).id();
      if (timesArrivals(structure, slot)) {
        sources.add(id);
        if (goesRoundAtOnce(structure, slot)) {
          supplies.put(id, startUp.supply(slot));
        }
      } else if (structure.isPool(slot)) {
        pools.add(id);
      } else if (structure.isSink(slot) && !structure.producers(slot).isEmpty()) {
        sinks.add(id);
      }
    }
    Set<Integer> ends = new HashSet<>();
    Stream.concat(structure.flows().stream(), structure.hiddenFlows().stream())
        .filter(flow -> flow.population() == 0)
        .forEach(
            flow -> {
              ends.addAll(flow.route().exitModes());
              ends.addAll(flow.route().lossModes());
            });
    for (int mode = 0; mode < net.modes().size(); mode++) {
      CompiledNet.FlatMode flat = net.modes().get(mode);
      if (flat.outputs().isEmpty()
          ? !flat.inputs().isEmpty()
          : ends.contains(mode) && structure.given(mode).isEmpty()) {
        sinks.add(flat.id());
      } else if (isOneStream(structure, mode)) {
        sources.add(flat.id());
      }
    }
    return new Roles(
        sources,
        pools,
        sinks,
        structure.flows().stream().map(flow -> Part.ofFlow(structure, flow)).toList(),
        supplies);
  }

  private static boolean goesRoundAtOnce(NetStructure structure, int slot) {
    for (int consumer : structure.consumers(slot)) {
      CompiledNet.FlatMode mode = structure.net().modes().get(consumer);
      if (mode.delay() != null || StartUp.count(mode.inputs(), slot) != 1) {
        return false;
      }
    }
    return true;
  }

  /** Whether a timed mode makes tokens for ever, one delay after the other. */
  private static boolean isOneStream(NetStructure structure, int mode) {
    CompiledNet net = structure.net();
    CompiledNet.FlatMode flat = net.modes().get(mode);
    boolean single = net.transitionOf(mode).timing() == Timing.SINGLE_SERVER;
    return flat.delay() != null
        && flat.outputs().size() > flat.inputs().size()
        && (single || !flat.inputs().isEmpty())
        && flat.inputs().stream()
            .allMatch(
                input ->
                    timesArrivals(structure, input.slot())
                        && !net.placeOf(input.slot()).isQueueing()
                        && structure.consumers(input.slot()).size() == 1
                        && (single || net.slots().get(input.slot()).initial() == input.count()));
  }

  /** The states of an environment keep time too, but their token moves on. */
  private static boolean timesArrivals(NetStructure structure, int slot) {
    return structure.isSource(slot)
        && structure.consumers(slot).stream().allMatch(mode -> structure.putsBack(mode, slot));
  }
}
