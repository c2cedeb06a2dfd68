package org.quipu.ui.live.chart;

import java.util.stream.LongStream;
import org.quipu.ui.shell.Shorthand;

/** Maps a range of values onto a range of pixels, and picks round values to label. */
public record Axis(double min, double max, double from, double to) {
  /** An axis over at least the given values, widened if they are all alike. */
  public static Axis covering(double low, double high, double from, double to) {
    if (!(low <= high)) {
      return new Axis(0, 1, from, to);
    }
    if (high - low > Math.max(1e-9 * Math.abs(high), 1e-300)) {
      return new Axis(low, high, from, to);
    }
    double margin = Math.abs(high) < 1e-290 ? 1 : Math.abs(high) / 10;
    return new Axis(low == 0 ? 0 : low - margin, high + margin, from, to);
  }

  public double pixel(double value) {
    return from + (value - min) / (max - min) * (to - from);
  }

  public double value(double pixel) {
    return min + (pixel - from) / (to - from) * (max - min);
  }

  /** Round values that lie at least {@code gap} pixels apart. */
  public double[] ticks(double gap) {
    double least = (max - min) / Math.max(1, Math.abs(to - from) / gap);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    return LongStream.rangeClosed((long) Math.ceil(min / step), (long) (max / step + 1e-9))
        .limit(100)
        .mapToDouble(i -> i * step)
        .toArray();
  }

  /** A tick's text, with the digits that tell it from its neighbours. */
  public String label(double tick) {
    double ratio = Math.max(Math.abs(min), Math.abs(max)) / (max - min);
    return ratio < 8
        ? Shorthand.compact(tick)
        : Shorthand.significant(tick, 3 + (int) Math.log10(ratio));
  }
}
