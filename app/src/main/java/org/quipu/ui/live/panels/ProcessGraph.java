package org.quipu.ui.live.panels;

import static org.quipu.charts.ChartPainter.EM;

import java.util.ArrayList;
import java.util.List;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.SeriesColors;
import org.quipu.decomposition.Partition;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.net.Position;

/** The logical processes in their row, as tall as their load, with arches for their traffic. */
record ProcessGraph(Partition partition) implements Chart {
  @Override
  public void paint(ChartPainter g) {
    g.mutedText("Share of the work, and tokens sent per 100 events", 0, 0.7 * EM, Anchor.START);
    int count = partition.parts().size();
    double column = Math.min(9 * EM, g.width() / count);
    double left = (g.width() - column * count) / 2;
    double floor = g.height() - 1.6 * EM;
    double ceiling = 0.55 * g.height();
    for (int lp = 0; lp < count; lp++) {
      double load = partition.parts().get(lp).load();
      double x = left + (lp + 0.5) * column;
      double bar = (floor - ceiling) * load * partition.speedUpBound();
      Box frame = new Box(x - 0.36 * column, ceiling, 0.72 * column, floor - ceiling);
      g.painter().rectangle(frame, 0, Pen.stroke(SeriesColors.of(lp), 1));
      g.fill(new Box(frame.x(), floor - bar, frame.width(), bar), SeriesColors.of(lp, 0.5));
      if (column > 2.8 * EM) {
        g.text(Shorthand.percent(load), x, frame.centre().y(), Anchor.MIDDLE);
      }
      if (column > 1.3 * EM || lp % 2 == 0) {
        g.text((column > 3.2 * EM ? "LP " : "") + (lp + 1), x, floor + 0.9 * EM, Anchor.MIDDLE);
      }
    }
    List<Partition.Link> links = partition.links();
    double most = links.stream().mapToDouble(Partition.Link::traffic).max().orElse(1);
    int longest = links.stream().mapToInt(link -> link.to() - link.from()).max().orElse(1);
    for (Partition.Link link : links) {
      double from = left + (link.from() + 0.62) * column;
      double to = left + (link.to() + 0.38) * column;
      double rise =
          Math.min(2.2 * EM * longest, ceiling - 2.9 * EM)
              * (link.to() - link.from() + 0.4)
              / (longest + 0.4);
      List<Position> arch = new ArrayList<>(List.of(new Position(from, ceiling)));
      for (int step = 0; step <= 24; step++) {
        double angle = Math.PI * step / 24;
        double x = from + (to - from) * (1 - Math.cos(angle)) / 2;
        arch.add(new Position(x, ceiling - 6 - Math.max(0, rise - 6) * Math.sin(angle)));
      }
      double width = 1 + 3 * link.traffic() / Math.max(most, Double.MIN_VALUE);
      g.painter().path(arch, Pen.stroke(SeriesColors.of(link.from(), 0.8), width));
      List<Position> head =
          List.of(
              new Position(to - 5, ceiling - 8),
              new Position(to + 5, ceiling - 8),
              new Position(to, ceiling));
      g.painter().path(head, Pen.fill(SeriesColors.of(link.from())));
      if (column > 3 * EM && links.size() <= 8) {
        String traffic = Shorthand.significant(100 * link.traffic(), 2);
        g.text(traffic, (from + to) / 2, ceiling - rise - 0.8 * EM, Anchor.MIDDLE);
      }
    }
  }
}
