package org.quipu.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Probe;
import org.quipu.net.Probe.Trigger;
import org.quipu.validation.ModelException;

/** Makes the probe that people mean by the time between two places. */
public final class ProbePlacement {
  private ProbePlacement() {}

  /**
   * Adds a probe from the first place to the second or, if no token goes that way, the other way.
   * The time in both counts, except in a source, think place, pool or sink.
   */
  public static Addition between(Net net, Place first, Place second) {
    NetStructure structure = structureOf(net);
    for (List<Place> ends : List.of(List.of(first, second), List.of(second, first))) {
      Addition draft = draft(net, structure, ends.get(0), ends.get(1));
      Probe probe = draft.net().probes().get(net.probes().size());
      List<Probe.Followed> arriving = arriving(draft.net(), probe);
      if (!arriving.isEmpty()) {
        return new Addition(
            Probes.update(draft.net(), probe.id(), same -> same.withColors(arriving)), probe.id());
      }
    }
    throw new EditException(
        "No request gets from \"%s\" to \"%s\", or back. Select two places on the way of one request."
            .formatted(first.name(), second.name()));
  }

  private static Addition draft(Net net, NetStructure structure, Place start, Place end) {
    IntPredicate outside =
        slot -> structure.isSource(slot) || structure.isThinkSlot(slot) || structure.isPool(slot);
    boolean leaves = slots(structure, start).anyMatch(outside);
    boolean enters =
        slots(structure, end).anyMatch(outside)
            || (Pages.inside(end).isEmpty() && slots(structure, end).allMatch(structure::isSink));
    Addition plain = Probes.add(net, start, end);
    return new Addition(
        Probes.update(
            plain.net(),
            plain.id(),
            probe ->
                probe
                    .withStartTrigger(leaves ? Trigger.EXIT : Trigger.ENTRY)
                    .withEndTrigger(enters ? Trigger.ENTRY : Trigger.EXIT)),
        plain.id());
  }

  /** The colours of the net's last probe that can reach its end. */
  private static List<Probe.Followed> arriving(Net net, Probe probe) {
    NetStructure structure = structureOf(net);
    List<Probe.Followed> arriving = new ArrayList<>();
    for (int color = 0; color < probe.colors().size(); color++) {
      if (structure.whyUnreachable(net.probes().size() - 1, color).isEmpty()) {
        arriving.add(probe.colors().get(color));
      }
    }
    return arriving;
  }

  private static IntStream slots(NetStructure structure, Place place) {
    CompiledNet net = structure.net();
    return IntStream.range(0, net.slots().size())
        .filter(slot -> net.placeOf(slot).id().equals(place.id()));
  }

  static NetStructure structureOf(Net net) {
    try {
      return new NetStructure(NetCompiler.compile(net));
    } catch (ModelException invalid) {
      throw new EditException(
          "The way of a request can only be found in a net without errors. "
              + String.valueOf(invalid.getMessage()).lines().findFirst().orElse(""));
    }
  }
}
