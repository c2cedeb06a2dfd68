package org.quipu.ui.live.rounds;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.GanttRows;
import org.quipu.charts.Placeholder;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.execution.RoundSnapshot.ProcessState;
import org.quipu.ui.live.history.RunHistory.Round;

/**
 * A row for each logical process over the latest rounds: work in its colour, and waiting in grey.
 */
record WorkAndWaitChart(List<Round> rounds) implements Chart {
  private static final int ROUNDS_SHOWN = 5;
  private static final double LEAST_SPAN = 4.6 * EM;

  static Chart of(List<Round> all) {
    List<Round> worked = all.stream().filter(Round::hasWork).toList();
    return worked.isEmpty()
        ? new Placeholder("", "Lanes appear as the run moves on.")
        : new WorkAndWaitChart(
            worked.subList(Math.max(0, worked.size() - ROUNDS_SHOWN), worked.size()));
  }

  @Override
  public void paint(ChartPainter g) {
    String title = "Work, waiting (grey), tokens sent (↓)";
    GanttRows rows =
        GanttRows.paint(
            g,
            title,
            rounds.get(0).processes().size(),
            lp -> "LP " + (lp + 1),
            "wall time of each round");
    // Equal widths, or else one round that the system interrupted would crowd out the others.
    double room = g.width() - 4.4 * EM;
    int shown = (int) Math.max(1, Math.min(ROUNDS_SHOWN, room / LEAST_SPAN));
    double span = room / shown;
    int first = Math.max(0, rounds.size() - shown);
    for (int i = first; i < rounds.size(); i++) {
      Round round = rounds.get(i);
      double left = 3.9 * EM + (i - first) * span;
      for (int lp = 0; lp < rows.count(); lp++) {
        ProcessState process = round.processes().get(lp);
        double work = span * (double) process.workNanos() / nanos(round);
        g.fill(rows.bar(lp, left, left + span), g.grid());
        g.fill(rows.bar(lp, left, left + work), SeriesColors.of(lp, 0.6));
        String sent = "↓" + Shorthand.compact((double) process.sent());
        if (process.sent() > 0 && span > ChartPainter.widthOf(sent) + 4 && rows.fitText()) {
          g.text(sent, left + span - 3, rows.middle(lp), Anchor.END);
        }
      }
      Pen barrier = Pen.stroke(g.palette().ink(), 1);
      g.vertical(left + span - 1, rows.top() - 2, rows.bottom() + 2, barrier);
      g.mutedText(duration(nanos(round)), left + span / 2, rows.bottom() + EM, Anchor.MIDDLE);
    }
  }

  private static String duration(double nanos) {
    if (nanos < 995e3) {
      return Math.round(nanos / 1e3) + " µs";
    }
    return nanos < 995e6
        ? Shorthand.significant(nanos / 1e6, 2) + " ms"
        : Shorthand.significant(nanos / 1e9, 2) + " s";
  }

  private static double nanos(Round round) {
    return round.processes().stream()
        .mapToDouble(process -> (double) (process.workNanos() + process.waitNanos()) + 1)
        .max()
        .orElse(1);
  }
}
