package org.quipu.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

/** Draws arcs, and gives them the incidences that the user most likely means. */
public final class Connections {
  private Connections() {}

  /**
   * Joins two nodes. Between two places it inserts a transition, and between two transitions a
   * place. An inhibitor arc must lead from a place to a transition.
   */
  public static Addition connect(
      Net net, String pageId, String sourceId, String targetId, boolean inhibitor) {
    Page page = Pages.get(net, pageId);
    Node source = Pages.node(page, sourceId).orElseThrow();
    Node target = Pages.node(page, targetId).orElseThrow();
    if (source instanceof Place && target instanceof Transition) {
      return attach(net, pageId, sourceId, targetId, inhibitor ? Role.INHIBITOR : Role.INPUT);
    }
    if (inhibitor) {
      throw new EditException("An inhibitor arc leads from a place to a transition.");
    }
    if (source instanceof Transition && target instanceof Place) {
      return attach(net, pageId, targetId, sourceId, Role.OUTPUT);
    }
    Optional<Transition> generator =
        source instanceof Place ? generatorOf(page, sourceId) : Optional.empty();
    if (generator.isPresent()) {
      return attach(net, pageId, targetId, generator.get().id(), Role.OUTPUT);
    }
    Addition middle = extend(net, pageId, sourceId, freeSpotBetween(page, source, target));
    return new Addition(
        connect(middle.net(), pageId, middle.id(), targetId, false).net(), middle.id());
  }

  /** Adds a node of the other sort, with an arc to it. */
  public static Addition extend(Net net, String pageId, String sourceId, Position at) {
    boolean fromPlace = Pages.node(Pages.get(net, pageId), sourceId).orElseThrow() instanceof Place;
    Addition added = Elements.add(net, pageId, fromPlace ? NodeKind.IMMEDIATE : NodeKind.PLACE, at);
    return new Addition(
        connect(added.net(), pageId, sourceId, added.id(), false).net(), added.id());
  }

  /** An open source's transition, while it only returns the token. A rival would steal that. */
  private static Optional<Transition> generatorOf(Page page, String placeId) {
    List<Attachment> around = Attachment.around(page, placeId);
    return around.stream()
        .filter(attachment -> attachment.role() == Role.INPUT)
        .map(Attachment::transition)
        .filter(
            transition ->
                around.size() == 2 && Attachment.around(page, transition.id()).equals(around))
        .findFirst();
  }

  private static Position freeSpotBetween(Page page, Node source, Node target) {
    Position to = Arrangement.position(target);
    Position middle = Points.between(Arrangement.position(source), to, 0.5);
    Position spot = middle;
    for (int step = 1; step < 6 && isTaken(page, spot); step++) {
      spot = Points.step(middle, to, 0, 80.0 * step);
    }
    return new Position(Math.rint(spot.x()), Math.rint(spot.y()));
  }

  private static boolean isTaken(Page page, Position spot) {
    return page.nodes().anyMatch(node -> Points.distance(Arrangement.position(node), spot) < 30);
  }

  private static Addition attach(
      Net net, String pageId, String placeId, String transitionId, Role role) {
    Page page = Pages.get(net, pageId);
    for (Attachment existing : Attachment.around(page, transitionId)) {
      if (existing.role() == role && existing.place().id().equals(placeId)) {
        return new Addition(net, existing.arc().id());
      }
    }
    Net prepared = role == Role.OUTPUT ? adoptColors(net, pageId, placeId, transitionId) : net;
    Place place = Pages.place(prepared, placeId).orElseThrow();
    Ids ids = new Ids(prepared);
    Arc arc =
        role == Role.OUTPUT
            ? Arc.of(ids.next("arc"), transitionId, placeId)
            : Arc.of(ids.next("arc"), placeId, transitionId).withInhibitor(role == Role.INHIBITOR);
    Net drawn = Pages.update(prepared, pageId, same -> same.withArcs(Lists.plus(same.arcs(), arc)));
    Net joined =
        Pages.updateTransitions(
            drawn,
            Set.of(transitionId),
            transition -> wired(prepared, page, transition, place, role, ids));
    return new Addition(TransitionNames.following(net, joined, pageId), arc.id());
  }

  /** A place that is still as the palette made it takes on the colours that will flow into it. */
  private static Net adoptColors(Net net, String pageId, String placeId, String transitionId) {
    Page page = Pages.get(net, pageId);
    Place place = Pages.place(net, placeId).orElseThrow();
    if (place.colors().size() != 1
        || NodeKind.of(place) == NodeKind.SUBNET
        || Subnets.isPort(pageId, place)
        || !Attachment.around(page, placeId).isEmpty()) {
      return net;
    }
    String own = place.colors().get(0).colorId();
    List<String> flowing =
        Pages.transition(net, transitionId).orElseThrow().modes().stream()
            .map(mode -> colorsOf(page, mode))
            .filter(colors -> !colors.isEmpty())
            .map(colors -> colors.contains(own) ? own : colors.get(0))
            .distinct()
            .toList();
    boolean untouched =
        place.colors().get(0).initial().equals(Quantity.ZERO)
            && Pages.visibleColors(net, pageId).stream()
                .limit(1)
                .anyMatch(first -> first.id().equals(own));
    if (!untouched || flowing.isEmpty()) {
      return net;
    }
    Net changed =
        flowing.contains(own)
            ? net
            : Places.replaceColor(net, Set.of(placeId), own, flowing.get(0));
    for (String colorId : flowing) {
      changed = Places.addColor(changed, Set.of(placeId), colorId);
    }
    return changed;
  }

  private static Transition wired(
      Net net, Page page, Transition transition, Place place, Role role, Ids ids) {
    Function<PlaceColor, Incidence> incidence =
        entry -> new Incidence(ids.next("incidence"), role, entry.id(), Quantity.ONE);
    Transition ready =
        transition.modes().isEmpty()
            ? Modes.plus(transition, Mode.of("", "mode 1", List.of()), ids)
            : transition;
    Mode first = ready.modes().get(0);
    if (place.colors().size() > 1
        && ready.modes().size() == 1
        && first.incidences().isEmpty()
        && role != Role.INHIBITOR) {
      Transition each = ready.withModes(List.of());
      for (PlaceColor entry : place.colors()) {
        each =
            Modes.plus(
                each,
                first
                    .withName(Colors.name(net, entry.colorId()))
                    .withIncidences(List.of(incidence.apply(entry))),
                ids);
      }
      return each;
    }
    Transition matched =
        ready.withModes(
            Lists.map(
                ready.modes(),
                mode ->
                    colorsOf(page, mode).stream()
                        .flatMap(colorId -> Places.entry(place, colorId).stream())
                        .findFirst()
                        .map(
                            entry ->
                                mode.withIncidences(
                                    Lists.plus(mode.incidences(), incidence.apply(entry))))
                        .orElse(mode)));
    if (!matched.equals(ready) || place.colors().isEmpty()) {
      return matched;
    }
    // No mode knows the place's colours, so it is a resource that they all need.
    return Modes.withIncidences(
        ready, all -> Lists.plus(all, incidence.apply(place.colors().get(0))));
  }

  private static List<String> colorsOf(Page page, Mode mode) {
    return mode.incidences().stream()
        .filter(incidence -> incidence.role() != Role.INHIBITOR)
        .flatMap(
            incidence ->
                page.places().stream()
                    .flatMap(place -> place.colors().stream())
                    .filter(entry -> entry.id().equals(incidence.placeColorId())))
        .map(PlaceColor::colorId)
        .toList();
  }
}
