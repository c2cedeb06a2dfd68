package org.quipu.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;

/**
 * Selected places as a part of the way of requests, with the modes that lead into and out of it.
 */
final class Stretch {
  /** One way in: a colour in the place before the stretch, and what a request there turns into. */
  record Entrance(String colorId, String doorId, List<Incidence> outputs) {}

  final List<Place> places;
  final Usage usage;
  private final Set<String> entries = new LinkedHashSet<>();
  private final List<Mode> modes;

  Stretch(Net net, String pageId, Set<String> selection) {
    Page page = Pages.get(net, pageId);
    usage = new Usage(net);
    modes = page.transitions().stream().flatMap(transition -> transition.modes().stream()).toList();
    page.places().stream().filter(place -> selection.contains(place.id())).forEach(this::include);
    Lists.where(page.places(), this::liesBetween).forEach(this::include);
    places =
        Lists.where(
            page.places(),
            place -> place.colors().stream().anyMatch(one -> entries.contains(one.id())));
    if (places.isEmpty()) {
      throw new EditException("Select the stations first. A source or a pool is none.");
    }
    if (places.stream().anyMatch(place -> Subnets.isPort(pageId, place))) {
      throw new EditException(
          "Leave the input and output places of the subnet out of the selection.");
    }
  }

  private void include(Place place) {
    usage.requests(place).forEach(entry -> entries.add(entry.id()));
  }

  /** A request that only waits between two selected stations has not left. */
  private boolean liesBetween(Place place) {
    return place.kind() instanceof PlaceKind.Ordinary
        && place.colors().stream()
            .map(PlaceColor::id)
            .allMatch(
                id ->
                    Usage.isZero(usage.entry(id).initial())
                        && allTouch(usage.givers(id), Role.INPUT)
                        && allTouch(usage.takers(id), Role.OUTPUT));
  }

  private boolean allTouch(List<Mode> some, Role role) {
    return !some.isEmpty() && some.stream().noneMatch(mode -> inside(mode, role).isEmpty());
  }

  /** The station after which new elements are named. */
  String name() {
    return places.stream()
        .filter(place -> !(place.kind() instanceof PlaceKind.Ordinary))
        .findFirst()
        .orElse(places.get(0))
        .name();
  }

  Box extent() {
    return Box.of(places.stream().map(Arrangement::position).toList());
  }

  List<Incidence> inside(Mode mode, Role role) {
    return Lists.where(Usage.of(mode, role), one -> entries.contains(one.placeColorId()));
  }

  boolean isInterior(Mode mode) {
    return !inside(mode, Role.INPUT).isEmpty() && !inside(mode, Role.OUTPUT).isEmpty();
  }

  List<Mode> entering() {
    return Lists.where(modes, mode -> !inside(mode, Role.OUTPUT).isEmpty() && !isInterior(mode));
  }

  List<Mode> leaving() {
    return Lists.where(modes, mode -> !inside(mode, Role.INPUT).isEmpty() && !isInterior(mode));
  }

  /** The colours in places that nothing takes from yet. */
  List<PlaceColor> openEnds() {
    return entries.stream()
        .map(usage::entry)
        .filter(
            one -> usage.takers(one.id()).isEmpty() && one.direction() != PlaceColor.Direction.IN)
        .toList();
  }

  /** Whether each request is one token throughout, as it is without forks and joins. */
  boolean isOneToOne() {
    return modes.stream()
        .allMatch(
            mode -> {
              List<Incidence> taken = inside(mode, Role.INPUT);
              List<Incidence> given = inside(mode, Role.OUTPUT);
              return taken.size() <= 1
                  && given.size() <= 1
                  && (!isInterior(mode) || taken.get(0).count().equals(given.get(0).count()));
            });
  }

  /**
   * Whether tokens can be weighted so that each entry adds 1, each exit takes 1, and nothing else
   * changes the sum.
   */
  boolean keepsRequestsWhole() {
    List<String> columns = List.copyOf(entries);
    List<double[]> rows = new ArrayList<>();
    for (Mode mode : modes) {
      double[] row = new double[columns.size() + 1];
      for (Role role : List.of(Role.INPUT, Role.OUTPUT)) {
        int sign = role == Role.INPUT ? -1 : 1;
        for (Incidence one : inside(mode, role)) {
          row[columns.indexOf(one.placeColorId())] +=
              sign * one.count().literal().orElse(Double.NaN);
        }
        row[columns.size()] += inside(mode, role).isEmpty() ? 0 : sign;
      }
      rows.add(row);
    }
    for (String id :
        Stream.concat(openEnds().stream(), openStarts().stream()).map(PlaceColor::id).toList()) {
      double[] row = new double[columns.size() + 1];
      row[columns.indexOf(id)] = 1;
      row[columns.size()] = 1;
      rows.add(row);
    }
    return isSolvable(rows, columns.size());
  }

