package org.quipu.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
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
    return 70 + Lettering.LINE * MOST_SLICES;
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
  public void paint(Painter painter, Box area, Palette palette) {
    Lettering letters = new Lettering(painter, palette);
    Box body = letters.head(area, title, List.of());
    List<Slice> shown = shown();
    double total = shown.stream().mapToDouble(Slice::value).sum();
    double radius = Math.min(body.height() / 2 - 4, body.width() * 0.22);
    Position centre = new Position(body.x() + radius + 20, body.centre().y());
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
      painter.path(outline, Pen.stroke(palette.background(), 1.5).filled(Lettering.colour(i)));
      String figures = ": " + Figures.of(slice.value()) + " (" + Figures.of(100 * share, 3) + "%)";
      double room = body.right() - keys - 15 - TextWidth.of(figures, Lettering.SIZE);
      double y = centre.y() + Lettering.LINE * (i - (shown.size() - 1) / 2.0);
      letters.key(
          TextWidth.fitted(slice.label(), room, Lettering.SIZE) + figures,
          keys,
          y,
          Lettering.colour(i));
      from += share;
    }
  }
}
