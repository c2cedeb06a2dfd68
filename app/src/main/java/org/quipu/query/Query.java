package org.quipu.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** One metric of some locations and colours, where an empty set means all of them. */
public record Query(
    Set<LocationKey> locationKeys,
    Set<String> colors,
    Metric metric,
    Aggregation overLocations,
    Aggregation overColors) {

  /** What to make of several locations or colours. */
  public enum Aggregation {
    EACH,
    SUM,
    AVERAGE
  }

  /** One figure of an answer. The colour is empty for a figure of a whole location. */
  public record Cell(String location, String color, Estimate estimate, boolean doubted) {
    /** The text with the mark of a warning, if the figure is under one. */
    String marked(String text) {
      return WarningMarks.marked(text, doubted);
    }

    public String label() {
      return color.isEmpty() ? location : location + ", " + color;
    }
  }

  public static Query all(Metric metric) {
    return new Query(Set.of(), Set.of(), metric, Aggregation.EACH, Aggregation.EACH);
  }

  public List<Location> locations(Results results) {
    return results.allLocations().stream()
        .filter(at -> locationKeys.isEmpty() || locationKeys.contains(LocationKey.of(at)))
        .toList();
  }

  public List<ColorResults> colorsOf(Location location) {
    return location.colors().stream()
        .filter(color -> colors.isEmpty() || colors.contains(color.name()))
        .toList();
  }

  public List<Cell> cells(Results results) {
    List<Cell> cells = new ArrayList<>();
    WarningMarks marks = WarningMarks.of(results.findings()).of(metric);
    for (Location location : locations(results)) {
      String name = LocationKey.of(location).toString();
      for (ColorResults color : colorsOf(location)) {
        add(cells, name, color.name(), color.metrics(), marks.covers(location.id()));
      }
      boolean byColor =
          location.colors().stream().anyMatch(color -> color.metrics().containsKey(metric));
      if (!byColor && colors.isEmpty()) {
        add(cells, name, "", location.metrics(), marks.covers(location.id()));
      }
    }
    List<Cell> perLocation = fold(cells, overColors, cell -> List.of(cell.location(), ""));
    String all = overLocations == Aggregation.SUM ? "Sum" : "Average";
    return fold(perLocation, overLocations, cell -> List.of(all, cell.color()));
  }

  private void add(
      List<Cell> cells,
      String location,
      String color,
      Map<Metric, Estimate> metrics,
      boolean doubted) {
    Estimate estimate = metrics.get(metric);
    if (estimate != null && !Double.isNaN(estimate.value())) {
      cells.add(new Cell(location, color, estimate, doubted));
    }
  }

  /**
   * Figures of one run are correlated, so half-widths are added, which holds for any correlation.
   */
  private static List<Cell> fold(
      List<Cell> cells, Aggregation how, Function<Cell, List<String>> group) {
    if (how == Aggregation.EACH) {
      return cells;
    }
    Map<List<String>, List<Estimate>> groups = new LinkedHashMap<>();
    cells.forEach(
        cell ->
            groups
                .computeIfAbsent(group.apply(cell), key -> new ArrayList<>())
                .add(cell.estimate()));
    List<Cell> folded = new ArrayList<>();
    Set<List<String>> doubted =
        cells.stream().filter(Cell::doubted).map(group).collect(Collectors.toSet());
    groups.forEach(
        (key, parts) -> {
          double divisor = how == Aggregation.AVERAGE ? parts.size() : 1;
          Estimate whole =
              new Estimate(
                  parts.stream().mapToDouble(Estimate::value).sum() / divisor,
                  parts.stream().mapToDouble(Estimate::halfWidth).sum() / divisor,
                  parts.stream().mapToDouble(Estimate::confidence).min().orElseThrow());
          folded.add(new Cell(key.get(0), key.get(1), whole, doubted.contains(key)));
        });
    return folded;
  }

  public String title(String timeUnit) {
    return MetricTitles.of(metric, timeUnit)
        + phrase(overColors, "colours")
        + phrase(overLocations, "locations");
  }

  private static String phrase(Aggregation how, String over) {
    return switch (how) {
      case EACH -> "";
      case SUM -> ", summed over " + over;
      case AVERAGE -> ", averaged over " + over;
    };
  }
}
