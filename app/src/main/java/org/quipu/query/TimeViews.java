package org.quipu.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.io.results.Figures;
import org.quipu.io.results.OverviewText;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.MovingAverage;

/** Residence times in detail: their histograms, their distribution curves, and Welch's plot. */
public final class TimeViews {
  private static final int MOST_CURVES = 6;
  private static final int LEAST_STEPS = 10;
  private static final int MOST_STEPS = 80;
  private static final int MOST_POINTS = 1500;
  private static final String NEEDS_LEVEL =
      "There is no histogram for this selection. Run with statistics level 4 to get one.";

  private record Series(String name, ColorResults color) {}

  private TimeViews() {}

  /** Times that are all 0, as in most depositories, come last. */
  private static List<Series> series(
      List<NamedRun> runs, Query query, Predicate<ColorResults> wanted) {
    List<Series> found = new ArrayList<>();
    for (NamedRun run : runs) {
      for (Location location : query.locations(run.results())) {
        String start = (runs.size() > 1 ? run.name() + ": " : "") + LocationKey.of(location) + ", ";
        query.colorsOf(location).stream()
            .filter(wanted)
            .forEach(color -> found.add(new Series(start + color.name(), color)));
      }
    }
    found.sort(
        Comparator.comparing(
            each ->
                each.color()
                        .metrics()
                        .getOrDefault(Metric.MEAN_RESIDENCE_TIME, Estimate.point(1))
                        .value()
                    == 0));
    return found;
  }

  public static Answer histograms(List<NamedRun> runs, Query query) {
    return shapes(
        runs, query, "Density of residence times", CurveChart.Style.AREA, TimeViews::density);
  }

  public static Answer distributions(List<NamedRun> runs, Query query) {
    return shapes(
        runs,
        query,
        "Share of residence times up to a time",
        CurveChart.Style.LINE,
        TimeViews::cumulative);
  }

  /** The share that takes longer, on a logarithmic axis, where an exponential tail is straight. */
  public static Answer tails(List<NamedRun> runs, Query query) {
    return shapes(
        runs,
        query,
        "Share of residence times above a time",
        CurveChart.Style.LOGARITHMIC,
        TimeViews::tail);
  }

  private static String inUnit(String title, List<NamedRun> runs) {
    List<String> units = runs.stream().map(NamedRun::timeUnit).distinct().toList();
    return OverviewText.withUnit(
        title, Metric.MEAN_RESIDENCE_TIME, units.size() == 1 ? units.get(0) : "");
  }

  private static Answer shapes(
      List<NamedRun> runs,
      Query query,
      String title,
      CurveChart.Style style,
      Function<Histogram, List<Point>> shape) {
    List<Series> all = series(runs, query, color -> color.histogram() != null);
    if (all.isEmpty()) {
      return Answer.nothing(NEEDS_LEVEL);
    }
    Set<Double> shares = new TreeSet<>();
    all.forEach(each -> shares.addAll(histogramOf(each).percentiles().keySet()));
    List<String> header = new ArrayList<>(List.of("Residence time in", "Mean"));
    shares.forEach(share -> header.add(Figures.of(100 * share) + "%"));
    List<List<Object>> rows = new ArrayList<>();
    for (Series each : all) {
      List<Object> row = new ArrayList<>(List.of(each.name(), histogramOf(each).mean()));
      shares.forEach(
          share -> row.add(histogramOf(each).percentiles().getOrDefault(share, Double.NaN)));
      rows.add(row);
    }
    List<Curve> curves =
        all.stream()
            .filter(each -> histogramOf(each).mean() > 0 || each.equals(all.get(0)))
            .limit(MOST_CURVES)
            .map(each -> new Curve(each.name(), shape.apply(histogramOf(each))))
            .toList();
    boolean ofFlows =
        !query.locationKeys().isEmpty()
            && query.locationKeys().stream().allMatch(key -> key.kind() == LocationKind.FLOW);
    String heading = ofFlows ? title.replace("residence", "response") : title;
    return new Answer(
        new CurveChart(
            curves.size() == 1 ? heading + ": " + curves.get(0).name() : heading,
            inUnit(ofFlows ? "Response time" : "Residence time", runs),
            style,
            curves),
        new DataTable(header, rows),
        remark(curves.size(), all.size()));
  }

  private static String remark(int shown, int all) {
    return shown < all
        ? "The chart shows "
            + shown
            + " of "
            + all
            + " series. Select locations and colours to see others."
        : "";
  }

  private static Histogram histogramOf(Series series) {
    return Objects.requireNonNull(series.color().histogram());
  }

  private static double total(Histogram histogram) {
    return Math.max(1, histogram.counts().stream().mapToDouble(count -> count).sum());
  }

  /** The buckets up to the last thousandth of the times, whose long tail would squeeze the rest. */
  private static int bucketsShown(Histogram histogram) {
    double rest = 0.999 * total(histogram);
    int end = 0;
    while (end < histogram.counts().size() && rest > 0) {
      rest -= histogram.counts().get(end++);
    }
    return end;
  }

  /** Steps whose areas are the shares of the times, so that different bucket sizes compare. */
  static List<Point> density(Histogram histogram) {
    return histogram.curve().isEmpty() ? densityOfBuckets(histogram) : densityOfCurve(histogram);
  }

