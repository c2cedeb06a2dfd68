package org.quipu.ui.live.compare;

import static org.quipu.charts.ChartPainter.EM;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Axis;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.GanttRows;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.live.run.EngineComparison.Entry;

/** A row for each engine, with bars for its time, its events and its overhead. */
record CompareChart(EngineComparison shown) implements Chart {
  private record Column(
      String title, ToDoubleFunction<Entry> value, Function<Entry, String> text) {}

  @Override
  public void paint(ChartPainter g) {
    List<Entry> entries = shown.entries();
    List<Column> columns = columns();
    GanttRows rows = GanttRows.paint(g, "", EngineComparison.engines().size(), this::name);
    double left = 14 * EM;
    double span = (g.width() - left) / columns.size();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      double from = left + c * span;
      g.mutedText(column.title(), from, EM, Anchor.START);
      DoubleStream values =
          entries.stream().filter(one -> one.obstacle().isEmpty()).mapToDouble(column.value());
      Axis x =
          Axis.covering(
              DoubleStream.concat(DoubleStream.of(0), values),
              from,
              from + Math.max(0, span - 10 * EM));
      for (int row = 0; row < entries.size(); row++) {
        Entry entry = entries.get(row);
        if (entry.obstacle().isEmpty()) {
          double end = x.pixel(column.value().applyAsDouble(entry));
          g.fill(rows.bar(row, from, end + 1), SeriesColors.of(c, 0.7));
          g.text(column.text().apply(entry), end + EM / 2, rows.middle(row), Anchor.START);
        }
      }
    }
    for (int row = 0; row <= entries.size() && row < rows.count(); row++) {
      String why = row == entries.size() ? "Running…" : entries.get(row).obstacle();
      String brief = why.replaceFirst("^The \\S+ engine cannot run this net\\.", "Does not apply.");
      g.mutedText(brief, left, rows.middle(row), Anchor.START);
    }
  }

  private String name(int row) {
    List<Entry> entries = shown.entries();
    boolean timed = row < entries.size() && entries.get(row).obstacle().isEmpty();
    return EngineComparison.engines().get(row).label()
        + (timed ? ", " + Shorthand.count(entries.get(row).threads(), "thread") : "");
  }

  private List<Column> columns() {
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
