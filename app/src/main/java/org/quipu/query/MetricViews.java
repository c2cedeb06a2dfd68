package org.quipu.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.BarChart;
import org.quipu.charts.NetChart;
import org.quipu.charts.PieChart;
import org.quipu.drawing.AutoLayout;
import org.quipu.drawing.Diagram;
import org.quipu.io.results.OverviewText;
import org.quipu.io.results.ResultNames;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Strategy;
import org.quipu.query.Query.Cell;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;

/** The figures of one run as bars, a pie, a ranking, a table, or painted onto the net. */
public final class MetricViews {
  static final int MOST_BARS = 60;

  /** A column of its own keeps the names and the numbers of an exported table plain. */
  private static final String WARNING = "Warning";

  private MetricViews() {}

  static Answer notMeasured(Query query) {
    return Answer.nothing(
        MetricTitles.of(query.metric())
            + " was not measured for this selection. Choose another, or raise the statistics level.");
  }

  public static Answer bars(NamedRun run, Query query) {
    List<Cell> cells = query.cells(run.results());
    if (cells.isEmpty()) {
      return notMeasured(query);
    }
    List<Cell> largest =
        cells.stream()
            .sorted(Comparator.comparingDouble(cell -> -cell.estimate().value()))
            .limit(MOST_BARS)
            .toList();
    List<Cell> shown = cells.size() > MOST_BARS ? largest : cells;
    boolean few = shown.stream().map(Cell::color).distinct().count() <= 10;
    List<BarChart.Bar> bars = new ArrayList<>();
    for (Cell cell : shown) {
      String colour = cell.color().isEmpty() ? "all colours" : cell.color();
      bars.add(
          new BarChart.Bar(
              cell.marked(few ? cell.location() : cell.label()),
              few ? colour : "",
              cell.estimate()));
    }
    String remark =
        cells.size() > MOST_BARS
            ? "The chart shows the " + MOST_BARS + " largest of " + cells.size() + " values."
            : "";
    return new Answer(
        new BarChart(query.title(run.timeUnit()), bars), table(run, query, cells), remark);
  }

  public static Answer pie(NamedRun run, Query query) {
    List<Cell> cells = query.cells(run.results());
    if (cells.stream().noneMatch(cell -> cell.estimate().value() > 0)) {
      return cells.isEmpty()
          ? notMeasured(query)
          : Answer.nothing("All the selected values are 0.");
    }
    List<PieChart.Slice> slices =
        cells.stream()
            .map(cell -> new PieChart.Slice(cell.marked(cell.label()), cell.estimate().value()))
            .toList();
    boolean twice =
        query.locations(run.results()).stream()
            .map(Location::kind)
            .toList()
            .containsAll(List.of(LocationKind.QUEUE, LocationKind.PLACE_QUEUE));
    return new Answer(
        new PieChart(query.title(run.timeUnit()), slices),
        table(run, query, cells),
        twice
            ? "Whole queues and their places hold the same tokens. Select one kind to count each token once."
            : "");
  }

  private static DataTable table(NamedRun run, Query query, List<Cell> cells) {
    List<List<Object>> rows = new ArrayList<>();
    for (Cell cell : cells) {
      Estimate at = cell.estimate();
      rows.add(
          List.of(
              cell.location(),
              cell.color(),
              at.value(),
              at.halfWidth(),
              at.confidence(),
              mark(cell.doubted())));
    }
    String title = MetricTitles.of(query.metric(), run.timeUnit());
    return new DataTable(
            List.of("Location", "Colour", title, "Half-width", "Confidence", WARNING), rows)
        .withoutEmptyColumns();
  }

  private static String mark(boolean doubted) {
    return doubted ? WarningMarks.MARK : "";
  }

  /** Every metric of the selected locations and colours. */
  public static Answer everything(NamedRun run, Query query) {
    List<String> header = new ArrayList<>(List.of("Location", "Colour", WARNING));
    WarningMarks marks = run.marks();
    for (Metric metric : Metric.values()) {
      header.addAll(List.of(MetricTitles.of(metric, run.timeUnit()), "±"));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Location location : query.locations(run.results())) {
      if (query.colors().isEmpty() && !location.metrics().isEmpty()) {
        rows.add(row(location, "", location.metrics(), marks));
      }
      query
          .colorsOf(location)
          .forEach(color -> rows.add(row(location, color.name(), color.metrics(), marks)));
    }
    return rows.isEmpty()
        ? Answer.nothing("Nothing was measured for this selection.")
        : new Answer(null, new DataTable(header, rows).withoutEmptyColumns(), "");
  }

  private static List<Object> row(
      Location location, String color, Map<Metric, Estimate> metrics, WarningMarks marks) {
    List<Object> row =
        new ArrayList<>(
            List.of(LocationKey.of(location).toString(), color, mark(marks.covers(location.id()))));
    for (Metric metric : Metric.values()) {
      Estimate estimate = metrics.getOrDefault(metric, Estimate.point(Double.NaN));
      row.addAll(List.of(estimate.value(), estimate.halfWidth()));
    }
    return row;
  }

