package org.quipu.ui.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.compile.CompiledNet;
import org.quipu.io.text.Numerals;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.ui.canvas.ChartView;
import org.quipu.validation.ModelException;

/** Plots the exact mean population of places from the initial marking on. */
final class TransientView implements Inquiry {
  private static final int POINTS = 100;
  private static final int MAX_CURVES = 8;

  /** Written on the JavaFX thread before an analysis starts, and read by that analysis. */
  private volatile String horizon = "10";

  @Override
  public String title() {
    return "Transient";
  }

  @Override
  public List<Node> controls(Runnable changed) {
    TextField field = new TextField(horizon);
    field.setPrefColumnCount(5);
    field.setAccessibleText("Last moment to plot");
    field.setOnAction(
        event -> {
          horizon = field.getText();
          changed.run();
        });
    return List.of(new Label("until"), field);
  }

  @Override
  public Supplier<Node> answer(CompiledNet net, Budget budget) {
    String text = horizon;
    double end = Numerals.parse(text).orElse(Double.NaN);
    if (!(end > 0 && end < 1e300)) {
      throw new ModelException(
          "", "The last moment is \"" + text + "\", but must be a number above 0.");
    }
    List<Double> times = IntStream.rangeClosed(0, POINTS).mapToObj(i -> end * i / POINTS).toList();
    Map<String, Curve> byPlace = new LinkedHashMap<>();
    List<Results> moments = ExactSolver.at(net, times, budget);
    List<Point> zeros = times.stream().map(time -> new Point(time, 0)).toList();
    for (int i = 0; i < times.size(); i++) {
      for (Location at : moments.get(i).locations()) {
        if (at.kind() != LocationKind.QUEUE && at.kind() != LocationKind.TRANSITION) {
          List<Point> points =
              byPlace
                  .computeIfAbsent(at.id(), id -> new Curve(at.name(), new ArrayList<>(zeros)))
                  .points();
          double tokens = points.get(i).y() + at.get(Metric.MEAN_POPULATION).value();
          points.set(i, new Point(times.get(i), tokens));
        }
      }
    }
    List<Curve> curves =
        byPlace.values().stream()
            .sorted(Comparator.comparingDouble(TransientView::range).reversed())
            .limit(MAX_CURVES)
            .toList();
    return () -> chart(curves, byPlace.size());
  }

  private static double range(Curve curve) {
    DoubleSummaryStatistics values =
        curve.points().stream().mapToDouble(Point::y).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private static Node chart(List<Curve> curves, int places) {
    String title =
        "Mean tokens over time" + (curves.size() == 1 ? ": " + curves.get(0).name() : "");
    BorderPane view =
        new BorderPane(
            new ChartView(new CurveChart(title, "Model time", CurveChart.Style.LINE, curves)));
    if (places > curves.size()) {
      view.setBottom(
          Views.columns(
              Views.remark(
                  "The " + curves.size() + " of " + places + " places that change most.")));
    }
    return view;
  }
}
