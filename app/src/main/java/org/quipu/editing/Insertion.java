package org.quipu.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.drawing.Points;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Transition;

/** Puts a place on the way of requests: on an arc, or after a node. */
public final class Insertion {
  private Insertion() {}

  /** Whether a node could be dropped on an arc: it is a place, and has no arcs of its own. */
  public static boolean isLoose(Page page, String nodeId) {
    return page.places().stream().anyMatch(place -> place.id().equals(nodeId))
        && page.arcs().stream()
            .noneMatch(arc -> arc.sourceId().equals(nodeId) || arc.targetId().equals(nodeId));
  }

  /** Leads the tokens of an arc through a loose place. */
  public static Addition onArc(Net net, String pageId, String arcId, String placeId) {
    Rewiring edit = new Rewiring(net, pageId);
    Attachment arc = attachment(edit.page(), arcId).orElseThrow();
    Position at = edit.beside(placeId, 0, 0);
    boolean output = arc.role() == Role.OUTPUT;
    Position from = edit.beside(arc.arc().sourceId(), 0, 0);
    Position to = edit.beside(arc.arc().targetId(), 0, 0);
    if (Math.abs(from.y() - to.y()) < Rewiring.STEP / 2 && from.x() < at.x() && at.x() < to.x()) {
      // In a row, the neighbours move aside as far as the two new nodes need.
      double x = Math.max(at.x(), from.x() + (output ? 1 : 2) * Rewiring.STEP);
      edit.makeRoom(from.x(), Math.max(0, (x - to.x()) / Rewiring.STEP + (output ? 2 : 1)));
      double dx = x - edit.beside(placeId, 0, 0).x();
      edit.change(
          old -> Pages.update(old, pageId, page -> Arrangement.move(page, Set.of(placeId), dx, 0)));
    }
    onArc(edit, arc, placeId);
    return new Addition(edit.finish().net(), placeId);
  }

  static Optional<Attachment> attachment(Page page, String arcId) {
    return page.arcs().stream()
        .filter(arc -> arc.id().equals(arcId))
        .findFirst()
        .flatMap(arc -> Attachment.of(page, arc));
  }

  /**
   * Adds a place on an arc or after a node, moves aside what was there, and returns its id. After a
   * closed population that has no arcs yet, the way also leads back.
   */
  static String insert(Rewiring edit, String anchorId, NodeKind kind, String name) {
    Attachment arc = attachment(edit.page(), anchorId).orElse(null);
    String previousId = arc == null ? anchorId : arc.arc().sourceId();
    boolean afterPlace = Pages.place(edit.net(), previousId).isPresent();
    List<Incidence> onward = arc == null ? onward(edit, anchorId) : arc.incidences();
    if (!onward.isEmpty()) {
      edit.makeRoom(edit.beside(previousId, 0, 0).x(), 2);
    }
    String id = edit.add(kind, name, edit.beside(previousId, afterPlace ? 2 : 1, 0));
    if (arc != null) {
      onArc(edit, arc, id);
    } else if (afterPlace) {
      afterPlace(edit, edit.place(anchorId), onward, id);
    } else if (onward.isEmpty()) {
      afterEnd(edit, edit.transition(anchorId), id);
    } else {
      before(edit, onward, id);
    }
    return id;
  }

  /** How requests leave a node. */
  private static List<Incidence> onward(Rewiring edit, String nodeId) {
    Usage usage = new Usage(edit.net());
    Place place = Pages.place(edit.net(), nodeId).orElse(null);
    if (place != null) {
      Set<String> requests =
          usage.requests(place).stream().map(PlaceColor::id).collect(Collectors.toSet());
      return edit.page().transitions().stream()
          .flatMap(transition -> transition.modes().stream())
          .flatMap(mode -> Usage.of(mode, Role.INPUT).stream())
          .filter(one -> requests.contains(one.placeColorId()))
          .toList();
    }
    Transition transition = edit.transition(nodeId);
    List<Incidence> given =
        transition.modes().stream()
            .flatMap(mode -> usage.requests(mode, Role.OUTPUT).stream())
            .toList();
    if (given.stream().map(one -> usage.place(one.placeColorId()).id()).distinct().count() > 1) {
      throw new EditException(
          "Requests leave \"%s\" for several places. Select the arc to one of them."
              .formatted(transition.name()));
    }
    return given;
  }

