package org.quipu.ui.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.layout.Region;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.charts.Placeholder;
import org.quipu.charts.ReferenceLine;
import org.quipu.compile.Law;
import org.quipu.editing.NumberRule;
import org.quipu.fit.FitCharts;
import org.quipu.fitting.Sample;
import org.quipu.sampling.LawShape;
import org.quipu.ui.canvas.ChartView;

/** The density of a distribution with a line at its mean, or a histogram if it has no density. */
final class DensityPlot implements FieldEditor {
  private static final int STEPS = 96;

  private final ChartView view = new ChartView();
  private Optional<Law> law = Optional.empty();

  DensityPlot() {
    view.setPrefSize(80, 80);
    describe();
  }

  @Override
  public Region node() {
    return view;
  }

  @Override
  public boolean show(Field field) {
    if (field instanceof Field.Plot plot && !plot.law().equals(law)) {
      law = plot.law();
      describe();
    }
    return field instanceof Field.Plot;
  }

  private void describe() {
    double[] times = law.map(LawShape::typicalTimes).orElse(new double[0]);
    double mean = law.map(LawShape::mean).orElse(Double.NaN);
    double reach = times.length == 0 ? 0 : 1.15 * times[(int) (0.985 * (times.length - 1))];
    String remark =
        law.isEmpty()
            ? "not valid yet"
            : Double.isNaN(mean) ? "" : "mean " + NumberRule.brief(mean);
    if (law.filter(one -> one.family().series().equals(List.of("values"))).isPresent()
        && mean < 1e90) {
      view.show(FitCharts.histogram("", new Sample(law.orElseThrow().data("values"))));
    } else if (reach > 0 && Double.isFinite(reach)) {
      double[] heights = heights(law.orElseThrow(), times, reach);
      List<Point> points =
          IntStream.range(0, STEPS)
              .mapToObj(i -> new Point((i + 0.5) * reach / STEPS, heights[i]))
              .toList();
      view.show(
          new CurveChart("", "", CurveChart.Style.AREA, List.of(new Curve("", points)))
              .with(List.of(new ReferenceLine(ReferenceLine.Kind.MEAN, "", mean))));
    } else {
      view.show(new Placeholder("", remark));
    }
    view.setAccessibleText("Density, " + remark);
  }

  private static double[] heights(Law law, double[] times, double reach) {
    double[] heights = new double[STEPS];
    Optional<DoubleUnaryOperator> density = LawShape.density(law);
    if (density.isPresent()) {
      Arrays.setAll(heights, i -> density.get().applyAsDouble((i + 0.5) * reach / STEPS));
    } else {
      DoubleStream.of(times)
          .filter(time -> time < reach)
          .forEach(time -> heights[(int) (time / reach * STEPS)]++);
    }
    return heights;
  }
}
