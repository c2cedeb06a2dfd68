package org.quipu.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.net.Transition;

/** The geometry of one page of a net. Immutable. */
public final class Diagram {
  private record Link(String sourceId, String targetId, boolean inhibitor) {}

  private final Net net;
  private final Page page;
  private final Map<String, NodeShape> nodes = new LinkedHashMap<>();
  private final Map<String, ArcShape> arcs = new LinkedHashMap<>();
  private final Map<Link, ArcShape> links = new HashMap<>();
  private final Map<String, NoteShape> notes = new LinkedHashMap<>();
  private final Map<String, Integer> tokenColours = new HashMap<>();
  private final LabelScale labelScale;
  private final Box bounds;

  public Diagram(Net net, Page page) {
    this(net, page, null);
  }

  private Diagram(Net net, Page page, @Nullable Diagram before) {
    this.net = net;
    this.page = page;
    net.page()
        .andNested()
        .flatMap(nested -> nested.colors().stream())
        .forEach(color -> tokenColours.put(color.id(), Rgb.parse(color.rgb())));
    page.places().forEach(this::add);
    page.transitions().forEach(this::add);
    page.notes().forEach(note -> notes.put(note.id(), NoteShape.of(note)));
    addArcs();
    if (before == null) {
      labelScale = LabelScale.of(placeNames());
    } else {
      nodes.replaceAll((id, shape) -> shape.withSide(before.nodes.getOrDefault(id, shape).side()));
      labelScale = before.labelScale;
    }
    bounds =
        Stream.of(
                nodes.values().stream().map(shape -> shape.box().union(shape.labelBox())),
                arcs.values().stream().map(ArcShape::box),
                notes.values().stream().map(NoteShape::box))
            .flatMap(boxes -> boxes)
            .reduce(Box::union)
            .orElse(new Box(0, 0, 0, 0));
  }

  /** The page in the middle of a drag. Names keep their side and size, so that none jumps. */
  public Diagram reshaped(Page dragged) {
    return new Diagram(net, dragged, this);
  }

  private List<NodeShape> placeNames() {
    List<NodeShape> placed =
        NamePlacement.placed(List.copyOf(nodes.values()), arcs.values(), notes.values());
    placed.forEach(shape -> nodes.put(shape.node().id(), shape));
    return placed;
  }

  private void add(Node node) {
    nodes.put(
        node.id(), new NodeShape(node, Objects.requireNonNullElse(node.position(), Points.ORIGIN)));
  }

  private void addArcs() {
    Map<Link, Set<String>> counts = counts(page);
    Set<Link> straight = new HashSet<>();
    page.arcs().stream()
        .filter(arc -> arc.bends().isEmpty())
        .forEach(arc -> straight.add(new Link(arc.sourceId(), arc.targetId(), false)));
    for (Arc arc : page.arcs()) {
      NodeShape source = nodes.get(arc.sourceId());
      NodeShape target = nodes.get(arc.targetId());
      if (source != null && target != null) {
        Link link = new Link(arc.sourceId(), arc.targetId(), arc.inhibitor());
        boolean paired = straight.contains(new Link(arc.targetId(), arc.sourceId(), false));
        ArcShape shape =
            ArcShape.of(arc, source, target, paired, counts.getOrDefault(link, Set.of()));
        arcs.put(arc.id(), shape);
        links.put(link, shape);
      }
    }
  }

  private static Map<Link, Set<String>> counts(Page page) {
    Map<String, String> owners = new HashMap<>();
    page.places()
        .forEach(place -> place.colors().forEach(color -> owners.put(color.id(), place.id())));
    Map<Link, Set<String>> counts = new LinkedHashMap<>();
    for (Transition transition : page.transitions()) {
      for (Mode mode : transition.modes()) {
        for (Incidence incidence : mode.incidences()) {
          String place = owners.get(incidence.placeColorId());
          if (place != null) {
            Link link =
                incidence.role() == Incidence.Role.OUTPUT
                    ? new Link(transition.id(), place, false)
                    : new Link(
                        place, transition.id(), incidence.role() == Incidence.Role.INHIBITOR);
            counts.computeIfAbsent(link, unused -> new HashSet<>(2)).add(incidence.count().text());
          }
        }
      }
    }
    return counts;
  }

