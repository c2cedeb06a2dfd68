package org.quipu.charts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.io.results.Figures;
import org.quipu.net.Position;

/**
 * Curves over a numeric axis, each with the band of its intervals.
 *
 * @param reach values of x to show even where no curve has come yet
 * @param cutOff a value of x up to which the chart is shaded, or NaN
 */
public record CurveChart(
    String title, String axis, List<Curve> curves, Style style, List<Double> reach, double cutOff)
    implements Chart {
  private static final double LEFT = 72;
  private static final double RIGHT = 44;

  /** How the points of a curve are shown. */
  public enum Style {
    LINE,
    DOTTED_LINE,
    /** Filled down to zero. */
    AREA
  }

  /** One point, with a half-width of NaN if it has no interval. */
  public record Point(double x, double y, double halfWidth) {}

  /** Points in the order of x. */
  public record Curve(String name, List<Point> points) {}

  public CurveChart(String title, String axis, List<Curve> curves, Style style) {
    this(title, axis, curves, style, List.of(), Double.NaN);
  }

  public CurveChart withCutOff(double x) {
    return new CurveChart(title, axis, curves, style, reach, x);
  }

  /** The value of x under a horizontal position, when the chart is painted in the area. */
  public double valueAt(Box area, double position) {
    double width = area.width() - LEFT - RIGHT;
    Scale xs = horizontal(width);
    double share = Math.max(0, Math.min(1, (position - area.x() - LEFT) / width));
    return xs.low() + share * (xs.high() - xs.low());
  }

  private Stream<Point> points() {
    return curves.stream().flatMap(curve -> curve.points().stream());
  }

  private Scale horizontal(double width) {
    return Scale.covering(
        DoubleStream.concat(points().mapToDouble(Point::x), reach.stream().mapToDouble(x -> x)),
        width / 100);
  }

  @Override
  public void paint(Painter painter, Box area, Palette palette) {
    Lettering letters = new Lettering(painter, palette);
    Box body = letters.head(area, title, curves.stream().map(Curve::name).toList());
    Box plot =
        new Box(
            area.x() + LEFT,
            body.y() + 4,
            area.width() - LEFT - RIGHT,
            Math.max(1, body.height() - 44));
    Scale xs = horizontal(plot.width());
    Scale ys =
        Scale.covering(
            points().flatMapToDouble(at -> DoubleStream.of(0, at.y(), at.y() + at.halfWidth())),
            plot.height() / 45);
    Plane plane = new Plane(plot, xs, ys);
    for (double tick : ys.ticks()) {
      double y = plane.at(0, tick).y();
      letters.line(plot.x(), y, plot.right(), y, letters.grid());
      letters.end(Scale.label(tick), plot.x() - 8, y, palette.muted());
    }
    for (double tick : xs.ticks()) {
      double x = plane.at(tick, 0).x();
      letters.line(x, plot.y(), x, plot.bottom(), letters.grid());
      letters.middle(Scale.label(tick), x, plot.bottom() + 13);
    }
    letters.middle(
        TextWidth.fitted(axis, plot.width(), Lettering.SIZE),
        plot.centre().x(),
        plot.bottom() + 32);
    for (int i = 0; i < curves.size(); i++) {
      List<Point> points =
          curves.get(i).points().stream().filter(at -> !Double.isNaN(at.y())).toList();
      if (!points.isEmpty()) {
        paintCurve(painter, plane, points, Lettering.colour(i));
      }
    }
    if (!Double.isNaN(cutOff)) {
      paintCutOff(letters, plot, plane.at(cutOff, 0).x());
    }
  }

  private void paintCurve(Painter painter, Plane plane, List<Point> points, int colour) {
    List<Position> line = points.stream().map(at -> plane.at(at.x(), at.y())).toList();
    Pen shade = Pen.fill(Rgb.withOpacity(colour, 0.24));
    Deque<Position> band = new ArrayDeque<>();
    for (Point at : points) {
      if (style == Style.AREA || !Double.isNaN(at.halfWidth())) {
        band.addLast(plane.at(at.x(), style == Style.AREA ? at.y() : at.y() + at.halfWidth()));
        band.addFirst(plane.at(at.x(), style == Style.AREA ? 0 : at.y() - at.halfWidth()));
      }
    }
    if (band.size() > 2) {
      painter.path(List.copyOf(band), shade);
    }
    painter.path(line, Pen.stroke(colour, style == Style.AREA ? 1.2 : 1.8));
    if (style == Style.DOTTED_LINE && line.size() <= 80) {
      line.forEach(at -> painter.circle(at, 3, Pen.fill(colour)));
    }
  }

  private void paintCutOff(Lettering letters, Box plot, double x) {
    int colour = letters.palette().danger();
    letters
        .painter()
        .rectangle(
            new Box(plot.x(), plot.y(), x - plot.x(), plot.height()),
            0,
            Pen.fill(Rgb.withOpacity(colour, 0.1)));
    letters.line(x, plot.y(), x, plot.bottom(), Pen.stroke(colour, 2));
    letters
        .painter()
        .rectangle(Box.around(new Position(x, plot.centre().y()), 10, 28), 4, Pen.fill(colour));
    String label = "warm-up " + Figures.of(cutOff, 3);
    if (x < plot.centre().x()) {
      letters.start(label, x + 8, plot.bottom() - 12, colour);
    } else {
      letters.end(label, x - 8, plot.bottom() - 12, colour);
    }
  }

  private record Plane(Box plot, Scale xs, Scale ys) {
    Position at(double x, double y) {
      return new Position(
          plot.x() + xs.share(x) * plot.width(), plot.bottom() - ys.share(y) * plot.height());
    }
  }
}
