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
public record Axis(double min, double max, double from, double to, boolean logarithmic) {
  public Axis(double min, double max, double from, double to) {
    this(min, max, from, to, false);
  }

  /** A logarithmic axis over whole powers of ten, which cover the values above 0. */
  static Axis decades(DoubleStream values, double from, double to) {
    DoubleSummaryStatistics range =
        values.filter(x -> x > 1e-300 && x < 1e300).map(Math::log10).summaryStatistics();
    double high = range.getCount() == 0 ? 0 : Math.ceil(range.getMax());
    double low = Math.min(high - 1, Math.floor(range.getMin()));
    return new Axis(Math.pow(10, low), Math.pow(10, high), from, to, true);
  }

  Axis between(double newFrom, double newTo) {
    return new Axis(min, max, newFrom, newTo, logarithmic);
  }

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

  /** The title of an axis of model time, whose unit is empty if the net names none. */
  public static String timeTitle(String unit) {
    return unit.isEmpty() ? "units of model time" : "model time (" + unit + ")";
  }

  /** With a margin at each end that is not at 0. */
  Axis padded() {
    double margin = (max - min) / 16;
    return new Axis(min == 0 ? 0 : min - margin, max + margin, from, to);
  }

  /** A value outside the range is put on its edge. */
  public double pixel(double value) {
    double share =
        logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    return from + clamped(share) * (to - from);
  }

  double value(double pixel) {
    double share = clamped((pixel - from) / (to - from));
    return logarithmic ? min * Math.pow(max / min, share) : min + share * (max - min);
  }

  private static double clamped(double share) {
    return share > 0 ? Math.min(1, share) : 0;
  }

  record Tick(double pixel, String label) {}

  /** Round values at least {@code gap} pixels apart, with the digits that tell them apart. */
  List<Tick> ticks(double gap) {
    if (logarithmic) {
      long top = Math.round(Math.log10(max));
      long decades = top - Math.round(Math.log10(min));
      long stride = (long) Math.ceil(decades / Math.max(1, Math.abs(to - from) / gap));
      return LongStream.rangeClosed(0, decades / stride)
          .mapToDouble(i -> Math.pow(10, (double) (top - i * stride)))
          .mapToObj(x -> new Tick(pixel(x), Figures.compact(x)))
          .toList();
    }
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
