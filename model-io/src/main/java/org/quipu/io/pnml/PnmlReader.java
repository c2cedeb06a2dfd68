package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quipu.io.FileException;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.pnml.Nodes.Item;
import org.quipu.io.text.Numerals;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Reads the first net of a PNML file. Each transition gets one mode. */
final class PnmlReader {
  /** PIPE and WoPeD give a node's corner and not its centre, so bends move by this to match. */
  private static final double PIPE_RADIUS = 12;

  private static final double WOPED_RADIUS = 20;

  private final ImportContext source;
  private final Tag net;
  private final PnmlColors colors;
  private final Nodes nodes;
  private final double bendShift;
  private final Map<String, Map<Color, PlaceColor>> entries = new HashMap<>();
  private final Map<String, List<Incidence>> incidences = new HashMap<>();
  private final Map<List<Object>, Arc> arcs = new LinkedHashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  private PnmlReader(ImportContext source, Tag net) {
    this.source = source;
    this.net = net;
    colors = new PnmlColors(source, net);
    nodes = new Nodes(source, net);
    bendShift = net.attribute("type").endsWith("ptNetb") ? -WOPED_RADIUS : 0;
  }

  /** Throws {@link FileException} if the file is damaged, or holds no place/transition net. */
  static OpenedModel read(TextFile file) {
    ImportContext source = new ImportContext(new ImportReport(file));
    Tag root = Tag.parse(file);
    Tag net = root.first("net");
    if (net == null) {
      throw source.report.error(root, "The PNML file has no <net>.");
    }
    Net read = new PnmlReader(source, net).toNet();
    return source.report.finish(
        read, root, Set.of("graphics", "name", "id", "type", "offset", "orientation", "arcpath"));
  }

  private Net toNet() {
    for (Tag definition : net.all("definition")) {
      String name = definition.attribute(definition.attribute("id").isEmpty() ? "name" : "id");
      Quantity value =
          source.quantity(
              definition, "parameter", definition.attribute("expression"), Quantity.ONE);
      parameters.put(name, new Parameter(name, value, ""));
    }
    List<Item> placeItems = nodes.all().stream().filter(Item::isPlace).toList();
    for (Item place : placeItems) {
      refuseHighLevel(place.tag(), "hlinitialmarking");
      colors
          .counts(place.tag(), "initial marking", place.tag().label("initialmarking"))
          .forEach(
              (color, count) ->
                  entriesOf(place).put(color, entry(place, color).withInitial(count)));
    }
    // Inhibitor arcs come last: one without a colour applies to all colours of its place.
    nodes.arcs().stream()
        .sorted(Comparator.comparing(arc -> kind(arc.tag()).startsWith("inhibit")))
        .forEach(this::addArc);
    placeItems.forEach(this::addPlace);
    List<Transition> transitions =
        nodes.all().stream().filter(node -> !node.isPlace()).map(this::transition).toList();
    List<Note> notes = new ArrayList<>();
    for (Tag label : net.all("labels")) {
      Position corner = new Position(coordinate(label, "x"), coordinate(label, "y"));
      notes.add(new Note(source.report.newId("note"), label.label("text"), corner));
    }
    Page page = new Page(colors.all(), places, transitions, List.copyOf(arcs.values()), notes);
    return Net.EMPTY
        .withPage(page)
        .withParameters(List.copyOf(parameters.values()))
        .withDescription(net.label("name"));
  }

  private static double coordinate(Tag label, String name) {
    return Math.max(-1e9, Math.min(1e9, Numerals.parse(label.attribute(name)).orElse(0)));
  }

  private void refuseHighLevel(Tag tag, String label) {
    if (tag.has(label)) {
      throw source.report.error(
          tag, "This is a high-level net, but Quipu reads place/transition nets. Unfold it first.");
    }
  }

  private Map<Color, PlaceColor> entriesOf(Item place) {
    return entries.computeIfAbsent(place.id(), id -> new LinkedHashMap<>());
  }

