package org.quipu.io.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quipu.io.results.ResultsTable.Section;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Measured;
import org.quipu.results.Metric;
import org.quipu.results.Overview;

/** The wording of the summary that leads the terminal's output, the HTML report and the window. */
public final class OverviewText {
  private static final int COLUMNS = 100;

  /** With the heading above it, this fills a terminal of 24 lines. */
  private static final int LINES = 21;

  private static final int MOST_ROWS = 10;
  private static final int MOST_REMARK_LINES = 5;
  private static final int MOST_NAMES = 3;
  private static final int LONGEST_NAME = 32;

  private final Overview overview;
  private final String plusMinus;
  private final WarningMarks marks;

  /** The sign stands between a figure and its half-width. */
  public OverviewText(Overview overview, String plusMinus) {
    this(overview, plusMinus, WarningMarks.NONE);
  }

  /** With marks on the figures of its tables. */
  public OverviewText(Overview overview, String plusMinus, WarningMarks marks) {
    this.marks = marks;
    this.overview = overview;
    this.plusMinus = plusMinus;
  }

  /** A title with the unit of its metric, such as "Throughput (per ms)", if the model names one. */
  public static String withUnit(String title, Metric metric, String timeUnit) {
    if (timeUnit.isEmpty()) {
      return title;
    }
    return switch (metric) {
      case ARRIVAL_THROUGHPUT, DEPARTURE_THROUGHPUT, THROUGHPUT_BOUND ->
          title + " (per " + timeUnit + ")";
      case MIN_RESIDENCE_TIME,
          MAX_RESIDENCE_TIME,
          MEAN_RESIDENCE_TIME,
          RESIDENCE_TIME_DEVIATION,
          MEAN_WAITING_TIME,
          P50,
          P90,
          P95,
          P99,
          RESPONSE_TIME_BOUND ->
          title + " (" + timeUnit + ")";
      case ARRIVALS,
          DEPARTURES,
          MIN_POPULATION,
          MAX_POPULATION,
          MEAN_POPULATION,
          OCCUPANCY,
          UTILIZATION,
          LOSS_RATE ->
          title;
    };
  }

  /** Four significant digits, with the interval. */
  public String figure(Estimate estimate) {
    return Figures.of(estimate.value(), 4)
        + (estimate.hasInterval()
            ? " " + plusMinus + " " + Figures.of(estimate.halfWidth(), 2)
            : "");
  }

  /** A share as a percentage, with the interval. */
  public String percentage(Estimate share) {
    return Figures.of(100 * share.value(), 4)
        + "%"
        + (share.hasInterval()
            ? " " + plusMinus + " " + Figures.of(100 * share.halfWidth(), 2)
            : "");
  }

  /** The tables of flows, their percentiles and resources, as far as they have rows. */
  public List<Section> sections() {
    return Stream.of(flows(), percentiles(), resources())
        .filter(section -> !section.rows().isEmpty())
        .toList();
  }

  public Section flows() {
    return ofFlows(
        "Flow",
        overview.flows(),
        List.of(
            Metric.DEPARTURE_THROUGHPUT,
            Metric.MEAN_RESIDENCE_TIME,
            Metric.MEAN_WAITING_TIME,
            Metric.LOSS_RATE),
        List.of("Throughput", "Response time", "Of it waiting", "Lost"));
  }

  public Section percentiles() {
    return ofFlows(
        "Response time of",
        overview.flows().stream().filter(flow -> !flow.percentiles().isEmpty()).toList(),
        Metric.PERCENTILES,
        List.of("Median", "90th pct", "95th pct", "99th pct"));
  }

  private Section ofFlows(
      String title, List<Flow> flows, List<Metric> metrics, List<String> titles) {
    List<String> header = new ArrayList<>(List.of(title));
    for (int i = 0; i < metrics.size(); i++) {
      header.add(withUnit(titles.get(i), metrics.get(i), overview.timeUnit()));
    }
    boolean hasLosses =
        flows.stream().flatMap(flow -> flow.lossRate().stream()).anyMatch(rate -> rate.value() > 0);
    List<List<String>> rows = new ArrayList<>();
    for (Flow flow : flows) {
      List<String> row = new ArrayList<>(List.of(flow.name()));
      for (Metric metric : metrics) {
        Estimate estimate = flow.figures().metrics().get(metric);
        row.add(
            estimate == null || (metric == Metric.LOSS_RATE && !hasLosses)
                ? ""
                : marks
                    .of(metric)
                    .on(
                        metric == Metric.LOSS_RATE ? percentage(estimate) : figure(estimate),
                        flow.figures().id()));
      }
      rows.add(row);
    }
    return new Section(1, header, rows).withoutEmptyColumns();
  }

  /** The figures that the model asks for, in its order. The table may have no rows. */
  public Section measures() {
    List<List<String>> rows = new ArrayList<>();
    for (Measured measure : overview.measures()) {
      boolean doubted = measure.locationIds().stream().anyMatch(marks::covers);
      Estimate figure = measure.estimate();
      rows.add(
          List.of(
              measure.name(),
              Double.isNaN(figure.value())
                  ? "none"
                  : WarningMarks.marked(figure(figure), doubted)));
    }
    return new Section(1, List.of("Asked for", "Value"), rows);
  }

