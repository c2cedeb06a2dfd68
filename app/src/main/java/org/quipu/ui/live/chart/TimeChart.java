package org.quipu.ui.live.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.quipu.drawing.TextWidth;
import org.quipu.ui.live.chart.Plot.Curve;
import org.quipu.ui.live.chart.Plot.Level;
import org.quipu.ui.live.history.Trace;
import org.quipu.ui.shell.Shorthand;

/** Curves over model time. The legend gives the latest values, or those under the pointer. */
public final class TimeChart extends Sketch {
  /** What an entry of the legend needs besides its name: a marker and a value. */
  private static final double LEGEND_EMS = 4.8;

  private Plot plot = Plot.empty("", "");
  private double pointer = Double.NaN;

  public TimeChart() {
    setOnMouseMoved(event -> point(event.getX()));
    setOnMouseExited(event -> point(Double.NaN));
  }

  public void show(Plot plot) {
    this.plot = plot;
    setAccessibleText("Chart of " + plot.title());
    redraw();
  }

  public Plot plot() {
    return plot;
  }

  private void point(double x) {
    pointer = x;
    redraw();
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    write(g, plot.title(), em() / 2, em(), TextAlignment.LEFT, Ink.TEXT);
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    double end = 0;
    for (Curve curve : plot.curves()) {
      Trace trace = curve.trace();
      // The first intervals of an estimate are wide enough to flatten all the others.
      int first = plot.fromZero() ? 0 : trace.size() / 12;
      for (int i = first; i < trace.size(); i++) {
        values.accept(Double.isFinite(trace.low(i)) ? trace.low(i) : trace.mean(i));
        values.accept(Double.isFinite(trace.high(i)) ? trace.high(i) : trace.mean(i));
        end = Math.max(end, trace.time(i));
      }
    }
    if (values.getCount() == 0 || width < 10 * em() || height < 6 * em()) {
      explain(g, plot.hint());
      return;
    }
    plot.levels().forEach(level -> values.accept(level.value()));
    double margin = (values.getMax() - values.getMin()) / 12;
    double low = plot.fromZero() ? 0 : values.getMin() - margin;
    double high = plot.fromZero() ? 1.05 * values.getMax() : values.getMax() + margin;
    Axis tallest = Axis.covering(low, high, height, 0);
    double labels =
        DoubleStream.of(tallest.ticks(2 * em()))
            .map(tick -> widthOf(tallest.label(tick)))
            .max()
            .orElse(0);
    Axis x = Axis.covering(0, end, Math.max(3.2 * em(), labels + em() / 2), width - em());
    Axis y = Axis.covering(low, high, height - 1.8 * em(), drawLegend(g, x, width) + 1.2 * em());
    drawAxes(g, x, y);
    for (int i = 0; i < plot.curves().size(); i++) {
      drawCurve(g, i, x, y);
    }
    drawMarks(g, x, y);
  }

  /** Returns the y of its last line. */
  private double drawLegend(GraphicsContext g, Axis x, double width) {
    double left = widthOf(plot.title()) + 1.5 * em();
    double top = em();
    for (int i = 0; i < plot.curves().size(); i++) {
      Curve curve = plot.curves().get(i);
      if (curve.name().isEmpty() && Double.isNaN(pointer)) {
        continue;
      }
      String name = TextWidth.fitted(curve.name(), width - (LEGEND_EMS + 0.5) * em(), em());
      String text =
          (name.isEmpty() ? "" : name + ": ") + Shorthand.compact(reading(curve.trace(), x));
      double needed = TextWidth.of(name, em()) + LEGEND_EMS * em();
      if (left + needed > width && left > em()) {
        left = em() / 2;
        top += 1.25 * em();
      }
      drawMarker(g, i, left + 0.4 * em(), top);
      write(g, text, left + em(), top, TextAlignment.LEFT, Ink.MUTED);
      left += needed;
    }
    return top;
  }

  private double reading(Trace trace, Axis x) {
    int point = trace.size() - 1;
    while (point > 0 && trace.time(point - 1) >= x.value(pointer)) {
      point--;
    }
    return point < 0 ? Double.NaN : trace.mean(point);
  }

