package org.quipu.report;

import static org.quipu.io.text.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.Chart;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.Figures;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.OverviewText;
import org.quipu.io.results.ResultsTable;
import org.quipu.io.results.WarningMarks;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;
import org.quipu.query.Answer;
import org.quipu.query.DataTable;
import org.quipu.query.LocationKey;
import org.quipu.query.MetricViews;
import org.quipu.query.NamedRun;
import org.quipu.query.Query;
import org.quipu.query.TimeViews;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/**
 * One page with the net, the settings, the seed and the results. It has no script and loads
 * nothing.
 */
public final class HtmlReport {
  private static final int MOST_NODES_DRAWN = 2000;
  private static final int MOST_DISTRIBUTIONS = 8;
  private static final String STYLE =
      """
      body{font:15px/1.5 Inter,system-ui,sans-serif;color:#24292f;background:#fff;max-width:72rem;margin:2rem auto;padding:0 1rem}
      h1{margin-bottom:.2rem;overflow-wrap:anywhere} h2{margin-top:2.2rem;border-bottom:1px solid #d0d7de}
      .muted,footer{color:#57606a} footer{margin:2rem 0;font-size:13px}
      .warning,.note{padding:.5rem .8rem;border-left:4px solid #bf8700;background:#fff8c5}
      .note{border-color:#0969da;background:#ddf4ff}
      .wide{overflow-x:auto;margin:1rem 0} figure{margin:1rem 0;break-inside:avoid} svg{max-width:100%;height:auto}
      table{border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
      th,td{padding:.25rem .6rem;white-space:nowrap;text-align:left;border-bottom:1px solid #eaeef2} th{background:#f6f8fa}
      .number{text-align:right} summary{cursor:pointer}
      """;

  private final StringBuilder out = new StringBuilder();
  private final NamedRun run;

  private HtmlReport(NamedRun run) {
    this.run = run;
  }

  public static String of(Results results, @Nullable Net net, String title) {
    return new HtmlReport(new NamedRun(title, results, net)).page();
  }

