package org.quipu.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Caption;
import org.quipu.captions.Captions;
import org.quipu.captions.Inscription;
import org.quipu.captions.Link;
import org.quipu.captions.Mark;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;

/** The geometry of one page of a net. Immutable. */
public final class Diagram {
  private final Net net;
  private final Page whole;
  private final Page page;
  private final DrawingStyle style;
  private final Map<String, NodeShape> nodes = new LinkedHashMap<>();
  private final Map<String, ArcShape> arcs = new LinkedHashMap<>();
  private final Map<Link, ArcShape> links = new HashMap<>();
  private final Map<String, NoteShape> notes = new LinkedHashMap<>();
  private final Map<String, Integer> tokenColours = new HashMap<>();
  private final Set<String> faded;
  private final LabelScale labelScale;
  private final Box bounds;

  private record Taken(double zoom, BoxGrid grid) {}

  /** Made when needed. Any thread that makes it for a zoom makes the same. */
  private volatile @Nullable Taken taken;

  /** Without the marks of sources, pools and sinks, which take an analysis. */
  public Diagram(Net net, Page page) {
    this(net, page, page, DrawingStyle.DEFAULT);
  }

  /**
   * Lays out a page.
   *
   * @param whole the page of the net, of which {@code page} may be only a part
   */
  public Diagram(Net net, Page whole, Page page, DrawingStyle style) {
    this.net = net;
    this.whole = whole;
    this.page = page;
    this.style = style;
    net.page()
        .andNested()
        .flatMap(nested -> nested.colors().stream())
        .forEach(color -> tokenColours.put(color.id(), Rgb.parse(color.rgb())));
    Captions captions = new Captions(net, whole, style.roles());
    Page part = style.focus() == null ? page : style.focus().of(page);
    Map<String, Inscription> inscriptions = new HashMap<>();
    part.places().forEach(place -> inscriptions.put(place.id(), captions.of(place)));
    part.transitions().forEach(one -> inscriptions.put(one.id(), captions.of(one)));
    if (style.focus() != null) {
      style
          .focus()
          .steps(part, style.roles())
          .forEach(
              (id, steps) ->
                  inscriptions.computeIfPresent(id, (any, old) -> old.atSteps(steps, id)));
    }
    page.nodes().forEach(node -> add(node, inscriptions.getOrDefault(node.id(), Inscription.NONE)));
    page.notes().forEach(note -> notes.put(note.id(), NoteShape.of(note)));
    new ArcLayout(page, nodes).of(page, captions, style.captions()).forEach(this::add);
    List<NodeShape> placed =
        LabelLayout.placed(List.copyOf(nodes.values()), arcs.values(), notes.values());
    placed.forEach(shape -> nodes.put(shape.node().id(), shape));
    labelScale = LabelScale.of(placed);
    faded = style.focus() == null ? Set.of() : outside(part);
    bounds = extent();
  }

  private Diagram(Diagram before, Page dragged) {
    net = before.net;
    whole = before.whole;
    page = dragged;
    style = before.style;
    tokenColours.putAll(before.tokenColours);
    page.nodes()
        .forEach(
            node -> {
              NodeShape old = before.nodes.get(node.id());
              nodes.put(
                  node.id(),
                  old == null ? NodeShape.of(node, Inscription.NONE) : old.following(node));
            });
    page.notes().forEach(note -> notes.put(note.id(), NoteShape.of(note)));
    new ArcLayout(page, nodes).following(page, before).forEach(this::add);
    labelScale = before.labelScale;
    faded = before.faded;
    bounds = extent();
  }

  /** The page in the middle of a drag. Names keep their side and size, so that none jumps. */
  public Diagram reshaped(Page dragged) {
    return new Diagram(this, dragged);
  }

  /** With the colours of the model, whatever the window's theme. */
  Diagram onPaper() {
    return style.dark() ? new Diagram(net, whole, page, style.withDark(false)) : this;
  }

  private void add(Node node, Inscription inscription) {
    nodes.put(
        node.id(),
        NodeShape.of(node, style.captions() ? inscription : inscription.withoutCaptions()));
  }

  private void add(ArcShape shape) {
    arcs.put(shape.arc().id(), shape);
    links.put(Link.of(shape.arc()), shape);
  }

  private Set<String> outside(Page part) {
    Set<String> ids = new HashSet<>(nodes.keySet());
    ids.addAll(arcs.keySet());
    part.nodes().forEach(node -> ids.remove(node.id()));
    part.arcs().forEach(arc -> ids.remove(arc.id()));
    return ids;
  }

  private Box extent() {
    return Stream.of(
            nodes.values().stream().map(shape -> shape.box().union(shape.labelBox())),
            arcs.values().stream().map(ArcShape::box),
            notes.values().stream().map(NoteShape::box))
        .flatMap(boxes -> boxes)
        .reduce(Box::union)
        .orElse(new Box(0, 0, 0, 0));
  }

