package org.quipu.charts;

import java.util.List;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Position;

/** The text that all charts have: title, legend and labels. */
record Lettering(Painter painter, Palette palette) {
  static final double SIZE = 12;
  static final double MARGIN = 16;
  static final double LINE = 20;

  /** Okabe and Ito's colours, which stay apart for the colour-blind, and then some more. */
  private static final List<Integer> SERIES =
      List.of(
          0xff2f81d6,
          0xffe69f00,
          0xff009e73,
          0xffcc79a7,
          0xffd55e00,
          0xff56b4e9,
          0xff8d6fd1,
          0xffb5a800,
          0xff8c6d4f,
          0xff7d8590);

  static int colour(int series) {
    return SERIES.get(series % SERIES.size());
  }

  /** Paints the title, and a legend of more than one name. Returns the area that is left. */
  Box head(Box area, String title, List<String> names) {
    double left = area.x() + MARGIN;
    double width = area.width() - 2 * MARGIN;
    double y = area.y() + LINE;
    painter.text(
        TextWidth.fitted(title, width, 14),
        new Position(left, y),
        14,
        palette.ink(),
        Painter.Anchor.START);
    double x = Double.POSITIVE_INFINITY;
    for (int i = 0; i < names.size() && names.size() > 1; i++) {
      String name = TextWidth.fitted(names.get(i), 300, SIZE);
      double span = TextWidth.of(name, SIZE) + 32;
      if (x + span > left + width) {
        x = left;
        y += LINE;
      }
      key(name, x, y, colour(i));
      x += span;
    }
    double top = y + LINE;
    return new Box(left, top, width, Math.max(1, area.bottom() - top - MARGIN / 2));
  }

  void key(String name, double x, double y, int colour) {
    painter.rectangle(new Box(x, y - 5, 10, 10), 2, Pen.fill(colour));
    start(name, x + 15, y, palette.ink());
  }

  void start(String text, double x, double y, int colour) {
    painter.text(text, new Position(x, y), SIZE, colour, Painter.Anchor.START);
  }

  void end(String text, double x, double y, int colour) {
    start(text, x - TextWidth.of(text, SIZE), y, colour);
  }

  void middle(String text, double x, double y) {
    painter.text(text, new Position(x, y), SIZE, palette.muted(), Painter.Anchor.MIDDLE);
  }

  void line(double x1, double y1, double x2, double y2, Pen pen) {
    painter.path(List.of(new Position(x1, y1), new Position(x2, y2)), pen);
  }

  Pen grid() {
    return Pen.stroke(Rgb.withOpacity(palette.muted(), 0.2), 1);
  }
}
