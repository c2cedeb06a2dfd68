package org.quipu.charts;

import java.util.List;
import org.quipu.drawing.Painter.Anchor;

/** Stands in for a chart that has nothing to show yet, and says why. */
public record Placeholder(String title, String reason) implements Chart {
  @Override
  public double leastHeight() {
    return 0;
  }

  @Override
  public void paint(ChartPainter g) {
    Legend.paint(g, title, List.of());
    g.mutedText(reason, g.width() / 2, g.height() / 2, Anchor.MIDDLE);
  }
}
