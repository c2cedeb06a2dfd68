package org.quipu.animation;

import org.quipu.drawing.Box;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Position;

/** Small labels on the drawing, which stay readable when it is zoomed out. */
public final class CanvasLabels {
  private CanvasLabels() {}

  /** Writes a text in a pill that stands on a point. */
  public static void above(Surface surface, Position foot, String text, int fill) {
    Box pill = pill(surface, foot, text);
    if (surface.visible().contains(foot)) {
      pill = pill.within(surface.visible());
    }
    surface.painter().rectangle(pill, size(surface) / 2, Pen.fill(fill));
    surface
        .painter()
        .text(text, pill.centre(), size(surface), Rgb.textOn(fill), Painter.Anchor.MIDDLE);
  }

  public static Box pill(Surface surface, Position foot, String text) {
    double size = size(surface);
    return Box.around(
        Points.moved(foot, 0, -0.8 * size), TextWidth.of(text, size) + size, 1.6 * size);
  }

  private static double size(Surface surface) {
    return Math.max(10, 11 / surface.zoom());
  }

  /** Writes a text in a pill that hangs under a node's name. */
  public static void below(Surface surface, NodeShape node, String text, int fill) {
    double height = 1.6 * size(surface);
    double bottom = node.box().union(surface.diagram().labelBox(node, surface.zoom())).bottom();
    above(surface, new Position(node.centre().x(), bottom + 2 + height), text, fill);
  }
}
