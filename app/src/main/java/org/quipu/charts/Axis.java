package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.io.results.Figures;

/** Maps a range of values onto a range of pixels, and paints a grid at round values. */
public record Axis(double min, double max, double from, double to) {
  /** An axis over the finite values, widened if they are all alike. */
  public static Axis covering(DoubleStream values, double from, double to) {
    DoubleSummaryStatistics range = values.filter(x -> Math.abs(x) < 1e300).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    if (high - low > Math.max(1e-9 * Math.abs(high), 1e-300)) {
      return new Axis(low, high, from, to);
    }
    double margin = Math.abs(high) < 1e-290 ? 1 : Math.abs(high) / 10;
    return new Axis(low == 0 ? 0 : low - margin, high + margin, from, to);
  }

  /** With a margin at each end that is not at 0. */
  Axis padded() {
    double margin = (max - min) / 16;
    return new Axis(min == 0 ? 0 : min - margin, max + margin, from, to);
  }

  /** A value outside the range is put on its edge. */
  public double pixel(double value) {
    return from + clamped((value - min) / (max - min)) * (to - from);
  }

  double value(double pixel) {
    return min + clamped((pixel - from) / (to - from)) * (max - min);
  }

  private static double clamped(double share) {
    return share > 0 ? Math.min(1, share) : 0;
  }

  record Tick(double pixel, String label) {}

  /** Round values at least {@code gap} pixels apart, with the digits that tell them apart. */
  List<Tick> ticks(double gap) {
    double least = (max - min) / Math.max(2, Math.abs(to - from) / gap);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    boolean coarse = Math.max(-min, max) < 100 * step;
    long first = (long) Math.ceil(min / step - 1e-9);
    return LongStream.rangeClosed(first, (long) Math.floor(max / step + 1e-9))
        .mapToDouble(i -> i * step)
        .mapToObj(x -> new Tick(pixel(x), coarse ? Figures.compact(x) : Figures.of(x, 12)))
        .toList();
  }

  /** Paints this as the x axis of a plot, with labels below it. */
  public void paintBelow(ChartPainter g, double top, double bottom) {
    double gap = Math.max(3.5 * EM, Math.min(7 * EM, (to - from) / 6));
    for (Tick tick : ticks(Math.max(gap, widestLabel(gap) + EM))) {
      g.vertical(tick.pixel(), top, bottom, Pen.stroke(g.grid(), 1));
      g.mutedText(tick.label(), tick.pixel(), bottom + EM, Anchor.MIDDLE);
    }
  }

  /** Paints this as the y axis of a plot, with labels to its left. */
  void paintLeft(ChartPainter g, double left, double right) {
    for (Tick tick : ticks(Math.max(2 * EM, (from - to) / 10))) {
      g.horizontal(tick.pixel(), left, right, Pen.stroke(g.grid(), 1));
      g.mutedText(tick.label(), left - EM / 2, tick.pixel(), Anchor.END);
    }
  }

  double widestLabel(double gap) {
    return ticks(gap).stream().mapToDouble(at -> ChartPainter.widthOf(at.label())).max().orElse(0);
  }
}
