package org.quipu.ui.editor;

import java.util.Set;
import java.util.function.Function;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Points;
import org.quipu.editing.Arcs;
import org.quipu.editing.Arrangement;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;

/** Shows a changed page while the pointer moves, and keeps it at the end. */
record ReshapeGesture(NetCanvas canvas, String label, Function<Pointer, Page> reshape)
    implements Gesture {

  /** Moves the selection so that the gripped element lands on the grid. */
  static Gesture move(Editor editor, NetCanvas canvas, String grippedId, Position grip) {
    Page page = canvas.document().page();
    Set<String> ids = canvas.document().selection();
    Position anchor =
        canvas
            .diagram()
            .node(grippedId)
            .map(NodeShape::centre)
            .or(() -> canvas.diagram().note(grippedId).map(shape -> shape.note().position()))
            .orElse(grip);
    return new ReshapeGesture(
        canvas,
        "Move",
        pointer -> {
          Position to =
              editor.snapped(
                  Points.moved(anchor, pointer.at().x() - grip.x(), pointer.at().y() - grip.y()),
                  pointer.event().isAltDown());
          return Arrangement.move(page, ids, to.x() - anchor.x(), to.y() - anchor.y());
        });
  }

  /** Drags the bend point with an index, or a new one that goes there. */
  static Gesture bend(Editor editor, NetCanvas canvas, String arcId, int index, boolean isNew) {
    Page page = canvas.document().page();
    return new ReshapeGesture(
        canvas,
        "Bend",
        pointer ->
            Arcs.bend(
                page,
                arcId,
                bends -> {
                  if (!isNew) {
                    bends.remove(index);
                  }
                  bends.add(index, editor.snapped(pointer));
                }));
  }

  @Override
  public void drag(Pointer pointer) {
    Page page = reshape.apply(pointer);
    if (!page.equals(canvas.diagram().page())) {
      canvas.preview(page);
    }
  }

  @Override
  public void finish(Pointer pointer) {
    drag(pointer);
    canvas.document().editPage(label, page -> canvas.diagram().page());
  }
}
