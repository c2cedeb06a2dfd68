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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.imports.ArcTable;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.pnml.Nodes.Item;
import org.quipu.net.Annotations;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Reads a net of a PNML file. Each transition gets one mode. */
final class PnmlReader {
  /** PIPE and WoPeD give a node's corner and not its centre, so bends move by this to match. */
  private static final double PIPE_RADIUS = 12;

  private static final double WOPED_RADIUS = 20;

  private final ImportContext source;
  private final ImportReport report;
  private final PnmlColors colors;
  private final Nodes nodes;
  private final ArcTable arcs;
  private final WopedTimes woped;
  private final double bendShift;

  /** TAPAAL writes the terms of a single colour beside the numbers of a net without colours. */
  private final boolean uncolored;

  private final Map<String, Map<Color, PlaceColor>> entries = new HashMap<>();

  private PnmlReader(ImportReport report, Tag root, List<Tag> components) {
    this.report = report;
    source = new ImportContext(report);
    colors = new PnmlColors(source, components.get(0));
    nodes = new Nodes(source, root, components);
    arcs = new ArcTable(report);
    woped = new WopedTimes(report, nodes.all());
    bendShift = components.get(0).attribute("type").endsWith("ptNetb") ? -WOPED_RADIUS : 0;
    uncolored =
        root.all("feature").stream()
            .anyMatch(feature -> feature.attribute("isColored").equals("false"));
  }

  /** The nets of a file, each as its components. Only TAPAAL's have more than one. */
  private static List<List<Tag>> netsOf(Tag root) {
    List<Tag> nets = root.all("net");
    for (Tag module : root.all("module")) {
      nets.addAll(module.all("net"));
    }
    if (nets.stream().anyMatch(net -> net.attribute("active").equals("true"))
        || (!nets.isEmpty() && root.has("shared-place"))) {
      return List.of(
          nets.stream().filter(net -> !net.attribute("active").equals("false")).toList());
    }
    return nets.stream().map(List::of).toList();
  }

  static List<String> netNames(Tag root) {
    return netsOf(root).stream()
        .filter(parts -> !parts.isEmpty())
        .map(parts -> parts.get(0))
        .map(net -> net.label("name").isEmpty() ? net.attribute("id") : net.label("name"))
        .toList();
  }

  /** Throws {@link FileException} if the file is damaged, or holds no place/transition net. */
  static OpenedModel read(TextFile file, @Nullable String wanted) {
    ImportReport report = new ImportReport(file);
    Tag root = Tag.parse(file);
    List<String> names = netNames(root);
    if (names.isEmpty()) {
      throw report.error(root, "The PNML file has no <net>.");
    }
    List<Tag> components = netsOf(root).get(report.chooseNet(names, wanted));
    Net net = new PnmlReader(report, root, components).toNet(root, components);
    Stream.concat(Stream.of(root), root.all("module").stream())
        .flatMap(owner -> owner.all("net").stream())
        .filter(other -> !components.contains(other))
        .forEach(Tag::skip);
    components.forEach(component -> component.skip("type", "variables"));
    root.skip("feature", "declaration");
    return report.finish(net, root, PnmlTools.HARMLESS);
  }

