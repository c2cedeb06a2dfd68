package org.quipu.ui.live.rounds;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.stream.DoubleStream;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Axis;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.GanttRows;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.execution.RoundSnapshot.ProcessState;
import org.quipu.ui.live.history.RunHistory.Round;

/**
 * The clocks of the logical processes as bars over model time, cut at the barriers. Each trails the
 * ones that feed it, so their ends form a staircase.
 */
record ClockChart(String title, List<Round> rounds, String axis) implements Chart {
  static Chart of(List<Round> all, boolean windows, String axis) {
    if (all.isEmpty()) {
      return BLANK;
    }
    int shown = all.get(0).processes().size() + (windows ? 6 : 3);
    return new ClockChart(
        windows
            ? "Clocks; the vivid block is the latest window"
            : "Clocks, and safe horizons (dashed)",
        List.copyOf(all.subList(Math.max(0, all.size() - shown), all.size())),
        axis);
  }

  @Override
  public void paint(ChartPainter g) {
    List<ProcessState> now = rounds.get(rounds.size() - 1).processes();
    DoubleStream clocks =
        rounds.stream()
            .flatMap(round -> round.processes().stream())
            .mapToDouble(ProcessState::clock);
    DoubleStream start = rounds.size() == 1 ? DoubleStream.of(0) : DoubleStream.empty();
    Axis x = Axis.covering(DoubleStream.concat(start, clocks), 3.9 * EM, g.width() - 2 * EM);
    GanttRows rows = GanttRows.paint(g, title, now.size(), lp -> "LP " + (lp + 1), axis);
    x.paintBelow(g, rows.bottom(), rows.bottom() + 3);
    for (int lp = 0; lp < now.size(); lp++) {
      double left = x.from();
      for (int i = 0; i < rounds.size(); i++) {
        double right = Math.max(left, x.pixel(rounds.get(i).processes().get(lp).clock()));
        g.fill(
            rows.bar(lp, left, right - 1),
            SeriesColors.of(lp, i == rounds.size() - 1 ? 0.65 : 0.3));
        left = right;
      }
      // A horizon beyond every clock runs to the edge.
      double horizon = now.get(lp).horizon();
      double safe = horizon > x.max() ? g.width() - 2 : x.pixel(horizon);
      if (safe > left + 1) {
        Pen pen = Pen.stroke(SeriesColors.of(lp), 1).withDashes();
        g.painter().rectangle(rows.bar(lp, left, safe), 0, pen);
      }
      String clock = Shorthand.significant(now.get(lp).clock(), 5);
      if (rows.fitText()) {
        boolean fits = left - x.from() > ChartPainter.widthOf(clock) + 6;
        g.text(clock, left + (fits ? -4 : 4), rows.middle(lp), fits ? Anchor.END : Anchor.START);
      }
    }
  }
}
