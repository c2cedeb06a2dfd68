package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quipu.drawing.Pen;
import org.quipu.drawing.TextWidth;
import org.quipu.io.results.Figures;
import org.quipu.net.Position;

/** Shares of a sum. The smallest are put together, once the colours run out. */
public record PieChart(String title, List<Slice> slices) implements Chart {
  private static final int MOST_SLICES = 10;

  /** One share, which is left out unless it is positive. */
  public record Slice(String label, double value) {}

  @Override
  public double leastHeight() {
    return 50 + Legend.LINE * MOST_SLICES;
  }

  private List<Slice> shown() {
    List<Slice> sorted =
        slices.stream()
            .filter(slice -> slice.value() > 0 && Double.isFinite(slice.value()))
            .sorted(Comparator.comparingDouble(Slice::value).reversed())
            .toList();
    if (sorted.size() <= MOST_SLICES) {
      return sorted;
    }
    List<Slice> rest = sorted.subList(MOST_SLICES - 1, sorted.size());
    Slice others =
        new Slice(rest.size() + " others", rest.stream().mapToDouble(Slice::value).sum());
    return Stream.concat(sorted.stream().limit(MOST_SLICES - 1), Stream.of(others)).toList();
  }

  @Override
  public void paint(ChartPainter g) {
    double top = Legend.paint(g, title, List.of());
    List<Slice> shown = shown();
    double total = shown.stream().mapToDouble(Slice::value).sum();
    double radius = Math.min((g.height() - top) / 2 - 8, g.width() * 0.22);
    Position centre = new Position(radius + 36, (top + g.height()) / 2);
    double keys = centre.x() + radius + 36;
    double from = 0;
    for (int i = 0; i < shown.size(); i++) {
      Slice slice = shown.get(i);
      double share = slice.value() / total;
      List<Position> outline = new ArrayList<>(share < 1 ? List.of(centre) : List.of());
      int steps = (int) Math.ceil(share * 120);
      for (int step = 0; step <= steps; step++) {
        double angle = 2 * Math.PI * (from + share * step / Math.max(1, steps));
        outline.add(
            new Position(
                centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle)));
      }
      g.painter()
          .path(outline, Pen.stroke(g.palette().background(), 1.5).filled(SeriesColors.of(i)));
      String figures = ": " + Figures.of(slice.value()) + " (" + Figures.of(100 * share, 3) + "%)";
      double room = g.width() - keys - 2 * EM - ChartPainter.widthOf(figures);
      double y = centre.y() + Legend.LINE * (i - (shown.size() - 1) / 2.0);
      String text = TextWidth.fitted(slice.label(), room, EM) + figures;
      Legend.entry(g, i, false, text, new Position(keys, y));
      from += share;
    }
  }
}
