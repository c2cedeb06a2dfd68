package org.quipu.ui.live.split;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Axis;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.GanttRows;
import org.quipu.charts.SeriesColors;
import org.quipu.decomposition.Partition;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;

/** A bar for the work of each logical process, against the line that equal shares would reach. */
public record LoadChart(Partition partition) implements Chart {
  private static final int MOST_RECEIVERS_NAMED = 3;

  @Override
  public String title() {
    return "the work of the logical processes";
  }

  @Override
  public void paint(ChartPainter g) {
    int count = partition.parts().size();
    GanttRows rows =
        GanttRows.paint(
            g,
            "Own work, and passing tokens (grey)",
            count,
            lp -> "LP " + (lp + 1),
            "share of all work (%); dashed: equal shares");
    double most = 100 * partition.parts().get(partition.heaviest()).load();
    Axis x = new Axis(0, most, 3.9 * EM, Math.max(5 * EM, g.width() - 9.5 * EM));
    x.paintBelow(g, rows.bottom(), rows.bottom() + 3);
    for (int lp = 0; lp < count; lp++) {
      Partition.Part part = partition.parts().get(lp);
      double own = x.pixel(100 * (part.load() - part.passing()));
      double end = x.pixel(100 * part.load());
      g.fill(rows.bar(lp, x.from(), own), SeriesColors.of(lp, 0.7));
      g.fill(rows.bar(lp, own, end), Rgb.withOpacity(g.palette().muted(), 0.45));
      if (rows.fitText()) {
        g.text(
            Shorthand.percent(part.load()) + receivers(lp),
            x.to() + EM / 2,
            rows.middle(lp),
            Anchor.START);
      }
    }
    g.vertical(
        x.pixel(100.0 / count),
        rows.top() - 2,
        rows.bottom() + 2,
        Pen.stroke(g.palette().ink(), 1).withDashes());
  }

  private String receivers(int lp) {
    List<String> names =
        partition.links().stream()
            .filter(link -> link.from() == lp)
            .map(link -> Integer.toString(link.to() + 1))
            .toList();
    if (names.size() > MOST_RECEIVERS_NAMED) {
      return " → " + names.size() + " LPs";
    }
    return names.isEmpty() ? "" : " → LP " + String.join(", ", names);
  }
}