  /** The arcs that a page's incidences call for but that nobody drew, as in generated files. */
  static List<Arc> missingArcs(Page page) {
    Set<Link> needed = counts(page).keySet();
    page.arcs()
        .forEach(arc -> needed.remove(new Link(arc.sourceId(), arc.targetId(), arc.inhibitor())));
    return needed.stream()
        .map(
            link ->
                new Arc(
                    (link.inhibitor() ? "_inhibitor" : "_arc")
                        + link.sourceId()
                        + "-"
                        + link.targetId(),
                    link.sourceId(),
                    link.targetId(),
                    link.inhibitor(),
                    List.of()))
        .toList();
  }

  public Net net() {
    return net;
  }

  public Page page() {
    return page;
  }

  LabelScale labelScale() {
    return labelScale;
  }

  /** Everything drawn, labels included. */
  public Box bounds() {
    return bounds;
  }

  public Collection<NodeShape> nodes() {
    return Collections.unmodifiableCollection(nodes.values());
  }

  public Collection<ArcShape> arcs() {
    return Collections.unmodifiableCollection(arcs.values());
  }

  public Collection<NoteShape> notes() {
    return Collections.unmodifiableCollection(notes.values());
  }

  public Optional<NodeShape> node(String id) {
    return Optional.ofNullable(nodes.get(id));
  }

  public Optional<ArcShape> arc(String id) {
    return Optional.ofNullable(arcs.get(id));
  }

  /** The arc along which tokens go from one node to another. */
  public Optional<ArcShape> arc(String sourceId, String targetId) {
    return Optional.ofNullable(links.get(new Link(sourceId, targetId, false)));
  }

  public Optional<NoteShape> note(String id) {
    return Optional.ofNullable(notes.get(id));
  }

  /** The extent of a node, arc or note. */
  public Optional<Box> box(String id) {
    return node(id)
        .map(NodeShape::box)
        .or(() -> arc(id).map(ArcShape::box))
        .or(() -> note(id).map(NoteShape::box));
  }

  /** How the tokens of a colour are painted. */
  public int tokenColour(String colorId) {
    return tokenColours.getOrDefault(colorId, Rgb.BLACK);
  }

  public Optional<NodeShape> nodeAt(Position point, double margin) {
    return nodes.values().stream()
        .filter(shape -> shape.contains(point, margin))
        .min(Comparator.comparingDouble(shape -> Points.distance(shape.centre(), point)));
  }

  /** The id of the node, arc, label's node or note at a point, in that order of preference. */
  public Optional<String> elementAt(Position point, double margin) {
    return nodeAt(point, margin / 2)
        .map(shape -> shape.node().id())
        .or(() -> last(arcs, shape -> shape.passes(point, margin)))
        .or(
            () ->
                last(
                    nodes,
                    shape ->
                        Math.abs(shape.centre().y() - point.y()) < 2 * NodeShape.RADIUS
                            && shape.labelBox().contains(point)))
        .or(() -> last(notes, shape -> shape.box().contains(point)));
  }

  private static <T> Optional<String> last(Map<String, T> shapes, Predicate<T> test) {
    return shapes.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .reduce((lower, upper) -> upper);
  }

  /** The ids of the nodes and notes that touch an area. */
  public Set<String> elementsIn(Box area) {
    Set<String> ids = new LinkedHashSet<>();
    nodes.values().stream()
        .filter(shape -> area.intersects(shape.box()))
        .forEach(shape -> ids.add(shape.node().id()));
    notes.values().stream()
        .filter(shape -> area.intersects(shape.box()))
        .forEach(shape -> ids.add(shape.note().id()));
    return ids;
  }
}
