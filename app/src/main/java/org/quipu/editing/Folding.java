package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Points;
import org.quipu.net.Arc;
import org.quipu.net.Departure;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceColor.Direction;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;

/**
 * Moves a part of a page into a new subnet without changing what the net does. Tokens enter and
 * leave through the ports, where only their colour tells where they belong.
 */
public final class Folding {
  private record ColorInPlace(Place place, PlaceColor entry) {}

  private static final double GAP = 120;

  private final Net net;
  private final Page page;
  private final Ids ids;
  private final Set<String> inside = new HashSet<>();
  private final Map<String, ColorInPlace> colorsInPlaces = new HashMap<>();
  private final Map<String, ColorInPlace> entrances = new LinkedHashMap<>();
  private final Map<String, ColorInPlace> exits = new LinkedHashMap<>();

  private Folding(Net net, String pageId, Set<String> chosen) {
    this.net = net;
    page = Pages.get(net, pageId);
    ids = new Ids(net);
    for (Place place : page.places()) {
      if (chosen.contains(place.id()) && !Subnets.isPort(pageId, place)) {
        inside.add(place.id());
        place
            .colors()
            .forEach(entry -> colorsInPlaces.put(entry.id(), new ColorInPlace(place, entry)));
      }
    }
    if (inside.isEmpty()) {
      throw new EditException(
          "A subnet needs at least one place. Select the places that it should hold.");
    }
    // A subnet is a place, so the transitions on its border stay outside.
    page.transitions().stream()
        .filter(
            transition ->
                chosen.contains(transition.id())
                    && Attachment.around(page, transition.id()).stream()
                        .allMatch(arc -> inside.contains(arc.place().id())))
        .forEach(transition -> inside.add(transition.id()));
    page.notes().stream().map(Note::id).filter(chosen::contains).forEach(inside::add);
  }

  /** Folds the chosen nodes, or explains why their border is not that of a subnet. */
  public static Addition fold(Net net, String pageId, Set<String> chosen) {
    Folding folding = new Folding(net, pageId, chosen);
    folding.incidences(false).forEach(folding::cross);
    folding.incidences(true).forEach(folding::checkNotAtExit);
    Place subnet = folding.subnet();
    return new Addition(Pages.update(net, pageId, old -> folding.outerPage(subnet)), subnet.id());
  }

  private Stream<Incidence> incidences(boolean within) {
    return page.transitions().stream()
        .filter(transition -> inside.contains(transition.id()) == within)
        .flatMap(transition -> transition.modes().stream())
        .flatMap(mode -> mode.incidences().stream());
  }

  private void cross(Incidence incidence) {
    ColorInPlace colorInPlace = colorsInPlaces.get(incidence.placeColorId());
    if (colorInPlace == null) {
      return;
    }
    boolean entering = incidence.role() == Role.OUTPUT;
    if (incidence.role() == Role.INHIBITOR
        || !colorInPlace.entry().capacity().equals(Quantity.ZERO)) {
      throw refusal(
          "Place \"%s\" holds back a transition outside the selection, by its capacity or an inhibitor arc."
              .formatted(colorInPlace.place().name()));
    }
    ColorInPlace rival =
        (entering ? entrances : exits).putIfAbsent(colorInPlace.entry().colorId(), colorInPlace);
    if (rival != null && !rival.equals(colorInPlace)) {
      throw refusal(
          "Tokens of colour \"%s\" %s the selection at both \"%s\" and \"%s\", but a subnet has one way in and one way out for each colour."
              .formatted(
                  Colors.name(net, colorInPlace.entry().colorId()),
                  entering ? "enter" : "leave",
                  rival.place().name(),
                  colorInPlace.place().name()));
    }
  }

  private void checkNotAtExit(Incidence incidence) {
    ColorInPlace colorInPlace = colorsInPlaces.get(incidence.placeColorId());
    if (colorInPlace != null
        && incidence.role() != Role.OUTPUT
        && exits.containsValue(colorInPlace)) {
      throw refusal(
          "Transitions both inside and outside the selection need the tokens of \"%s\"."
              .formatted(colorInPlace.place().name()));
    }
  }

  private static EditException refusal(String reason) {
    return new EditException(reason + " Select more of the net, or less.");
  }

  private Place subnet() {
    Page moved = part(true);
    Box box = Arrangement.extent(moved).orElseThrow();
    Position centre = Arrangement.snapped(box.centre(), Arrangement.GRID);
    Place input =
        port(PlaceKind.Subnet.INPUT_PLACE, new Position(box.x() - 2 * GAP, centre.y()), entrances);
    Place output =
        port(PlaceKind.Subnet.OUTPUT_PLACE, new Position(box.right() + 2 * GAP, centre.y()), exits);
    Page inner = moved.withPlaces(Lists.concat(List.of(input, output), moved.places()));
    inner = withGate(inner, Subnets.INPUT_TRANSITION, input, entrances, Role.INPUT);
    inner = withGate(inner, Subnets.OUTPUT_TRANSITION, output, exits, Role.OUTPUT);
    List<PlaceColor> colors =
        Stream.concat(entrances.keySet().stream(), exits.keySet().stream())
            .distinct()
            .map(id -> PlaceColor.of(ids.next("entry"), id).withDirection(direction(id)))
            .toList();
    String name = Names.unique(NodeKind.SUBNET.firstName, page.nodes().map(Node::name));
    return new Place(
        ids.next("place"), name, centre, new PlaceKind.Subnet(inner), departure(), colors);
  }

