package org.quipu.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quipu.io.text.Numerals;
import org.quipu.results.Batches;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** The report that SimQPN prints, for scripts that pick their figures from it. */
public final class SimqpnLog {
  private final StringBuilder out = new StringBuilder();

  private SimqpnLog() {}

  public static String of(Results results) {
    SimqpnLog log = new SimqpnLog();
    for (Location location : results.locations()) {
      log.location(location);
    }
    log.out.append(ResultsTable.heading(results)).append('\n');
    for (Finding finding : results.findings()) {
      log.out
          .append(finding.isWarning() ? "WARNING: " : "NOTE: ")
          .append(finding.message())
          .append('\n');
    }
    return log.out.toString();
  }

  private void location(Location location) {
    LocationKind kind = location.kind();
    String title =
        switch (kind) {
          case PLACE -> "Ordinary Place";
          case PLACE_QUEUE -> "Queue of Queueing Place";
          case DEPOSITORY -> "Depository of Queueing Place";
          case QUEUE -> "Queue";
          case PROBE -> "Probe";
          case FLOW -> "Flow";
          case RESOURCE -> "Resource";
          case TRANSITION -> "Transition";
        };
    out.append("REPORT for ").append(title).append(" : ").append(location.name());
    out.append("-".repeat(40)).append("\n\n");
    Map<Metric, Estimate> totals = location.metrics();
    if (kind == LocationKind.QUEUE) {
      line(totals, kind, false, Metric.ARRIVAL_THROUGHPUT, Metric.DEPARTURE_THROUGHPUT);
      line(totals, kind, false, Metric.MEAN_POPULATION, Metric.UTILIZATION);
      line(totals, kind, false, Metric.MEAN_RESIDENCE_TIME);
    } else {
      line(
          totals,
          kind,
          false,
          kind == LocationKind.PLACE_QUEUE ? Metric.UTILIZATION : Metric.OCCUPANCY);
      location.colors().forEach(color -> color(color, kind));
    }
    out.append("\n\n\n");
  }

  private void color(ColorResults color, LocationKind kind) {
    Map<Metric, Estimate> metrics = color.metrics();
    out.append("\n------------------ Color = ")
        .append(color.name())
        .append(" --------------------\n");
    line(metrics, kind, true, Metric.ARRIVALS, Metric.DEPARTURES);
    line(metrics, kind, true, Metric.ARRIVAL_THROUGHPUT, Metric.DEPARTURE_THROUGHPUT);
    line(metrics, kind, true, Metric.MEAN_POPULATION, Metric.OCCUPANCY);
    Estimate mean = metrics.get(Metric.MEAN_RESIDENCE_TIME);
    if (mean == null) {
      return;
    }
    out.append("-----\n");
    line(metrics, kind, true, Metric.MEAN_RESIDENCE_TIME, Metric.RESIDENCE_TIME_DEVIATION);
    Batches batches = color.batches();
    if (batches != null) {
      out.append("\nSteady State Statistics: numBatchesST=").append(batches.count());
      out.append(" batchSizeST=").append(batches.size());
      out.append(" stDevStdStateMeanST=").append(batches.deviation()).append('\n');
    }
    if (mean.hasInterval()) {
      out.append(ResultNames.percent(mean.confidence())).append("% c.i. = ").append(mean.value());
      out.append(" +/- ").append(mean.halfWidth()).append('\n');
    }
  }

  private void line(
      Map<Metric, Estimate> metrics, LocationKind kind, boolean ofColor, Metric... shown) {
    List<String> pairs = new ArrayList<>();
    for (Metric metric : shown) {
      Estimate estimate = metrics.get(metric);
      if (estimate != null) {
        boolean count = metric == Metric.ARRIVALS || metric == Metric.DEPARTURES;
        String value = count ? Numerals.spell(estimate.value()) : Double.toString(estimate.value());
        pairs.add(ResultNames.of(metric, kind, ofColor) + "=" + value);
      }
    }
    if (!pairs.isEmpty()) {
      out.append(String.join(" ", pairs)).append('\n');
    }
  }
}
