package org.quipu.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Points;
import org.quipu.drawing.Surface;
import org.quipu.editing.Attachment;
import org.quipu.editing.Insertion;
import org.quipu.editing.Pages;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.document.Document;

/** Moves a place that has no arcs. Let go on an arc, it becomes a stop on that way. */
final class DropGesture implements Gesture {
  /** More than half the grid, to which the place snaps. */
  private static final double CATCH = 12;

  private final Gesture move;
  private final NetCanvas canvas;
  private final String placeId;

  /** Arcs swerve around the moving place, so it is aimed at them as they were. */
  private final Diagram before;

  private Optional<String> arcId = Optional.empty();

  private DropGesture(Gesture move, NetCanvas canvas, String placeId) {
    this.move = move;
    this.canvas = canvas;
    this.placeId = placeId;
    before = canvas.diagram();
  }

  /** The plain move, unless it moves just one loose place. */
  static Gesture around(Gesture move, NetCanvas canvas, String id) {
    Document document = canvas.document();
    return document.selection().size() == 1 && Insertion.isLoose(document.page(), id)
        ? new DropGesture(move, canvas, id)
        : move;
  }

  /** The nearest arc that moves tokens, if it passes the point. */
  static Optional<String> arcAt(Diagram diagram, Position at) {
    return diagram.arcs().stream()
        .filter(shape -> shape.box().grown(CATCH).contains(at) && distance(shape, at) <= CATCH)
        .filter(shape -> !shape.arc().inhibitor())
        .filter(
            shape ->
                Attachment.of(diagram.page(), shape.arc())
                    .filter(arc -> !arc.incidences().isEmpty())
                    .isPresent())
        .min(Comparator.comparingDouble(shape -> distance(shape, at)))
        .map(shape -> shape.arc().id());
  }

  private static double distance(ArcShape shape, Position at) {
    List<Position> points = shape.points();
    return IntStream.range(1, points.size())
        .mapToDouble(i -> Points.distanceToSegment(at, points.get(i - 1), points.get(i)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void drag(Pointer pointer) {
    move.drag(pointer);
    arcId =
        pointer.event().isAltDown()
            ? Optional.empty()
            : canvas.diagram().node(placeId).flatMap(shape -> arcAt(before, shape.centre()));
  }

  @Override
  public void finish(Pointer pointer) {
    drag(pointer);
    if (arcId.isEmpty()) {
      move.finish(pointer);
      return;
    }
    Page moved = canvas.diagram().page();
    canvas.showDocument();
    Editor.add(
        canvas.document(),
        "Insert on Arc",
        (net, pageId) ->
            Insertion.onArc(
                Pages.update(net, pageId, page -> moved), pageId, arcId.orElseThrow(), placeId));
  }

  @Override
  public void paint(Surface surface) {
    arcId.ifPresent(id -> surface.halo(id, surface.palette().accent()));
  }
}
