package org.quipu.drawing;

import java.util.List;
import org.quipu.net.Position;

/** Paints everything some way further on. */
public record ShiftedPainter(Painter painter, double dx, double dy) implements Painter {
  @Override
  public void circle(Position centre, double radius, Pen pen) {
    painter.circle(Points.moved(centre, dx, dy), radius, pen);
  }

  @Override
  public void rectangle(Box box, double cornerRadius, Pen pen) {
    painter.rectangle(
        new Box(box.x() + dx, box.y() + dy, box.width(), box.height()), cornerRadius, pen);
  }

  @Override
  public void path(List<Position> points, Pen pen) {
    painter.path(points.stream().map(point -> Points.moved(point, dx, dy)).toList(), pen);
  }

  @Override
  public void text(String text, Position at, double size, int colour, Anchor anchor) {
    painter.text(text, Points.moved(at, dx, dy), size, colour, anchor);
  }
}
