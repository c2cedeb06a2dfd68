package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Strokes;
import org.quipu.drawing.TextWidth;
import org.quipu.io.results.Figures;
import org.quipu.net.Position;

/**
 * Curves, each in the band of its intervals. The legend gives the values under the pointer.
 *
 * @param title if empty, the chart has no legend and no y axis, and fits a small space
 * @param reach values of x to show even where no curve has come yet
 */
public record CurveChart(
    String title,
    String xLabel,
    Style style,
    List<Curve> curves,
    List<ReferenceLine> references,
    List<Double> reach)
    implements Chart {
  /** How the curves are shown. */
  public enum Style {
    LINE,
    /** Lines over a logarithmic y axis. */
    LOGARITHMIC,
    /** With a marker at each point. */
    POINTS,
    /** Filled down to zero. */
    AREA,
    /** The first curve filled down to zero, and the others as lines over it. */
    OVER_AREA,
    /** Still growing: the legend gives the latest values. */
    LIVE,
    /** Live, with a y axis that leaves out zero and the first, wide intervals. */
    CONVERGING
  }

  /** One point, with the ends of its interval, or NaN, and whether it is under a warning. */
  public record Point(double x, double y, double low, double high, boolean doubted) {
    public Point(double x, double y, double low, double high) {
      this(x, y, low, high, false);
    }

    public Point(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }
  }

  /** Points in the order of x, and those of a bound on them, which is dashed. */
  public record Curve(String name, List<Point> points, List<Point> bound) {
    public Curve(String name, List<Point> points) {
      this(name, points, List.of());
    }
  }

  /** With an x axis from 0. */
  public CurveChart(String title, String xLabel, Style style, List<Curve> curves) {
    this(title, xLabel, style, curves, List.of(), List.of(0.0));
  }

  public CurveChart with(List<ReferenceLine> lines) {
    return new CurveChart(title, xLabel, style, curves, lines, reach);
  }

  /** The value of x at a horizontal position, when the chart is painted in the area. */
  public double valueAt(Box area, double position) {
    return xAxis(area).value(position);
  }

  /** The x axis, when the chart is painted in the area. */
  public Axis xAxis(Box area) {
    return xAxis(area.width(), yAxis(area.height()));
  }

  /** Where the curves are, when the chart is painted in the area. */
  public Box plot(Box area) {
    Axis x = xAxis(area);
    ChartPainter unseen =
        new ChartPainter(new Strokes(), Palette.PRINT, area.width(), area.height(), Double.NaN);
    double top = top(unseen, Double.NaN);
    return new Box(x.from(), top, x.to() - x.from(), bottom(area.height()) - top);
  }

  /** Paints the legend, and returns the y below it. */
  private double top(ChartPainter g, double pointed) {
    return title.isEmpty() ? 2 : paintLegend(g, pointed);
  }

  private double bottom(double height) {
    return height - (isLive() || xLabel.isEmpty() ? 1.8 : 3.4) * EM;
  }

  private boolean isLive() {
    return style == Style.LIVE || style == Style.CONVERGING;
  }

  /** Over the whole height, since the legend's depends on the x axis, and that on these labels. */
  private Axis yAxis(double height) {
    if (style == Style.LOGARITHMIC) {
      return Axis.decades(
          curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Point::y),
          height,
          0);
    }
    boolean fromZero = style != Style.CONVERGING;
    DoubleStream.Builder values = DoubleStream.builder().add(fromZero ? 0 : Double.NaN);
    references.stream().filter(ReferenceLine::isHorizontal).forEach(at -> values.add(at.value()));
    for (Curve curve : curves) {
      curve.bound().forEach(at -> values.add(at.y()));
      curve.points().stream()
          .skip(fromZero ? 0 : curve.points().size() / 12)
          .forEach(at -> values.add(at.y()).add(at.high()).add(fromZero ? 0 : at.low()));
    }
    return Axis.covering(values.build(), height, 0).padded();
  }

  private Axis xAxis(double width, Axis y) {
    Stream<Double> xs = curves.stream().flatMap(curve -> curve.points().stream()).map(Point::x);
    double left = title.isEmpty() ? 4 : Math.max(3.2 * EM, y.widestLabel(2 * EM) + EM);
    if (isLive() && !title.isEmpty()) {
      // The name of the axis stands to its left.
      left = Math.max(left, Math.min(width / 2, TextWidth.of(xLabel, EM) + 0.7 * EM));
    }
    return Axis.covering(Stream.concat(xs, reach.stream()).mapToDouble(x -> x), left, width - EM);
  }

  @Override
  public void paint(ChartPainter g) {
    Axis tall = yAxis(g.height());
    Axis x = xAxis(g.width(), tall);
    boolean pointed = !title.isEmpty() && g.pointer() >= x.from() && g.pointer() <= x.to();
    double top = top(g, pointed ? x.value(g.pointer()) : Double.NaN);
    double bottom = bottom(g.height());
    if (bottom < top + EM || x.to() < x.from() + EM) {
      return;
    }
    Axis y = tall.between(bottom, top);
    x.paintBelow(g, top, bottom);
    if (!title.isEmpty()) {
      y.paintLeft(g, x.from(), x.to());
    }
    if (isLive()) {
      g.mutedText(xLabel, x.from() - 0.7 * EM, bottom + EM, Anchor.END);
    } else {
      boolean doubted =
          curves.stream().flatMap(curve -> curve.points().stream()).anyMatch(Point::doubted);
      String label =
          TextWidth.fitted(
              doubted ? xLabel + " (ringed points are under a warning)" : xLabel, g.width(), EM);
      g.mutedText(label, (x.from() + x.to()) / 2, bottom + 2.5 * EM, Anchor.MIDDLE);
    }
    for (int i = 0; i < curves.size(); i++) {
      paintCurve(g, i, x, y);
    }
    references.forEach(line -> line.paint(g, x, y));
    if (pointed) {
      g.vertical(g.pointer(), top, bottom, Pen.stroke(g.palette().accent(), 1));
    }
  }

  private double paintLegend(ChartPainter g, double pointed) {
    List<String> names =
        curves.stream().map(curve -> isLive() || curves.size() > 1 ? curve.name() : "").toList();
    return Legend.paint(g, title, names, curves.stream().map(at -> reading(at, pointed)).toList());
  }

  /** The y of the point nearest to x. Without an x, the latest y of a named live curve. */
  private String reading(Curve curve, double x) {
    if (Double.isNaN(x) && (!isLive() || curve.name().isEmpty())) {
      return "";
    }
    return curve.points().stream()
        .reduce((best, next) -> Math.abs(best.x() - x) < Math.abs(next.x() - x) ? best : next)
        .map(at -> Figures.compact(at.y()))
        .orElse("–");
  }

  private void paintCurve(ChartPainter g, int series, Axis x, Axis y) {
    List<Position> line = new ArrayList<>();
    Deque<Position> band = new ArrayDeque<>();
    boolean area = style == Style.AREA || (style == Style.OVER_AREA && series == 0);
    for (Point at : curves.get(series).points()) {
      if (!Double.isNaN(at.y())) {
        line.add(new Position(x.pixel(at.x()), y.pixel(at.y())));
      }
      if (area || Double.isFinite(at.high())) {
        band.addLast(new Position(x.pixel(at.x()), y.pixel(area ? at.y() : at.high())));
        band.addFirst(new Position(x.pixel(at.x()), y.pixel(area ? 0 : at.low())));
      }
    }
    if (band.size() > 2) {
      g.painter().path(List.copyOf(band), Pen.fill(SeriesColors.of(series, 0.22)));
    }
    List<Position> bound =
        curves.get(series).bound().stream()
            .map(at -> new Position(x.pixel(at.x()), y.pixel(at.y())))
            .toList();
    if (bound.size() > 1) {
      g.painter().path(bound, Pen.stroke(SeriesColors.of(series), 1).withDashes());
    }
    if (line.isEmpty()) {
      return;
    }
    g.painter().path(line, Pen.stroke(SeriesColors.of(series), area || isLive() ? 1.3 : 1.8));
    for (Point at : curves.get(series).points()) {
      if (at.doubted()) {
        g.painter()
            .circle(
                new Position(x.pixel(at.x()), y.pixel(at.y())),
                8,
                Pen.stroke(g.palette().warning(), 2));
      }
    }
    if (style == Style.POINTS && line.size() <= 80) {
      line.forEach(at -> Legend.marker(g, series, at));
    } else if (isLive() || (curves.size() > 1 && style != Style.OVER_AREA)) {
      Legend.marker(g, series, line.get(line.size() - 1));
    }
  }
}
