package org.quipu.io.greatspn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.imports.ArcTable;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;

/** Reads one net of a GreatSPN project. */
final class PnproReader {
  /** A place is 2 of GreatSPN's units wide. */
  private static final double SCALE = 20;

  private static final Set<String> DRAWING =
      Set.of(
"""
x y label-x label-y delay-x delay-y weight-x weight-y priority-x priority-y nservers-x \
nservers-y guard-x guard-y mult-x mult-y mult-k multiplicity-x multiplicity-y multiplicity-k \
rotation magnets head-magnet tail-magnet broken shown-as alt-name-fn zoom width height \
partition partition-x partition-y superposition-tags superpos-x superpos-y show-color-cmd \
show-fluid-cmd show-timed-cmd text-size view-rates view-guards view-superposition-tags version name"""
              .split(" "));

  private final ImportReport report;
  private final Color color;
  private final ArcTable arcs;
  private final Map<String, ProjectNode> nodes = new LinkedHashMap<>();
  private final Map<String, Place> places = new LinkedHashMap<>();

  private PnproReader(ImportReport report) {
    this.report = report;
    color = new Color(report.newId("color.token"), "token", "#000000", "");
    arcs = new ArcTable(report);
  }

  static List<String> netNames(Tag project) {
    return project.all("gspn").stream().map(page -> page.attribute("name")).toList();
  }

  static OpenedModel read(TextFile file, @Nullable String wanted) {
    ImportReport report = new ImportReport(file);
    Tag project = Tag.parse(file);
    List<Tag> pages = project.all("gspn");
    if (pages.isEmpty()) {
      throw report.error(project, "The GreatSPN project has no net.");
    }
    Tag page = pages.get(report.chooseNet(netNames(project), wanted));
    refuseColors(report, page, pages);
    Net net = new PnproReader(report).net(project, page);
    pages.stream().filter(other -> other != page).forEach(Tag::skip);
    project.skip("measures", "dta", "resource-list");
    for (String kind : List.of("unfolding", "algebra", "algebra2", "multinet", "multipage")) {
      for (Tag composed : project.all(kind)) {
        report.warn(
            "",
            "The page \""
                + composed.attribute("name")
                + "\" is computed from other nets, and is left out. Have GreatSPN make it an editable net to open it.");
        composed.skip();
      }
    }
    return report.finish(net, project, DRAWING);
  }

  private static Stream<Tag> in(Tag page, String list, String kind) {
    return page.all(list).stream().flatMap(nodes -> nodes.all(kind).stream());
  }

  private static Optional<Tag> coloredPlace(Tag page) {
    return in(page, "nodes", "place")
        .filter(place -> !place.attribute("domain").isEmpty())
        .findFirst();
  }

  private static void refuseColors(ImportReport report, Tag page, List<Tag> pages) {
    Tag place = coloredPlace(page).orElse(null);
    if (place != null) {
      String others =
          pages.stream()
              .filter(other -> coloredPlace(other).isEmpty())
              .map(other -> "\"" + other.attribute("name") + "\"")
              .collect(Collectors.joining(", "));
      throw report.error(
          place,
          "\"%s\" is a coloured net: place \"%s\" has the domain %s. Quipu reads GreatSPN's nets without colours. Unfold it in GreatSPN first.%s"
              .formatted(
                  page.attribute("name"),
                  place.attribute("name"),
                  place.attribute("domain"),
                  others.isEmpty() ? "" : " Or choose another net with --net: " + others + "."));
    }
  }

  private Net net(Tag project, Tag page) {
    List<Parameter> parameters = new ArrayList<>();
    for (Tag list : page.all("nodes")) {
      parameters.addAll(PnproParameters.in(report, project, page).of(list));
      list.skip("color-class", "color-var"); // No place has a domain, so nothing uses them.
    }
    in(page, "nodes", "place").forEach(tag -> addPlace(node(tag, "Place")));
    List<ProjectNode> drawn =
        in(page, "nodes", "transition").map(tag -> node(tag, "Transition")).toList();
    in(page, "edges", "arc").forEach(this::addArc);
    for (ProjectNode node : drawn) {
      arcs.sourceFor(node.id(), node.name(), centre(node.tag()), () -> color)
          .ifPresent(place -> places.put(place.id(), place));
    }
    Map<String, String> placeNames = new HashMap<>();
    places.values().forEach(place -> placeNames.put(place.colors().get(0).id(), place.name()));
    PnproTransitions timing = new PnproTransitions(arcs, placeNames);
    List<Transition> transitions =
        drawn.stream().map(node -> timing.of(node).withPosition(centre(node.tag()))).toList();
    return Net.EMPTY
        .withPage(
            new Page(
                List.of(color),
                List.copyOf(places.values()),
                transitions,
                arcs.arcs(),
                notes(page)))
        .withParameters(parameters)
        .withDescription(page.attribute("name"));
  }

