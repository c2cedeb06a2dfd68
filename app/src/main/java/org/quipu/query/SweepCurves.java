package org.quipu.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.BarChart;
import org.quipu.charts.Chart;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.net.Quantity;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.sweep.Cases;
import org.quipu.sweep.Sweep;

/**
 * The main figures of a sweep's finished points, as curves over its first target. For one thread.
 */
public final class SweepCurves {
  /** What is kept of each point. The sweep's file has the rest. */
  public static final List<Metric> METRICS =
      List.of(
          Metric.DEPARTURE_THROUGHPUT,
          Metric.MEAN_RESIDENCE_TIME,
          Metric.MEAN_POPULATION,
          Metric.UTILIZATION,
          Metric.OCCUPANCY);

  private static final int MOST_CURVES = 10;

  /** Where a figure is measured. The colour is empty for all together. */
  public record Source(LocationKey location, String color) {
    @Override
    public String toString() {
      return location.with(color);
    }
  }

  /** Each source's values and half-widths stand in one array, to keep thousands of points small. */
  @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
  private record Kept(List<String> values, double[] figures, String remark) {}

  private final Cases cases;
  private final Map<Source, Integer> sources = new LinkedHashMap<>();
  private final List<Kept> points = new ArrayList<>();

  public SweepCurves(Cases cases) {
    this.cases = cases;
  }

  public int size() {
    return points.size();
  }

  public List<Source> sources() {
    return List.copyOf(sources.keySet());
  }

  public void add(Sweep.Point point) {
    Results results = point.results();
    Map<Source, Map<Metric, Estimate>> found = new LinkedHashMap<>();
    for (Location location : results == null ? List.<Location>of() : results.locations()) {
      Map<Metric, Estimate> whole = new HashMap<>(location.metrics());
      found.put(new Source(LocationKey.of(location), ""), whole);
      for (ColorResults color : location.colors()) {
        if (location.colors().size() == 1) {
          whole.putAll(color.metrics());
        } else {
          found.put(new Source(LocationKey.of(location), color.name()), color.metrics());
        }
      }
    }
    found.keySet().forEach(source -> sources.putIfAbsent(source, sources.size()));
    double[] figures = new double[2 * METRICS.size() * sources.size()];
    Arrays.fill(figures, Double.NaN);
    found.forEach(
        (source, metrics) -> {
          for (Metric metric : METRICS) {
            Estimate estimate = metrics.getOrDefault(metric, Estimate.point(Double.NaN));
            figures[slot(source, metric)] = estimate.value();
            figures[slot(source, metric) + 1] = estimate.halfWidth();
          }
        });
    String remark =
        results == null
            ? "Failed: " + point.failure()
            : results.findings().stream()
                .filter(Finding::isWarning)
                .map(Finding::message)
                .findFirst()
                .orElse("");
    points.add(new Kept(point.values(), figures, remark));
  }

  private int slot(Source source, Metric metric) {
    return 2
        * (METRICS.size() * sources.getOrDefault(source, sources.size()) + METRICS.indexOf(metric));
  }

  public Answer answer(@Nullable Source source, Metric metric) {
    int slot = source == null ? Integer.MAX_VALUE : slot(source, metric);
    List<String> targets = cases.targets();
    List<List<Object>> rows = new ArrayList<>();
    List<BarChart.Bar> bars = new ArrayList<>();
    for (Kept point : points) {
      boolean has = slot < point.figures().length;
      Estimate estimate =
          has
              ? new Estimate(point.figures()[slot], point.figures()[slot + 1], Double.NaN)
              : Estimate.point(Double.NaN);
      List<Object> row = new ArrayList<>();
      point
          .values()
          .forEach(value -> row.add(Double.isNaN(number(value)) ? value : (Object) number(value)));
      row.addAll(List.of(estimate.value(), estimate.halfWidth(), point.remark()));
      rows.add(row);
      String series =
          IntStream.range(1, targets.size())
              .mapToObj(i -> targets.get(i) + "=" + point.values().get(i))
              .collect(Collectors.joining(", "));
      if (!Double.isNaN(estimate.value())) {
        bars.add(new BarChart.Bar(point.values().get(0), series, estimate));
      }
    }
    List<String> header = new ArrayList<>(targets);
    header.addAll(List.of(MetricTitles.of(metric), "Half-width", "Remark"));
    DataTable table = new DataTable(header, rows).withoutEmptyColumns();
    if (bars.isEmpty()) {
      return new Answer(
          null,
          table,
          source == null ? "" : MetricTitles.of(metric) + " was not measured for " + source + ".");
    }
    List<String> series = bars.stream().map(BarChart.Bar::series).distinct().toList();
    bars.removeIf(
        bar -> !series.subList(0, Math.min(series.size(), MOST_CURVES)).contains(bar.series()));
    return new Answer(
        chart(MetricTitles.of(metric) + ": " + source, bars),
        table,
        series.size() > MOST_CURVES
            ? "The chart shows " + MOST_CURVES + " of " + series.size() + " curves."
            : "");
  }

  /** Bars where the first target's values are not numbers, as with strategies. */
  private Chart chart(String title, List<BarChart.Bar> bars) {
    if (bars.stream().anyMatch(bar -> Double.isNaN(number(bar.label())))) {
      return new BarChart(title, bars.stream().limit(MetricViews.MOST_BARS).toList());
    }
    Map<String, List<Point>> curves = new LinkedHashMap<>();
    for (BarChart.Bar bar : bars) {
      Estimate y = bar.estimate();
      curves
          .computeIfAbsent(bar.series(), name -> new ArrayList<>())
          .add(new Point(number(bar.label()), y.value(), y.lower(), y.upper()));
    }
    curves.values().forEach(curve -> curve.sort(Comparator.comparingDouble(Point::x)));
    return new CurveChart(
        title,
        cases.targets().get(0),
        CurveChart.Style.POINTS,
        curves.entrySet().stream()
            .map(curve -> new Curve(curve.getKey(), curve.getValue()))
            .toList(),
        List.of(),
        List.of(number(cases.values(0).get(0)), number(cases.values(cases.size() - 1).get(0))));
  }

  private static double number(String value) {
    return new Quantity(value).literal().orElse(Double.NaN);
  }
}