  private PlaceColor entry(Item place, Color color) {
    return entriesOf(place)
        .computeIfAbsent(
            color,
            key -> PlaceColor.of(source.report.newId(place.id() + "." + color.name()), color.id()));
  }

  private Set<Color> colorsOf(Item place) {
    if (entriesOf(place).isEmpty()) {
      entry(place, colors.plain());
    }
    return entriesOf(place).keySet();
  }

  private void addPlace(Item place) {
    Quantity capacity =
        source.quantity(place.tag(), "capacity", place.tag().label("capacity"), Quantity.ZERO);
    if (colorsOf(place).size() > 1 && capacity.literal().orElse(1) != 0) {
      source.report.warn(
          place.id(),
          "Place \""
              + place.name()
              + "\": the capacity of "
              + capacity
              + " now limits each colour, and not their sum.");
    }
    if (source.flag(place.tag(), "tagged")) {
      source.report.warn(
          place.id(),
          "Place \"" + place.name() + "\" holds a tagged token, which becomes a plain one.");
    }
    List<PlaceColor> held =
        entriesOf(place).values().stream().map(entry -> entry.withCapacity(capacity)).toList();
    places.add(
        Place.of(place.id(), place.name(), new PlaceKind.Ordinary(), held)
            .withPosition(place.position()));
  }

  private static String kind(Tag arc) {
    return arc.label(arc.has("type") ? "type" : "arctype").toLowerCase(Locale.ROOT);
  }

  private void addArc(Item arc) {
    Tag tag = arc.tag();
    refuseHighLevel(tag, "hlinscription");
    Item from = nodes.end(tag, "source");
    Item to = nodes.end(tag, "target");
    String subject = "The arc from \"" + from.name() + "\" to \"" + to.name() + "\"";
    if (from.isPlace() == to.isPlace()) {
      throw source.report.error(
          tag,
          subject
              + " joins two "
              + from.tag().name()
              + "s, but must join a place and a transition.");
    }
    Item place = from.isPlace() ? from : to;
    Item transition = from.isPlace() ? to : from;
    List<Incidence.Role> roles =
        switch (kind(tag)) {
          case "", "normal" ->
              List.of(from.isPlace() ? Incidence.Role.INPUT : Incidence.Role.OUTPUT);
          case "inhibitor", "inhibition" -> List.of(Incidence.Role.INHIBITOR);
          case "read", "test" -> List.of(Incidence.Role.INPUT, Incidence.Role.OUTPUT);
          default -> List.of();
        };
    if (roles.isEmpty()) {
      source.report.warn(
          transition.id(),
          subject
              + " is a \""
              + kind(tag)
              + "\" arc, which Quipu lacks. It is left out, so the net behaves differently.");
    }
    if (source.flag(tag, "tagged")) {
      source.report.warn(
          transition.id(),
          subject + " is tagged, which is left out. A probe measures passage times.");
    }
    Map<Color, Quantity> counts = counts(tag, place, roles.contains(Incidence.Role.INHIBITOR));
    if (counts.isEmpty()) {
      source.report.warn(transition.id(), subject + " has the weight 0, and is left out.");
      return;
    }
    List<Position> bends = bends(arc);
    for (Incidence.Role role : roles) {
      counts.forEach(
          (color, count) -> {
            String id = source.report.newId(arc.id() + "." + color.name());
            Incidence incidence = new Incidence(id, role, entry(place, color).id(), count);
            incidences.computeIfAbsent(transition.id(), key -> new ArrayList<>()).add(incidence);
          });
      draw(
          role == roles.get(0) ? arc.id() : source.report.newId(arc.id()),
          role,
          place.id(),
          transition.id(),
          roles.size() == 1 ? bends : List.of());
    }
  }

  private Map<Color, Quantity> counts(Tag arc, Item place, boolean inhibitor) {
    String inscription = arc.label("inscription");
    Map<Color, Quantity> counts = colors.counts(arc, "arc weight", inscription);
    if (counts.isEmpty() && (inhibitor || inscription.isEmpty())) {
      (inhibitor ? colorsOf(place) : Set.of(colors.plain()))
          .forEach(color -> counts.put(color, Quantity.ONE));
    }
    return counts;
  }

