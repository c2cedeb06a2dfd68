package org.quipu.ui.editor;

import java.util.Optional;
import org.quipu.drawing.Box;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TextWidth;
import org.quipu.editing.NodeKind;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.ui.canvas.Pointer;

/** Shows what a press would do: the dot from which an arc starts, or the node that a tool adds. */
record HoverMarks(Editor editor, Surface surface) {
  void paint(Pointer pointer) {
    Optional<NodeShape> near = surface.diagram().nodeAt(pointer.at(), pixels(CanvasEditor.RIM));
    NodeKind kind = editor.tool.get().kind;
    if (near.isPresent()) {
      NodeShape shape = near.get();
      if (surface.zoom() < Notation.EVERY_NAME_ZOOM) {
        paintName(shape);
      }
      Position toward =
          shape.contains(pointer.at(), 1) ? Points.moved(shape.centre(), 1, 0) : pointer.at();
      Position dot =
          Points.step(
              shape.centre(),
              toward,
              (shape.node() instanceof Place
                      ? NodeShape.RADIUS
                      : Points.distance(shape.centre(), shape.border(toward)) + 4)
                  + pixels(CanvasEditor.RIM / 2 + 1),
              0);
      surface
          .painter()
          .circle(
              dot,
              pixels(CanvasEditor.HANDLE + 1),
              Pen.stroke(surface.palette().background(), pixels(1.5))
                  .filled(surface.palette().accent()));
    } else if (kind != null) {
      NodePreview.paint(surface, kind, editor.snapped(pointer));
    }
  }

  private void paintName(NodeShape shape) {
    String name = shape.node().name();
    Box box =
        Box.around(
            shape.labelBox(pixels(1)).centre(), pixels(TextWidth.of(name, 12) + 12), pixels(18));
    surface.painter().rectangle(box, pixels(4), Pen.fill(surface.palette().ink()));
    surface
        .painter()
        .text(
            name, box.centre(), pixels(12), surface.palette().background(), Painter.Anchor.MIDDLE);
  }

  private double pixels(double count) {
    return count / surface.zoom();
  }
}