  private Net toNet(Tag root, List<Tag> components) {
    Tag net = components.get(0);
    PnmlParameters parameters = new PnmlParameters(source, nodes, root, net);
    List<Item> placeItems = nodes.all().stream().filter(Item::isPlace).toList();
    placeItems.forEach(this::mark);
    // Inhibitor arcs come last: one without a colour applies to all colours of its place.
    nodes.arcs().stream()
        .sorted(Comparator.comparing(arc -> kind(arc.tag()).contains("inhibit")))
        .forEach(this::addArc);
    List<Place> places = new ArrayList<>(placeItems.stream().map(this::place).toList());
    PnmlTimes times = new PnmlTimes(source, parameters, root, net);
    List<Transition> transitions = new ArrayList<>();
    for (Item item : nodes.all()) {
      if (!item.isPlace()) {
        arcs.sourceFor(item.id(), item.name(), item.position(), colors::plain)
            .ifPresent(places::add);
        Mode mode = Mode.of(report.newId(item.id() + ".mode"), item.name(), arcs.of(item.id()));
        Transition plain =
            Transition.of(item.id(), item.name(), Timing.IMMEDIATE, List.of(mode))
                .withPosition(item.position());
        transitions.add(woped.apply(item, times.apply(item, plain)));
        PnmlTools.checkTransition(report, item);
      }
    }
    times.checkTies(transitions, arcs);
    return Net.EMPTY
        .withPage(
            new Page(
                colors.all(),
                places,
                woped.evenOut(transitions, arcs),
                arcs.arcs(),
                notes(components)))
        .withParameters(parameters.all())
        .withDescription(net.label("name"))
        .withAnnotations(
            Annotations.NONE.withTimeUnit(
                times.timeUnit().isEmpty() ? woped.timeUnit() : times.timeUnit()));
  }

