package org.quipu.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.BarChart;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPair;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.io.results.OverviewText;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Quantity;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.sweep.Cases;
import org.quipu.sweep.Sweep;

/**
 * The main figures of a sweep's finished points, as curves over its first target. For one thread.
 */
public final class SweepCurves {
  /** What can be charted. The sweep's file has the rest. */
  public static final List<Metric> METRICS =
      List.of(
          Metric.DEPARTURE_THROUGHPUT,
          Metric.MEAN_RESIDENCE_TIME,
          Metric.MEAN_POPULATION,
          Metric.UTILIZATION,
          Metric.OCCUPANCY,
          Metric.MEAN_WAITING_TIME,
          Metric.P95,
          Metric.P99,
          Metric.LOSS_RATE);

  private static final Map<Metric, Metric> BOUNDS =
      Map.of(
          Metric.DEPARTURE_THROUGHPUT,
          Metric.THROUGHPUT_BOUND,
          Metric.MEAN_RESIDENCE_TIME,
          Metric.RESPONSE_TIME_BOUND);

  private static final List<Metric> KEPT =
      Stream.concat(METRICS.stream(), BOUNDS.values().stream()).toList();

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
  private record Kept(List<String> values, double[] figures, BitSet doubted, String remark) {}

  private final Cases cases;
  private final Map<Source, Integer> sources = new LinkedHashMap<>();
  private final List<Kept> points = new ArrayList<>();
  private String timeUnit = "";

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
    if (results != null) {
      timeUnit = results.overview().timeUnit();
    }
    Map<Source, Map<Metric, Estimate>> found = new LinkedHashMap<>();
    WarningMarks marks = results == null ? WarningMarks.NONE : WarningMarks.of(results.findings());
    Map<LocationKey, String> ids = new HashMap<>();
    for (Location location : results == null ? List.<Location>of() : results.allLocations()) {
      ids.put(LocationKey.of(location), location.id());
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
    double[] figures = new double[2 * KEPT.size() * sources.size()];
    Arrays.fill(figures, Double.NaN);
    BitSet doubted = new BitSet();
    found.forEach(
        (source, metrics) -> {
          for (Metric metric : KEPT) {
            Estimate estimate = metrics.getOrDefault(metric, Estimate.point(Double.NaN));
            figures[slot(source, metric)] = estimate.value();
            figures[slot(source, metric) + 1] = estimate.halfWidth();
            doubted.set(
                slot(source, metric),
                marks.of(metric).covers(ids.getOrDefault(source.location(), "")));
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
    points.add(new Kept(point.values(), figures, doubted, remark));
  }

  private int slot(Source source, Metric metric) {
    return 2 * (KEPT.size() * sources.getOrDefault(source, sources.size()) + KEPT.indexOf(metric));
  }

  /**
   * A flow's response time comes with its throughput beside it, since the two are read together.
   */
  public Answer answer(@Nullable Source source, Metric metric) {
    if (source == null) {
      return new Answer(null, table(null, List.of(metric)), "");
    }
    List<Metric> metrics =
        isFlow(source) && metric == Metric.MEAN_RESIDENCE_TIME
            ? List.of(metric, Metric.DEPARTURE_THROUGHPUT)
            : List.of(metric);
    List<Metric> measured = metrics.stream().filter(each -> !bars(source, each).isEmpty()).toList();
    List<String> remarks = new ArrayList<>();
    if (!measured.contains(metric)) {
      remarks.add(title(source, metric) + " was not measured for " + source + ".");
    }
    if (measured.stream().anyMatch(each -> !bounds(source, each).isEmpty())) {
      remarks.add("Dashed lines are the asymptotic bounds.");
    }
    long series = points.stream().map(this::series).distinct().count();
    if (series > MOST_CURVES && !measured.isEmpty()) {
      remarks.add("The chart shows " + MOST_CURVES + " of " + series + " curves.");
    }
    return new Answer(
        measured.stream().map(each -> chart(source, each)).reduce(ChartPair::new).orElse(null),
        table(source, metrics),
        String.join(" ", remarks));
  }

  private static boolean isFlow(@Nullable Source source) {
    return source != null && source.location().kind() == LocationKind.FLOW;
  }

  private String title(@Nullable Source source, Metric metric) {
    return isFlow(source) && metric == Metric.MEAN_RESIDENCE_TIME
        ? OverviewText.withUnit("Response time", metric, timeUnit)
        : MetricTitles.of(metric, timeUnit);
  }

  private Estimate estimate(Kept point, @Nullable Source source, Metric metric) {
    int slot = source == null ? Integer.MAX_VALUE : slot(source, metric);
    return slot < point.figures().length
        ? new Estimate(point.figures()[slot], point.figures()[slot + 1], Double.NaN)
        : Estimate.point(Double.NaN);
  }

  private DataTable table(@Nullable Source source, List<Metric> metrics) {
    List<String> header = new ArrayList<>(cases.targets());
    metrics.forEach(metric -> header.addAll(List.of(title(source, metric), "Half-width")));
    header.add("Remark");
    List<List<Object>> rows = new ArrayList<>();
    for (Kept point : points) {
      List<Object> row = new ArrayList<>();
      point
          .values()
          .forEach(value -> row.add(Double.isNaN(number(value)) ? value : (Object) number(value)));
      for (Metric metric : metrics) {
        Estimate estimate = estimate(point, source, metric);
        row.addAll(List.of(estimate.value(), estimate.halfWidth()));
      }
      row.add(point.remark());
      rows.add(row);
    }
    return new DataTable(header, rows).withoutEmptyColumns();
  }

  /** The values of all targets but the first, which tell the point's curve. */
  private String series(Kept point) {
    List<String> targets = cases.targets();
    return IntStream.range(1, targets.size())
        .mapToObj(i -> targets.get(i) + "=" + point.values().get(i))
        .collect(Collectors.joining(", "));
  }

  private boolean isDoubted(Kept point, Source source, Metric metric) {
    return sources.containsKey(source)
        && KEPT.contains(metric)
        && point.doubted().get(slot(source, metric));
  }

  /** The label and the series of each point at which the source is under a warning. */
  private Set<List<String>> doubted(Source source, Metric metric) {
    return points.stream()
        .filter(point -> isDoubted(point, source, metric))
        .map(point -> List.of(point.values().get(0), series(point)))
        .collect(Collectors.toSet());
  }

  private List<BarChart.Bar> bars(Source source, Metric metric) {
    List<BarChart.Bar> bars =
        points.stream()
            .map(
                point ->
                    new BarChart.Bar(
                        point.values().get(0), series(point), estimate(point, source, metric)))
            .filter(bar -> !Double.isNaN(bar.estimate().value()))
            .toList();
    List<String> shown =
        bars.stream().map(BarChart.Bar::series).distinct().limit(MOST_CURVES).toList();
    return bars.stream().filter(bar -> shown.contains(bar.series())).toList();
  }

  private Map<String, List<Point>> bounds(Source source, Metric metric) {
    Metric bound = BOUNDS.get(metric);
    return bound == null ? Map.of() : curves(bars(source, bound), Set.of());
  }

  private static Map<String, List<Point>> curves(
      List<BarChart.Bar> bars, Set<List<String>> doubted) {
    Map<String, List<Point>> curves = new LinkedHashMap<>();
    for (BarChart.Bar bar : bars) {
      Estimate y = bar.estimate();
      if (!Double.isNaN(number(bar.label()))) {
        curves
            .computeIfAbsent(bar.series(), name -> new ArrayList<>())
            .add(
                new Point(
                    number(bar.label()),
                    y.value(),
                    y.lower(),
                    y.upper(),
                    doubted.contains(List.of(bar.label(), bar.series()))));
      }
    }
    curves.values().forEach(curve -> curve.sort(Comparator.comparingDouble(Point::x)));
    return curves;
  }

  /** Bars where the first target's values are not numbers, as with strategies. */
  private Chart chart(Source source, Metric metric) {
    String title = title(source, metric) + ": " + source;
    List<BarChart.Bar> bars = bars(source, metric);
    Set<List<String>> doubted = doubted(source, metric);
    if (bars.stream().anyMatch(bar -> Double.isNaN(number(bar.label())))) {
      Set<String> marked = doubted.stream().map(at -> at.get(0)).collect(Collectors.toSet());
      return new BarChart(
          marked.isEmpty() ? title : title + " (" + WarningMarks.MARK + " under a warning)",
          bars.stream()
              .limit(MetricViews.MOST_BARS)
              .map(
                  bar ->
                      new BarChart.Bar(
                          WarningMarks.marked(bar.label(), marked.contains(bar.label())),
                          bar.series(),
                          bar.estimate()))
              .toList());
    }
    Map<String, List<Point>> bounds = bounds(source, metric);
    return new CurveChart(
        title,
        cases.targets().get(0),
        CurveChart.Style.POINTS,
        curves(bars, doubted).entrySet().stream()
            .map(
                curve ->
                    new Curve(
                        curve.getKey(),
                        curve.getValue(),
                        bounds.getOrDefault(curve.getKey(), List.of())))
            .toList(),
        List.of(),
        List.of(number(cases.values(0).get(0)), number(cases.values(cases.size() - 1).get(0))));
  }

  private static double number(String value) {
    return new Quantity(value).literal().orElse(Double.NaN);
  }
}
