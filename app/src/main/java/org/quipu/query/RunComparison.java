package org.quipu.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.charts.BarChart;
import org.quipu.query.Query.Cell;
import org.quipu.results.Estimate;

/** Runs side by side, each against the first. */
public final class RunComparison {
  private RunComparison() {}

  /**
   * The half-width of a difference of independent estimates. Runs with one seed are positively
   * correlated as a rule, so this is conservative: a difference that exceeds it is significant.
   */
  static double halfWidthOfDifference(Estimate one, Estimate other) {
    return Math.hypot(one.halfWidth(), other.halfWidth());
  }

  public static Answer of(List<NamedRun> runs, Query query) {
    if (runs.size() < 2) {
      return Answer.nothing(
          "Add a second run to compare: run the model again, or open another results file.");
    }
    List<Map<String, Estimate>> columns = new ArrayList<>();
    Set<String> labels = new LinkedHashSet<>();
    List<String> header = new ArrayList<>(List.of("Location"));
    for (NamedRun run : runs) {
      Map<String, Estimate> column = new LinkedHashMap<>();
      for (Cell cell : query.cells(run.results())) {
        column.put(cell.label(), cell.estimate());
      }
      header.addAll(List.of(run.name(), "±"));
      header.addAll(columns.isEmpty() ? List.of() : List.of("Difference", "%", "Significant"));
      columns.add(column);
      labels.addAll(column.keySet());
    }
    if (labels.isEmpty()) {
      return MetricViews.notMeasured(query);
    }
    List<BarChart.Bar> bars = new ArrayList<>();
    for (String label :
        labels.stream().limit(Math.max(1, MetricViews.MOST_BARS / runs.size())).toList()) {
      for (int i = 0; i < runs.size(); i++) {
        Estimate estimate = columns.get(i).get(label);
        if (estimate != null) {
          bars.add(new BarChart.Bar(label, runs.get(i).name(), estimate));
        }
      }
    }
    boolean cut = labels.size() * runs.size() > MetricViews.MOST_BARS;
    return new Answer(
        new BarChart(
            query.title(
                runs.stream().map(NamedRun::timeUnit).distinct().count() == 1
                    ? runs.get(0).timeUnit()
                    : ""),
            bars),
        new DataTable(header, labels.stream().map(label -> row(label, columns)).toList())
            .withoutEmptyColumns(),
        "A difference from \""
            + runs.get(0).name()
            + "\" is significant if its own interval leaves out 0."
            + " At 95%, one row in twenty can be so by chance."
            + (cut ? " The chart shows the first rows only." : ""));
  }

  private static List<Object> row(String label, List<Map<String, Estimate>> columns) {
    List<Object> row = new ArrayList<>(List.of(label));
    Estimate absent = Estimate.point(Double.NaN);
    Estimate base = columns.get(0).getOrDefault(label, absent);
    row.addAll(List.of(base.value(), base.halfWidth()));
    for (Map<String, Estimate> column : columns.subList(1, columns.size())) {
      Estimate other = column.getOrDefault(label, absent);
      double difference = other.value() - base.value();
      double halfWidth = halfWidthOfDifference(base, other);
      String verdict =
          Double.isNaN(halfWidth) ? "no interval" : Math.abs(difference) > halfWidth ? "yes" : "no";
      row.addAll(
          List.of(
              other.value(),
              other.halfWidth(),
              difference,
              base.value() == 0 ? Double.NaN : 100 * difference / base.value(),
              Double.isNaN(difference) ? "" : verdict));
    }
    return row;
  }
}
