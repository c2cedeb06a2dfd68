package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.quipu.drawing.Points;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;

/** One edit of a page, made in terms of incidences. The arcs follow when it is finished. */
final class Rewiring {
  /** The distance between a place and the next transition. */
  static final double STEP = 100;

  final String pageId;
  private final Net before;
  private final Set<String> added = new LinkedHashSet<>();
  private Net net;

  Rewiring(Net net, String pageId) {
    before = net;
    this.net = net;
    this.pageId = pageId;
  }

  static Incidence takes(String entryId) {
    return new Incidence("", Role.INPUT, entryId, Quantity.ONE);
  }

  static Incidence gives(String entryId) {
    return new Incidence("", Role.OUTPUT, entryId, Quantity.ONE);
  }

  Net net() {
    return net;
  }

  Page page() {
    return Pages.get(net, pageId);
  }

  void change(UnaryOperator<Net> change) {
    net = change.apply(net);
  }

  /** Goes on from the outcome of another edit. */
  void adopt(Addition addition) {
    net = addition.net();
    added.addAll(addition.ids());
  }

  Place place(String id) {
    return Pages.place(net, id).orElseThrow();
  }

  Transition transition(String id) {
    return Pages.transition(net, id).orElseThrow();
  }

  /** The id of a colour in a place that has it. */
  String entry(String placeId, String colorId) {
    return Places.entry(place(placeId), colorId).orElseThrow().id();
  }

  /** A node's position, moved by so many steps. */
  Position beside(String nodeId, double right, double down) {
    Position at = Arrangement.position(Pages.node(page(), nodeId).orElseThrow());
    return Points.moved(at, right * STEP, down * STEP);
  }

  /**
   * Adds an empty place, or a transition without modes, in the first free spot from a point down.
   */
  String add(NodeKind kind, String name, Position near) {
    Addition node = Elements.add(net, pageId, kind, name, freeSpot(near, STEP));
    adopt(node);
    changeEntries(node.id(), entry -> entry.withInitial(Quantity.ZERO));
    net = Pages.updateTransitions(net, Set.of(node.id()), same -> same.withModes(List.of()));
    return node.id();
  }

  /** The first spot without a node, going down in steps of the given height. */
  Position freeSpot(Position near, double step) {
    Position spot = Arrangement.snapped(near, 1);
    while (isTaken(spot)) {
      spot = Points.moved(spot, 0, step);
    }
    return spot;
  }

  private boolean isTaken(Position spot) {
    return page().nodes().anyMatch(node -> Points.distance(Arrangement.position(node), spot) < 50);
  }

  void changeEntries(String placeId, UnaryOperator<PlaceColor> change) {
    net =
        Pages.updatePlaces(
            net, Set.of(placeId), place -> place.withColors(Lists.map(place.colors(), change)));
  }

  /** Lets a place that nothing uses yet hold some colours, in place of its only one if need be. */
  void fit(String placeId, List<String> colorIds) {
    List<PlaceColor> own = place(placeId).colors();
    if (own.size() == 1 && !colorIds.isEmpty() && !colorIds.contains(own.get(0).colorId())) {
      net = Places.replaceColor(net, Set.of(placeId), own.get(0).colorId(), colorIds.get(0));
    }
    for (String colorId : colorIds) {
      net = Places.addColor(net, Set.of(placeId), colorId);
    }
  }

  /** Adds a mode that is named after a colour, and returns its id. */
  String addMode(String transitionId, String colorId, List<Incidence> incidences) {
    Mode mode = Mode.of("", Colors.name(net, colorId), incidences);
    Ids ids = new Ids(net);
    net = Pages.updateTransitions(net, Set.of(transitionId), same -> Modes.plus(same, mode, ids));
    return Modes.lastId(transition(transitionId));
  }

  /** Adds a transition that moves each of some colours from one place to another. */
  String link(String fromId, String toId, List<String> colorIds, Position near) {
    String id = add(NodeKind.IMMEDIATE, NodeKind.IMMEDIATE.firstName, near);
    for (String color : colorIds) {
      addMode(id, color, List.of(takes(entry(fromId, color)), gives(entry(toId, color))));
    }
    return id;
  }

  /** Gives a mode one more incidence, or adds to the count of the one that it has. */
  void extend(String modeId, Incidence more) {
    Mode mode =
        new Usage(net)
            .modes().stream().filter(one -> one.id().equals(modeId)).findFirst().orElseThrow();
    Quantity count =
        Modes.incidence(mode, more.role(), more.placeColorId())
            .map(old -> new Quantity(old.count() + "+" + more.count()))
            .orElse(more.count());
    net = Modes.setCount(net, modeId, more.role(), more.placeColorId(), count);
  }

  /** Points incidences at the same colours in another place. */
  void redirect(List<Incidence> incidences, String placeId) {
    Usage usage = new Usage(net);
    Place target = place(placeId);
    UnaryOperator<Incidence> move =
        one ->
            one.withPlaceColorId(
                Places.entry(target, usage.entry(one.placeColorId()).colorId()).orElseThrow().id());
    net =
        Pages.updateTransitions(
            net,
            same ->
                Modes.withIncidences(same, all -> Lists.mapWhere(all, incidences::contains, move)));
  }

  /** Moves all that lies beyond an x further right. */
  void makeRoom(double x, double steps) {
    Set<String> beyond =
        page()
            .nodes()
            .filter(node -> Arrangement.position(node).x() > x)
            .map(Node::id)
            .collect(Collectors.toSet());
    net = Pages.update(net, pageId, page -> Arrangement.move(page, beyond, steps * STEP, 0));
  }

  /** Draws the arcs that are now used, and removes those that no longer are. */
  Addition finish() {
    Page old = Pages.get(before, pageId);
    Page now = page();
    Set<Arc> wasUsed = used(old);
    Set<Arc> isUsed = used(now);
    List<Arc> arcs =
        new ArrayList<>(
            Lists.without(
                now.arcs(), arc -> wasUsed.contains(key(arc)) && !isUsed.contains(key(arc))));
    arcs.forEach(arc -> isUsed.remove(key(arc)));
    Ids ids = new Ids(net);
    for (Arc missing : isUsed) {
      arcs.add(missing.withId(ids.next("arc")));
    }
    Net drawn = Pages.update(net, pageId, page -> page.withArcs(arcs));
    return new Addition(TransitionNames.following(before, drawn, pageId), List.copyOf(added));
  }

  private static Arc key(Arc arc) {
    return arc.withId("").withBends(List.of());
  }

  private static Set<Arc> used(Page page) {
    Map<String, String> places = new HashMap<>();
    page.places().forEach(place -> place.colors().forEach(one -> places.put(one.id(), place.id())));
    Set<Arc> keys = new LinkedHashSet<>();
    for (Transition transition : page.transitions()) {
      for (Mode mode : transition.modes()) {
        for (Incidence one : mode.incidences()) {
          String place = places.get(one.placeColorId());
          if (place != null) {
            keys.add(
                one.role() == Role.OUTPUT
                    ? Arc.of("", transition.id(), place)
                    : Arc.of("", place, transition.id())
                        .withInhibitor(one.role() == Role.INHIBITOR));
          }
        }
      }
    }
    return keys;
  }
}
