package org.quipu.charts;

import org.quipu.drawing.Rgb;

/**
 * The colours of curves, bars and logical processes, for both themes. The first six follow Okabe
 * and Ito, and stay apart for the colour-blind.
 */
public final class SeriesColors {
  private static final int[] RGB = {
    0x2f81d6, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x8d6fd1, 0xb5a800, 0x8c6d4f,
    0x7d8590
  };

  private SeriesColors() {}

  public static int of(int series) {
    return of(series, 1);
  }

  public static int of(int series, double opacity) {
    return Rgb.withOpacity(RGB[series % RGB.length], opacity);
  }
}
