package org.quipu.io.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** The main figures of a run as plain text, in ASCII apart from the model's own names. */
public final class ResultsTable {
  /** One table of the report, whose first {@code labels} columns are text and the rest numbers. */
  public record Section(int labels, List<String> header, List<List<String>> rows) {}

  private static final double[] PERCENTILES = {0.5, 0.95, 0.99};

  private ResultsTable() {}

  /** The heading and the tables, which are the same for one seed on any engine. */
  public static String of(Results results) {
    StringBuilder out = new StringBuilder(heading(results)).append('\n');
    for (Section section : sections(results, "+/-")) {
      print(section, out.append('\n'));
    }
    return out.toString();
  }

  public static String withFindings(Results results) {
    StringBuilder out = new StringBuilder(of(results));
    for (Finding finding : results.findings()) {
      out.append(finding.isWarning() ? "\nWarning: " : "\nNote: ")
          .append(finding.message())
          .append('\n');
    }
    return out.toString();
  }

  /** A sentence or two on how the results came about. */
  public static String heading(Results results) {
    RunSummary run = results.summary();
    List<String> parts = new ArrayList<>();
    if (!run.configuration().isEmpty()) {
      parts.add("configuration \"" + run.configuration() + "\"");
    }
    parts.add(run.method().isEmpty() ? run.execution().engine() : run.method());
    if (run.execution().engine().equals(RunSummary.EXACT)) {
      parts.add(
          run.length() > 0 ? "exact at time " + Figures.of(run.length()) : "exact steady state");
    } else if (run.length() > 0 && Double.isFinite(run.length())) {
      if (run.replications() > 1) {
        parts.add(run.replications() + " replications");
      }
      parts.add("seed " + run.seed());
      parts.add(
          "length " + Figures.of(run.length()) + " with a warm-up of " + Figures.of(run.warmUp()));
    }
    Set<String> levels = new TreeSet<>();
    for (Location location : results.locations()) {
      confidences(location.metrics(), levels);
      location.colors().forEach(color -> confidences(color.metrics(), levels));
    }
    return (run.partial() ? "Partial results: " : "Results: ")
        + String.join(", ", parts)
        + (levels.isEmpty() ? "." : ". Intervals are at " + String.join(" or ", levels) + ".");
  }

  private static void confidences(Map<Metric, Estimate> metrics, Set<String> levels) {
    for (Estimate estimate : metrics.values()) {
      if (estimate.hasInterval()) {
        levels.add(ResultNames.percent(estimate.confidence()) + "%");
      }
    }
  }

  /** The tables that have rows, without their empty columns. */
  public static List<Section> sections(Results results, String plusMinus) {
    List<Section> sections = new ArrayList<>();
    for (String title : List.of("Queue", "Place", "Probe", "Transition")) {
      List<List<String>> rows = new ArrayList<>();
      for (Location location : results.locations()) {
        if (titleOf(location.kind()).equals(title)) {
          addRows(location, plusMinus, rows);
        }
      }
      List<String> header =
          List.of(
              title,
              "Part",
              title.equals("Transition") ? "Mode" : "Colour",
              "Throughput",
              "Population",
              "Utilisation",
              title.equals("Probe") ? "Response time" : "Residence time",
              "Median",
              "95th pct",
              "99th pct");
      if (!rows.isEmpty()) {
        sections.add(withoutEmptyColumns(header, rows));
      }
    }
    return sections;
  }

  private static String titleOf(LocationKind kind) {
    return switch (kind) {
      case QUEUE -> "Queue";
      case PROBE -> "Probe";
      case FLOW -> "Flow";
      case RESOURCE -> "Resource";
      case TRANSITION -> "Transition";
      case PLACE, PLACE_QUEUE, DEPOSITORY -> "Place";
    };
  }

  private static void addRows(Location location, String plusMinus, List<List<String>> rows) {
    List<ColorResults> colors = location.colors();
    if (colors.size() != 1 && !location.metrics().isEmpty()) {
      rows.add(row(location, colors.isEmpty() ? "" : "(all)", location.metrics(), null, plusMinus));
    }
    for (ColorResults color : colors) {
      Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
      metrics.putAll(colors.size() == 1 ? location.metrics() : Map.of());
      metrics.putAll(color.metrics());
      rows.add(row(location, color.name(), metrics, color.histogram(), plusMinus));
    }
  }

  private static List<String> row(
      Location location,
      String color,
      Map<Metric, Estimate> metrics,
      @Nullable Histogram histogram,
      String plusMinus) {
    String part =
        switch (location.kind()) {
          case PLACE_QUEUE -> "queue";
          case DEPOSITORY -> "depository";
          default -> "";
        };
    List<String> cells = new ArrayList<>(List.of(location.name(), part, color));
    for (Metric metric :
        List.of(
            Metric.DEPARTURE_THROUGHPUT,
            Metric.MEAN_POPULATION,
            Metric.UTILIZATION,
            Metric.MEAN_RESIDENCE_TIME)) {
      Estimate estimate = metrics.get(metric);
      cells.add(estimate == null ? "" : Figures.of(estimate, plusMinus));
    }
    for (double share : PERCENTILES) {
      cells.add(
          histogram == null
              ? ""
              : Figures.of(histogram.percentiles().getOrDefault(share, Double.NaN)));
    }
    return cells;
  }

  private static Section withoutEmptyColumns(List<String> header, List<List<String>> rows) {
    List<String> kept = new ArrayList<>(header);
    int labels = 3;
    for (int column = header.size() - 1; column > 0; column--) {
      boolean used = false;
      for (List<String> row : rows) {
        used |= !row.get(column).isEmpty();
      }
      if (!used) {
        kept.remove(column);
        for (List<String> row : rows) {
          row.remove(column);
        }
        labels -= column < 3 ? 1 : 0;
      }
    }
    return new Section(labels, kept, rows);
  }

  private static void print(Section section, StringBuilder out) {
    List<List<String>> lines = new ArrayList<>(section.rows());
    lines.add(0, section.header());
    int[] widths = new int[section.header().size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    List<String> rule = new ArrayList<>();
    for (int width : widths) {
      rule.add("-".repeat(width));
    }
    lines.add(1, rule);
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append(printable(line.get(i)))
            .append(" ".repeat(widths[i] - line.get(i).length() + 2));
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
  }

  /** Control characters in a name could break the line or act as terminal commands. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