  private List<Note> notes(List<Tag> components) {
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      int scope = i;
      double top =
          nodes.all().stream()
              .filter(node -> node.scope() == scope)
              .mapToDouble(Item::top)
              .findFirst()
              .orElse(0);
      for (Tag label : components.get(i).all("labels")) {
        Position corner = new Position(coordinate(label, "x"), top + coordinate(label, "y"));
        notes.add(
            new Note(
                report.newId("note"),
                label.has("text") ? label.label("text") : label.text(),
                corner));
        label.skip();
      }
    }
    return notes;
  }

  private static double coordinate(Tag label, String axis) {
    double value = ImportContext.coordinate(label, axis);
    return Math.abs(value) < 1e9 ? value : 0;
  }

  private void refuseHighLevel(Tag tag, String label) {
    if (tag.has(label) && !uncolored) {
      throw source.highLevel(tag);
    }
    tag.skip(label);
  }

  private void mark(Item place) {
    Tag tag = place.tag();
    refuseHighLevel(tag, "hlinitialmarking");
    if (uncolored) {
      tag.skip("type");
    }
    String label = tag.has("marking") && !tag.has("initialmarking") ? "marking" : "initialmarking";
    colors
        .counts(tag, "initial marking", source.label(tag, label))
        .forEach(
            (color, count) -> entriesOf(place).put(color, entry(place, color).withInitial(count)));
    tag.all(label).forEach(PnmlTools::skipViews);
    PnmlTools.checkPlace(report, place);
  }

  private Place place(Item place) {
    String text = source.label(place.tag(), "capacity");
    Map<Color, Quantity> capacities = colors.counts(place.tag(), "capacity", text);
    capacities.values().removeIf(capacity -> capacity.literal().orElse(0) < 0); // Storm's "none".
    boolean several = colorsOf(place).size() > 1;
    boolean ofAll = !text.matches("\\s*[\\p{L}_][^(]*,.*");
    Quantity common =
        ofAll ? capacities.values().stream().findFirst().orElse(Quantity.ZERO) : Quantity.ZERO;
    if (several && !common.equals(Quantity.ZERO)) {
      report.omit(
          place.id(),
          place.words()
              + ": the capacity of "
              + common
              + " now limits each colour, and not their sum.");
    }
    if (source.flag(place.tag(), "tagged")) {
      report.warn(place.id(), place.words() + " holds a tagged token, which becomes a plain one.");
    }
    List<PlaceColor> held =
        entriesOf(place).entrySet().stream()
            .map(
                entry ->
                    entry.getValue().withCapacity(capacities.getOrDefault(entry.getKey(), common)))
            .toList();
    return Place.of(place.id(), place.name(), new PlaceKind.Ordinary(), held)
        .withPosition(place.position());
  }

  private String kind(Tag arc) {
    String kind =
        source.label(arc, "type").isEmpty()
            ? source.label(arc, "arctype")
            : source.label(arc, "type");
    return arc.name().equals("inhibitorarc") ? "inhibitor" : kind.toLowerCase(Locale.ROOT);
  }

  private void addArc(Item arc) {
    Tag tag = arc.tag();
    refuseHighLevel(tag, "hlinscription");
    PnmlTools.skipViews(tag);
    Item from = nodes.end(arc, "source");
    Item to = nodes.end(arc, "target");
    String subject =
        "The arc from \"%s\" to \"%s\""
            .formatted(
                from == null ? tag.attribute("source") : from.name(),
                to == null ? tag.attribute("target") : to.name());
    if (from == null || to == null) {
      report.warn("", subject + " has an end that does not exist, and is left out.");
      tag.skip();
    } else if (from.isPlace() == to.isPlace()) {
      throw report.joinsLikeNodes(tag, subject, from.tag());
    } else if (from.isPlace()) {
      connect(arc, from, to, Incidence.Role.INPUT, subject);
    } else {
      connect(arc, to, from, Incidence.Role.OUTPUT, subject);
    }
  }

  private void connect(
      Item arc, Item place, Item transition, Incidence.Role direction, String subject) {
    Tag tag = arc.tag();
    report.became(tag, transition.id(), "an arc of \"" + transition.name() + "\"");
    woped.addArc(tag, transition);
    List<Incidence.Role> roles =
        switch (kind(tag)) {
          case "", "normal", "regular", "ordinary", "timed", "transport" -> List.of(direction);
          case "inhibitor", "inhibition", "inhibit", "tapninhibitor" ->
              List.of(Incidence.Role.INHIBITOR);
          case "read", "test", "both" -> List.of(Incidence.Role.INPUT, Incidence.Role.OUTPUT);
          default -> List.of();
        };
    if (roles.isEmpty()) {
      report.omit(
          transition.id(),
          subject + " is a \"" + kind(tag) + "\" arc, which Quipu lacks. It is left out.");
    }
    if (source.flag(tag, "tagged")) {
      report.warn(
          transition.id(),
          subject + " is tagged, which is left out. A probe measures passage times.");
    }
    String inscription =
        PnmlTools.withoutAges(report, source.label(tag, "inscription"), transition, subject);
    String weight = source.label(tag, "weight");
    Map<Color, Quantity> counts =
        counts(
            tag,
            weight.isEmpty() ? inscription : weight,
            place,
            roles.contains(Incidence.Role.INHIBITOR));
    if (counts.isEmpty()) {
      report.warn(transition.id(), subject + " has the weight 0, and is left out.");
    } else if (counts.values().stream().anyMatch(Quantity::dependsOnMarking)) {
      report.omit(
          transition.id(),
          subject
              + " has the weight \""
              + inscription
              + "\", which depends on the marking, as only rates and weights of transitions can in Quipu. It was replaced by 1.");
      counts.replaceAll((color, count) -> count.dependsOnMarking() ? Quantity.ONE : count);
    }
    List<Position> bends = roles.size() == 1 ? bends(arc) : List.of();
    for (Incidence.Role role : roles) {
      counts.forEach(
          (color, count) ->
              arcs.add(role, place.id(), entry(place, color).id(), transition.id(), count, bends));
    }
  }

  private Map<Color, Quantity> counts(Tag arc, String inscription, Item place, boolean inhibitor) {
    Map<Color, Quantity> counts = colors.counts(arc, "arc weight", inscription);
    if (counts.isEmpty() && (inhibitor || inscription.isEmpty())) {
      (inhibitor ? colorsOf(place) : Set.of(colors.plain()))
          .forEach(color -> counts.put(color, Quantity.ONE));
    }
    return counts;
  }

  private Map<Color, PlaceColor> entriesOf(Item place) {
    return entries.computeIfAbsent(place.id(), id -> new LinkedHashMap<>());
  }

  private PlaceColor entry(Item place, Color color) {
    return entriesOf(place)
        .computeIfAbsent(
            color, key -> PlaceColor.of(report.newId(place.id() + "." + color.name()), color.id()));
  }

  private Set<Color> colorsOf(Item place) {
    if (entriesOf(place).isEmpty()) {
      entry(place, colors.plain());
    }
    return entriesOf(place).keySet();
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
}
