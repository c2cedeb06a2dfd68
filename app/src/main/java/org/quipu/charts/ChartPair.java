package org.quipu.charts;

import java.util.List;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.net.Position;

/** Two charts side by side, each in half of the area. */
public record ChartPair(Chart left, Chart right) implements Chart {
  @Override
  public void paint(ChartPainter g) {
    double half = Math.floor(g.width() / 2);
    left.paint(new ChartPainter(g.painter(), g.palette(), half, g.height(), g.pointer()));
    right.paint(
        new ChartPainter(
            new Shifted(g.painter(), half), g.palette(), half, g.height(), g.pointer() - half));
  }

  @Override
  public String title() {
    return left.title() + "; " + right.title();
  }

  @Override
  public double leastHeight() {
    return Math.max(left.leastHeight(), right.leastHeight());
  }

  @Override
  public double leastWidth() {
    // Each does with a little less than alone, which leaves room for the table beside them.
    return 1.6 * Math.max(left.leastWidth(), right.leastWidth());
  }

  private record Shifted(Painter painter, double by) implements Painter {
    private Position moved(Position at) {
      return new Position(at.x() + by, at.y());
    }

    @Override
    public void circle(Position centre, double radius, Pen pen) {
      painter.circle(moved(centre), radius, pen);
    }

    @Override
    public void rectangle(Box box, double cornerRadius, Pen pen) {
      painter.rectangle(
          new Box(box.x() + by, box.y(), box.width(), box.height()), cornerRadius, pen);
    }

    @Override
    public void path(List<Position> points, Pen pen) {
      painter.path(points.stream().map(this::moved).toList(), pen);
    }

    @Override
    public void text(String text, Position at, double size, int colour, Anchor anchor) {
      painter.text(text, moved(at), size, colour, anchor);
    }
  }
}