  /** Bins by the rule of Freedman and Diaconis, up to the last two-hundredth of the times. */
  private static List<Point> densityOfCurve(Histogram histogram) {
    double first = histogram.curve().get(0).time();
    double span = timeOf(histogram, 0.995) - first;
    if (!(span > 0)) {
      // Nearly all times are the same, so one narrow bin holds them.
      double width = first > 0 ? first / MOST_STEPS : 1;
      return List.of(new Point(first, 1 / width), new Point(first + width, 1 / width));
    }
    double suited =
        2 * (timeOf(histogram, 0.75) - timeOf(histogram, 0.25)) / Math.cbrt(total(histogram));
    int steps = (int) Math.max(LEAST_STEPS, Math.min(MOST_STEPS, span / suited));
    double width = span / steps;
    List<Point> points = new ArrayList<>();
    double below = 0;
    for (int i = 1; i <= steps; i++) {
      double right = i == steps ? timeOf(histogram, 0.995) : first + i * width;
      double share = histogram.shareWithin(right).orElseThrow().value();
      points.add(new Point(right - width, (share - below) / width));
      points.add(new Point(right, (share - below) / width));
      below = share;
    }
    return points;
  }

  /** The first time on the curve by which the share is reached. */
  private static double timeOf(Histogram histogram, double share) {
    List<Histogram.Point> curve = histogram.curve();
    return curve.stream()
        .filter(at -> at.share().value() >= share)
        .findFirst()
        .orElse(curve.get(curve.size() - 1))
        .time();
  }

  /** For the files of SimQPN and of version 0.1.0, which have only buckets. */
  private static List<Point> densityOfBuckets(Histogram histogram) {
    int end = bucketsShown(histogram);
    int joined = Math.max(1, (end + MOST_STEPS - 1) / MOST_STEPS);
    double width = joined * histogram.bucketSize();
    double total = total(histogram);
    List<Point> points = new ArrayList<>();
    for (int first = 0; first < end; first += joined) {
      double count =
          histogram
              .counts()
              .subList(first, Math.min(first + joined, histogram.counts().size()))
              .stream()
              .mapToDouble(n -> n)
              .sum();
      double left = first * histogram.bucketSize();
      points.add(new Point(left, count / total / width));
      points.add(new Point(left + width, count / total / width));
    }
    return points;
  }

  static List<Point> tail(Histogram histogram) {
    return (histogram.curve().isEmpty()
            ? cumulativeOfBuckets(histogram)
            : curve(histogram, Double.POSITIVE_INFINITY))
        .stream()
            .filter(at -> at.y() < 1)
            .map(at -> new Point(at.x(), 1 - at.y(), 1 - at.high(), 1 - at.low()))
            .toList();
  }

  static List<Point> cumulative(Histogram histogram) {
    return histogram.curve().isEmpty()
        ? cumulativeOfBuckets(histogram)
        : curve(histogram, timeOf(histogram, 0.999));
  }

  private static List<Point> curve(Histogram histogram, double end) {
    return histogram.curve().stream()
        .filter(at -> at.time() <= end)
        .map(
            at ->
                new Point(
                    at.time(),
                    at.share().value(),
                    Math.max(0, at.share().lower()),
                    Math.min(1, at.share().upper())))
        .toList();
  }

  private static List<Point> cumulativeOfBuckets(Histogram histogram) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    double total = total(histogram);
    double sum = 0;
    int end = bucketsShown(histogram);
    for (int i = 0; i < end; i++) {
      sum += histogram.counts().get(i);
      points.add(new Point((i + 1) * histogram.bucketSize(), sum / total));
    }
    return thinned(points);
  }

  private static List<Point> thinned(List<Point> points) {
    int stride = points.size() / MOST_POINTS + 1;
    return IntStream.range(0, points.size())
        .filter(i -> i % stride == 0)
        .mapToObj(points::get)
        .toList();
  }

  /** The moving averages of the first selected series, one curve for each window. */
  public static Answer welch(NamedRun run, Query query) {
    List<Series> all = series(List.of(run), query, color -> !color.movingAverages().isEmpty());
    if (all.isEmpty()) {
      return Answer.nothing(
          "There is no Welch plot for this selection. Run a configuration that uses Welch's method to get one.");
    }
    List<Curve> curves = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (MovingAverage average : all.get(0).color().movingAverages()) {
      List<Point> points =
          IntStream.range(0, Math.min(average.values().size(), average.times().size()))
              .mapToObj(i -> new Point(average.times().get(i), average.values().get(i)))
              .toList();
      curves.add(new Curve("window " + average.window(), thinned(points)));
      points.forEach(point -> rows.add(List.of((double) average.window(), point.x(), point.y())));
    }
    return new Answer(
        new CurveChart(
            "Moving average of residence times: " + all.get(0).name(),
            inUnit("Model time", List.of(run)),
            CurveChart.Style.LINE,
            curves),
        new DataTable(List.of("Window", "Model time", "Moving average"), rows),
        ("Drag the cut-off to where the curves have settled. " + remark(1, all.size())).strip());
  }
}
