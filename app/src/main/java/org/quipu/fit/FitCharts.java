package org.quipu.fit;

import java.util.ArrayList;
import java.util.List;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPair;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.charts.ReferenceLine;
import org.quipu.fitting.Fit;
import org.quipu.fitting.Sample;

/** The histogram of a sample, and a fit's density and Q-Q plots. */
public final class FitCharts {
  private FitCharts() {}

  /** Without a title, it fits a small space. */
  public static Chart histogram(String title, Sample sample) {
    List<Curve> curves = List.of(bars(sample));
    return new CurveChart(
        title,
        "",
        CurveChart.Style.AREA,
        curves,
        List.of(mean(sample, title.isEmpty() ? "" : "mean")),
        List.of());
  }

  public static Chart of(Sample sample, Fit fit) {
    return fit.density().isEmpty()
        ? histogram("Histogram", sample)
        : new ChartPair(density(sample, fit), quantiles(fit));
  }

  private static Chart density(Sample sample, Fit fit) {
    // A density that has no bound at 0 would flatten the histogram.
    double top = 1.5 * sample.histogram().stream().mapToDouble(Sample.Bar::density).max().orElse(0);
    List<Point> line =
        fit.density().stream()
            .map(at -> new Point(at.x(), at.y() > top ? Double.NaN : at.y()))
            .toList();
    return new CurveChart(
        "Density",
        "Time",
        CurveChart.Style.OVER_AREA,
        List.of(bars(sample), new Curve(FitText.name(fit), line)),
        List.of(),
        List.of());
  }

  private static Chart quantiles(Fit fit) {
    List<Point> points = fit.quantiles().stream().map(at -> new Point(at.x(), at.y())).toList();
    double from = points.get(0).x();
    double to = points.get(points.size() - 1).x();
    return new CurveChart(
        "Q-Q: quantiles of the data",
        "Quantiles of the fit (dashed: a perfect fit)",
        CurveChart.Style.POINTS,
        List.of(new Curve("", points, List.of(new Point(from, from), new Point(to, to)))));
  }

  private static Curve bars(Sample sample) {
    List<Point> outline = new ArrayList<>();
    for (Sample.Bar bar : sample.histogram()) {
      outline.add(new Point(bar.from(), bar.density()));
      outline.add(new Point(bar.to(), bar.density()));
    }
    return new Curve("Data", outline);
  }

  private static ReferenceLine mean(Sample sample, String label) {
    return new ReferenceLine(ReferenceLine.Kind.MEAN, label, sample.mean());
  }
}
