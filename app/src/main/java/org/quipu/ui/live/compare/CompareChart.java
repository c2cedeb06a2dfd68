package org.quipu.ui.live.compare;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.quipu.ui.live.chart.SafeColors;
import org.quipu.ui.live.chart.Sketch;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.live.run.EngineComparison.Entry;
import org.quipu.ui.shell.Shorthand;

/** A row for each engine, with bars for its time, its events and its overhead. */
final class CompareChart extends Sketch {
  private record Column(
      String title, ToDoubleFunction<Entry> value, Function<Entry, String> text) {}

  private @Nullable EngineComparison comparison;

  void show(@Nullable EngineComparison shown) {
    comparison = shown;
    redraw();
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    EngineComparison shown = comparison;
    if (shown == null || !shown.problem().isEmpty()) {
      return;
    }
    List<Entry> entries = shown.entries();
    List<Column> columns = columns(shown);
    double left = 14 * em();
    double span = (width - left) / columns.size();
    double lane = Math.min(2.6 * em(), (height - 2 * em()) / EngineComparison.engines().size());
    for (int c = 0; c < columns.size(); c++) {
      write(g, columns.get(c).title(), left + c * span, 0.8 * em(), TextAlignment.LEFT, Ink.MUTED);
    }
    for (int row = 0; row < EngineComparison.engines().size(); row++) {
      double y = 1.6 * em() + (row + 0.5) * lane;
      Entry entry = row < entries.size() ? entries.get(row) : null;
      boolean timed = entry != null && entry.obstacle().isEmpty();
      String threads =
          entry != null && timed ? ", " + Shorthand.count(entry.threads(), "thread") : "";
      write(
          g,
          EngineComparison.engines().get(row).label() + threads,
          em(),
          y,
          TextAlignment.LEFT,
          Ink.TEXT);
      if (entry == null || !timed) {
        String why =
            entry != null
                ? entry
                    .obstacle()
                    .replaceFirst("^The \\S+ engine cannot run this net\\.", "Does not apply.")
                : row == entries.size() ? "Running…" : "";
        write(g, why, left, y, TextAlignment.LEFT, Ink.MUTED);
        continue;
      }
      for (int c = 0; c < columns.size(); c++) {
        Column column = columns.get(c);
        double most =
            entries.stream()
                .filter(one -> one.obstacle().isEmpty())
                .mapToDouble(column.value())
                .max()
                .orElse(0);
        double bar =
            most > 0
                ? Math.max(0, span - 10 * em())
                    * Math.max(0, column.value().applyAsDouble(entry))
                    / most
                : 0;
        g.setFill(SafeColors.faded(SafeColors.get(c), 0.7));
        g.fillRect(left + c * span, y - 0.35 * lane, bar + 1, 0.7 * lane);
        write(
            g,
            column.text().apply(entry),
            left + c * span + bar + em() / 2,
            y,
            TextAlignment.LEFT,
            Ink.TEXT);
      }
    }
  }

  private static List<Column> columns(EngineComparison shown) {
    return List.of(
        new Column(
            "Time and speed-up (log scale)",
            entry -> Math.log1p(4 * entry.wholeSeconds() / shown.entries().get(0).wholeSeconds()),
            entry ->
                (entry.done() < 1 ? "≈ " : "")
                    + Shorthand.significant(entry.wholeSeconds(), 2)
                    + " s ("
                    + Shorthand.significant(
                        shown.entries().get(0).wholeSeconds() / entry.wholeSeconds(), 2)
                    + "×)"),
        new Column(
            "Events",
            entry -> (double) entry.events(),
            entry ->
                Shorthand.compact((double) entry.events())
                    + (entry.done() < 1 ? ", cut off at " + Shorthand.percent(entry.done()) : "")),
        new Column(
            "Extra time of all threads (log scale)",
            entry -> Math.log1p(Math.max(0, shown.overhead(entry))),
            entry -> Shorthand.percent(shown.overhead(entry))));
  }
}
