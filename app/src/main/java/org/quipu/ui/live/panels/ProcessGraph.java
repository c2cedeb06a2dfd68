package org.quipu.ui.live.panels;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.quipu.partition.Partition;
import org.quipu.ui.live.chart.SafeColors;
import org.quipu.ui.live.chart.Sketch;
import org.quipu.ui.shell.Shorthand;

/** The logical processes in their row, as tall as their load, with arches for their traffic. */
final class ProcessGraph extends Sketch {
  private @Nullable Partition partition;

  void show(@Nullable Partition shown) {
    partition = shown;
    redraw();
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    Partition shown = partition;
    if (shown == null) {
      return;
    }
    write(
        g,
        "Share of the work, and tokens sent per 100 events",
        0,
        0.7 * em(),
        TextAlignment.LEFT,
        Ink.MUTED);
    int count = shown.parts().size();
    double column = Math.min(9 * em(), width / count);
    double left = (width - column * count) / 2;
    double floor = height - 1.6 * em();
    double ceiling = 0.55 * height;
    double heaviest = 1 / shown.speedUpBound();
    for (int lp = 0; lp < count; lp++) {
      double load = shown.parts().get(lp).load();
      double x = left + (lp + 0.5) * column;
      double bar = (floor - ceiling) * load / heaviest;
      g.setStroke(SafeColors.get(lp));
      g.strokeRect(x - 0.36 * column, ceiling, 0.72 * column, floor - ceiling);
      g.setFill(SafeColors.faded(SafeColors.get(lp), 0.5));
      g.fillRect(x - 0.36 * column, floor - bar, 0.72 * column, bar);
      if (column > 2.8 * em()) {
        write(g, Shorthand.percent(load), x, (floor + ceiling) / 2, TextAlignment.CENTER, Ink.TEXT);
      }
      String name = (column > 3.2 * em() ? "LP " : "") + (lp + 1);
      if (column > 1.3 * em() || lp % 2 == 0) {
        write(g, name, x, floor + 0.9 * em(), TextAlignment.CENTER, Ink.TEXT);
      }
    }
    double most = shown.links().stream().mapToDouble(Partition.Link::traffic).max().orElse(1);
    int longest = shown.links().stream().mapToInt(link -> link.to() - link.from()).max().orElse(1);
    for (Partition.Link link : shown.links()) {
      double from = left + (link.from() + 0.62) * column;
      double to = left + (link.to() + 0.38) * column;
      double rise =
          Math.min(2.2 * em() * longest, ceiling - 2.9 * em())
              * (link.to() - link.from() + 0.4)
              / (longest + 0.4);
      g.setStroke(SafeColors.faded(SafeColors.get(link.from()), 0.8));
      g.setFill(SafeColors.get(link.from()));
      g.setLineWidth(1 + 3 * link.traffic() / Math.max(most, Double.MIN_VALUE));
      g.beginPath();
      g.moveTo(from, ceiling);
      g.bezierCurveTo(from, ceiling - rise * 4 / 3, to, ceiling - rise * 4 / 3, to, ceiling - 6);
      g.stroke();
      g.fillPolygon(
          new double[] {to - 5, to + 5, to}, new double[] {ceiling - 8, ceiling - 8, ceiling}, 3);
      if (column > 3 * em() && shown.links().size() <= 8) {
        String traffic = Shorthand.significant(100 * link.traffic(), 2);
        write(
            g,
            traffic,
            (from + to) / 2,
            ceiling - rise - 0.8 * em(),
            TextAlignment.CENTER,
            Ink.TEXT);
      }
    }
  }
}
