package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.stream.IntStream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Position;

/** A chart's title, followed by the names of its series in as many lines as they need. */
final class Legend {
  static final double LINE = 1.3 * EM;

  /** What an entry takes besides its text: the marker before it, and a gap after it. */
  private static final double AROUND = 14 + 0.9 * EM;

  private Legend() {}

  /** Paints a legend of colours, unless there is only one. Returns the y below it. */
  static double paint(ChartPainter g, String title, List<String> names) {
    return paint(g, title, names.size() > 1 ? names : List.of(), List.of());
  }

  /**
   * As above, but given values, each series has its marker and its value. Room is kept for an empty
   * value too, so that nothing moves when it changes.
   */
  static double paint(ChartPainter g, String title, List<String> names, List<String> values) {
    String shown = TextWidth.fitted(title, g.width() - EM, EM);
    g.text(shown, EM / 2, EM, Anchor.START);
    double x = ChartPainter.widthOf(shown) + 1.5 * EM;
    double y = EM;
    double extra = values.isEmpty() ? 2.4 * EM : AROUND + ChartPainter.widthOf(": 0.0888");
    for (int i = 0; i < names.size(); i++) {
      String name = TextWidth.fitted(names.get(i), Math.min(25 * EM, g.width() - extra), EM);
      String value = values.isEmpty() ? "" : values.get(i);
      String text = name + (name.isEmpty() || value.isEmpty() ? "" : ": ") + value;
      double span =
          Math.max(ChartPainter.widthOf(name) + extra, ChartPainter.widthOf(text) + AROUND);
      if (x + span > g.width() && x > EM) {
        x = EM / 2;
        y += LINE;
      }
      if (!text.isEmpty()) {
        entry(g, i, !values.isEmpty(), text, new Position(x, y));
      }
      x += span;
    }
    return y + 1.2 * EM;
  }

  static void entry(ChartPainter g, int series, boolean marker, String text, Position at) {
    Position centre = new Position(at.x() + 5, at.y());
    if (marker) {
      marker(g, series, centre);
    } else {
      g.painter().rectangle(Box.around(centre, 10, 10), 2, Pen.fill(SeriesColors.of(series)));
    }
    g.mutedText(text, at.x() + 14, at.y(), Anchor.START);
  }

  /** Each curve has a shape of its own, so that colour is not the only cue. */
  static void marker(ChartPainter g, int series, Position at) {
    int corners = series % 3 == 0 ? 4 : series % 3 == 1 ? 3 : 12;
    double turn = series % 6 < 3 ? 0 : 0.5;
    List<Position> outline =
        IntStream.range(0, corners)
            .mapToDouble(corner -> 2 * Math.PI * (corner + turn) / corners)
            .mapToObj(a -> new Position(at.x() + 5 * Math.sin(a), at.y() - 5 * Math.cos(a)))
            .toList();
    g.painter().path(outline, Pen.fill(SeriesColors.of(series)));
    if (series % 6 == 5) {
      g.painter().circle(at, 2.4, Pen.fill(g.palette().background()));
    }
  }
}
