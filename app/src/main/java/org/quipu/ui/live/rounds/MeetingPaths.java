package org.quipu.ui.live.rounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.charts.Axis;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.GanttRows;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.execution.SliceView;
import org.quipu.net.Position;

/**
 * Beside each coupled slice, its first path, the correction by the slice before it, and the point
 * where they meet. The samples lie evenly on a logarithmic axis, so that an early meeting shows.
 */
record MeetingPaths(List<SliceView> slices, GanttRows rows, double from, double to) {
  private static final int LABELS = 4;

  void paint(ChartPainter g) {
    List<SliceView.Paths> all =
        slices.stream().flatMap(slice -> Stream.ofNullable(slice.paths())).toList();
    List<Double> times = all.get(0).times();
    int first =
        all.stream()
            .mapToInt(paths -> firstChange(paths.first()))
            .sorted()
            .toArray()[all.size() / 4];
    first = Math.max(1, Math.min(first, times.size() / 2));
    Axis x = new Axis(first, times.size() - 1, from, to);
    double free = 0;
    for (int label = 0; label <= LABELS; label++) {
      int sample = first + (times.size() - 1 - first) * label / LABELS;
      g.vertical(x.pixel(sample), rows.top(), rows.bottom(), Pen.stroke(g.grid(), 1));
      String time = new BigDecimal(times.get(sample)).round(new MathContext(2)).toPlainString();
      double half = ChartPainter.widthOf(time) / 2;
      if (x.pixel(sample) - half > free) {
        g.mutedText(time, x.pixel(sample), rows.bottom() + 3 + ChartPainter.EM, Anchor.MIDDLE);
        free = x.pixel(sample) + half + 4;
      }
    }
    for (int row = 0; row < all.size(); row++) {
      paintRow(g, row, all.get(row), x);
    }
  }

  private void paintRow(ChartPainter g, int row, SliceView.Paths paths, Axis x) {
    long most =
        Stream.concat(paths.first().stream(), paths.correction().stream()).reduce(1L, Math::max);
    double half = 0.42 * rows.height();
    Axis y = new Axis(0, (double) most, rows.middle(row) + half, rows.middle(row) - half);
    int met = (int) paths.times().stream().filter(time -> time < paths.meeting()).count();
    boolean hasMet = !Double.isNaN(paths.meeting());
    int corrected =
        hasMet ? Math.min(met + 1, paths.correction().size()) : paths.correction().size();
    paintPath(g, paths.first(), x, y, SeriesColors.of(0));
    paintPath(g, paths.correction().subList(0, corrected), x, y, SeriesColors.of(1));
    if (hasMet && !paths.first().isEmpty()) {
      int sample = Math.min(Math.max(met, (int) x.min()), paths.first().size() - 1);
      Position point = new Position(x.pixel(sample), y.pixel((double) paths.first().get(sample)));
      g.painter().circle(point, 3.5, Pen.fill(g.palette().ink()));
    }
  }

  private static void paintPath(ChartPainter g, List<Long> tokens, Axis x, Axis y, int colour) {
    List<Position> points = new ArrayList<>();
    for (int sample = (int) x.min(); sample < tokens.size(); sample++) {
      points.add(new Position(x.pixel(sample), y.pixel((double) tokens.get(sample))));
    }
    if (points.size() > 1) {
      g.painter().path(points, Pen.stroke(colour, 1.5));
    }
  }

  /** The last sample before anything shows. */
  private static int firstChange(List<Long> tokens) {
    return IntStream.range(1, tokens.size())
            .filter(i -> !tokens.get(i).equals(tokens.get(0)))
            .findFirst()
            .orElse(Integer.MAX_VALUE)
        - 1;
  }
}