  /** Whether a symbol or a label reaches into a box at some zoom. */
  boolean isTaken(Box box, double zoom) {
    Taken last = taken;
    if (last == null || last.zoom() != zoom) {
      last = new Taken(zoom, new BoxGrid(occupied(zoom)));
      taken = last;
    }
    return last.grid().touching(box, -1).length > 0;
  }

  /** The symbols, labels and notes at some zoom. */
  public List<Box> occupied(double zoom) {
    return Stream.of(
            nodes.values().stream().flatMap(shape -> Stream.of(shape.box(), labelBox(shape, zoom))),
            arcs.values().stream()
                .filter(arc -> zoom >= Notation.ARC_LABEL_ZOOM && !arc.label().isEmpty())
                .map(arc -> arc.labelBox(arcLabelScale(zoom))),
            notes.values().stream().map(NoteShape::box))
        .flatMap(boxes -> boxes)
        .toList();
  }

  /** The labels of arcs shrink with those of nodes, but have no room to grow. */
  double arcLabelScale(double zoom) {
    return Math.min(1, labelScale.at(zoom));
  }

  public DrawingStyle style() {
    return style;
  }

  /** Whether a node or arc lies outside the part that is in focus. */
  public boolean isFaded(String id) {
    return faded.contains(id);
  }

  /** The caption that is written at a point at some zoom, with its node. */
  public Optional<Map.Entry<NodeShape, Caption>> captionAt(Position point, double zoom) {
    double scale = labelScale.at(zoom);
    for (NodeShape shape : nodes.values()) {
      Detail detail = labelScale.detail(shape, zoom);
      Box label = shape.labelBox(scale, detail);
      List<Caption> lines = label.contains(point) ? detail.lines(shape.inscription()) : List.of();
      for (int line = 0; line < lines.size(); line++) {
        if (NodeShape.row(label, scale, line).contains(point)) {
          return Optional.of(Map.entry(shape, lines.get(line)));
        }
      }
    }
    return Optional.empty();
  }

  /** Where a node's name and captions are written at some zoom. */
  public Box labelBox(NodeShape shape, double zoom) {
    return shape.labelBox(labelScale.at(zoom), labelScale.detail(shape, zoom));
  }

  /** Where its name alone is. */
  public Box nameBox(NodeShape shape, double zoom) {
    return NodeShape.row(labelBox(shape, zoom), labelScale.at(zoom), -1);
  }

  /** The arc whose count or probability is written at a point. */
  public Optional<ArcShape> arcLabelAt(Position point) {
    return arcs.values().stream()
        .filter(arc -> !arc.label().isEmpty() && arc.labelBox().grown(2).contains(point))
        .findFirst();
  }

  /** The arcs that a page's incidences call for but that nobody drew, as in generated files. */
  static List<Arc> missingArcs(Page page) {
    Set<Link> needed = Link.incidences(page).keySet();
    page.arcs().forEach(arc -> needed.remove(Link.of(arc)));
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

  /** All that is drawn at a zoom, where names may be larger and captions gone, or all in focus. */
  public Box bounds(double zoom, boolean focusOnly) {
    Predicate<String> counts = id -> !focusOnly || !isFaded(id);
    return Stream.of(
            nodes.values().stream()
                .filter(shape -> counts.test(shape.node().id()))
                .map(shape -> shape.box().union(labelBox(shape, zoom))),
            arcs.values().stream().filter(arc -> counts.test(arc.arc().id())).map(ArcShape::box),
            notes.values().stream().filter(note -> !focusOnly).map(NoteShape::box))
        .flatMap(boxes -> boxes)
        .reduce(Box::union)
        .orElse(bounds);
  }

  /** Whether all that is drawn at a zoom is in an area. Quick where that is far from so. */
  public boolean liesIn(Box area, double zoom) {
    return area.grown(200).contains(bounds) && area.contains(bounds(zoom, false));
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

  /** The colours that the places of the page can hold, or those of the part in focus. */
  public List<Color> colors() {
    Set<String> used =
        (style.focus() == null ? page : style.focus().of(page))
            .places().stream()
                .flatMap(place -> place.colors().stream())
                .map(PlaceColor::colorId)
                .collect(Collectors.toSet());
    return net.page()
        .andNested()
        .flatMap(nested -> nested.colors().stream())
        .filter(color -> used.contains(color.id()))
        .toList();
  }

  /** The marks that occur on the page. */
  public Set<Mark> marks() {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    nodes.values().forEach(shape -> marks.addAll(shape.inscription().marks()));
    return marks;
  }

  /** How the tokens of a colour are painted. */
  public int tokenColour(String colorId) {
    int colour = tokenColours.getOrDefault(colorId, Rgb.BLACK);
    return style.dark() ? Rgb.onDark(colour) : colour;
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
                        Math.abs(shape.centre().y() - point.y()) < 7 * NodeShape.RADIUS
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
