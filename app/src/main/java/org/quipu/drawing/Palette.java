package org.quipu.drawing;

import java.util.function.IntUnaryOperator;

/** The colours of a drawing, by role. On screen they come from the style sheet. */
public record Palette(
    int background,
    int grid,
    int ink,
    int placeFill,
    int queueFill,
    int arc,
    int muted,
    int noteFill,
    int accent,
    int success,
    int warning,
    int danger) {
  /** For paper and exported pictures. */
  public static final Palette PRINT =
      new Palette(
          0xffffffff,
          0xfff0f2f4,
          0xff24292f,
          0xffffffff,
          0xffddf4ff,
          0xff57606a,
          0xff57606a,
          0xfffff8c5,
          0xff0969da,
          0xff1a7f37,
          0xffbf8700,
          0xffcf222e);

  /** The dark theme's colours, for the first frame, which comes before the style sheet. */
  public static final Palette DARK =
      new Palette(
          0xff0d1117,
          0xff21262d,
          0xffc9d1d9,
          0xff0d1117,
          0xff13294b,
          0xff8b949e,
          0xff8b949e,
          0xff3a3118,
          0xff58a6ff,
          0xff3fb950,
          0xffd29922,
          0xfff85149);

  public boolean isDark() {
    return Rgb.textOn(background) == Rgb.WHITE;
  }

  /** For what lies outside the part in focus. */
  Palette faded() {
    return faded(0.16);
  }

  /** With so much of each colour left, from 0 to 1. */
  public Palette faded(double strength) {
    IntUnaryOperator fade = colour -> Rgb.blend(background, colour, strength);
    return new Palette(
        background,
        grid,
        fade.applyAsInt(ink),
        fade.applyAsInt(placeFill),
        fade.applyAsInt(queueFill),
        fade.applyAsInt(arc),
        fade.applyAsInt(muted),
        fade.applyAsInt(noteFill),
        fade.applyAsInt(accent),
        fade.applyAsInt(success),
        fade.applyAsInt(warning),
        fade.applyAsInt(danger));
  }
}