  private void drawAxes(GraphicsContext g, Axis x, Axis y) {
    for (double tick : y.ticks(2 * em())) {
      g.setFill(ink(Ink.GRID));
      g.fillRect(x.from(), Math.rint(y.pixel(tick)), Math.rint(x.to() - x.from()), 1);
      write(g, y.label(tick), x.from() - em() / 3, y.pixel(tick), TextAlignment.RIGHT, Ink.MUTED);
    }
    for (double tick : x.ticks(4.5 * em())) {
      String label = tick == 0 ? "time 0" : x.label(tick);
      write(g, label, x.pixel(tick), y.from() + em(), TextAlignment.CENTER, Ink.MUTED);
    }
  }

  private void drawCurve(GraphicsContext g, int index, Axis x, Axis y) {
    Trace trace = plot.curves().get(index).trace();
    int[] ranged =
        IntStream.range(0, trace.size()).filter(i -> Double.isFinite(trace.high(i))).toArray();
    g.beginPath();
    for (int i : ranged) {
      g.lineTo(x.pixel(trace.time(i)), within(y, trace.high(i)));
    }
    for (int k = ranged.length - 1; k >= 0; k--) {
      g.lineTo(x.pixel(trace.time(ranged[k])), within(y, trace.low(ranged[k])));
    }
    g.setFill(SafeColors.faded(SafeColors.get(index), 0.2));
    g.fill();
    g.beginPath();
    for (int i = 0; i < trace.size(); i++) {
      g.lineTo(x.pixel(trace.time(i)), within(y, trace.mean(i)));
    }
    g.setStroke(SafeColors.get(index));
    g.setLineWidth(em() / 9);
    g.stroke();
    int last = trace.size() - 1;
    if (last >= 0) {
      drawMarker(g, index, x.pixel(trace.time(last)), within(y, trace.mean(last)));
    }
  }

  private static double within(Axis y, double value) {
    return Math.max(y.to(), Math.min(y.from(), y.pixel(value)));
  }

  /** Each curve ends in a shape of its own, so that colour is not the only cue. */
  private void drawMarker(GraphicsContext g, int index, double x, double y) {
    int corners = index % 3 == 0 ? 4 : index % 3 == 1 ? 3 : 12;
    double turn = index < 3 ? 0 : Math.PI / corners;
    g.beginPath();
    for (int corner = 0; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      g.lineTo(x + 0.42 * em() * Math.sin(angle), y - 0.42 * em() * Math.cos(angle));
    }
    g.closePath();
    g.setFill(SafeColors.get(index));
    g.fill();
    if (index % 6 == 5) {
      g.setFill(ink(Ink.PAPER));
      g.fillOval(x - em() / 5, y - em() / 5, 0.4 * em(), 0.4 * em());
    }
  }

  private void drawMarks(GraphicsContext g, Axis x, Axis y) {
    g.setLineWidth(1);
    for (Level level : plot.levels()) {
      double at = Math.rint(y.pixel(level.value())) + 0.5;
      Ink ink = level.solid() ? Ink.GOOD : Ink.MUTED;
      g.setStroke(ink(ink));
      g.setLineDashes(level.solid() ? new double[0] : new double[] {4, 4});
      g.strokeLine(x.from(), at, x.to(), at);
      write(
          g,
          level.name(),
          x.to(),
          level.solid() ? em() : at - 0.7 * em(),
          TextAlignment.RIGHT,
          ink);
    }
    g.setLineDashes();
    if (plot.warmUpEnd() > 0 && plot.warmUpEnd() <= x.max()) {
      double at = Math.rint(x.pixel(plot.warmUpEnd()));
      g.setFill(SafeColors.faded(ink(Ink.MUTED), 0.15));
      g.fillRect(x.from(), y.to(), at - x.from(), y.from() - y.to());
      g.setFill(ink(Ink.MUTED));
      g.fillRect(at, y.to(), 1, y.from() - y.to());
      if (!plot.fromZero()) {
        String label = "end of warm-up";
        boolean fits = at + widthOf(label) <= x.to();
        write(
            g,
            label,
            at + (fits ? em() : -em()) / 3,
            y.from() - 0.7 * em(),
            fits ? TextAlignment.LEFT : TextAlignment.RIGHT,
            Ink.MUTED);
      }
    }
    if (pointer >= x.from() && pointer <= x.to()) {
      g.setFill(ink(Ink.ACCENT));
      g.fillRect(Math.rint(pointer), y.to(), 1, y.from() - y.to());
    }
  }
}
