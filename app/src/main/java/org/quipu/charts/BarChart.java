package org.quipu.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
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
    return 76
        + Lettering.LINE * (seriesNames().size() > 1 ? 1 + seriesNames().size() / 5.0 : 0)
        + THICKNESS * slots();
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
  public void paint(Painter painter, Box area, Palette palette) {
    Lettering letters = new Lettering(painter, palette);
    List<String> series = seriesNames();
    Box body = letters.head(area, title, series);
    double names = Math.min(body.width() * 0.35, widest(bars.stream().map(Bar::label)));
    double figures = widest(bars.stream().map(bar -> figure(bar.estimate())));
    double slot = Math.min(MOST_THICKNESS, (body.height() - Lettering.LINE) / Math.max(1, slots()));
    Box plot =
        new Box(
            body.x() + names + 10,
            body.y(),
            Math.max(1, body.width() - names - figures - 24),
            slot * slots());
    Scale scale =
        Scale.covering(
            bars.stream()
                .map(Bar::estimate)
                .flatMapToDouble(each -> DoubleStream.of(0, each.value(), each.upper())),
            plot.width() / 90);
    for (double tick : scale.ticks()) {
      double x = plot.x() + scale.share(tick) * plot.width();
      letters.line(x, plot.y(), x, plot.bottom(), letters.grid());
      letters.middle(Scale.label(tick), x, plot.bottom() + 12);
    }
    Map<String, List<Bar>> groups = new LinkedHashMap<>();
    bars.forEach(bar -> groups.computeIfAbsent(bar.label(), label -> new ArrayList<>()).add(bar));
    double y = plot.y() + 0.2 * slot;
    for (Map.Entry<String, List<Bar>> group : groups.entrySet()) {
      String label = TextWidth.fitted(group.getKey(), names, Lettering.SIZE);
      letters.end(label, plot.x() - 10, y + slot * group.getValue().size() / 2, palette.ink());
      for (Bar bar : group.getValue()) {
        Box lane = new Box(plot.x(), y + 1.5, plot.width(), slot - 3);
        paintBar(
            letters, lane, scale, bar.estimate(), Lettering.colour(series.indexOf(bar.series())));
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
    return texts.mapToDouble(text -> TextWidth.of(text, Lettering.SIZE)).max().orElse(0);
  }

  private static void paintBar(
      Lettering letters, Box lane, Scale scale, Estimate estimate, int colour) {
    DoubleUnaryOperator x = value -> lane.x() + scale.share(value) * lane.width();
    double zero = x.applyAsDouble(0);
    double tip = x.applyAsDouble(estimate.value());
    double y = lane.centre().y();
    letters
        .painter()
        .rectangle(
            new Box(
                Math.min(zero, tip), lane.y(), Math.max(1, Math.abs(tip - zero)), lane.height()),
            2,
            Pen.fill(colour));
    double right = Math.max(zero, tip);
    if (estimate.hasInterval()) {
      Pen pen = Pen.stroke(letters.palette().ink(), 1.2);
      double low = x.applyAsDouble(estimate.lower());
      double high = x.applyAsDouble(estimate.upper());
      letters.line(low, y, high, y, pen);
      letters.line(low, y - 4, low, y + 4, pen);
      letters.line(high, y - 4, high, y + 4, pen);
      right = Math.max(right, high);
    }
    letters.start(figure(estimate), right + 7, y, letters.palette().muted());
  }
}