  private Direction direction(String colorId) {
    Direction leaving = entrances.containsKey(colorId) ? Direction.BOTH : Direction.OUT;
    return exits.containsKey(colorId) ? leaving : Direction.IN;
  }

  private Departure departure() {
    List<Place> places = exits.values().stream().map(ColorInPlace::place).distinct().toList();
    for (Place place : places) {
      boolean ordered = place.departure() != Departure.NORMAL && places.size() > 1;
      if (ordered
          || (place.kind() instanceof PlaceKind.Queueing queueing && queueing.immediate())) {
        throw refusal(
            "The order in which tokens leave \"%s\" would be lost in the subnet's output place."
                .formatted(place.name()));
      }
    }
    return places.isEmpty() ? Departure.NORMAL : places.get(0).departure();
  }

  private Place port(String name, Position at, Map<String, ColorInPlace> passing) {
    return Subnets.emptyPlace(name, at, ids)
        .withColors(
            passing.keySet().stream()
                .map(colorId -> PlaceColor.of(ids.next("entry"), colorId))
                .toList());
  }

  /**
   * Adds the transition between a port and the places that it serves, with a mode for each colour.
   */
  private Page withGate(
      Page inner, String name, Place port, Map<String, ColorInPlace> passing, Role portRole) {
    if (passing.isEmpty()) {
      return inner;
    }
    boolean entering = portRole == Role.INPUT;
    Transition gate =
        Subnets.gate(
            Names.unique(name, inner.nodes().map(Node::name)),
            Points.moved(Arrangement.position(port), entering ? GAP : -GAP, 0),
            ids);
    for (ColorInPlace colorInPlace : passing.values()) {
      String colorId = colorInPlace.entry().colorId();
      String atPort = Places.entry(port, colorId).orElseThrow().id();
      String within = colorInPlace.entry().id();
      Incidence from = new Incidence("", Role.INPUT, entering ? atPort : within, Quantity.ONE);
      Incidence to = new Incidence("", Role.OUTPUT, entering ? within : atPort, Quantity.ONE);
      gate = Modes.plus(gate, Mode.of("", Colors.name(net, colorId), List.of(from, to)), ids);
    }
    List<Arc> arcs = new ArrayList<>(inner.arcs());
    arcs.add(arc(port.id(), gate.id(), entering));
    for (Place place : passing.values().stream().map(ColorInPlace::place).distinct().toList()) {
      arcs.add(arc(gate.id(), place.id(), entering));
    }
    return inner.withTransitions(Lists.plus(inner.transitions(), gate)).withArcs(arcs);
  }

  private Arc arc(String one, String other, boolean forwards) {
    return Arc.of(ids.next("arc"), forwards ? one : other, forwards ? other : one);
  }

  private Page outerPage(Place subnet) {
    Page rest = part(false);
    List<Arc> crossing =
        page.arcs().stream()
            .filter(
                arc ->
                    inside.contains(arc.sourceId()) != inside.contains(arc.targetId())
                        && !arc.inhibitor())
            .map(
                arc ->
                    inside.contains(arc.sourceId())
                        ? Arc.of("", subnet.id(), arc.targetId())
                        : Arc.of("", arc.sourceId(), subnet.id()))
            .distinct()
            .map(arc -> arc.withId(ids.next("arc")))
            .toList();
    UnaryOperator<Incidence> redirect =
        incidence ->
            Optional.ofNullable(colorsInPlaces.get(incidence.placeColorId()))
                .flatMap(colorInPlace -> Places.entry(subnet, colorInPlace.entry().colorId()))
                .map(entry -> incidence.withPlaceColorId(entry.id()))
                .orElse(incidence);
    return new Page(
        page.colors(),
        Lists.plus(rest.places(), subnet),
        Lists.map(
            rest.transitions(),
            transition -> Modes.withIncidences(transition, all -> Lists.map(all, redirect))),
        Lists.concat(rest.arcs(), crossing),
        rest.notes());
  }

  private Page part(boolean within) {
    Predicate<String> belongs = id -> inside.contains(id) == within;
    return new Page(
        List.of(),
        Lists.where(page.places(), place -> belongs.test(place.id())),
        Lists.where(page.transitions(), transition -> belongs.test(transition.id())),
        Lists.where(
            page.arcs(), arc -> belongs.test(arc.sourceId()) && belongs.test(arc.targetId())),
        Lists.where(page.notes(), note -> belongs.test(note.id())));
  }
}
