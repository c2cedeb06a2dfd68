package org.quipu.ui.live.rounds;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.stream.DoubleStream;
import org.quipu.charts.Axis;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.ChartPair;
import org.quipu.charts.CurveChart;
import org.quipu.charts.GanttRows;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.io.results.Figures;
import org.quipu.measurement.PathsView;
import org.quipu.results.Estimate;

/** The paths of a precision run under one another, each on its own clock. */
record PathPicture(List<PathsView.Path> paths, String axis) implements Chart {
  /** The paths, beside their pooled interval. */
  static Chart of(PathsView view, String axis) {
    List<CurveChart.Point> points = view.checks().stream().map(PathPicture::point).toList();
    return new ChartPair(
        new PathPicture(view.paths(), axis),
        new CurveChart(
            view.figure(),
            // A live chart has only its left margin for this, and the other chart names the unit.
            "time",
            CurveChart.Style.CONVERGING,
            List.of(new CurveChart.Curve("pooled", points)),
            List.of(),
            List.of(0.0)));
  }

  private static CurveChart.Point point(PathsView.Check check) {
    Estimate at = check.pooled();
    return new CurveChart.Point(
        check.time(), at.value(), at.value() - at.halfWidth(), at.value() + at.halfWidth());
  }

  static String describe(PathsView view) {
    Estimate latest = view.checks().get(view.checks().size() - 1).pooled();
    return view.paths().size()
        + " independent paths. Together they give "
        + Figures.of(latest, "±")
        + ". The canvas shows the first.";
  }

  @Override
  public void paint(ChartPainter g) {
    String title = "Each path's warm-up (grey), measured time (blue) and own mean";
    DoubleStream ends =
        paths.stream().flatMapToDouble(path -> DoubleStream.of(0, path.warmUp(), path.clock()));
    Axis x = Axis.covering(ends, 5.5 * EM, g.width() - 6 * EM);
    GanttRows rows = GanttRows.paint(g, title, paths.size(), i -> "Path " + (i + 1), axis);
    x.paintBelow(g, rows.bottom(), rows.bottom() + 3);
    int everyNth = (int) Math.ceil(EM / Math.max(1, rows.height()));
    for (int i = 0; i < paths.size(); i++) {
      PathsView.Path path = paths.get(i);
      double warm = x.pixel(Math.min(path.warmUp(), path.clock()));
      g.fill(rows.bar(i, x.pixel(0), warm), g.grid());
      g.fill(rows.bar(i, warm, x.pixel(path.clock())), SeriesColors.of(0, 0.6));
      if (i % everyNth == 0 && !Double.isNaN(path.mean())) {
        g.mutedText(Figures.of(path.mean()), x.to() + EM, rows.middle(i), Anchor.START);
      }
    }
  }
}
