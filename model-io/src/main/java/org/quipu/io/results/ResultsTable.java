package org.quipu.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** The main figures of a run as plain text, in ASCII apart from the model's own names. */
public final class ResultsTable {
  /** One table of the report, whose first {@code labels} columns are text and the rest numbers. */
  public record Section(int labels, List<String> header, List<List<String>> rows) {
    /** The first column always stays. */
    Section withoutEmptyColumns() {
      int[] used =
          IntStream.range(0, header.size())
              .filter(i -> i == 0 || rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
              .toArray();
      return new Section(
          (int) Arrays.stream(used).filter(i -> i < labels).count(),
          Arrays.stream(used).mapToObj(header::get).toList(),
          rows.stream().map(row -> Arrays.stream(used).mapToObj(row::get).toList()).toList());
    }

    /** In aligned columns, with or without a rule below the header. */
    public String text(boolean ruled) {
      List<List<String>> lines = new ArrayList<>(rows);
      lines.add(0, header);
      int[] widths = new int[header.size()];
      for (List<String> line : lines) {
        for (int i = 0; i < widths.length; i++) {
          widths[i] = Math.max(widths[i], line.get(i).length());
        }
      }
      if (ruled) {
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
      }
      StringBuilder out = new StringBuilder();
      for (List<String> line : lines) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
          text.append(printable(line.get(i)))
              .append(" ".repeat(widths[i] - line.get(i).length() + 2));
        }
        out.append(text.toString().stripTrailing()).append('\n');
      }
      return out.toString();
    }
  }

  private static final List<Metric> COLUMNS =
      List.of(
          Metric.DEPARTURE_THROUGHPUT,
          Metric.MEAN_POPULATION,
          Metric.UTILIZATION,
          Metric.MEAN_RESIDENCE_TIME,
          Metric.MEAN_WAITING_TIME,
          Metric.P50,
          Metric.P90,
          Metric.P95,
          Metric.P99);

  private static final String PLUS_MINUS = "+/-";

  private ResultsTable() {}

  /** The heading, the summary and the tables, which are the same for one seed on any engine. */
  public static String of(Results results) {
    return of(results, List.of());
  }

  private static String of(Results results, List<String> warnings) {
    StringBuilder out = new StringBuilder();
    OverviewText.wrapped(heading(results)).forEach(line -> out.append(line).append('\n'));
    warnings.forEach(warning -> out.append("\nWarning: ").append(warning).append('\n'));
    WarningMarks marks = WarningMarks.of(results.findings());
    if (!marks.isEmpty()) {
      out.append(warnings.isEmpty() ? "" : "\n").append(WarningMarks.FOOTNOTE).append('\n');
    }
    OverviewText summary = new OverviewText(results.overview(), PLUS_MINUS, marks);
    out.append(summary.screen());
    List<Section> sections = new ArrayList<>();
    if (!results.overview().measures().isEmpty()) {
      sections.add(summary.measures());
    }
    sharesWithin(results, PLUS_MINUS).ifPresent(sections::add);
    sections.addAll(summary.cutSections());
    sections.addAll(sections(results, PLUS_MINUS));
    sections.forEach(section -> out.append('\n').append(section.text(true)));
    if (summary.cutsRemarks()) {
      summary
          .remarks()
          .forEach(
              remark ->
                  out.append('\n')
                      .append(String.join("\n", OverviewText.wrapped(remark)))
                      .append('\n'));
    }
    return out.toString();
  }

  /** With the warnings first and the notes last. */
  public static String withFindings(Results results) {
    StringBuilder out = new StringBuilder(of(results, JoinedWarnings.of(results.findings())));
    results.findings().stream()
        .filter(finding -> !finding.isWarning())
        .forEach(note -> out.append("\nNote: ").append(note.message()).append('\n'));
    return out.toString();
  }

  /** The table of the shares within the times that were asked for, if any were. */
  public static Optional<Section> sharesWithin(Results results, String plusMinus) {
    Overview overview = results.overview();
    OverviewText text = new OverviewText(overview, plusMinus);
    WarningMarks marks = WarningMarks.of(results.findings()).ofPercentiles();
    List<String> header = new ArrayList<>(List.of("Share of requests", "Kind", "Colour"));
    for (double time : overview.within()) {
      header.add(("Within " + Figures.of(time) + " " + overview.timeUnit()).strip());
    }
    List<List<String>> rows = new ArrayList<>();
    for (ShareWithin each : ShareWithin.of(results)) {
      Location location = each.location();
      String kind =
          (titleOf(location.kind()).toLowerCase(Locale.ROOT) + " " + partOf(location)).strip();
      List<String> row = new ArrayList<>(List.of(location.name(), kind, each.color()));
      each.shares().forEach(share -> row.add(marks.on(text.percentage(share), location.id())));
      rows.add(row);
    }
    return overview.within().isEmpty()
        ? Optional.empty()
        : Optional.of(new Section(3, header, rows));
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
    for (Location location : results.allLocations()) {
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
    WarningMarks marks = WarningMarks.of(results.findings());
    List<Section> sections = new ArrayList<>();
    for (String title : List.of("Queue", "Place", "Probe", "Transition")) {
      List<List<String>> rows = new ArrayList<>();
      for (Location location : results.locations()) {
        if (titleOf(location.kind()).equals(title)) {
          addRows(location, plusMinus, marks, rows);
        }
      }
      List<String> header =
          new ArrayList<>(List.of(title, "Part", title.equals("Transition") ? "Mode" : "Colour"));
      for (Metric metric : COLUMNS) {
        header.add(
            OverviewText.withUnit(titleOf(metric, title), metric, results.overview().timeUnit()));
      }
      if (!rows.isEmpty()) {
        sections.add(new Section(3, header, rows).withoutEmptyColumns());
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

  private static String titleOf(Metric metric, String table) {
    return switch (metric) {
      case DEPARTURE_THROUGHPUT -> "Throughput";
      case MEAN_POPULATION -> "Population";
      case UTILIZATION -> "Utilisation";
      case MEAN_RESIDENCE_TIME -> table.equals("Probe") ? "Response time" : "Residence time";
      case MEAN_WAITING_TIME -> "Of it waiting";
      case P50 -> "Median";
      default -> ResultNames.percent(metric.fraction()) + "th pct";
    };
  }

  private static String partOf(Location location) {
    return switch (location.kind()) {
      case PLACE_QUEUE -> "queue";
      case DEPOSITORY -> "depository";
      default -> "";
    };
  }

  private static void addRows(
      Location location, String plusMinus, WarningMarks marks, List<List<String>> rows) {
    List<ColorResults> colors = location.colors();
    if (colors.size() != 1 && !location.metrics().isEmpty()) {
      rows.add(
          row(
              location,
              colors.isEmpty() ? "" : "(all)",
              location.metrics(),
              null,
              plusMinus,
              marks));
    }
    for (ColorResults color : colors) {
      Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
      metrics.putAll(colors.size() == 1 ? location.metrics() : Map.of());
      metrics.putAll(color.metrics());
      rows.add(row(location, color.name(), metrics, color.histogram(), plusMinus, marks));
    }
  }

  private static List<String> row(
      Location location,
      String color,
      Map<Metric, Estimate> metrics,
      @Nullable Histogram histogram,
      String plusMinus,
      WarningMarks marks) {
    List<String> cells = new ArrayList<>(List.of(location.name(), partOf(location), color));
    for (Metric metric : COLUMNS) {
      Estimate estimate = metrics.get(metric);
      // The files of SimQPN and of version 0.1.0 have percentiles only in their histograms.
      Double stored = histogram == null ? null : histogram.percentiles().get(metric.fraction());
      cells.add(
          marks
              .of(metric)
              .on(
                  estimate != null
                      ? Figures.of(estimate, plusMinus)
                      : stored == null ? "" : Figures.of(stored),
                  location.id()));
    }
    return cells;
  }

  /** Control characters in a name could break the line or act as terminal commands. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