  /** The resources by utilisation, and the bottleneck among them. */
  public static Answer bottlenecks(NamedRun run) {
    Overview overview = run.results().overview();
    if (overview.equals(Overview.EMPTY)) {
      return storedQueues(run);
    }
    if (overview.resources().isEmpty()) {
      return Answer.nothing(
          "No pool, and no queue with a limited number of servers, was measured.");
    }
    List<List<Object>> rows = new ArrayList<>();
    List<BarChart.Bar> bars = new ArrayList<>();
    WarningMarks marks = run.marks();
    for (Resource resource : overview.resources()) {
      Estimate busy = resource.utilisation();
      rows.add(
          List.of(
              rows.size() + 1.0,
              resource.name(),
              busy.value(),
              busy.halfWidth(),
              ResultNames.of(resource.kind()),
              overview.bottlenecks().contains(resource.name()) ? "yes" : "",
              String.join(", ", resource.places()),
              mark(marks.covers(resource.id()))));
      bars.add(new BarChart.Bar(marks.on(resource.name(), resource.id()), "", busy));
    }
    List<String> header =
        List.of(
            "Rank",
            "Resource",
            "Utilisation",
            "Half-width",
            "Kind",
            "Bottleneck",
            "Places",
            WARNING);
    return new Answer(
        new BarChart("Resources by utilisation", bars.stream().limit(MOST_BARS).toList()),
        new DataTable(header, rows).withoutEmptyColumns(),
        new OverviewText(overview, "±", marks).bottleneck());
  }

  /**
   * For the files of SimQPN and of version 0.1.0, which have no resources. An infinite server holds
   * nobody up, so it is left out if the net is known.
   */
  private static Answer storedQueues(NamedRun run) {
    Net net = run.net();
    Set<String> delays = new HashSet<>();
    if (net != null) {
      net.queues().stream()
          .filter(queue -> queue.strategy() == Strategy.IS)
          .forEach(queue -> delays.add(queue.name()));
    }
    List<Location> queues =
        run.results().locations().stream()
            .filter(
                at ->
                    at.kind() == LocationKind.QUEUE
                        && at.metrics().containsKey(Metric.UTILIZATION)
                        && !delays.contains(at.name()))
            .sorted(Comparator.comparingDouble(at -> -at.get(Metric.UTILIZATION).value()))
            .toList();
    if (queues.isEmpty()) {
      return Answer.nothing(
          "No queue with a limited number of servers was measured at statistics level 2 or above.");
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Location queue : queues) {
      Estimate busy = queue.get(Metric.UTILIZATION);
      rows.add(
          List.of(
              rows.size() + 1.0,
              queue.name(),
              busy.value(),
              busy.halfWidth(),
              valueOf(queue, Metric.MEAN_POPULATION),
              valueOf(queue, Metric.MEAN_RESIDENCE_TIME)));
    }
    List<String> header =
        List.of(
            "Rank", "Queue", "Utilisation", "Half-width", "Mean population", "Mean residence time");

    return new Answer(
        new BarChart(
            "Queues by utilisation",
            queues.stream()
                .limit(MOST_BARS)
                .map(queue -> new BarChart.Bar(queue.name(), "", queue.get(Metric.UTILIZATION)))
                .toList()),
        new DataTable(header, rows).withoutEmptyColumns(),
        "These results have no resources, so these are their queues. Run the model again to find the bottleneck."
            + (net == null
                ? " Without the model, infinite-server queues, which hold nobody up, cannot be left out."
                : ""));
  }

  private static double valueOf(Location location, Metric metric) {
    return location.metrics().getOrDefault(metric, Estimate.point(Double.NaN)).value();
  }

  /** A queueing place shows its queue, unless only its depository is selected. */
  public static Answer onNet(NamedRun run, Query query) {
    if (run.net() == null) {
      return Answer.nothing("Open the model of these results as well, to see them on its net.");
    }
    Net net = AutoLayout.completed(run.net());
    Map<String, Location> byName = new LinkedHashMap<>();
    for (Location location : query.locations(run.results())) {
      if (location.kind() == LocationKind.PLACE_QUEUE || location.kind() == LocationKind.PLACE) {
        byName.put(location.name(), location);
      } else if (location.kind() == LocationKind.DEPOSITORY) {
        byName.putIfAbsent(location.name(), location);
      }
    }
    // A place shows the utilisation of its whole queue, or of its busiest pool.
    Map<String, Estimate> busy = new HashMap<>();
    for (Resource resource : run.results().resources()) {
      resource.places().forEach(name -> busy.putIfAbsent(name, resource.utilisation()));
    }
    WarningMarks marks = run.marks();
    Map<String, Double> values = new HashMap<>();
    List<Cell> cells = new ArrayList<>();
    for (Place place : net.page().places()) {
      Location location = byName.get(place.name());
      Estimate estimate = location == null ? null : ofPlace(location, query);
      if (query.metric() == Metric.UTILIZATION && query.colors().isEmpty()) {
        estimate = busy.getOrDefault(place.name(), estimate);
      }
      if (location != null && estimate != null) {
        values.put(place.id(), estimate.value());
        cells.add(
            new Cell(
                LocationKey.of(location).toString(), "", estimate, marks.covers(location.id())));
      }
    }
    return new Answer(
        new NetChart(
            MetricTitles.of(query.metric(), run.timeUnit()), new Diagram(net, net.page()), values),
        table(run, query, cells),
        !cells.isEmpty()
            ? ""
            : notMeasured(query).remark()
                + " A place with several colours may have it for one colour at a time.");
  }

  /** The figure of all colours together, or of the only selected colour that the location has. */
  private static @Nullable Estimate ofPlace(Location location, Query query) {
    List<ColorResults> colors = query.colorsOf(location);
    if (colors.size() == location.colors().size()
        && location.metrics().containsKey(query.metric())) {
      return location.get(query.metric());
    }
    return colors.size() == 1 ? colors.get(0).metrics().get(query.metric()) : null;
  }
}
