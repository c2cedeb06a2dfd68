package org.quipu.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quipu.charts.Chart;
import org.quipu.charts.CurveChart;
import org.quipu.charts.Placeholder;
import org.quipu.charts.ReferenceLine;
import org.quipu.results.Estimate;

/** Draws a condition's figure over the values tried, with its limit and the answer. */
public final class OutcomeChart {
  /** Times beyond this multiple of the limit would flatten the part of the curve that matters. */
  private static final double HIGHEST = 5;

  private OutcomeChart() {}

  public static Chart of(Outcome outcome, int index) {
    Goal goal = outcome.goal();
    Condition condition = goal.conditions().get(index);
    double scale = condition.figure().isShare() ? 100 : 1;
    String title = condition.title() + (condition.figure().isShare() ? " (%)" : "");
    List<CurveChart.Point> points = new ArrayList<>();
    for (Candidate each : outcome.candidates()) {
      if (each.hasFigures()) {
        Estimate at = each.readings().get(index).estimate();
        points.add(
            new CurveChart.Point(
                each.number(),
                scale * at.value(),
                scale * at.lower(),
                scale * at.upper(),
                each.readings().get(index).doubted()));
      }
    }
    if (points.isEmpty()) {
      return new Placeholder(title, "No value has this figure.");
    }
    points.sort(Comparator.comparingDouble(CurveChart.Point::x));
    List<CurveChart.Point> near =
        points.stream().filter(at -> at.y() <= HIGHEST * scale * condition.limit()).toList();
    List<ReferenceLine> lines = new ArrayList<>();
    lines.add(
        new ReferenceLine(
            ReferenceLine.Kind.LIMIT, "limit " + condition.limitText(), scale * condition.limit()));
    outcome
        .answer()
        .ifPresent(
            at -> lines.add(new ReferenceLine(ReferenceLine.Kind.MEAN, at.value(), at.number())));
    return new CurveChart(
        title,
        goal.target(),
        CurveChart.Style.POINTS,
        List.of(
            new CurveChart.Curve(
                title, condition.figure().isTime() && near.size() > 2 ? near : points)),
        lines,
        List.of(Double.valueOf(goal.lowest()), Double.valueOf(goal.highest())));
  }
}
