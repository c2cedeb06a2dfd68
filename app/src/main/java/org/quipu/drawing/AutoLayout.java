package org.quipu.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private static final int MOST_IN_A_ROW = 12;
  static final double SCREEN_SHAPE = 2;
  static final double HEIGHT = 60;

  private AutoLayout() {}

  /**
   * The net with all that a drawing needs: an arc for every incidence and a position for every
   * node.
   */
  public static Net completed(Net net) {
    return net.page().andNested().allMatch(AutoLayout::isComplete)
        ? net
        : net.withPage(completed(net, net.page()));
  }

  private static boolean isComplete(Page page) {
    return Diagram.missingArcs(page).isEmpty()
        && !isHeaped(page)
        && page.nodes().allMatch(node -> node.position() != null);
  }

  /** Whether several nodes have one position between them, or none. */
  private static boolean isHeaped(Page page) {
    return page.nodes().count() > 1
        && page.nodes().map(Node::position).filter(Objects::nonNull).distinct().limit(2).count()
            <= 1;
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
    boolean heaped = isHeaped(page);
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
    return arranged(net, page, false);
  }

  /** As {@link #arranged(Net, Page)}, with a long chain broken into rows that suit a screen. */
  public static Page wrapped(Net net, Page page) {
    Page straight = arranged(net, page);
    if (page.nodes().count() <= MOST_IN_A_ROW) {
      return straight;
    }
    Page wrapped = arranged(net, page, true);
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

  private static Page arranged(Net net, Page page, boolean wrapped) {
    double top =
        page.notes().stream()
            .mapToDouble(note -> NoteShape.of(note).box().bottom() + 20)
            .max()
            .orElse(0);
    if (page.nodes().count() + page.arcs().size() > MOST_FOR_ELK) {
      return bent(positioned(page, rows(alongArcs(page), top + HEIGHT)), Map.of());
    }
    ElkLayout layout = ElkLayout.of(net, page, top, wrapped);
    return bent(positioned(page, layout.centres()), layout.bends());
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

  static Position whole(double x, double y) {
    return new Position(Math.rint(x), Math.rint(y));
  }
}
