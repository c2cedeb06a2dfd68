package org.quipu.editing;

import static org.quipu.net.PlaceKind.Subnet.INPUT_PLACE;
import static org.quipu.net.PlaceKind.Subnet.OUTPUT_PLACE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceColor.Direction;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/**
 * Keeps the frame of a subnet in step with its subnet place. The frame is two ports and, unless the
 * user has deleted them, a transition at each and a place between those that counts the tokens
 * inside.
 */
public final class Subnets {
  // QPE finds the parts of the frame by these names.
  static final String INPUT_TRANSITION = "input-transition";
  static final String OUTPUT_TRANSITION = "output-transition";
  private static final String COUNTER = "actual population";

  private Subnets() {}

  public static boolean isPort(String pageId, Node node) {
    return !pageId.equals(Pages.TOP)
        && node instanceof Place
        && (node.name().equals(INPUT_PLACE) || node.name().equals(OUTPUT_PLACE));
  }

  /** Turns a place into a subnet of only the frame, which hands every token straight on. */
  static Net framed(Net net, Place place) {
    Ids ids = new Ids(net);
    Place input = emptyPlace(INPUT_PLACE, new Position(100, 240), ids);
    Transition entrance = gate(INPUT_TRANSITION, new Position(220, 240), ids);
    Place counter = emptyPlace(COUNTER, new Position(420, 360), ids);
    Transition exit = gate(OUTPUT_TRANSITION, new Position(620, 240), ids);
    Place output = emptyPlace(OUTPUT_PLACE, new Position(740, 240), ids);
    List<Node> chain = List.of(input, entrance, counter, exit, output);
    List<Arc> arcs =
        IntStream.range(1, chain.size())
            .mapToObj(i -> Arc.of(ids.next("arc"), chain.get(i - 1).id(), chain.get(i).id()))
            .toList();
    Place subnet =
        place.withKind(
            new PlaceKind.Subnet(
                new Page(
                    List.of(),
                    List.of(input, counter, output),
                    List.of(entrance, exit),
                    arcs,
                    List.of())));
    for (PlaceColor entry : place.colors()) {
      subnet = admitting(net, subnet, entry, ids);
    }
    Place whole = subnet;
    return Pages.updatePlaces(net, Set.of(place.id()), old -> whole);
  }

  static Place emptyPlace(String name, Position at, Ids ids) {
    return Place.of(ids.next("place"), name, new PlaceKind.Ordinary(), List.of()).withPosition(at);
  }

  static Transition gate(String name, Position at, Ids ids) {
    return Transition.of(ids.next("transition"), name, Timing.IMMEDIATE, List.of())
        .withPosition(at);
  }

  /** Lets a colour of a subnet place pass the frame in its direction, and in no other. */
  static Place admitting(Net net, Place place, PlaceColor entry, Ids ids) {
    String colorId = entry.colorId();
    boolean enters = entry.direction() != Direction.OUT;
    boolean leaves = entry.direction() != Direction.IN;
    return updateInside(
        place,
        old -> {
          Page page = holding(old, INPUT_PLACE, colorId, enters, ids);
          page = holding(page, OUTPUT_PLACE, colorId, leaves, ids);
          page = holding(page, COUNTER, colorId, enters && leaves, ids);
          Set<String> known = entriesOf(old);
          for (String gate : List.of(INPUT_TRANSITION, OUTPUT_TRANSITION)) {
            page = wired(page, gate, colorId, Colors.name(net, colorId), known, ids);
          }
          return withoutIdleModes(old, page);
        });
  }

  /** Changes the colours of the places of a subnet's frame. Any other place stays as it is. */
  static Place updateFrame(Place place, UnaryOperator<Place> change) {
    return updateInside(
        place,
        page ->
            withoutIdleModes(
                page, page.withPlaces(Lists.mapWhere(page.places(), Subnets::isFrame, change))));
  }

  private static boolean isFrame(Place place) {
    return List.of(INPUT_PLACE, COUNTER, OUTPUT_PLACE).contains(place.name());
  }

  private static Place updateInside(Place place, UnaryOperator<Page> change) {
    return Pages.inside(place)
        .map(page -> place.withKind(new PlaceKind.Subnet(change.apply(page))))
        .orElse(place);
  }

  private static Set<String> entriesOf(Page page) {
    return Pages.entryIds(page).collect(Collectors.toSet());
  }

  private static Page holding(Page page, String name, String colorId, boolean held, Ids ids) {
    return page.withPlaces(
        Lists.mapWhere(
            page.places(),
            place -> place.name().equals(name) && Places.entry(place, colorId).isPresent() != held,
            place ->
                place.withColors(
                    held
                        ? Lists.plus(
                            place.colors(),
                            PlaceColor.of(ids.next("entry"), colorId)
                                .withService(
                                    Queues.idOf(place).isPresent() ? Distributions.DEFAULT : null))
                        : Lists.without(
                            place.colors(), entry -> entry.colorId().equals(colorId)))));
  }

  /**
   * Joins a gate to the frame's new entries: in the modes that move the colour, or in a new one.
   */
  private static Page wired(
      Page page, String gateName, String colorId, String modeName, Set<String> known, Ids ids) {
    return page.withTransitions(
        Lists.mapWhere(
            page.transitions(),
            gate -> gate.name().equals(gateName),
            gate -> {
              Set<String> ofColor = new HashSet<>();
              List<Incidence> fresh = new ArrayList<>();
              for (Attachment arc : Attachment.around(page, gate.id())) {
                for (PlaceColor entry : Places.entry(arc.place(), colorId).stream().toList()) {
                  ofColor.add(entry.id());
                  if (!known.contains(entry.id()) && arc.role() != Role.INHIBITOR) {
                    fresh.add(new Incidence("", arc.role(), entry.id(), Quantity.ONE));
                  }
                }
              }
              Predicate<Mode> moving =
                  mode ->
                      mode.incidences().stream()
                          .map(Incidence::placeColorId)
                          .anyMatch(ofColor::contains);
              if (!fresh.isEmpty() && gate.modes().stream().noneMatch(moving)) {
                return Modes.plus(gate, Mode.of("", modeName, fresh), ids);
              }
              return gate.withModes(
                  Lists.mapWhere(
                      gate.modes(),
                      moving,
                      mode ->
                          mode.withIncidences(
                              Lists.concat(
                                  mode.incidences(),
                                  Lists.map(fresh, each -> each.withId(ids.next("incidence")))))));
            }));
  }

  /** Drops the modes that used nothing but entries that are gone. */
  private static Page withoutIdleModes(Page before, Page page) {
    Set<String> gone = new HashSet<>(entriesOf(before));
    gone.removeAll(entriesOf(page));
    Predicate<Mode> idle =
        mode ->
            !mode.incidences().isEmpty()
                && mode.incidences().stream().map(Incidence::placeColorId).allMatch(gone::contains);
    return page.withTransitions(
        Lists.map(
            page.transitions(),
            transition -> transition.withModes(Lists.without(transition.modes(), idle))));
  }
}
