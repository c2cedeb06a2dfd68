package org.quipu.query;

import org.quipu.io.results.OverviewText;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;

/** The names of metrics as users see them. */
public final class MetricTitles {
  private MetricTitles() {}

  public static String of(Metric metric) {
    return switch (metric) {
      case ARRIVALS -> "Arrivals";
      case DEPARTURES -> "Departures";
      case ARRIVAL_THROUGHPUT -> "Arrival rate";
      case DEPARTURE_THROUGHPUT -> "Throughput";
      case MIN_POPULATION -> "Least population";
      case MAX_POPULATION -> "Greatest population";
      case MEAN_POPULATION -> "Mean population";
      case OCCUPANCY -> "Occupancy";
      case UTILIZATION -> "Utilisation";
      case MEAN_WAITING_TIME -> "Mean waiting time";
      case P50 -> "Median";
      case P90 -> "90th percentile";
      case P95 -> "95th percentile";
      case P99 -> "99th percentile";
      case LOSS_RATE -> "Loss rate";
      case THROUGHPUT_BOUND -> "Bound on throughput";
      case RESPONSE_TIME_BOUND -> "Bound on response time";
      case MIN_RESIDENCE_TIME -> "Least residence time";
      case MAX_RESIDENCE_TIME -> "Greatest residence time";
      case MEAN_RESIDENCE_TIME -> "Mean residence time";
      case RESIDENCE_TIME_DEVIATION -> "Deviation of residence time";
    };
  }

  /** The time that a request spends in a flow or a probe is its response time. */
  public static String of(Metric metric, LocationKind kind) {
    return metric == Metric.MEAN_RESIDENCE_TIME
            && (kind == LocationKind.FLOW || kind == LocationKind.PROBE)
        ? "Response time"
        : of(metric);
  }

  /** With the unit, if the model names one for time. */
  public static String of(Metric metric, String timeUnit) {
    return OverviewText.withUnit(of(metric), metric, timeUnit);
  }
}