  private static void onArc(Rewiring edit, Attachment arc, String placeId) {
    List<Incidence> carried = arc.incidences();
    if (arc.role() == Role.INHIBITOR || carried.isEmpty()) {
      throw new EditException(
          "No token moves along the arc between \"%s\" and \"%s\". Choose another arc."
              .formatted(arc.place().name(), arc.transition().name()));
    }
    if (arc.role() == Role.OUTPUT) {
      before(edit, carried, placeId);
      return;
    }
    Transition old = arc.transition();
    requireFreeChoice(new Usage(edit.net()), arc);
    String link = behind(edit, arc.place().id(), colorsOf(edit, carried), carried, placeId);
    // The choice between this way and others is now made before the new place.
    edit.change(
        net ->
            Pages.updateTransitions(
                net,
                Set.of(link),
                same -> same.withPriority(old.priority()).withWeight(old.weight())));
  }

  /** A transition in front would take every token, whatever else the old one was waiting for. */
  private static void requireFreeChoice(Usage usage, Attachment arc) {
    Transition transition = arc.transition();
    boolean hasRivals =
        arc.incidences().stream()
            .flatMap(one -> usage.takers(one.placeColorId()).stream())
            .anyMatch(mode -> !transition.modes().contains(mode));
    Predicate<Incidence> isCondition =
        one ->
            one.role() == Role.OUTPUT
                ? !Usage.isZero(usage.entry(one.placeColorId()).capacity())
                : !arc.carries(one) || !Usage.isOne(one.count());
    boolean waits =
        !transition.timing().isChosenByWeight()
            || transition.modes().stream()
                .filter(mode -> mode.incidences().stream().anyMatch(arc::carries))
                .anyMatch(mode -> mode.incidences().stream().anyMatch(isCondition));
    if (hasRivals && waits) {
      throw new EditException(
          "\"%s\" competes for the tokens of \"%s\", and a place between them would change who gets them. Use an arc that leaves \"%1$s\"."
              .formatted(transition.name(), arc.place().name()));
    }
  }

  /** The new place comes before the place that some outputs led to. */
  private static void before(Rewiring edit, List<Incidence> outputs, String placeId) {
    List<String> colors = colorsOf(edit, outputs);
    String nextId = new Usage(edit.net()).place(outputs.get(0).placeColorId()).id();
    edit.fit(placeId, colors);
    edit.redirect(outputs, placeId);
    edit.link(placeId, nextId, colors, between(edit, placeId, nextId));
  }

  /** The new place comes behind the place that some inputs took from. Returns the link. */
  private static String behind(
      Rewiring edit,
      String previousId,
      List<String> colors,
      List<Incidence> inputs,
      String placeId) {
    edit.fit(placeId, colors);
    edit.redirect(inputs, placeId);
    return edit.link(previousId, placeId, colors, between(edit, previousId, placeId));
  }

  private static void afterPlace(
      Rewiring edit, Place previous, List<Incidence> inputs, String placeId) {
    Usage usage = new Usage(edit.net());
    List<String> colors =
        usage.requests(previous).stream()
            .filter(entry -> entry.direction() != PlaceColor.Direction.IN)
            .map(PlaceColor::colorId)
            .toList();
    behind(edit, previous.id(), colors, inputs, placeId);
    List<String> returning =
        previous.colors().stream()
            .filter(entry -> usage.isThinking(entry.id()))
            .filter(
                entry -> usage.takers(entry.id()).isEmpty() && usage.givers(entry.id()).isEmpty())
            .map(PlaceColor::colorId)
            .toList();
    if (!returning.isEmpty()) {
      edit.link(placeId, previous.id(), returning, edit.beside(placeId, 1, 1.2));
    }
  }

  /** The requests that ended in a transition, or that it only timed, go on to the new place. */
  private static void afterEnd(Rewiring edit, Transition last, String placeId) {
    Usage usage = new Usage(edit.net());
    Map<String, String> colors = new LinkedHashMap<>();
    for (Mode mode : last.modes()) {
      colors.put(
          mode.id(),
          Stream.concat(
                  usage.requests(mode, Role.INPUT).stream(), Usage.of(mode, Role.INPUT).stream())
              .map(one -> usage.entry(one.placeColorId()).colorId())
              .findFirst()
              .orElse(edit.place(placeId).colors().get(0).colorId()));
    }
    edit.fit(placeId, List.copyOf(colors.values()));
    colors.forEach(
        (modeId, colorId) -> edit.extend(modeId, Rewiring.gives(edit.entry(placeId, colorId))));
  }

  private static Position between(Rewiring edit, String oneId, String otherId) {
    return Points.between(edit.beside(oneId, 0, 0), edit.beside(otherId, 0, 0), 0.5);
  }

  private static List<String> colorsOf(Rewiring edit, List<Incidence> incidences) {
    Usage usage = new Usage(edit.net());
    return incidences.stream()
        .map(one -> usage.entry(one.placeColorId()).colorId())
        .distinct()
        .toList();
  }
}
