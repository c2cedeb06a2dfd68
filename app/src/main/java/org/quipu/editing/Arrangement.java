package org.quipu.editing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Points;
import org.quipu.net.Node;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Position;

/** Moves the nodes and notes of a page. */
public final class Arrangement {
  /** The spacing of the grid that nodes snap to. */
  public static final double GRID = 20;

  /** A line on which the centres of nodes can be put. */
  public enum Line {
    LEFT,
    CENTRE,
    RIGHT,
    TOP,
    MIDDLE,
    BOTTOM
  }

  private Arrangement() {}

  public static Position position(Node node) {
    return Objects.requireNonNullElse(node.position(), Points.ORIGIN);
  }

  /** The nearest point of a grid. Adding 0 turns -0 into 0, which a file could not tell apart. */
  public static Position snapped(Position point, double grid) {
    return new Position(
        Math.rint(point.x() / grid) * grid + 0.0, Math.rint(point.y() / grid) * grid + 0.0);
  }

  /** Bend points go along when their arc is chosen, or both its ends are. */
  public static Page move(Page page, Set<String> ids, double dx, double dy) {
    UnaryOperator<Position> shift = point -> snapped(Points.moved(point, dx, dy), 1);
    return place(page, ids, node -> shift.apply(position(node)))
        .withNotes(
            Lists.mapWhere(
                page.notes(),
                note -> ids.contains(note.id()),
                note -> note.withPosition(shift.apply(note.position()))))
        .withArcs(
            Lists.mapWhere(
                page.arcs(),
                arc ->
                    ids.contains(arc.id())
                        || (ids.contains(arc.sourceId()) && ids.contains(arc.targetId())),
                arc -> arc.withBends(Lists.map(arc.bends(), shift))));
  }

  public static Page snap(Page page, Set<String> ids) {
    return place(page, ids, node -> snapped(position(node), GRID));
  }

  public static Page align(Page page, Set<String> ids, Line line) {
    List<Position> points = chosen(page, ids).map(Arrangement::position).toList();
    if (points.isEmpty()) {
      return page;
    }
    Box box = Box.of(points);
    return place(
        page,
        ids,
        node -> {
          Position at = position(node);
          return switch (line) {
            case LEFT -> new Position(box.x(), at.y());
            case CENTRE -> new Position(box.centre().x(), at.y());
            case RIGHT -> new Position(box.right(), at.y());
            case TOP -> new Position(at.x(), box.y());
            case MIDDLE -> new Position(at.x(), box.centre().y());
            case BOTTOM -> new Position(at.x(), box.bottom());
          };
        });
  }

  /** Spaces nodes evenly between the outermost two. */
  public static Page distribute(Page page, Set<String> ids, boolean horizontally) {
    List<Node> order =
        chosen(page, ids)
            .sorted(
                Comparator.comparingDouble(
                    node -> horizontally ? position(node).x() : position(node).y()))
            .toList();
    if (order.size() < 3) {
      return page;
    }
    Map<String, Position> even = new HashMap<>();
    for (int i = 0; i < order.size(); i++) {
      Position at = position(order.get(i));
      Position step =
          Points.between(
              position(order.get(0)),
              position(order.get(order.size() - 1)),
              i / (order.size() - 1.0));
      even.put(
          order.get(i).id(),
          horizontally ? new Position(step.x(), at.y()) : new Position(at.x(), step.y()));
    }
    return place(page, ids, node -> even.getOrDefault(node.id(), position(node)));
  }

  /** The extent of the centres of a page's nodes and the corners of its notes, if it has any. */
  public static Optional<Box> extent(Page page) {
    List<Position> points =
        Stream.concat(
                page.nodes().map(Arrangement::position), page.notes().stream().map(Note::position))
            .toList();
    return points.isEmpty() ? Optional.empty() : Optional.of(Box.of(points));
  }

  private static Stream<Node> chosen(Page page, Set<String> ids) {
    return page.nodes().filter(node -> ids.contains(node.id()));
  }

  private static Page place(Page page, Set<String> ids, Function<Node, Position> where) {
    return page.withPlaces(
            Lists.mapWhere(
                page.places(),
                node -> ids.contains(node.id()),
                node -> node.withPosition(snapped(where.apply(node), 1))))
        .withTransitions(
            Lists.mapWhere(
                page.transitions(),
                node -> ids.contains(node.id()),
                node -> node.withPosition(snapped(where.apply(node), 1))));
  }
}
