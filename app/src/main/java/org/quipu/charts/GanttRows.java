package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.function.IntFunction;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.TextWidth;

/** Named rows of equal height under a title, as in a Gantt chart. */
public record GanttRows(double top, double height, int count) {
  /** Paints the title and the names, and leaves room for an axis below. */
  public static GanttRows paint(ChartPainter g, String title, int count, IntFunction<String> name) {
    return paint(g, title, count, name, "");
  }

  /** Likewise, with a title for the axis, under its labels. */
  public static GanttRows paint(
      ChartPainter g, String title, int count, IntFunction<String> name, String axis) {
    double below = (axis.isEmpty() ? 1.8 : 3.1) * EM;
    double top = Legend.paint(g, title, List.of());
    GanttRows rows =
        new GanttRows(top, Math.min(3 * EM, (g.height() - top - below) / count), count);
    if (!axis.isEmpty()) {
      g.mutedText(
          TextWidth.fitted(axis, g.width() - EM, EM),
          g.width() / 2,
          rows.bottom() + 2.45 * EM,
          Anchor.MIDDLE);
    }
    for (int i = 0; i < count; i += (int) Math.ceil(EM / Math.max(1, rows.height))) {
      g.text(name.apply(i), EM / 2, rows.middle(i), Anchor.START);
    }
    return rows;
  }

  public double middle(int row) {
    return top + (row + 0.5) * height;
  }

  public double bottom() {
    return top + count * height;
  }

  public boolean fitText() {
    return height >= EM;
  }

  public Box bar(int row, double from, double to) {
    return new Box(from, top + row * height + 1, Math.max(0, to - from), Math.max(1, height - 2));
  }
}
