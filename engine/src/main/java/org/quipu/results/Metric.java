package org.quipu.results;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.quipu.Api;
import org.quipu.Internal;

/** What is measured, in the order in which reports list it. */
@Api
public enum Metric {
  /** Tokens that arrived while measuring; over replications, the mean number. From level 1. */
  ARRIVALS,
  /** Tokens that left, or firings of a transition. From level 1. */
  DEPARTURES,
  ARRIVAL_THROUGHPUT,
  /** Departures, or firings, per unit of model time. From level 1. */
  DEPARTURE_THROUGHPUT,
  MIN_POPULATION,
  MAX_POPULATION,
  /** From level 2. */
  MEAN_POPULATION,
  /** The share of the time with at least one token present. From level 2. */
  OCCUPANCY,
  /** The mean of min(n, c) / c for n tokens and c servers; c counts as 1 for infinite servers. */
  UTILIZATION,
  MIN_RESIDENCE_TIME,
  MAX_RESIDENCE_TIME,
  /** From level 3, and absent where no token left. */
  MEAN_RESIDENCE_TIME,
  /** The standard deviation of single residence times. */
  RESIDENCE_TIME_DEVIATION,
  /** The part of the mean residence time in a queue, or response time, that is not service. */
  MEAN_WAITING_TIME,
  /** The median residence or response time. Percentiles are measured from level 4. */
  P50,
  P90,
  P95,
  P99,
  /** The share of a flow's requests that end in a mode marked as a loss. */
  LOSS_RATE,
  /** The asymptotic bound that a flow's throughput cannot exceed, where one applies. */
  THROUGHPUT_BOUND,
  /** The asymptotic bound that a flow's response time cannot fall below, where one applies. */
  RESPONSE_TIME_BOUND;

  @Internal public static final List<Metric> PERCENTILES = List.of(P50, P90, P95, P99);

  /** The fraction that a percentile stands for, such as 0.95; NaN for any other metric. */
  @Internal
  public double fraction() {
    return switch (this) {
      case P50 -> 0.5;
      case P90 -> 0.9;
      case P95 -> 0.95;
      case P99 -> 0.99;
      default -> Double.NaN;
    };
  }

  static Map<Metric, Estimate> inOrder(Map<Metric, Estimate> metrics) {
    Map<Metric, Estimate> ordered = new EnumMap<>(Metric.class);
    ordered.putAll(metrics);
    return Collections.unmodifiableMap(ordered);
  }

  Estimate in(Map<Metric, Estimate> metrics, String where) {
    Estimate estimate = metrics.get(this);
    if (estimate == null) {
      throw new NoSuchElementException(this + " was not measured for " + where + ".");
    }
    return estimate;
  }
}
