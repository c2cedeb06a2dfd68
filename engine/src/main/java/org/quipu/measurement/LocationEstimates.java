package org.quipu.measurement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.statistics.BatchMeans;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.Population;
import org.quipu.statistics.ResidenceTimes;

/** Turns the readings of one run into the estimates of its results. */
final class LocationEstimates {
  private final Estimator estimator;

  /** Saves estimating again for a queue what was found for its only place. */
  private final Map<RunningTotals, Map<Metric, Estimate>> ofPlaceQueues = new HashMap<>();

  LocationEstimates(Estimator estimator) {
    this.estimator = estimator;
  }

  List<Location> locations(List<ObservedLocation> locations) {
    List<Location> estimates = new ArrayList<>();
    for (ObservedLocation location : locations) {
      List<ColorResults> colorResults = new ArrayList<>();
      ColorDistributions distributions = new ColorDistributions(estimator.intervals);
      for (ObservedColor color : location.colors()) {
        colorResults.add(
            color.totals instanceof FlowTotals flow
                ? flow(color, flow, distributions)
                : color(location, color, distributions));
      }
      estimates.add(
          new Location(
              location.kind(),
              location.id(),
              location.name(),
              location.level(),
              whole(location, colorResults, distributions),
              colorResults));
    }
    return estimates;
  }

  private Map<Metric, Estimate> whole(
      ObservedLocation location,
      List<ColorResults> colorResults,
      ColorDistributions distributions) {
    RunningTotals totals = location.total();
    Map<Metric, Estimate> known = ofPlaceQueues.get(totals);
    if (known != null) {
      return known;
    }
    double significance = location.settings().significance();
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    if (location.kind() == LocationKind.RESOURCE) {
      if (estimator.duration > 0) {
        metrics.put(
            Metric.UTILIZATION,
            estimator.rate(totals, RunningTotals.Total.BUSY_TIME, significance));
      }
    } else if (colorResults.size() == 1) {
      metrics.putAll(colorResults.get(0).metrics());
    } else {
      addCounts(location, totals, significance, metrics);
      if (hasResidence(location, totals)) {
        metrics.put(Metric.MEAN_RESIDENCE_TIME, estimator.pooledResidence(totals, significance));
        addWaiting(totals, significance, metrics);
        distributions.addTogether(metrics, significance);
      }
    }
    if (location.isQueue() && location.level() >= Experiment.POPULATIONS) {
      metrics.put(
          Metric.UTILIZATION, estimator.rate(totals, RunningTotals.Total.BUSY_TIME, significance));
    }
    if (location.kind() == LocationKind.PLACE_QUEUE) {
      ofPlaceQueues.put(totals, metrics);
    }
    return metrics;
  }

  private boolean hasResidence(ObservedLocation location, RunningTotals totals) {
    return location.level() >= Experiment.RESIDENCE_TIMES
        && estimator.growth(totals, RunningTotals.Total.DEPARTURES) > 0;
  }

  private void addWaiting(
      RunningTotals totals, double significance, Map<Metric, Estimate> metrics) {
    if (totals.waiting != null) {
      Estimate wait =
          estimator.per(totals.waiting, totals, RunningTotals.Total.DEPARTURES, significance);
      Estimate whole = Objects.requireNonNull(metrics.get(Metric.MEAN_RESIDENCE_TIME));
      // In a short run, tokens that are still waiting can outweigh those that have left.
      metrics.put(Metric.MEAN_WAITING_TIME, wait.value() > whole.value() ? whole : wait);
    }
  }

  private ColorResults flow(
      ObservedColor color, FlowTotals totals, ColorDistributions distributions) {
    Map<Metric, Estimate> metrics = totals.estimates(estimator, color.settings.significance());
    Histogram histogram = distributions.add(color, color.buckets, metrics);
    return new ColorResults(color.id, color.name, color.rgb, metrics, null, histogram, List.of());
  }

  private ColorResults color(
      ObservedLocation location, ObservedColor color, ColorDistributions distributions) {
    double significance = color.settings.significance();
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    addCounts(location, color.totals, significance, metrics);
    ResidenceTimes times = color.residence;
    BatchMeans analysis = estimator.batchMeans(color);
    Buckets buckets = color.buckets;
    if (hasResidence(location, color.totals) && times != null) {
      double variance = times.scatter() / (double) Math.max(1, times.count() - 1);
      metrics.put(
          Metric.MEAN_RESIDENCE_TIME,
          estimator.spliced
              ? estimator.pooledResidence(color.totals, significance)
              : estimator.residence(times, analysis, significance));
      metrics.put(Metric.MIN_RESIDENCE_TIME, Estimate.point(times.min()));
      metrics.put(Metric.MAX_RESIDENCE_TIME, Estimate.point(times.max()));
      metrics.put(Metric.RESIDENCE_TIME_DEVIATION, Estimate.point(Math.sqrt(variance)));
      addWaiting(color.totals, significance, metrics);
    } else if (hasResidence(location, color.totals)) {
      metrics.put(Metric.MEAN_RESIDENCE_TIME, new Estimate(0, 0, 1 - significance));
      metrics.put(Metric.MIN_RESIDENCE_TIME, Estimate.point(0));
      metrics.put(Metric.MAX_RESIDENCE_TIME, Estimate.point(0));
      metrics.put(Metric.RESIDENCE_TIME_DEVIATION, Estimate.point(0));
      if (location.level() >= Experiment.HISTOGRAMS) {
        buckets =
            ColorDistributions.zeros(
                color, estimator.growth(color.totals, RunningTotals.Total.DEPARTURES));
      }
    }
    Histogram histogram = distributions.add(color, buckets, metrics);
    return new ColorResults(
        color.id,
        color.name,
        color.rgb,
        metrics,
        analysis == null ? null : analysis.batches(),
        histogram,
        List.of());
  }

  private void addCounts(
      ObservedLocation location,
      RunningTotals totals,
      double significance,
      Map<Metric, Estimate> metrics) {
    metrics.put(
        Metric.DEPARTURES,
        Estimate.point(estimator.growth(totals, RunningTotals.Total.DEPARTURES)));
    metrics.put(
        Metric.DEPARTURE_THROUGHPUT,
        estimator.rate(totals, RunningTotals.Total.DEPARTURES, significance));
    if (!location.holdsTokens()) {
      return;
    }
    double arrivals = estimator.growth(totals, RunningTotals.Total.ARRIVALS);
    metrics.put(Metric.ARRIVALS, Estimate.point(arrivals));
    metrics.put(
        Metric.ARRIVAL_THROUGHPUT,
        estimator.rate(totals, RunningTotals.Total.ARRIVALS, significance));
    if (location.level() < Experiment.POPULATIONS) {
      return;
    }
    Population population = totals.population;
    double min = population == null ? 0 : (double) population.min();
    double max = population == null ? 0 : (double) population.max();
    metrics.put(Metric.MIN_POPULATION, Estimate.point(min));
    metrics.put(Metric.MAX_POPULATION, Estimate.point(Math.max(max, Math.min(arrivals, 1))));
    if (estimator.duration > 0) {
      metrics.put(
          Metric.MEAN_POPULATION,
          estimator.rate(totals, RunningTotals.Total.TOKEN_TIME, significance));
      metrics.put(
          Metric.OCCUPANCY,
          estimator.rate(totals, RunningTotals.Total.OCCUPIED_TIME, significance));
    } else {
      double tokens = totals.tokens(estimator.last);
      metrics.put(Metric.MEAN_POPULATION, Estimate.point(tokens));
      metrics.put(Metric.OCCUPANCY, Estimate.point(Math.min(tokens, 1)));
    }
  }
}
