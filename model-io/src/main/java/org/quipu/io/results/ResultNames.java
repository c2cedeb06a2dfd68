package org.quipu.io.results;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.quipu.io.text.Numerals;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Resource;

/** SimQPN's names for locations and metrics, continued in its style for those that it lacks. */
public final class ResultNames {
  private ResultNames() {}

  public static String of(LocationKind kind) {
    return switch (kind) {
      case PLACE -> "place";
      case PLACE_QUEUE -> "qplace:queue";
      case DEPOSITORY -> "qplace:depository";
      case QUEUE -> "queue";
      case PROBE -> "probe";
      case TRANSITION -> "transition";
      case FLOW -> "flow";
      case RESOURCE -> "resource";
    };
  }

  public static String of(Resource.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** The name of a metric of one colour, or else of all the colours of a location together. */
  public static String of(Metric metric, LocationKind kind, boolean ofColor) {
    return switch (metric) {
      case ARRIVALS -> ofColor ? "arrivCnt" : "totArrivCnt";
      case DEPARTURES -> ofColor ? "deptCnt" : "totDeptCnt";
      case ARRIVAL_THROUGHPUT -> ofColor ? "arrivThrPut" : "totArrivThrPut";
      case DEPARTURE_THROUGHPUT -> ofColor ? "deptThrPut" : "totDeptThrPut";
      case MIN_POPULATION -> ofColor ? "minTkPop" : "minTotTkPop";
      case MAX_POPULATION -> ofColor ? "maxTkPop" : "maxTotTkPop";
      case MEAN_POPULATION -> ofColor ? "meanTkPop" : "meanTotTkPop";
      case OCCUPANCY -> ofColor ? "tkColOcp" : "tkOcp";
      case UTILIZATION ->
          kind == LocationKind.PLACE_QUEUE && !ofColor ? "queueUtilQPl" : "queueUtil";
      case MIN_RESIDENCE_TIME -> "minST";
      case MAX_RESIDENCE_TIME -> "maxST";
      case MEAN_RESIDENCE_TIME -> "meanST";
      case RESIDENCE_TIME_DEVIATION -> "stDevST";
      case MEAN_WAITING_TIME -> "meanWT";
      case P50, P90, P95, P99 -> "p" + percent(metric.fraction()) + "ST";
      case LOSS_RATE -> "lossRate";
      case THROUGHPUT_BOUND -> "maxThrPutBound";
      case RESPONSE_TIME_BOUND -> "minSTBound";
    };
  }

  public static Optional<LocationKind> kind(String name) {
    String bare = name.strip();
    return Arrays.stream(LocationKind.values())
        .filter(kind -> of(kind).equalsIgnoreCase(bare))
        .findFirst();
  }

  public static Optional<Metric> metric(String name, LocationKind kind, boolean ofColor) {
    String bare = name.strip();
    return Arrays.stream(Metric.values())
        .filter(metric -> of(metric, kind, ofColor).equalsIgnoreCase(bare))
        .findFirst();
  }

  /** Whether SimQPN's own files have this metric there. */
  static boolean isSimqpns(Metric metric, LocationKind kind, boolean ofColor) {
    if (ofColor) {
      return metric.compareTo(Metric.RESIDENCE_TIME_DEVIATION) <= 0
          && metric != Metric.ARRIVALS
          && metric != Metric.DEPARTURES
          && metric != Metric.UTILIZATION;
    }
    return switch (metric) {
      case OCCUPANCY -> kind != LocationKind.QUEUE && kind != LocationKind.PLACE_QUEUE;
      case UTILIZATION -> true;
      case ARRIVAL_THROUGHPUT, DEPARTURE_THROUGHPUT, MEAN_POPULATION, MEAN_RESIDENCE_TIME ->
          kind == LocationKind.QUEUE;
      default -> false;
    };
  }

  /** A confidence of 0.95 as "95", free of the rounding error of multiplying. */
  static String percent(double confidence) {
    return Numerals.spell(Math.rint(confidence * 1e10) / 1e8);
  }
}