  private void draw(
      String id, Incidence.Role role, String placeId, String transitionId, List<Position> bends) {
    boolean output = role == Incidence.Role.OUTPUT;
    arcs.putIfAbsent(
        List.of(role, placeId, transitionId),
        new Arc(
            id,
            output ? transitionId : placeId,
            output ? placeId : transitionId,
            role == Incidence.Role.INHIBITOR,
            bends));
  }

  private List<Position> bends(Item arc) {
    List<Tag> path = arc.tag().all("arcpath");
    Tag graphics = arc.tag().first("graphics");
    List<Tag> points =
        path.size() > 2
            ? path.subList(1, path.size() - 1)
            : graphics == null ? List.of() : graphics.all("position");
    double shift = path.isEmpty() ? bendShift : -PIPE_RADIUS;
    return points.stream()
        .map(point -> source.point(point, shift, shift + arc.top()))
        .filter(Objects::nonNull)
        .toList();
  }

  private Transition transition(Item item) {
    Tag tag = item.tag();
    List<Incidence> own = incidences.computeIfAbsent(item.id(), id -> new ArrayList<>());
    if (own.stream().noneMatch(incidence -> incidence.role() == Incidence.Role.INPUT)) {
      addSourcePlace(item, own);
    }
    Quantity rate = rate(tag);
    Quantity priority = source.quantity(tag, "priority", tag.label("priority"), Quantity.ZERO);
    Timing race =
        source.flag(tag, "infiniteserver") ? Timing.INFINITE_SERVER : Timing.SINGLE_SERVER;
    Mode mode = Mode.of(source.report.newId(item.id() + ".mode"), item.name(), own);
    Transition transition =
        source.flag(tag, "timed")
            ? Transition.of(
                item.id(),
                item.name(),
                race,
                List.of(mode.withDelay(Distribution.exponential(1).withNumber("rate", rate))))
            : Transition.of(item.id(), item.name(), Timing.IMMEDIATE, List.of(mode))
                .withWeight(rate)
                .withPriority(priority);
    return transition.withPosition(item.position());
  }

  /** PIPE writes the value of a rate parameter into the transition, and its name beside it. */
  private Quantity rate(Tag transition) {
    Quantity rate = source.quantity(transition, "rate", transition.label("rate"), Quantity.ONE);
    if (transition.has("rate")) {
      for (Tag extra : transition.all("toolspecific")) {
        String name = extra.attribute("rateDefinition");
        rate =
            parameters.containsKey(name)
                ? new Quantity(name.matches("[A-Za-z_]\\w*") ? name : "#" + name + "#")
                : rate;
      }
    }
    return rate;
  }

  /** A mode needs an input, so a source transition gets a token that it always puts back. */
  private void addSourcePlace(Item transition, List<Incidence> own) {
    String id = source.report.newId(transition.id() + ".source");
    String name = transition.name() + " source";
    PlaceColor entry =
        PlaceColor.of(source.report.newId(id + ".token"), colors.plain().id())
            .withInitial(Quantity.ONE);
    Position at = transition.position();
    places.add(
        Place.of(id, name, new PlaceKind.Ordinary(), List.of(entry))
            .withPosition(at == null ? null : new Position(at.x(), at.y() - 70)));
    for (Incidence.Role role : List.of(Incidence.Role.INPUT, Incidence.Role.OUTPUT)) {
      own.add(new Incidence(source.report.newId(id + ".count"), role, entry.id(), Quantity.ONE));
      draw(source.report.newId(id + ".arc"), role, id, transition.id(), List.of());
    }
    source.report.warn(
        transition.id(),
        "Transition \""
            + transition.name()
            + "\" has no input, so it was given the place \""
            + name
            + "\", whose token it always puts back.");
  }
}
