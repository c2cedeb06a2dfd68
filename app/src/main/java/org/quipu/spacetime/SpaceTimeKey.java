package org.quipu.spacetime;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.function.Consumer;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Rgb;
import org.quipu.execution.ProtocolMessage;
import org.quipu.net.Position;

/** The symbols of a space-time diagram, and the line at its top that names them. */
final class SpaceTimeKey {
  private static final double HEAD = 6;

  private final ChartPainter g;
  private double x = EM / 2;

  private SpaceTimeKey(ChartPainter g) {
    this.g = g;
  }

  /** Entries that have no room are left out. */
  static void paint(ChartPainter g, boolean protocol, int shown, int processes) {
    SpaceTimeKey key = new SpaceTimeKey(g);
    Pen ink = Pen.stroke(g.palette().ink(), 1.3);
    if (shown < processes) {
      key.entry("The " + shown + " of " + processes + " LPs that acted last", at -> {});
    }
    key.entry(
        protocol ? "action" : "event", at -> g.painter().circle(at, 4, Pen.fill(ink.stroke())));
    if (protocol) {
      for (ProtocolMessage.Kind kind : ProtocolMessage.Kind.values()) {
        key.arrowEntry(kind.title(), Pen.stroke(SeriesColors.of(kind.ordinal()), 1.3));
      }
    } else {
      key.arrowEntry("token", ink);
    }
    key.entry("not yet taken", at -> g.painter().circle(at, 3.5, ink));
    key.entry(
        "safe", at -> g.fill(Box.around(at, 14, 8), Rgb.withOpacity(g.palette().success(), 0.25)));
    key.entry("horizon", at -> horizon(g, Points.moved(at, 2, 0), 6));
    if (protocol) {
      key.entry("one instant", at -> g.fill(Box.around(at, 12, 12), g.grid()));
    } else {
      Pen grey = Pen.stroke(g.palette().muted(), 1);
      key.entry("barrier, with its round", at -> g.vertical(at.x(), at.y() - 6, at.y() + 6, grey));
    }
  }

  private void arrowEntry(String name, Pen pen) {
    entry(name, at -> arrow(g, Points.moved(at, -7, 0), Points.moved(at, 7, 0), 0, pen));
  }

  private void entry(String name, Consumer<Position> symbol) {
    double width = ChartPainter.widthOf(name) + 18;
    if (x + width <= g.width()) {
      symbol.accept(new Position(x + 7, 0.9 * EM));
      g.mutedText(name, x + 18, 0.9 * EM, Anchor.START);
    }
    x += width + 0.8 * EM;
  }

  /** A bracket that closes the safe stretch. */
  static void horizon(ChartPainter g, Position at, double half) {
    List<Position> bracket =
        List.of(
            Points.moved(at, -4, -half),
            Points.moved(at, 0, -half),
            Points.moved(at, 0, half),
            Points.moved(at, -4, half));
    g.painter().path(bracket, Pen.stroke(g.palette().success(), 2));
  }

  /** An arrow that stops short of its end by a gap. */
  static void arrow(ChartPainter g, Position from, Position to, double gap, Pen pen) {
    double length = Math.max(1e-9, Math.hypot(to.x() - from.x(), to.y() - from.y()));
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    Position tip = Points.moved(to, -gap * dx, -gap * dy);
    Position base = Points.moved(tip, -HEAD * dx, -HEAD * dy);
    g.painter().path(List.of(from, base), pen);
    List<Position> head =
        List.of(
            tip,
            Points.moved(base, -HEAD / 2 * dy, HEAD / 2 * dx),
            Points.moved(base, HEAD / 2 * dy, -HEAD / 2 * dx));
    g.painter().path(head, Pen.fill(pen.stroke()));
  }
}
