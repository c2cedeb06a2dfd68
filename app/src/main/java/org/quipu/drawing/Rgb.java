package org.quipu.drawing;

import java.util.Locale;
import java.util.regex.Pattern;

/** Colours as {@code 0xAARRGGBB}. */
public final class Rgb {
  public static final int NONE = 0;
  public static final int WHITE = 0xffffffff;
  public static final int BLACK = 0xff000000;
  private static final int GREY = 0xff808080;
  private static final int DIM = 112;
  private static final Pattern HEX = Pattern.compile("#[0-9a-fA-F]{6}");

  private Rgb() {}

  /** The colour of a {@code #rrggbb} text, or grey if it is anything else. */
  public static int parse(String text) {
    return HEX.matcher(text).matches() ? BLACK | Integer.parseInt(text.substring(1), 16) : GREY;
  }

  public static String format(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour & 0xffffff);
  }

  public static int withOpacity(int colour, double opacity) {
    return (int) Math.round(opacity * 255) << 24 | (colour & 0xffffff);
  }

  public static double opacity(int colour) {
    return (colour >>> 24) / 255.0;
  }

  /** An opaque colour part of the way from one to another, so that overlaps do not darken. */
  public static int blend(int from, int to, double share) {
    int blend = BLACK;
    for (int shift = 0; shift < 24; shift += 8) {
      blend |=
          (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share)
              << shift;
    }
    return blend;
  }

  /** Black or white, whichever reads better on the colour. */
  public static int textOn(int colour) {
    return brightness(colour) > 145 ? BLACK : WHITE;
  }

  /** The colour for a dark background: the darker it is, the more it turns towards white. */
  static int onDark(int colour) {
    int strongest = Math.max(colour >> 16 & 255, Math.max(colour >> 8 & 255, colour & 255));
    return strongest < DIM ? blend(colour, WHITE, 0.85 - 0.55 * strongest / DIM) : colour;
  }

  private static double brightness(int colour) {
    return 0.299 * (colour >> 16 & 255) + 0.587 * (colour >> 8 & 255) + 0.114 * (colour & 255);
  }
}
