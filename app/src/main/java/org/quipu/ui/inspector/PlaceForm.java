package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.quipu.captions.Shorthand;
import org.quipu.editing.Addition;
import org.quipu.editing.Annotating;
import org.quipu.editing.Colors;
import org.quipu.editing.Elements;
import org.quipu.editing.Lists;
import org.quipu.editing.NodeKind;
import org.quipu.editing.NumberRule;
import org.quipu.editing.Pages;
import org.quipu.editing.Places;
import org.quipu.editing.Queues;
import org.quipu.editing.Subnets;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Section;

/** The properties of one place, or of several at once. */
final class PlaceForm {
  private static final String NEW = "";

  private final Fields fields;
  private final DistributionForm distributions;
  private final List<Place> places;
  private final Set<String> ids;
  private final String pageId;

  PlaceForm(Fields fields, DistributionForm distributions, List<Place> places) {
    this.fields = fields;
    this.distributions = distributions;
    this.places = places;
    ids = ids(places);
    pageId = fields.document().pageId();
  }

  List<Section> sections() {
    if (places.isEmpty()) {
      return List.of();
    }
    List<Section> sections = new ArrayList<>();
    String title =
        places.size() == 1
            ? NodeKind.of(places.get(0)).title()
            : Shorthand.count(places.size(), "place");
    sections.add(new Section("place", title, "", true, List.of(), this::general));
    List<Place> queueing = Lists.where(places, place -> Queues.idOf(place).isPresent());
    if (!queueing.isEmpty()) {
      sections.add(Section.of("Queue", queue(queueing)));
    }
    List<PlaceColor> entries = places.stream().flatMap(place -> place.colors().stream()).toList();
    Map<String, List<PlaceColor>> byColor =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    PlaceColor::colorId, LinkedHashMap::new, Collectors.toList()));
    byColor.forEach(
        (colorId, same) ->
            sections.add(
                new Section(
                    same.get(0).id(),
                    "Colour: " + Colors.name(fields.net(), colorId),
                    Colors.find(fields.net(), colorId).map(Color::rgb).orElse(""),
                    byColor.size() <= 2 || same.contains(entries.get(0)),
                    List.of(
                        fields.delete(
                            "Remove Colour", net -> Places.removeColor(net, ids, colorId))),
                    () -> color(colorId, same))));
    sections.add(Section.of("More Colours", List.of(addColor())));
    return sections;
  }

  private List<Field> general() {
    List<Field> rows = new ArrayList<>();
    Place first = places.get(0);
    if (places.size() == 1) {
      rows.add(
          fields.name(first.name(), (net, name) -> Elements.rename(net, pageId, first.id(), name)));
    }
    if (places.stream().noneMatch(place -> Subnets.isPort(pageId, place))) {
      rows.add(
          fields.choice(
              "Kind",
              Fields.common(places, NodeKind::of),
              List.of(NodeKind.PLACE, NodeKind.QUEUEING_PLACE, NodeKind.SUBNET),
              NodeKind::title,
              (net, kind) ->
                  forEach(
                      net, places, (changed, place) -> Places.setKind(changed, place.id(), kind))));
    }
    rows.add(
        fields.choice(
            "Departure",
            Fields.common(places, Place::departure),
            List.of(Departure.values()),
            Titles::of,
            (net, departure) ->
                Pages.updatePlaces(net, ids, place -> place.withDeparture(departure))));
    if (places.stream().allMatch(place -> Pages.inside(place).isEmpty())) {
      rows.add(role());
    }
    if (places.size() == 1 && Pages.inside(first).isPresent()) {
      rows.add(
          new Field.Action(
              "Inside",
              "Open Subnet",
              MaterialDesignA.ARROW_DOWN_RIGHT,
              () -> fields.document().showPage(first.id())));
    }
    return rows;
  }

  private Field role() {
    Map<String, String> found = fields.document().automaticRolesProperty().get();
    String automatic =
        Fields.common(places, place -> found.getOrDefault(place.id(), ""))
            .filter(role -> !role.isEmpty())
            .map(role -> "Automatic: " + role)
            .orElse("Automatic");
    List<Optional<Role>> roles =
        List.of(
            Optional.empty(),
            Optional.of(Role.POOL),
            Optional.of(Role.THINK_PLACE),
            Optional.of(Role.CONTROL),
            Optional.of(Role.PLAIN));
    return fields.choice(
        "Role",
        Fields.common(
            places,
            place -> Optional.ofNullable(fields.net().annotations().roles().get(place.id()))),
        roles,
        role ->
            role.map(one -> one == Role.PLAIN ? "Neither" : Titles.words(one)).orElse(automatic),
        (net, role) -> Annotating.setRole(net, ids, role.orElse(null)));
  }

  private List<Field> queue(List<Place> queueing) {
    Net now = fields.net();
    Map<String, String> names = new LinkedHashMap<>();
    now.queues().forEach(queue -> names.put(queue.id(), queue.name()));
    names.put(NEW, "New queue of its own");
    Set<String> queueIds =
        queueing.stream().flatMap(place -> Queues.idOf(place).stream()).collect(Collectors.toSet());
    List<Queue> queues = Lists.where(now.queues(), queue -> queueIds.contains(queue.id()));
    List<Field> rows = new ArrayList<>();
    rows.add(
        fields.choice(
            "Queue",
            Fields.common(queues, Queue::id),
            List.copyOf(names.keySet()),
            id -> names.getOrDefault(id, id),
            (net, id) ->
                id.equals(NEW)
                    ? forEach(net, queueing, Queues::separate)
                    : Queues.assign(net, ids, id)));
    long others =
        Pages.places(now)
            .filter(
                place ->
                    !ids.contains(place.id())
                        && Queues.idOf(place).filter(queueIds::contains).isPresent())
            .count();
    if (others > 0) {
      rows.add(new Field.Info("Shared with", Shorthand.count(others, "other place")));
    }
    rows.add(QueueTable.strategy(fields, queues));
    if (queues.stream().anyMatch(queue -> queue.strategy() != Strategy.IS)) {
      rows.add(QueueTable.servers(fields, queues));
    }
    if (queues.stream().anyMatch(queue -> queue.strategy() == Strategy.ROUND_ROBIN)) {
      rows.add(QueueTable.quantum(fields, queues));
    }
    rows.add(
        fields.choice(
            "Service",
            Fields.common(queueing, PlaceForm::isImmediate),
            List.of(false, true),
            immediate -> immediate ? "Immediate" : "Takes time",
            (net, immediate) ->
                Pages.updatePlaces(
                    net, ids, place -> Places.withImmediateQueue(place, immediate))));
    return rows;
  }

  private List<Field> color(String colorId, List<PlaceColor> entries) {
    List<Field> rows = new ArrayList<>();
    rows.add(
        colorChoice(
            "Colour",
            Optional.of(colorId),
            color ->
                color.equals(colorId)
                    || places.stream().allMatch(place -> Places.entry(place, color).isEmpty()),
            (net, other) -> Places.replaceColor(net, ids, colorId, other)));
    rows.add(
        fields.number(
            "Initial tokens",
            entries,
            PlaceColor::initial,
            NumberRule.COUNT,
            setter(ids, colorId, PlaceColor::withInitial)));
    rows.add(
        fields
            .numeric(
                "Capacity",
                entries,
                entry -> entry.capacity().equals(Quantity.ZERO) ? "" : entry.capacity().text(),
                (net, text) ->
                    setter(ids, colorId, PlaceColor::withCapacity)
                        .apply(
                            net, text.isBlank() ? Quantity.ZERO : NumberRule.COUNT.read(text, net)))
            .prompting("no limit"));
    return Lists.concat(rows, byKind(colorId));
  }

  /** The fields of a colour that only queueing or subnet places have. */
  private List<Field> byKind(String colorId) {
    List<Field> rows = new ArrayList<>();
    List<Place> timed =
        holders(colorId, place -> Queues.idOf(place).isPresent() && !isImmediate(place));
    if (!timed.isEmpty()) {
      rows.addAll(
          distributions.fields(
              "Service time",
              entries(timed, colorId),
              PlaceColor::service,
              (net, change) ->
                  Places.updateEntries(
                      net,
                      ids(timed),
                      colorId,
                      entry -> entry.withService(change.apply(entry.service())))));
    }
    List<Place> queueing = holders(colorId, place -> Queues.idOf(place).isPresent());
    if (!queueing.isEmpty()) {
      rows.add(
          fields.number(
              "Queue priority",
              entries(queueing, colorId),
              PlaceColor::priority,
              NumberRule.WHOLE,
              setter(ids(queueing), colorId, PlaceColor::withPriority)));
      rows.add(
          fields.number(
              "Ranking",
              entries(queueing, colorId),
              PlaceColor::ranking,
              NumberRule.WHOLE,
              setter(ids(queueing), colorId, PlaceColor::withRanking)));
    }
    List<Place> subnets = holders(colorId, place -> Pages.inside(place).isPresent());
    if (!subnets.isEmpty()) {
      rows.add(
          fields.choice(
              "Direction",
              Fields.common(entries(subnets, colorId), PlaceColor::direction),
              List.of(PlaceColor.Direction.values()),
              Titles::words,
              (net, direction) -> Places.setDirection(net, ids(subnets), colorId, direction)));
    }
    return rows;
  }

  private Field addColor() {
    Field.Choice choice =
        colorChoice(
            "Add colour",
            Optional.empty(),
            color -> places.stream().anyMatch(place -> Places.entry(place, color).isEmpty()),
            (net, colorId) -> Places.addColor(net, ids, colorId));
    return new Field.Choice(choice.label(), "Choose…", choice.options());
  }

  /** A choice among the colours that pass a test, and a new one. */
  private Field.Choice colorChoice(
      String label,
      Optional<String> chosen,
      Predicate<String> offered,
      BiFunction<Net, String, Net> use) {
    Map<String, String> names = new LinkedHashMap<>();
    Pages.visibleColors(fields.net(), pageId).stream()
        .filter(color -> offered.test(color.id()))
        .forEach(color -> names.put(color.id(), color.name()));
    names.put(NEW, "New colour");
    return fields.choice(
        label,
        chosen,
        List.copyOf(names.keySet()),
        id -> names.getOrDefault(id, id),
        (net, id) -> {
          Addition color =
              id.equals(NEW) ? Colors.add(net, Pages.TOP) : new Addition(net, List.of(id));
          return use.apply(color.net(), color.id());
        });
  }

  private List<Place> holders(String colorId, Predicate<Place> test) {
    return Lists.where(
        places, place -> test.test(place) && Places.entry(place, colorId).isPresent());
  }

  private static List<PlaceColor> entries(List<Place> places, String colorId) {
    return places.stream().flatMap(place -> Places.entry(place, colorId).stream()).toList();
  }

  private static Set<String> ids(List<Place> places) {
    return places.stream().map(Place::id).collect(Collectors.toSet());
  }

  private static boolean isImmediate(Place place) {
    return place.kind() instanceof PlaceKind.Queueing queueing && queueing.immediate();
  }

  private static <V> BiFunction<Net, V, Net> setter(
      Set<String> placeIds, String colorId, BiFunction<PlaceColor, V, PlaceColor> with) {
    return (net, value) ->
        Places.updateEntries(net, placeIds, colorId, entry -> with.apply(entry, value));
  }

  private static Net forEach(Net net, List<Place> places, BiFunction<Net, Place, Net> edit) {
    Net changed = net;
    for (Place place : places) {
      changed = edit.apply(changed, place);
    }
    return changed;
  }
}
