package org.quipu.drawing;

/** Estimates the width of text without a font, so that geometry is the same on every machine. */
public final class TextWidth {
  private static final int FIRST_WIDE_SCRIPT = 0x2e80;

  private TextWidth() {}

  public static double of(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter >= FIRST_WIDE_SCRIPT || "mwMW%@".indexOf(letter) >= 0) {
        ems += 0.95;
      } else if (" iljtfrI.,:;'!|()/".indexOf(letter) >= 0) {
        ems += 0.33;
      } else {
        ems += Character.isLowerCase(letter) ? 0.58 : 0.68;
      }
    }
    return ems * size;
  }

  /** Cuts a text in the middle, where names that belong together tend to be alike. */
  public static String fitted(String text, double width, double size) {
    String shown = text;
    // By code points, since half of one is no text in any export.
    for (int keep = Math.min(text.codePointCount(0, text.length()) / 2, 100);
        keep > 0 && of(shown, size) > width;
        keep--) {
      shown =
          text.substring(0, text.offsetByCodePoints(0, keep))
              + "…"
              + text.substring(text.offsetByCodePoints(text.length(), 1 - keep));
    }
    return shown;
  }
}