  /** The busiest first. */
  public Section resources() {
    return new Section(
        2,
        List.of("Resource", "Kind", "Utilisation"),
        overview.resources().stream()
            .map(
                each ->
                    List.of(
                        each.name(),
                        ResultNames.of(each.kind()),
                        marks.on(percentage(each.utilisation()), each.id())))
            .toList());
  }

  /**
   * What limits the system and how far the throughput could grow; empty if no resource is in use.
   */
  public String bottleneck() {
    List<String> names = overview.bottlenecks();
    if (names.isEmpty()) {
      return "";
    }
    String which =
        names.size() == 1
            ? "The bottleneck is " + listed(names) + "."
            : "The bottlenecks are " + listed(names) + ", which are about equally busy.";
    Estimate factor = overview.loadFactor();
    if (factor == null) {
      return which;
    }
    if (factor.value() < 1.005) {
      return which
          + (names.size() == 1 ? " It is" : " They are")
          + " full, so the throughput cannot grow.";
    }
    return which
        + (names.size() == 1 ? " It" : " One")
        + " would be full at "
        + WarningMarks.marked(
            figure(factor),
            overview.resources().stream()
                .anyMatch(each -> names.contains(each.name()) && marks.covers(each.id())))
        + " times the present throughput."
        + losses();
  }

  /** A resource can turn requests away long before it is full on average. */
  private String losses() {
    Flow worst = null;
    double most = 0;
    for (Flow flow : overview.flows()) {
      double lost = flow.lossRate().map(Estimate::value).orElse(0.0);
      if (lost > most) {
        worst = flow;
        most = lost;
      }
    }
    return worst == null
        ? ""
        : " That need not be spare room: flow \""
            + worst.name()
            + "\" already loses "
            + Figures.of(100 * most, 3)
            + "% of its requests.";
  }

  /** Why figures are missing. Remarks that differ only in the names that they quote are joined. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!overview.remark().isEmpty()) {
      remarks.add(overview.remark());
    }
    Map<String, List<Flow>> alike = new LinkedHashMap<>();
    for (Flow flow : overview.flows()) {
      if (!flow.remark().isEmpty()) {
        alike
            .computeIfAbsent(flow.remark().replaceAll("\"[^\"]*\"", ""), key -> new ArrayList<>())
            .add(flow);
      }
    }
    for (List<Flow> flows : alike.values()) {
      List<String> others = flows.stream().skip(1).map(Flow::name).toList();
      remarks.add(
          "Flow \""
              + flows.get(0).name()
              + "\": "
              + flows.get(0).remark()
              + (others.isEmpty() ? "" : " Likewise for " + listed(others) + "."));
    }
    return remarks;
  }

  private static String listed(List<String> names) {
    List<String> parts =
        new ArrayList<>(names.stream().limit(MOST_NAMES).map(name -> "\"" + name + "\"").toList());
    if (names.size() > MOST_NAMES) {
      parts.add(names.size() - MOST_NAMES + " more");
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  /** The summary for one screen, each part after an empty line. Long lists are cut. */
  public String screen() {
    return screen(rowsThatFit());
  }

  /** The whole tables of which {@link #screen} cuts rows or names. */
  List<Section> cutSections() {
    int most = rowsThatFit();
    return sections().stream()
        .filter(section -> !shortened(section, most).equals(section))
        .toList();
  }

  /** Whether {@link #screen} leaves out some of the remarks. */
  boolean cutsRemarks() {
    return remarkLines().size() > MOST_REMARK_LINES;
  }

  private List<String> remarkLines() {
    return remarks().stream().flatMap(remark -> wrapped(remark).stream()).toList();
  }

  private int rowsThatFit() {
    int most = MOST_ROWS;
    while (most > 1 && screen(most).lines().count() > LINES) {
      most--;
    }
    return most;
  }

  private String screen(int most) {
    StringBuilder out = new StringBuilder();
    for (Section section : sections()) {
      Section shown = shortened(section, most);
      out.append('\n').append(shown.text(false));
      if (shown.rows().size() < section.rows().size()) {
        out.append("and ").append(section.rows().size() - shown.rows().size()).append(" more\n");
      }
    }
    List<String> lines = new ArrayList<>(wrapped(bottleneck()));
    if (cutsRemarks()) {
      lines.addAll(remarkLines().subList(0, MOST_REMARK_LINES - 1));
      lines.add("... The remarks are given in full below.");
    } else {
      lines.addAll(remarkLines());
    }
    return lines.isEmpty() ? out.toString() : out + "\n" + String.join("\n", lines) + "\n";
  }

  /** One row more takes no more room than saying that there is one. */
  private static Section shortened(Section section, int most) {
    List<List<String>> rows = new ArrayList<>();
    for (List<String> whole :
        section
            .rows()
            .subList(0, section.rows().size() <= most + 1 ? section.rows().size() : most)) {
      List<String> row = new ArrayList<>(whole);
      String name = row.get(0);
      if (name.length() > LONGEST_NAME) {
        // Names in subnets differ at their ends.
        int half = LONGEST_NAME / 2;
        row.set(0, name.substring(0, half - 3) + "..." + name.substring(name.length() - half));
      }
      rows.add(row);
    }
    return new Section(section.labels(), section.header(), rows);
  }

  static List<String> wrapped(String text) {
    List<String> lines = new ArrayList<>();
    String rest = ResultsTable.printable(text);
    while (rest.length() > COLUMNS) {
      int space = rest.lastIndexOf(' ', COLUMNS);
      int end = space > 0 ? space : COLUMNS;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }
}
