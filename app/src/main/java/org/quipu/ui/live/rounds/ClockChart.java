package org.quipu.ui.live.rounds;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.quipu.simulation.RoundSnapshot.ProcessState;
import org.quipu.ui.live.chart.Axis;
import org.quipu.ui.live.chart.SafeColors;
import org.quipu.ui.live.chart.Sketch;
import org.quipu.ui.live.history.RunHistory.Round;
import org.quipu.ui.shell.Shorthand;

/**
 * The clocks of the logical processes as bars over model time, cut at the barriers. Each trails the
 * ones that feed it, so their ends form a staircase.
 */
final class ClockChart extends Sketch {
  private List<Round> rounds = List.of();

  private boolean windows;

  void show(List<Round> all, boolean inWindows) {
    windows = inWindows;
    int shown = all.isEmpty() ? 0 : all.get(0).processes().size() + (windows ? 6 : 3);
    rounds = all.subList(Math.max(0, all.size() - shown), all.size());
    redraw();
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    if (rounds.isEmpty()) {
      return;
    }
    String title =
        windows
            ? "Clocks; the vivid block is the latest window"
            : "Clocks, and safe horizons (dashed)";
    write(g, title, em() / 2, em(), TextAlignment.LEFT, Ink.TEXT);
    List<ProcessState> now = rounds.get(rounds.size() - 1).processes();
    Round first = rounds.get(0);
    double from =
        rounds.size() == 1
            ? 0
            : first.processes().stream().mapToDouble(ProcessState::clock).min().orElse(0);
    double to = now.stream().mapToDouble(ProcessState::clock).max().orElse(1);
    Axis x = Axis.covering(from, to, 3.4 * em(), width - 2 * em());
    double top = 2 * em();
    double lane = Math.min(3.2 * em(), (height - top - 1.6 * em()) / now.size());
    for (double tick : x.ticks(7 * em())) {
      double y = top + now.size() * lane + 0.9 * em();
      write(g, x.label(tick), x.pixel(tick), y, TextAlignment.CENTER, Ink.MUTED);
    }
    for (int lp = 0; lp < now.size(); lp++) {
      drawLane(g, lp, x, top + lp * lane, lane);
    }
  }

  private void drawLane(GraphicsContext g, int lp, Axis x, double y, double lane) {
    write(g, "LP " + (lp + 1), em() / 2, y + lane / 2, TextAlignment.LEFT, Ink.TEXT);
    double left = x.from();
    for (int i = 0; i < rounds.size(); i++) {
      double right = Math.max(left, x.pixel(rounds.get(i).processes().get(lp).clock()));
      g.setFill(SafeColors.faded(SafeColors.get(lp), i == rounds.size() - 1 ? 0.65 : 0.3));
      g.fillRect(left, y + 1, Math.max(0, right - left - 1), lane - 2);
      left = right;
    }
    ProcessState process = rounds.get(rounds.size() - 1).processes().get(lp);
    double horizon = Math.min(getWidth() - 2, x.pixel(process.horizon()));
    if (horizon > left + 1) {
      g.setStroke(SafeColors.get(lp));
      g.setLineDashes(4, 3);
      g.strokeRect(left, y + 1.5, horizon - left, lane - 3);
      g.setLineDashes();
    }
    String clock = Shorthand.significant(process.clock(), 5);
    if (lane > em()) {
      boolean fits = left - x.from() > widthOf(clock) + 6;
      TextAlignment side = fits ? TextAlignment.RIGHT : TextAlignment.LEFT;
      write(g, clock, left + (fits ? -4 : 4), y + lane / 2, side, Ink.TEXT);
    }
  }
}
