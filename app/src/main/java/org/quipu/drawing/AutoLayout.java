package org.quipu.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.quipu.captions.Captions;
import org.quipu.captions.Roles;
import org.quipu.net.Arc;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;

/** Arranges nodes in layers from left to right, with ELK. */
public final class AutoLayout {
  /** ELK takes minutes on more nodes and arcs than this, so such a page is set out in rows. */
  private static final int MOST_FOR_ELK = 2500;

  /** With more arcs than this, trying hard to avoid crossings takes seconds. */
  private static final int MOST_FOR_CARE = 400;

  private static final int MOST_IN_A_ROW = 12;
  private static final double SCREEN_SHAPE = 2;
  private static final double HEIGHT = 60;

  private AutoLayout() {}

  /**
   * The net with all that a drawing needs: an arc for every incidence and a position for every
   * node.
   */
  public static Net completed(Net net) {
    Page page = completed(net, net.page());
    return page.equals(net.page()) ? net : net.withPage(page);
  }

  private static Page completed(Net net, Page original) {
    Page page =
        original
            .withArcs(
                Stream.concat(original.arcs().stream(), Diagram.missingArcs(original).stream())
                    .toList())
            .withPlaces(
                original.places().stream()
                    .map(
                        place ->
                            place.kind() instanceof PlaceKind.Subnet subnet
                                ? place.withKind(
                                    new PlaceKind.Subnet(completed(net, subnet.page())))
                                : place)
                    .toList());
    List<Position> known = page.nodes().map(Node::position).filter(Objects::nonNull).toList();
    long count = page.nodes().count();
    boolean heaped = count > 1 && new HashSet<>(known).size() <= 1;
    if (known.size() == count && !heaped) {
      return page;
    }
    if (known.isEmpty() || heaped) {
      return arranged(net, page);
    }
    Map<String, Position> centres =
        rows(
            page.nodes().filter(node -> node.position() == null).toList(),
            Box.of(known).bottom() + 120);
    return positioned(page, centres);
  }

  /** The page laid out afresh, with bends that lead long arcs around the nodes. */
  public static Page arranged(Net net, Page page) {
    return arranged(net, page, graph());
  }

  /** As {@link #arranged(Net, Page)}, with a long chain broken into rows that suit a screen. */
  public static Page wrapped(Net net, Page page) {
    Page straight = arranged(net, page);
    if (page.nodes().count() <= MOST_IN_A_ROW) {
      return straight;
    }
    ElkNode graph = graph();
    graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
    graph.setProperty(LayeredOptions.ASPECT_RATIO, SCREEN_SHAPE);
    Page wrapped = arranged(net, page, graph);
    // Arcs from row to row are hard to follow, so rows must save much to be worth it.
    return screenWidth(wrapped) < 0.6 * screenWidth(straight) ? wrapped : straight;
  }

  /** The width of a screen that holds a page. */
  private static double screenWidth(Page page) {
    Box box = Box.of(page.nodes().map(Node::position).filter(Objects::nonNull).toList());
    return Math.max(box.width(), SCREEN_SHAPE * box.height());
  }

  /** A page with the positions and bends that its elements have on another. */
  public static Page like(Page page, Page model) {
    Map<String, Position> centres = new HashMap<>();
    model
        .nodes()
        .forEach(
            node ->
                centres.put(node.id(), Objects.requireNonNullElse(node.position(), Points.ORIGIN)));
    return bent(
        positioned(page, centres),
        model.arcs().stream().collect(Collectors.toMap(Arc::id, Arc::bends)));
  }

  private static Page arranged(Net net, Page page, ElkNode graph) {
    Map<String, List<Position>> bends = new HashMap<>();
    return bent(positioned(page, centres(net, page, graph, bends)), bends);
  }

  private static Page bent(Page page, Map<String, List<Position>> bends) {
    return page.withArcs(
        page.arcs().stream()
            .map(arc -> arc.withBends(bends.getOrDefault(arc.id(), List.of())))
            .toList());
  }

  private static Page positioned(Page page, Map<String, Position> centres) {
    return page.withPlaces(
            page.places().stream()
                .map(node -> node.withPosition(centres.getOrDefault(node.id(), node.position())))
                .toList())
        .withTransitions(
            page.transitions().stream()
                .map(node -> node.withPosition(centres.getOrDefault(node.id(), node.position())))
                .toList());
  }

