package org.quipu.ui.editor;

import java.util.List;
import java.util.Optional;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Surface;
import org.quipu.editing.Connections;
import org.quipu.editing.NodeKind;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;

/** Draws an arc from a node. Let go over empty canvas, it ends in a new node. */
final class ConnectGesture implements Gesture {
  private static final double CATCH = 10;
  private static final double LEAST_LENGTH = 50;

  private final Editor editor;
  private final NetCanvas canvas;
  private final NodeShape source;
  private final boolean inhibitor;
  private Position end;
  private Optional<NodeShape> target = Optional.empty();

  ConnectGesture(Editor editor, NetCanvas canvas, NodeShape source) {
    this.editor = editor;
    this.canvas = canvas;
    this.source = source;
    inhibitor = editor.tool.get() == Tool.INHIBITOR;
    end = source.centre();
  }

  @Override
  public void drag(Pointer pointer) {
    target = canvas.diagram().nodeAt(pointer.at(), CATCH).filter(shape -> !shape.equals(source));
    end = editor.snapped(pointer);
  }

  @Override
  public void finish(Pointer pointer) {
    drag(pointer);
    String from = source.node().id();
    if (target.isPresent()) {
      String to = target.get().node().id();
      Editor.add(
          canvas.document(),
          "Connect",
          (net, pageId) -> Connections.connect(net, pageId, from, to, inhibitor));
    } else if (makesNode() && canvas.visible().contains(pointer.at())) {
      Editor.add(
          canvas.document(),
          "Connect",
          (net, pageId) -> Connections.extend(net, pageId, from, end));
    }
  }

  private boolean makesNode() {
    return !inhibitor && Points.distance(source.centre(), end) >= LEAST_LENGTH;
  }

  @Override
  public void paint(Surface surface) {
    int accent = surface.palette().accent();
    Optional<NodeShape> aim = target;
    if (aim.isEmpty() && makesNode()) {
      aim =
          Optional.of(
              NodePreview.paint(
                  surface,
                  source.node() instanceof Place ? NodeKind.IMMEDIATE : NodeKind.PLACE,
                  end));
    }
    target.ifPresent(shape -> surface.halo(shape.node().id(), accent));
    Position tip = aim.map(shape -> shape.border(source.centre())).orElse(end);
    surface.notation().arrow(List.of(source.border(tip), tip), Pen.stroke(accent, 1.5), inhibitor);
  }
}
