package org.quipu.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Transition;

/** Finds and replaces the pages of a net. A page goes by the id of its subnet place. */
public final class Pages {
  /** The id of the top level. */
  public static final String TOP = "";

  private Pages() {}

  public static Optional<Page> find(Net net, String pageId) {
    return pageId.equals(TOP) ? Optional.of(net.page()) : place(net, pageId).flatMap(Pages::inside);
  }

  /** A page that is known to exist. */
  public static Page get(Net net, String pageId) {
    return find(net, pageId).orElseThrow();
  }

  public static Optional<Node> node(Page page, String id) {
    return page.nodes().filter(node -> node.id().equals(id)).findFirst();
  }

  public static Optional<Page> inside(Place place) {
    return place.kind() instanceof PlaceKind.Subnet subnet
        ? Optional.of(subnet.page())
        : Optional.empty();
  }

  public static Stream<Place> places(Net net) {
    return net.page().andNested().flatMap(page -> page.places().stream());
  }

  public static Stream<Transition> transitions(Net net) {
    return net.page().andNested().flatMap(page -> page.transitions().stream());
  }

  public static Stream<Color> colors(Net net) {
    return net.page().andNested().flatMap(page -> page.colors().stream());
  }

  /** The ids of a page's nodes, arcs and notes. */
  public static Stream<String> elementIds(Page page) {
    return Stream.of(
            page.nodes().map(Node::id),
            page.arcs().stream().map(Arc::id),
            page.notes().stream().map(Note::id))
        .flatMap(ids -> ids);
  }

  /** The ids of the colour entries of a page's places. */
  static Stream<String> entryIds(Page page) {
    return page.places().stream().flatMap(place -> place.colors().stream()).map(PlaceColor::id);
  }

  public static Optional<Place> place(Net net, String id) {
    return places(net).filter(place -> place.id().equals(id)).findFirst();
  }

  public static Optional<Transition> transition(Net net, String id) {
    return transitions(net).filter(transition -> transition.id().equals(id)).findFirst();
  }

  /** The id of the page on which a node, arc or note is drawn. */
  public static Optional<String> holding(Net net, String elementId) {
    if (elementIds(net.page()).anyMatch(elementId::equals)) {
      return Optional.of(TOP);
    }
    return places(net)
        .filter(
            place -> inside(place).stream().flatMap(Pages::elementIds).anyMatch(elementId::equals))
        .map(Place::id)
        .findFirst();
  }

  /** The subnet places that lead down to a page, outermost first. */
  public static List<Place> trail(Net net, String pageId) {
    List<Place> trail = new ArrayList<>();
    Optional<Place> place = pageId.equals(TOP) ? Optional.empty() : place(net, pageId);
    while (place.isPresent() && !trail.contains(place.get())) {
      trail.add(0, place.get());
      place = holding(net, place.get().id()).flatMap(outer -> place(net, outer));
    }
    return trail;
  }

  /** The colours that a page may use: its own and those of the pages around it. */
  public static List<Color> visibleColors(Net net, String pageId) {
    return Stream.concat(
            Stream.of(net.page()),
            trail(net, pageId).stream().flatMap(place -> inside(place).stream()))
        .flatMap(page -> page.colors().stream())
        .toList();
  }

  public static Net update(Net net, String pageId, UnaryOperator<Page> change) {
    if (pageId.equals(TOP)) {
      return net.withPage(change.apply(net.page()));
    }
    return updatePlaces(
        net,
        place ->
            place.id().equals(pageId) && place.kind() instanceof PlaceKind.Subnet subnet
                ? place.withKind(new PlaceKind.Subnet(change.apply(subnet.page())))
                : place);
  }

  /** Changes every page, the innermost first. */
  public static Net updateAll(Net net, UnaryOperator<Page> change) {
    return net.withPage(updateAll(net.page(), change));
  }

  static Page updateAll(Page page, UnaryOperator<Page> change) {
    return change.apply(
        page.withPlaces(
            Lists.map(
                page.places(),
                place ->
                    place.kind() instanceof PlaceKind.Subnet subnet
                        ? place.withKind(new PlaceKind.Subnet(updateAll(subnet.page(), change)))
                        : place)));
  }

  public static Net updatePlaces(Net net, UnaryOperator<Place> change) {
    return updateAll(net, page -> page.withPlaces(Lists.map(page.places(), change)));
  }

  public static Net updatePlaces(Net net, Set<String> ids, UnaryOperator<Place> change) {
    return updatePlaces(net, place -> ids.contains(place.id()) ? change.apply(place) : place);
  }

  public static Net updateTransitions(Net net, UnaryOperator<Transition> change) {
    return updateAll(net, page -> page.withTransitions(Lists.map(page.transitions(), change)));
  }

  public static Net updateTransitions(Net net, Set<String> ids, UnaryOperator<Transition> change) {
    return updateTransitions(
        net, transition -> ids.contains(transition.id()) ? change.apply(transition) : transition);
  }
}
