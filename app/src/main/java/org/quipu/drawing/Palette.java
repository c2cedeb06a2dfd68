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