  /** Gaussian elimination. The last number of a row is its right-hand side. */
  private static boolean isSolvable(List<double[]> rows, int unknowns) {
    for (int column = 0; column < unknowns; column++) {
      int at = column;
      double[] pivot =
          rows.stream().filter(row -> Math.abs(row[at]) > 1e-9).findFirst().orElse(null);
      if (pivot != null) {
        rows.remove(pivot);
        for (double[] row : rows) {
          double factor = row[at] / pivot[at];
          Arrays.setAll(row, i -> row[i] - factor * pivot[i]);
        }
      }
    }
    return rows.stream().allMatch(row -> Math.abs(row[unknowns]) < 1e-9);
  }

  private List<PlaceColor> openStarts() {
    return entries.stream()
        .map(usage::entry)
        .filter(
            one -> usage.givers(one.id()).isEmpty() && one.direction() != PlaceColor.Direction.OUT)
        .toList();
  }

  /**
   * Makes the requests that came in stop in new ordinary places, from which nothing takes them yet.
   * Those that started inside start there.
   */
  List<Entrance> addDoors(Rewiring edit, UnaryOperator<String> name) {
    Map<String, List<Incidence>> ways = ways();
    edit.makeRoom(extent().x() - 1, 2);
    Map<String, String> doors = new HashMap<>();
    List<Entrance> entrances = new ArrayList<>();
    for (Map.Entry<String, List<Incidence>> way : ways.entrySet()) {
      Place first = usage.place(way.getKey());
      PlaceColor entry = usage.entry(way.getKey());
      String door =
          doors.computeIfAbsent(
              first.id(),
              id -> edit.add(NodeKind.PLACE, name.apply(first.name()), edit.beside(id, -2, 0)));
      if (entrances.stream().noneMatch(other -> other.doorId().equals(door))) {
        edit.fit(door, List.of(entry.colorId()));
      }
      edit.change(net -> Places.addColor(net, Set.of(door), entry.colorId()));
      edit.change(
          net ->
              Places.updateEntries(
                  net, Set.of(door), entry.colorId(), one -> one.withInitial(entry.initial())));
      edit.change(
          net ->
              Places.updateEntries(
                  net, Set.of(first.id()), entry.colorId(), one -> one.withInitial(Quantity.ZERO)));
      entrances.add(new Entrance(entry.colorId(), door, way.getValue()));
    }
    for (Mode mode : entering()) {
      List<Incidence> given = inside(mode, Role.OUTPUT);
      Incidence first = given.get(0);
      String door = Objects.requireNonNull(doors.get(usage.place(first.placeColorId()).id()));
      Incidence waiting =
          first
              .withPlaceColorId(edit.entry(door, usage.entry(first.placeColorId()).colorId()))
              .withCount(isOneToOne() ? first.count() : Quantity.ONE);
      List<Incidence> all = Lists.plus(Lists.without(mode.incidences(), given::contains), waiting);
      edit.change(net -> Modes.update(net, Set.of(mode.id()), same -> same.withIncidences(all)));
    }
    return entrances;
  }

  /** By the first colour in a place that it fills, all that one entering request fills. */
  private Map<String, List<Incidence>> ways() {
    Map<String, List<Incidence>> ways = new LinkedHashMap<>();
    boolean single = isOneToOne();
    for (Mode mode : entering()) {
      List<Incidence> given =
          Lists.map(
              inside(mode, Role.OUTPUT),
              one -> one.withId("").withCount(single ? Quantity.ONE : one.count()));
      String first = given.get(0).placeColorId();
      if (!ways.computeIfAbsent(first, id -> given).equals(given)) {
        throw new EditException(
            "Requests enter \"%s\" in ways that fork differently. Let them pass one place first, and select that too."
                .formatted(usage.place(first).name()));
      }
    }
    openStarts().forEach(start -> ways.put(start.id(), List.of(Rewiring.gives(start.id()))));
    if (ways.isEmpty()) {
      throw new EditException(
          "No request enters the selection from outside. Select only a part of their way.");
    }
    for (String id : entries) {
      if (!Usage.isZero(usage.entry(id).initial())
          && (usage.isThinking(id) || !ways.containsKey(id))) {
        throw new EditException(
            "\"%s\" starts with tokens. Leave it out of the selection, or move them to a place outside."
                .formatted(usage.place(id).name()));
      }
    }
    return ways;
  }

  /**
   * Adds a transition behind each door that lets requests in, and returns them by the door's id.
   */
  static Map<String, String> addGates(
      Rewiring edit, List<Entrance> entrances, String name, List<Incidence> needs) {
    Map<String, String> gates = new LinkedHashMap<>();
    for (Entrance way : entrances) {
      String gate =
          gates.computeIfAbsent(
              way.doorId(), door -> edit.add(NodeKind.IMMEDIATE, name, edit.beside(door, 1, 0)));
      Incidence request = Rewiring.takes(edit.entry(way.doorId(), way.colorId()));
      edit.addMode(
          gate, way.colorId(), Lists.concat(Lists.concat(List.of(request), needs), way.outputs()));
    }
    return gates;
  }
}