  private static Map<String, Position> centres(
      Net net, Page page, ElkNode graph, Map<String, List<Position>> bends) {
    double top =
        page.notes().stream()
            .mapToDouble(note -> NoteShape.of(note).box().bottom() + 20)
            .max()
            .orElse(0);
    if (page.nodes().count() + page.arcs().size() > MOST_FOR_ELK) {
      return rows(alongArcs(page), top + HEIGHT);
    }
    if (page.arcs().size() > MOST_FOR_CARE) {
      graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
      graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY);
      graph.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    Map<String, ElkNode> boxes = new HashMap<>();
    Captions captions = new Captions(net, page, Roles.NONE);
    page.places()
        .forEach(one -> boxes.put(one.id(), box(graph, NodeShape.of(one, captions.of(one)))));
    page.transitions()
        .forEach(one -> boxes.put(one.id(), box(graph, NodeShape.of(one, captions.of(one)))));
    Map<Arc, ElkEdge> edges = new HashMap<>();
    for (Arc arc : page.arcs()) {
      if (boxes.containsKey(arc.sourceId()) && boxes.containsKey(arc.targetId())) {
        edges.put(
            arc,
            ElkGraphUtil.createSimpleEdge(boxes.get(arc.sourceId()), boxes.get(arc.targetId())));
      }
    }
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    Map<String, Position> centres = new HashMap<>();
    boxes.forEach(
        (id, box) ->
            centres.put(id, whole(box.getX() + box.getWidth() / 2, top + box.getY() + HEIGHT / 2)));
    edges.forEach((arc, edge) -> bends.put(arc.id(), bends(edge, top)));
    return centres;
  }

  /** As wide as its label, with room under it for the captions. */
  private static ElkNode box(ElkNode graph, NodeShape shape) {
    ElkNode box = ElkGraphUtil.createNode(graph);
    box.setDimensions(Math.max(2 * NodeShape.RADIUS, shape.labelBox().width()), HEIGHT);
    box.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
    if (shape.captionWidth() > 0) {
      box.setProperty(
          LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
      ElkGraphUtil.createLabel("captions", box)
          .setDimensions(box.getWidth(), shape.labelBox().height() - shape.labelBox(1).height());
    }
    return box;
  }

  /** Only an arc that passes other layers needs bends. */
  private static List<Position> bends(ElkEdge edge, double top) {
    return edge.getSections().stream()
        .filter(section -> Math.abs(section.getEndX() - section.getStartX()) > 110)
        .flatMap(section -> section.getBendPoints().stream())
        .map(bend -> whole(bend.getX(), top + bend.getY()))
        .toList();
  }

  private static ElkNode graph() {
    LayoutMetaDataService.getInstance(); // Registers how ELK copies its default options.
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 24.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
    graph.setProperty(LayeredOptions.SPACING_PORT_PORT, 0.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
    return graph;
  }

  /** Depth first, so that neighbours in the net are mostly neighbours in a row. */
  private static List<Node> alongArcs(Page page) {
    Map<String, List<Arc>> leaving =
        page.arcs().stream().collect(Collectors.groupingBy(Arc::sourceId));
    Map<String, Node> unvisited = new HashMap<>();
    page.nodes().forEach(node -> unvisited.put(node.id(), node));
    Deque<String> stack = new ArrayDeque<>(page.nodes().map(Node::id).toList());
    List<Node> order = new ArrayList<>();
    while (!stack.isEmpty()) {
      Node node = unvisited.remove(stack.pop());
      if (node != null) {
        order.add(node);
        leaving.getOrDefault(node.id(), List.of()).forEach(arc -> stack.push(arc.targetId()));
      }
    }
    return order;
  }

  private static Map<String, Position> rows(List<Node> nodes, double top) {
    int columns = (int) Math.ceil(Math.sqrt(nodes.size()) * 1.3);
    Map<String, Position> centres = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      int row = i / columns;
      int column = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
      centres.put(nodes.get(i).id(), whole(60 + 100.0 * column, top + 100.0 * row));
    }
    return centres;
  }

  private static Position whole(double x, double y) {
    return new Position(Math.rint(x), Math.rint(y));
  }
}
