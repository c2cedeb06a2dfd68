package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.drawing.TextWidth;
import org.quipu.io.results.Figures;
import org.quipu.results.Estimate;

/**
 * Lying bars with their intervals, which leave room for long names.
 *
 * @param bars those with the same label stand together, coloured by their series
 */
public record BarChart(String title, List<Bar> bars) implements Chart {
  private static final double THICKNESS = 16;
  private static final double MOST_THICKNESS = 38;

  /** One value. */
  public record Bar(String label, String series, Estimate estimate) {}

  @Override
  public double leastHeight() {
    return 60 + Legend.LINE * seriesNames().size() / 4 + THICKNESS * slots();
  }

  @Override
  public Box naturalArea() {
    return new Box(0, 0, 860, leastHeight() + 8 * slots());
  }

  private double slots() {
    return bars.size() + 0.4 * bars.stream().map(Bar::label).distinct().count();
  }

  private List<String> seriesNames() {
    return bars.stream().map(Bar::series).distinct().toList();
  }

  @Override
  public void paint(ChartPainter g) {
    List<String> series = seriesNames();
    double top = Legend.paint(g, title, series);
    double names = Math.min(g.width() * 0.35, widest(bars.stream().map(Bar::label)));
    double figures = widest(bars.stream().map(bar -> figure(bar.estimate())));
    double slot = Math.min(MOST_THICKNESS, (g.height() - top - 2 * EM) / Math.max(1, slots()));
    Axis x =
        Axis.covering(
            bars.stream()
                .map(Bar::estimate)
                .flatMapToDouble(each -> DoubleStream.of(0, each.value(), each.upper())),
            names + 2 * EM,
            Math.max(names + 3 * EM, g.width() - figures - 2 * EM));
    x.paintBelow(g, top, top + slot * slots());
    Map<String, List<Bar>> groups = new LinkedHashMap<>();
    bars.forEach(bar -> groups.computeIfAbsent(bar.label(), label -> new ArrayList<>()).add(bar));
    double y = top + 0.2 * slot;
    for (Map.Entry<String, List<Bar>> group : groups.entrySet()) {
      String label = TextWidth.fitted(group.getKey(), names, EM);
      g.text(label, x.from() - 10, y + slot * group.getValue().size() / 2, Anchor.END);
      for (Bar bar : group.getValue()) {
        int colour = SeriesColors.of(series.indexOf(bar.series()));
        paintBar(g, x, y + slot / 2, slot - 3, bar.estimate(), colour);
        y += slot;
      }
      y += 0.4 * slot;
    }
  }

  /** A constant's interval is nothing but rounding, and is left out. */
  private static String figure(Estimate estimate) {
    return estimate.halfWidth() > 1e-12 * Math.abs(estimate.value())
        ? Figures.of(estimate, "±")
        : Figures.of(estimate.value());
  }

  private static double widest(Stream<String> texts) {
    return texts.mapToDouble(ChartPainter::widthOf).max().orElse(0);
  }

  private static void paintBar(
      ChartPainter g, Axis x, double y, double thickness, Estimate estimate, int colour) {
    double left = x.pixel(Math.min(0, estimate.value()));
    double right = x.pixel(Math.max(0, estimate.value()));
    g.fill(new Box(left, y - thickness / 2, Math.max(1, right - left), thickness), colour);
    if (estimate.hasInterval()) {
      Pen pen = Pen.stroke(g.palette().ink(), 1.2);
      double low = x.pixel(estimate.lower());
      double high = x.pixel(estimate.upper());
      g.horizontal(y, low, high, pen);
      g.vertical(low, y - 4, y + 4, pen);
      g.vertical(high, y - 4, y + 4, pen);
      right = Math.max(right, high);
    }
    g.mutedText(figure(estimate), right + 7, y, Anchor.START);
  }
}