  private String page() {
    Results results = run.results();
    Net net = run.net();
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", "", run.name() + " – Quipu");
    out.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
    element("h1", "", run.name());
    element("p", "muted", ResultsTable.heading(results));
    JoinedWarnings.of(results.findings()).forEach(warning -> element("p", "warning", warning));
    if (!run.marks().isEmpty()) {
      element("p", "muted", WarningMarks.FOOTNOTE);
    }
    summary();
    ResultsTable.sharesWithin(results, "±")
        .ifPresent(section -> table(section.header(), section.rows(), section.labels()));
    results.findings().stream()
        .filter(finding -> !finding.isWarning())
        .forEach(finding -> element("p", "note", finding.message()));
    if (net != null
        && net.page().places().size() + net.page().transitions().size() <= MOST_NODES_DRAWN) {
      element("h2", "", "Net");
      net.description()
          .lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> element("p", "", line));
      figure(MetricViews.onNet(run, Query.all(Metric.MEAN_POPULATION)));
    }
    element("h2", "", "Results");
    figure(MetricViews.bottlenecks(run));
    for (Flow flow : results.flows().stream().limit(MOST_DISTRIBUTIONS).toList()) {
      figure(TimeViews.distributions(List.of(run), times(Set.of(LocationKey.of(flow.figures())))));
    }
    for (ResultsTable.Section section : ResultsTable.sections(results, "±")) {
      table(section.header(), section.rows(), section.labels());
    }
    residenceTimes();
    settings(results.summary(), net);
    element("footer", "", "Written by Quipu.");
    return out.append("</body>\n</html>\n").toString();
  }

  private void summary() {
    OverviewText text = new OverviewText(run.results().overview(), "±", run.marks());
    if (text.sections().isEmpty() && text.remarks().isEmpty() && text.measures().rows().isEmpty()) {
      return;
    }
    element("h2", "", "Summary");
    text.sections().forEach(section -> table(section.header(), section.rows(), section.labels()));
    if (!text.bottleneck().isEmpty()) {
      element("p", "", text.bottleneck());
    }
    text.remarks().forEach(remark -> element("p", "muted", remark));
    var asked = text.measures();
    if (!asked.rows().isEmpty()) {
      table(asked.header(), asked.rows(), asked.labels());
    }
  }

  private void residenceTimes() {
    List<LocationKey> waiting =
        run.results().locations().stream()
            .filter(
                at ->
                    at.kind() != LocationKind.QUEUE
                        && at.colors().stream().anyMatch(HtmlReport::takesTime))
            .map(LocationKey::of)
            .toList();
    if (waiting.isEmpty()) {
      return;
    }
    element("h2", "", "Residence times");
    figure(MetricViews.bars(run, times(Set.copyOf(waiting))));
    for (LocationKey location : waiting.subList(0, Math.min(waiting.size(), MOST_DISTRIBUTIONS))) {
      figure(TimeViews.histograms(List.of(run), times(Set.of(location))));
      Answer welch = TimeViews.welch(run, times(Set.of(location)));
      figure(new Answer(welch.chart(), DataTable.EMPTY, ""));
    }
  }

  private static boolean takesTime(ColorResults color) {
    return color.metrics().getOrDefault(Metric.MEAN_RESIDENCE_TIME, Estimate.point(0)).value() > 0
        || !color.movingAverages().isEmpty();
  }

  private static Query times(Set<LocationKey> locationKeys) {
    return new Query(
        locationKeys,
        Set.of(),
        Metric.MEAN_RESIDENCE_TIME,
        Query.Aggregation.EACH,
        Query.Aggregation.EACH);
  }

  private void settings(RunSummary summary, @Nullable Net net) {
    element("h2", "", "Settings");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Configuration", summary.configuration()));
    rows.add(List.of("Method", summary.method()));
    if (summary.length() > 0 && Double.isFinite(summary.length())) {
      rows.add(List.of("Seed", Long.toString(summary.seed())));
      rows.add(List.of("Length", Numerals.spell(summary.length())));
      rows.add(List.of("Warm-up", Numerals.spell(summary.warmUp())));
      rows.add(List.of("Replications", Integer.toString(summary.replications())));
      rows.add(List.of("Events", Long.toString(summary.events())));
      rows.add(List.of("Threads", Integer.toString(summary.execution().threads())));
    }
    rows.add(
        List.of(
            "Engine",
            (summary.execution().engine() + ". " + summary.execution().reason())
                .replaceFirst("\\. $", "")));
    rows.add(List.of("Seconds taken", Figures.of(summary.execution().wallSeconds(), 3)));
    rows.removeIf(row -> row.get(1).isEmpty());
    table(List.of("Setting", "Value"), rows, 2);
    if (net == null) {
      return;
    }
    if (!net.parameters().isEmpty()) {
      table(
          List.of("Parameter", "Value", "Description"),
          net.parameters().stream()
              .map(
                  each ->
                      List.of(each.name(), Objects.toString(each.value(), ""), each.description()))
              .toList(),
          3);
    }
    out.append("<details><summary>Every value of the model, as it was run</summary>\n");
    table(
        List.of("Target", "Value"),
        Targets.of(net).entrySet().stream()
            .map(each -> List.of(each.getKey(), each.getValue()))
            .toList(),
        2);
    out.append("</details>\n");
  }

  private void figure(Answer answer) {
    Chart chart = answer.chart();
    if (chart != null) {
      out.append("<figure>\n").append(chart.svg(chart.naturalArea()));
      if (!answer.remark().isEmpty()) {
        element("figcaption", "muted", answer.remark());
      }
      out.append("</figure>\n");
    }
  }

  private void table(List<String> header, List<List<String>> rows, int labels) {
    out.append("<div class=\"wide\"><table>\n");
    row("th", header, labels);
    rows.forEach(row -> row("td", row, labels));
    out.append("</table></div>\n");
  }

  private void row(String tag, List<String> cells, int labels) {
    out.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      element(tag, i < labels ? "" : "number", cells.get(i));
    }
    out.append("</tr>\n");
  }

  /** All text from the model or the results passes through here, or through the SVG painter. */
  private void element(String tag, String style, String text) {
    out.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>');
    out.append(escape(text)).append("</").append(tag).append(">\n");
  }
}
