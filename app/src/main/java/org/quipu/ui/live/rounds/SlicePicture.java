package org.quipu.ui.live.rounds;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.stream.DoubleStream;
import org.quipu.charts.Axis;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.GanttRows;
import org.quipu.charts.Placeholder;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.execution.SliceView;
import org.quipu.net.Position;

/** Time slices under one another, each where it lies on the true time axis. */
record SlicePicture(List<SliceView> slices, String axis) implements Chart {
  static Chart of(List<SliceView> slices, String axis) {
    return slices.isEmpty()
        ? new Placeholder("", "Press Run, or Next round.")
        : new SlicePicture(slices, axis);
  }

  @Override
  public void paint(ChartPainter g) {
    boolean coupled = slices.get(0).paths() != null;
    double right = g.width() - 13 * EM;
    String title =
        coupled
            ? "Left: shares and fix-ups. Right: tokens moved, by time into the share: first path (blue), correction (orange), meeting (dot)"
            : "Model time: unmeasured lead-in (grey), own share (blue, in its frame), fix-up (orange, beyond it)";
    DoubleStream ends =
        slices.stream()
            .filter(one -> one.phase() != SliceView.Phase.UNUSED)
            .flatMapToDouble(
                one -> DoubleStream.of(0, one.start() + Math.max(one.body(), one.measured())));
    Axis x = Axis.covering(ends, 5.5 * EM, coupled ? 0.4 * right : right);
    GanttRows rows = GanttRows.paint(g, title, slices.size(), i -> "Slice " + (i + 1), axis);
    x.paintBelow(g, rows.bottom(), rows.bottom() + 3);
    if (coupled) {
      new MeetingPaths(slices, rows, x.to() + 4 * EM, right).paint(g);
    }
    for (int i = 0; i < slices.size(); i++) {
      SliceView slice = slices.get(i);
      double start = x.pixel(slice.start());
      double share = x.pixel(slice.start() + slice.body());
      double reached = x.pixel(slice.start() + slice.measured());
      g.fill(rows.bar(i, x.pixel(slice.start() - slice.leadIn()), start), g.grid());
      g.fill(rows.bar(i, start, Math.min(reached, share)), SeriesColors.of(0, 0.6));
      if (slice.phase() != SliceView.Phase.UNUSED) {
        g.painter().rectangle(rows.bar(i, start, share), 0, Pen.stroke(SeriesColors.of(0), 1));
      }
      if (reached > share) {
        g.fill(rows.bar(i, share, Math.max(share + 2, reached)), SeriesColors.of(1));
      }
      if (slice.phase() == SliceView.Phase.MATCHED) {
        int ink = g.palette().ink();
        g.vertical(reached, rows.middle(i), rows.middle(i + 1), Pen.stroke(ink, 2));
        g.painter()
            .circle(new Position(reached, rows.middle(i) + rows.height() / 2), 4, Pen.fill(ink));
      }
      if (rows.fitText()) {
        g.mutedText(phaseOf(slice), right + EM, rows.middle(i), Anchor.START);
      }
    }
  }

  private String phaseOf(SliceView slice) {
    SliceView last = slices.get(slices.size() - 1);
    boolean atEnd =
        slice.paths() != null && slice.start() + slice.measured() >= last.start() + last.body();
    return switch (slice.phase()) {
      case LEAD_IN -> slice.paths() == null ? "reaching the guess" : "about to start";
      case BODY -> "doing its share";
      case FIX_UP -> atEnd ? "has reached the end" : "fixing up";
      case MATCHED -> "has met the next";
      case UNUSED -> slice.paths() == null ? "missed the guess" : "was never met";
      case STUCK -> "stuck";
    };
  }
}
