package org.quipu.charts;

import java.nio.file.Path;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Pictures;
import org.quipu.drawing.SvgPainter;

/** A picture of some figures, which fills whatever area it is given. */
public interface Chart {
  Chart BLANK = g -> {};

  void paint(ChartPainter g);

  default String title() {
    return "";
  }

  /** Below this the chart is not legible, and should scroll instead. */
  default double leastHeight() {
    return 220;
  }

  default double leastWidth() {
    return 360;
  }

  /** The area of an exported picture. */
  default Box naturalArea() {
    return new Box(0, 0, Math.max(860, leastWidth()), Math.max(440, leastHeight()));
  }

  /** Writes {@code .png}, {@code .svg} or {@code .tex}, in the colours for paper. */
  default void export(Path file) {
    Pictures.export(naturalArea(), painter -> paintOnPaper(painter, naturalArea()), file);
  }

  /** An {@code svg} element, to embed. */
  default String svg(Box area) {
    SvgPainter painter = new SvgPainter();
    paintOnPaper(painter, area);
    return painter.document(area);
  }

  private void paintOnPaper(Painter painter, Box area) {
    painter.rectangle(area, 0, Pen.fill(Palette.PRINT.background()));
    paint(new ChartPainter(painter, Palette.PRINT, area.width(), area.height(), Double.NaN));
  }
}
