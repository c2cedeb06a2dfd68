package org.quipu.editing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.Box;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** Limits how many requests, of all classes together, can be in some stations at once. */
public final class Guarding {
  private static final String PERMIT = "permit";

  private Guarding() {}

  /** Requests wait, in the order of their arrival, for a token of a new pool. */
  public static Addition withPool(Net net, String pageId, Set<String> selection, Quantity size) {
    Rewiring edit = new Rewiring(net, pageId);
    Stretch stretch = new Stretch(net, pageId, selection);
    withPool(edit, stretch, size);
    return new Addition(edit.finish().net(), stretch.places.stream().map(Place::id).toList());
  }

  /** A request that finds no room is lost. */
  public static Addition withLimit(Net net, String pageId, Set<String> selection, Quantity size) {
    Rewiring edit = new Rewiring(net, pageId);
    Stretch stretch = new Stretch(net, pageId, selection);
    withLimit(edit, stretch, size);
    return new Addition(edit.finish().net(), stretch.places.stream().map(Place::id).toList());
  }

  static void withPool(Rewiring edit, Stretch stretch, Quantity size) {
    List<Stretch.Entrance> entrances = stretch.addDoors(edit, first -> "Waiting for " + first);
    String pool = addPool(edit, stretch, stretch.name() + " pool", size);
    Set<String> doors =
        Stretch.addGates(edit, entrances, "acquire", List.of(Rewiring.takes(pool))).keySet();
    edit.change(net -> Pages.updatePlaces(net, doors, door -> door.withDeparture(Departure.FIFO)));
  }

  static void withLimit(Rewiring edit, Stretch stretch, Quantity size) {
    List<Stretch.Entrance> entrances = stretch.addDoors(edit, first -> "Door of " + first);
    String pool = addPool(edit, stretch, "Room in " + stretch.name(), size);
    Set<String> gates =
        Set.copyOf(
            Stretch.addGates(edit, entrances, "admit", List.of(Rewiring.takes(pool))).values());
    edit.change(
        net -> Pages.updateTransitions(net, gates, gate -> gate.withPriority(Quantity.ONE)));
    NetStructure structure = ProbePlacement.structureOf(edit.finish().net());
    Map<String, String> drops = new HashMap<>();
    for (Stretch.Entrance way : entrances) {
      String drop =
          drops.computeIfAbsent(
              way.doorId(),
              door -> edit.add(NodeKind.IMMEDIATE, "drop", edit.beside(door, 0.6, 0.6)));
      String waiting = edit.entry(way.doorId(), way.colorId());
      String mode =
          edit.addMode(
              drop,
              way.colorId(),
              Lists.concat(List.of(Rewiring.takes(waiting)), owed(edit, structure, waiting)));
      edit.change(net -> Annotating.setLoss(net, Set.of(mode), true));
    }
  }

  /** Adds the pool, makes every way out return to it, and gives the id of its colour entry. */
  private static String addPool(Rewiring edit, Stretch stretch, String name, Quantity size) {
    boolean single = stretch.isOneToOne();
    if (!single && !stretch.keepsRequestsWhole()) {
      throw new EditException(
          "Requests fork or join in the selection, so that not one leaves for each that enters. Select all the branches of a fork, or only one.");
    }
    String colorId = permitColor(edit);
    Box box = stretch.extent();
    String pool =
        edit.add(
            NodeKind.PLACE,
            name,
            edit.freeSpot(new Position(box.centre().x() + 2 * Rewiring.STEP, box.y() - 120), -80));
    edit.fit(pool, List.of(colorId));
    edit.changeEntries(pool, entry -> entry.withInitial(size));
    String permits = edit.entry(pool, colorId);
    for (Mode mode : stretch.leaving()) {
      Quantity count = single ? stretch.inside(mode, Role.INPUT).get(0).count() : Quantity.ONE;
      edit.extend(mode.id(), Rewiring.gives(permits).withCount(count));
    }
    Map<String, String> exits = new HashMap<>();
    for (PlaceColor end : stretch.openEnds()) {
      String exit =
          exits.computeIfAbsent(
              stretch.usage.place(end.id()).id(),
              last -> edit.add(NodeKind.IMMEDIATE, "release", edit.beside(last, 1, 0)));
      edit.addMode(exit, end.colorId(), List.of(Rewiring.takes(end.id()), Rewiring.gives(permits)));
    }
    return permits;
  }

  private static String permitColor(Rewiring edit) {
    Set<Color> requests = Set.copyOf(Classes.in(edit.net(), Set.of()));
    for (Color color : Pages.visibleColors(edit.net(), edit.pageId)) {
      if (color.name().equals(PERMIT) && !requests.contains(color)) {
        return color.id();
      }
    }
    Addition added = Colors.add(edit.net(), Pages.TOP, PERMIT);
    edit.change(net -> added.net());
    return added.id();
  }

  /** A lost request gives back what it holds, and its user goes back to thinking. */
  private static List<Incidence> owed(Rewiring edit, NetStructure structure, String waitingId) {
    List<CompiledNet.Slot> slots = structure.net().slots();
    int door = slots.stream().map(CompiledNet.Slot::id).toList().indexOf(waitingId);
    Map<Integer, Double> tokens = new LinkedHashMap<>();
    boolean clear = true;
    for (NetStructure.Hold hold : structure.holds(door)) {
      clear &= hold.certain() && hold.tokens() == Math.rint(hold.tokens());
      tokens.put(hold.pool(), hold.tokens());
    }
    List<Integer> homes =
        IntStream.range(0, slots.size())
            .filter(slot -> structure.isThinkSlot(slot) && structure.shareCycle(slot, door))
            .boxed()
            .sorted(
                Comparator.comparing(
                    slot -> !slots.get(slot).color().equals(slots.get(door).color())))
            .toList();
    homes.stream().limit(1).forEach(home -> tokens.put(home, 1.0));
    Set<String> here = Pages.entryIds(edit.page()).collect(Collectors.toSet());
    if (!clear
        || (structure.isOnClosedCycle(door) && tokens.isEmpty())
        || !tokens.keySet().stream().allMatch(slot -> here.contains(slots.get(slot).id()))) {
      throw new EditException(
          "Dropped requests of the colour \"%s\" would be missing from a closed population or a pool, and there is no one place on this page to return them to. Guard the stations with a pool instead."
              .formatted(slots.get(door).color().name()));
    }
    return tokens.entrySet().stream()
        .map(
            one ->
                Rewiring.gives(slots.get(one.getKey()).id()).withCount(Quantity.of(one.getValue())))
        .toList();
  }
}
