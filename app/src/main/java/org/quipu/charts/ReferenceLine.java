package org.quipu.charts;

import static org.quipu.charts.ChartPainter.EM;

import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.net.Position;

/** A labelled line across a {@link CurveChart}. It is left out if its value is NaN. */
public record ReferenceLine(Kind kind, String label, double value) {
  /** What the line stands for, which decides its direction and look. */
  public enum Kind {
    /** A true value of y. */
    EXACT,
    /** A bound on y, dashed. */
    LIMIT,
    /** A value of x, dashed. */
    MEAN,
    /** The x up to which the chart is shaded. */
    WARM_UP,
    /** A warm-up with a handle to drag. */
    CUT_OFF
  }

  boolean isHorizontal() {
    return kind == Kind.EXACT || kind == Kind.LIMIT;
  }

  void paint(ChartPainter g, Axis x, Axis y) {
    if (Double.isNaN(value) || (!isHorizontal() && kind != Kind.CUT_OFF && value > x.max())) {
      return;
    }
    int colour =
        switch (kind) {
          case EXACT -> g.palette().success();
          case CUT_OFF -> g.palette().danger();
          default -> g.palette().muted();
        };
    Pen pen = new Pen(Rgb.NONE, colour, 1, kind == Kind.LIMIT || kind == Kind.MEAN);
    if (isHorizontal()) {
      double at = y.pixel(value);
      g.horizontal(at, x.from(), x.to(), pen);
      // An estimate ends near its exact value, so that label goes above the plot.
      g.text(label, x.to(), kind == Kind.EXACT ? EM : at - 0.7 * EM, Anchor.END, colour);
      return;
    }
    double at = x.pixel(value);
    if (kind != Kind.MEAN) {
      Box before = new Box(x.from(), y.to(), at - x.from(), y.from() - y.to());
      g.fill(before, Rgb.withOpacity(colour, 0.12));
    }
    if (kind == Kind.CUT_OFF) {
      Box handle = Box.around(new Position(at, (y.from() + y.to()) / 2), 10, 28);
      g.painter().rectangle(handle, 4, Pen.fill(colour));
    }
    g.vertical(at, y.to(), y.from(), pen);
    boolean fits = at + ChartPainter.widthOf(label) + 4 <= x.to();
    Anchor side = fits ? Anchor.START : Anchor.END;
    g.text(label, at + (fits ? 4 : -4), y.from() - 0.7 * EM, side, colour);
  }
}
