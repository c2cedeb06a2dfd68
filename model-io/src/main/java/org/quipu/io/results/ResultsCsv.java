package org.quipu.io.results;

import java.util.List;
import java.util.Map;
import org.quipu.io.text.Csv;
import org.quipu.io.text.Numerals;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Flow;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Measured;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** Results as rows of {@code location,name,color,metric,value,half_width}. */
public final class ResultsCsv {
  public static final List<String> COLUMNS =
      List.of("location", "name", "color", "metric", "value", "half_width");

  private ResultsCsv() {}

  public static String of(Results results) {
    return String.join(",", COLUMNS) + "\n" + rows(results, "");
  }

  /**
   * The rows, each after a prefix that is empty or ends in a comma. Those of the location {@code
   * run} come last and end with the seed. Nothing in them depends on the engine or the machine.
   */
  public static String rows(Results results, String prefix) {
    StringBuilder out = new StringBuilder();
    overview(out, prefix, results.overview());
    for (Location location : results.locations()) {
      String start =
          prefix + ResultNames.of(location.kind()) + "," + Csv.text(location.name()) + ",";
      metrics(out, start + ",", location.metrics(), location.kind(), false);
      for (ColorResults color : location.colors()) {
        String colored = start + Csv.text(color.name()) + ",";
        metrics(out, colored, color.metrics(), location.kind(), true);
        histogramPercentiles(out, colored, color);
      }
    }
    sharesWithin(out, prefix, results);
    for (Finding finding : results.findings()) {
      if (finding.isWarning()) {
        row(
            out,
            prefix + "warning," + Csv.text(finding.message()) + ",,",
            finding.kind().name(),
            "1",
            "");
      }
    }
    warned(out, prefix, results);
    RunSummary run = results.summary();
    String start = prefix + "run," + Csv.text(run.configuration()) + ",,";
    row(out, start, "warmUp", number(run.warmUp()), "");
    row(out, start, "length", number(run.length()), "");
    row(out, start, "replications", Integer.toString(run.replications()), "");
    row(out, start, "seed", Long.toString(run.seed()), "");
    return out.toString();
  }

  /**
   * Apart from the figures, so that a script which picks a location's rows meets none that is new.
   */
  private static void warned(StringBuilder out, String prefix, Results results) {
    WarningMarks marks = WarningMarks.of(results.findings());
    for (Location location : results.allLocations()) {
      if (marks.covers(location.id())) {
        row(
            out,
            prefix + "warned," + Csv.text(location.name()) + ",,",
            ResultNames.of(location.kind()),
            Integer.toString(results.warningsAbout(location).size()),
            "");
      }
    }
  }

  private static void sharesWithin(StringBuilder out, String prefix, Results results) {
    for (ShareWithin each : ShareWithin.of(results)) {
      Location at = each.location();
      String color = at.kind() == LocationKind.FLOW ? "" : Csv.text(each.color());
      for (int i = 0; i < each.shares().size(); i++) {
        Estimate share = each.shares().get(i);
        row(
            out,
            prefix + ResultNames.of(at.kind()) + "," + Csv.text(at.name()) + "," + color + ",",
            "shareWithin:" + number(results.overview().within().get(i)),
            number(share.value()),
            number(share.halfWidth()));
      }
    }
  }

  private static void overview(StringBuilder out, String prefix, Overview overview) {
    for (Flow flow : overview.flows()) {
      metrics(
          out,
          prefix + "flow," + Csv.text(flow.name()) + ",,",
          flow.figures().metrics(),
          LocationKind.FLOW,
          false);
    }
    for (Resource resource : overview.resources()) {
      metrics(
          out,
          prefix + "resource," + Csv.text(resource.name()) + ",,",
          resource.figures().metrics(),
          LocationKind.RESOURCE,
          false);
    }
    for (Measured measure : overview.measures()) {
      Estimate figure = measure.estimate();
      row(
          out,
          prefix + "measure," + Csv.text(measure.name()) + ",,",
          "mean",
          number(figure.value()),
          number(figure.halfWidth()));
    }
  }

  /** Those that are no metric of the colour, as in the files of SimQPN and of version 0.1.0. */
  private static void histogramPercentiles(StringBuilder out, String start, ColorResults color) {
    Histogram histogram = color.histogram();
    if (histogram == null) {
      return;
    }
    histogram
        .percentiles()
        .forEach(
            (share, time) -> {
              if (color.metrics().keySet().stream()
                  .noneMatch(metric -> metric.fraction() == share)) {
                row(out, start, "p" + ResultNames.percent(share) + "ST", number(time), "");
              }
            });
  }

  private static void metrics(
      StringBuilder out,
      String start,
      Map<Metric, Estimate> metrics,
      LocationKind kind,
      boolean ofColor) {
    for (Map.Entry<Metric, Estimate> entry : metrics.entrySet()) {
      Estimate estimate = entry.getValue();
      row(
          out,
          start,
          ResultNames.of(entry.getKey(), kind, ofColor),
          number(estimate.value()),
          number(estimate.halfWidth()));
    }
  }

  private static void row(
      StringBuilder out, String start, String metric, String value, String halfWidth) {
    out.append(start)
        .append(metric)
        .append(',')
        .append(value)
        .append(',')
        .append(halfWidth)
        .append('\n');
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Numerals.spell(value);
  }
}
