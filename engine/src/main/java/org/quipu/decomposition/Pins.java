package org.quipu.decomposition;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.quipu.compile.CompiledNet;
import org.quipu.validation.ModelException;

/** The earliest and latest process of each component, given places that were pinned by hand. */
final class Pins {
  final int[] earliest;
  final int[] latest;

  private final CompiledNet net;
  private final Map<Integer, Integer> pins;

  /**
   * Spreads pins along the arc of tokens.
   *
   * @param pins parts by place
   * @throws ModelException if they contradict each other
   */
  Pins(Components components, int parts, Map<Integer, Integer> pins) {
    this.net = components.cells().net();
    this.pins = pins;
    int count = components.count();
    earliest = new int[count];
    latest = new int[count];
    Arrays.fill(latest, parts - 1);
    if (pins.isEmpty()) {
      return;
    }
    int[] pinned = pinnedPlaces(components, parts);
    int[] cause = pinned.clone();
    CellArc[][] outgoing = CellArc.byGroup(components.arcs(), count, true);
    for (int component = 0; component < count; component++) {
      if (earliest[component] > latest[component]) {
        throw conflict(
            cause[component],
            pinned[component],
            "tokens flow from the first to the second, and may only flow to later processes.");
      }
      for (CellArc arc : outgoing[component]) {
        if (earliest[component] > earliest[arc.to()]) {
          earliest[arc.to()] = earliest[component];
          cause[arc.to()] = cause[component];
        }
      }
    }
    for (int component = count - 1; component >= 0; component--) {
      for (CellArc arc : outgoing[component]) {
        latest[component] = Math.min(latest[component], latest[arc.to()]);
      }
    }
  }

  private int[] pinnedPlaces(Components components, int parts) {
    Cells cells = components.cells();
    int[] pinned = new int[components.count()];
    Arrays.fill(pinned, CompiledNet.NONE);
    for (Map.Entry<Integer, Integer> pin : new TreeMap<>(pins).entrySet()) {
      int place = pin.getKey();
      int component = components.ofCell(cells.ofPlace(place));
      int other = pinned[component];
      if (pin.getValue() < 0 || pin.getValue() >= parts) {
        throw new ModelException(
            net.places().get(place).id(),
            "It is not possible to have " + pin(place) + ": there are only " + parts + ".");
      }
      if (other != CompiledNet.NONE && earliest[component] != pin.getValue()) {
        throw conflict(other, place, bond(components, other, place));
      }
      pinned[component] = place;
      earliest[component] = pin.getValue();
      latest[component] = pin.getValue();
    }
    return pinned;
  }

  private static String bond(Components components, int one, int other) {
    int cell = components.cells().ofPlace(one);
    if (cell == components.cells().ofPlace(other)) {
      return "they are in one cell, tied by a shared queue or by transitions that decide at once.";
    }
    return components.isGenerator(cell)
        ? "both generate tokens, and the generators share one clock."
        : "tokens flow in a cycle between them.";
  }

  private ModelException conflict(int one, int other, String why) {
    return new ModelException(
        net.places().get(other).id(),
        "It is not possible to have " + pin(one) + " and " + pin(other) + ": " + why);
  }

  private String pin(int place) {
    return "\"" + net.places().get(place).name() + "\" in LP " + (pins.getOrDefault(place, 0) + 1);
  }
}