  private ProjectNode node(Tag tag, String kind) {
    String name = tag.attribute("name");
    ProjectNode node =
        new ProjectNode(report, tag, report.newId(name), name, kind + " \"" + name + "\"");
    if (nodes.put(name, node) != null) {
      throw report.error(
          tag, "The name \"" + name + "\" is used twice, so it is unclear where its arcs lead.");
    }
    report.became(tag, node.id(), tag.name() + " \"" + name + "\"");
    return node;
  }

  private void addPlace(ProjectNode node) {
    boolean fluid = node.tag().attribute("type").equals("CONTINUOUS");
    if (fluid) {
      node.omit("it holds fluid, which Quipu lacks. It was made an ordinary place.");
    }
    Quantity marking =
        node.fixed("initial marking", node.tag().attribute("marking"), true, Quantity.ZERO);
    PlaceColor entry =
        PlaceColor.of(report.newId(node.id() + ".token"), color.id()).withInitial(marking);
    places.put(
        node.id(),
        Place.of(node.id(), node.name(), new PlaceKind.Ordinary(), List.of(entry))
            .withPosition(centre(node.tag())));
  }

  /** Old versions spell two of an arc's attributes differently. */
  private static String either(Tag tag, String name, String formerName) {
    String former = tag.attribute(formerName);
    return tag.attribute(name).isEmpty() ? former : tag.attribute(name);
  }

  private void addArc(Tag tag) {
    ProjectNode from = nodes.get(tag.attribute("tail"));
    ProjectNode to = nodes.get(tag.attribute("head"));
    String subject =
        "The arc from \"" + tag.attribute("tail") + "\" to \"" + tag.attribute("head") + "\"";
    if (from == null || to == null) {
      report.warn("", subject + " has an end that does not exist, and is left out.");
      tag.skip();
      return;
    }
    if (from.isPlace() == to.isPlace()) {
      throw report.joinsLikeNodes(tag, subject, from.tag());
    }
    Place place = Objects.requireNonNull(places.get((from.isPlace() ? from : to).id()));
    ProjectNode transition = from.isPlace() ? to : from;
    report.became(tag, transition.id(), "an arc of \"" + transition.name() + "\"");
    String kind = either(tag, "kind", "type").toUpperCase(Locale.ROOT);
    Incidence.Role role =
        kind.equals("INHIBITOR")
            ? Incidence.Role.INHIBITOR
            : from.isPlace() ? Incidence.Role.INPUT : Incidence.Role.OUTPUT;
    if (!kind.equals(role.name())) {
      report.omit(
          transition.id(),
          subject
              + " is of the kind \""
              + kind
              + "\", but was read as an ordinary arc in that direction.");
    }
    Quantity count =
        transition.fixed(
            "multiplicity at \"" + place.name() + "\"",
            either(tag, "mult", "multiplicity"),
            true,
            Quantity.ONE);
    List<Position> bends =
        tag.all("point").stream()
            .map(point -> position(point, 0, 0))
            .filter(Objects::nonNull)
            .toList();
    if (count.literal().orElse(1) == 0) {
      report.warn(transition.id(), subject + " has the multiplicity 0, and is left out.");
    } else {
      arcs.add(role, place.id(), place.colors().get(0).id(), transition.id(), count, bends);
    }
  }

  private List<Note> notes(Tag page) {
    List<Note> notes = new ArrayList<>();
    for (Tag box : in(page, "nodes", "text-box").toList()) {
      Position corner = position(box, 0, 0);
      if (corner != null && !box.text().isEmpty()) {
        notes.add(new Note(report.newId("note"), box.text(), corner));
      }
      box.skip();
    }
    return notes;
  }

  /** GreatSPN gives a node's corner. An immediate transition is a thin bar. */
  private static @Nullable Position centre(Tag node) {
    boolean thin = node.attribute("type").equals("IMM");
    return position(node, node.name().equals("place") ? 1 : thin ? 0.15 : 0.45, 1);
  }

  private static @Nullable Position position(Tag tag, double right, double down) {
    double x = Numerals.parse(tag.attribute("x")).orElse(Double.NaN) + right;
    double y = Numerals.parse(tag.attribute("y")).orElse(Double.NaN) + down;
    return Math.abs(x) < 1e7 && Math.abs(y) < 1e7
        ? new Position(Math.rint(SCALE * x), Math.rint(SCALE * y))
        : null;
  }
}
