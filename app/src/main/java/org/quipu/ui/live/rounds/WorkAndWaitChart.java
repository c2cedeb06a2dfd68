package org.quipu.ui.live.rounds;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.quipu.simulation.RoundSnapshot.ProcessState;
import org.quipu.ui.live.chart.SafeColors;
import org.quipu.ui.live.chart.Sketch;
import org.quipu.ui.live.history.RunHistory.Round;
import org.quipu.ui.shell.Shorthand;

/**
 * A row for each logical process over the latest rounds: work in its colour, and waiting in grey.
 */
final class WorkAndWaitChart extends Sketch {
  private static final int ROUNDS_SHOWN = 5;

  private List<Round> rounds = List.of();

  void show(List<Round> all) {
    List<Round> worked = all.stream().filter(Round::hasWork).toList();
    rounds = worked.subList(Math.max(0, worked.size() - ROUNDS_SHOWN), worked.size());
    redraw();
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    if (rounds.isEmpty()) {
      explain(g, "Lanes appear as the run moves on.");
      return;
    }
    String title = "Each round: work, waiting (grey), tokens sent (↓)";
    write(g, title, em() / 2, em(), TextAlignment.LEFT, Ink.TEXT);
    int lanes = rounds.get(0).processes().size();
    double top = 2 * em();
    double lane = Math.min(3.2 * em(), (height - top - 1.6 * em()) / lanes);
    // Equal widths, or else one round that the system interrupted would crowd out the others.
    double span = (width - 3.9 * em()) / ROUNDS_SHOWN;
    for (int lp = 0; lp < lanes; lp++) {
      write(g, "LP " + (lp + 1), em() / 2, top + (lp + 0.5) * lane, TextAlignment.LEFT, Ink.TEXT);
    }
    for (int i = 0; i < rounds.size(); i++) {
      Round round = rounds.get(i);
      double left = 3.4 * em() + i * span;
      for (int lp = 0; lp < lanes; lp++) {
        ProcessState process = round.processes().get(lp);
        double work = span * (double) process.workNanos() / nanos(round);
        double y = top + lp * lane;
        g.setFill(ink(Ink.GRID));
        g.fillRect(left, y + 1, span, lane - 2);
        g.setFill(SafeColors.faded(SafeColors.get(lp), 0.6));
        g.fillRect(left, y + 1, work, lane - 2);
        String sent = "↓" + Shorthand.compact((double) process.sent());
        if (process.sent() > 0 && span > widthOf(sent) + 4 && lane > em()) {
          write(g, sent, left + span - 3, y + lane / 2, TextAlignment.RIGHT, Ink.TEXT);
        }
      }
      g.setFill(ink(Ink.TEXT));
      g.fillRect(Math.rint(left + span) - 1, top - 2, 1, lanes * lane + 4);
      String label = Shorthand.significant(nanos(round) / 1e6, 2) + " ms";
      write(
          g,
          label,
          left + span / 2,
          top + lanes * lane + 0.9 * em(),
          TextAlignment.CENTER,
          Ink.MUTED);
    }
  }

  private static double nanos(Round round) {
    return round.processes().stream()
        .mapToDouble(process -> (double) (process.workNanos() + process.waitNanos()) + 1)
        .max()
        .orElse(1);
  }
}
