package org.quipu.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Points;
import org.quipu.editing.Lists;
import org.quipu.net.Arc;
import org.quipu.net.Node;
import org.quipu.net.Note;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;

/** Moves the selection over the page, for those who do not point. */
final class Neighbours {
  /** A step aside counts as so many steps ahead. */
  private static final double ASIDE = 2.5;

  private final NetCanvas canvas;
  private final Document document;

  /** The node around whose arcs the selection goes. */
  private String hub = "";

  Neighbours(NetCanvas canvas) {
    this.canvas = canvas;
    document = canvas.document();
  }

  /**
   * Selects the nearest node or note in a direction, or with no selection the one in the middle.
   */
  void select(int dx, int dy, boolean extending) {
    Diagram diagram = canvas.diagram();
    List<String> selected = List.copyOf(document.selection());
    Optional<Position> from =
        selected.isEmpty()
            ? Optional.empty()
            : diagram.box(selected.get(selected.size() - 1)).map(Box::centre);
    Position origin = from.orElse(canvas.visible().centre());
    ToDoubleFunction<String> cost =
        id -> {
          Position to = diagram.box(id).orElseThrow().centre();
          double ahead = (to.x() - origin.x()) * dx + (to.y() - origin.y()) * dy;
          double aside = Math.abs((to.x() - origin.x()) * dy + (to.y() - origin.y()) * dx);
          return from.isEmpty()
              ? Points.distance(origin, to)
              : ahead > 0 ? ahead + ASIDE * aside : Double.POSITIVE_INFINITY;
        };
    Stream.concat(
            diagram.page().nodes().map(Node::id), diagram.page().notes().stream().map(Note::id))
        .filter(id -> !selected.contains(id) && Double.isFinite(cost.applyAsDouble(id)))
        .min(Comparator.comparingDouble(cost))
        .ifPresent(
            id -> {
              document.select(extending ? Lists.plus(selected, id) : List.of(id));
              canvas.scrollTo(id);
            });
  }

  /** Goes from a selected node through its arcs, and back to the node. */
  void selectNextArc() {
    String id = document.selection().iterator().next();
    List<Arc> arcs = canvas.diagram().page().arcs();
    Arc arc = arcs.stream().filter(each -> each.id().equals(id)).findFirst().orElse(null);
    hub = arc == null ? id : touches(arc, hub) ? hub : arc.sourceId();
    List<String> round =
        Lists.plus(arcs.stream().filter(each -> touches(each, hub)).map(Arc::id).toList(), hub);
    document.select(List.of(round.get((round.indexOf(id) + 1) % round.size())));
  }

  private static boolean touches(Arc arc, String nodeId) {
    return arc.sourceId().equals(nodeId) || arc.targetId().equals(nodeId);
  }
}
