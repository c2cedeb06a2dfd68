package org.quipu.charts;

import java.util.List;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Position;

/**
 * What a chart paints on, with its origin at the top left.
 *
 * @param pointer the x of the mouse pointer, or NaN
 */
public record ChartPainter(
    Painter painter, Palette palette, double width, double height, double pointer) {
  /** The size of all text, and so the unit of margins. */
  public static final double EM = 12;

  public static double widthOf(String text) {
    return TextWidth.of(text, EM);
  }

  public void text(String text, double x, double y, Anchor anchor, int colour) {
    // Centred text, such as the last tick's label, is kept from reaching over the edge.
    double half = Math.min(widthOf(text), width) / 2;
    double inside = anchor == Anchor.MIDDLE ? Math.max(half, Math.min(width - half, x)) : x;
    painter.text(text, new Position(inside, y), EM, colour, anchor);
  }

  public void text(String text, double x, double y, Anchor anchor) {
    text(text, x, y, anchor, palette.ink());
  }

  public void mutedText(String text, double x, double y, Anchor anchor) {
    text(text, x, y, anchor, palette.muted());
  }

  public void fill(Box box, int colour) {
    painter.rectangle(box, 0, Pen.fill(colour));
  }

  /** A line through the middle of a row of pixels, where it is sharp. */
  public void horizontal(double y, double from, double to, Pen pen) {
    double row = Math.floor(y) + 0.5;
    painter.path(List.of(new Position(from, row), new Position(to, row)), pen);
  }

  public void vertical(double x, double from, double to, Pen pen) {
    double column = Math.floor(x) + 0.5;
    painter.path(List.of(new Position(column, from), new Position(column, to)), pen);
  }

  /** The colour of grid lines and of shaded stretches. */
  public int grid() {
    return Rgb.withOpacity(palette.muted(), 0.2);
  }
}
