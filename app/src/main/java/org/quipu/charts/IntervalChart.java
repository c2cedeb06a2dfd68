package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.stream.DoubleStream;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.net.Position;
import org.quipu.results.Estimate;

/**
 * The intervals of many runs side by side, against the value that they should contain. One that
 * misses it is red, thick and ringed.
 *
 * @param planned the number of runs to leave room for
 */
public record IntervalChart(
    String title, String xLabel, List<Estimate> runs, int planned, String label, double reference)
    implements Chart {
  @Override
  public void paint(ChartPainter g) {
    double top = Legend.paint(g, title, List.of());
    double bottom = g.height() - 3.4 * EM;
    DoubleStream ends =
        runs.stream()
            .flatMapToDouble(run -> DoubleStream.of(run.value(), run.lower(), run.upper()));
    Axis y =
        Axis.covering(DoubleStream.concat(ends, DoubleStream.of(reference)), bottom, top).padded();
    double left = Math.max(3.2 * EM, y.widestLabel(2 * EM) + EM);
    Axis x = new Axis(0, planned + 1, left, g.width() - EM);
    if (bottom < top + EM || x.to() < x.from() + EM) {
      return;
    }
    x.paintBelow(g, top, bottom);
    y.paintLeft(g, x.from(), x.to());
    g.mutedText(xLabel, (x.from() + x.to()) / 2, bottom + 2.5 * EM, Anchor.MIDDLE);
    for (int i = 0; i < runs.size(); i++) {
      paintRun(g, runs.get(i), x.pixel(i + 1), y);
    }
    new ReferenceLine(ReferenceLine.Kind.EXACT, "— " + label, reference).paint(g, x, y);
  }

  private void paintRun(ChartPainter g, Estimate run, double at, Axis y) {
    if (Double.isNaN(run.value())) {
      return;
    }
    boolean misses = run.hasInterval() && !run.covers(reference);
    int colour =
        misses
            ? g.palette().danger()
            : run.hasInterval() ? SeriesColors.of(0) : g.palette().muted();
    if (run.hasInterval()) {
      g.vertical(
          at, y.pixel(run.upper()), y.pixel(run.lower()), Pen.stroke(colour, misses ? 3 : 1));
    }
    Position centre = new Position(Math.floor(at) + 0.5, y.pixel(run.value()));
    g.painter().circle(centre, 2, Pen.fill(colour));
    if (misses) {
      g.painter().circle(centre, 4.5, Pen.stroke(colour, 1));
    }
  }
}
