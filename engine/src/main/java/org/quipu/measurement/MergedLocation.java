package org.quipu.measurement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.Moments;
import org.quipu.statistics.WelchSeries;

/** One location over several replications. */
final class MergedLocation {
  /** The metrics of the location as a whole, or of one colour. */
  private static final class Merged {
    final Map<Metric, Moments> metrics = new EnumMap<>(Metric.class);
    @Nullable Buckets buckets;
    @Nullable WelchSeries welch;

    void add(Map<Metric, Estimate> estimates) {
      estimates.forEach(
          (metric, estimate) ->
              metrics.computeIfAbsent(metric, unused -> new Moments()).add(estimate.value()));
    }

    Map<Metric, Estimate> estimates(Intervals intervals, double significance) {
      Map<Metric, Estimate> estimates = new EnumMap<>(Metric.class);
      metrics.forEach(
          (metric, moments) ->
              estimates.put(
                  metric,
                  switch (metric) {
                    case MIN_POPULATION, MIN_RESIDENCE_TIME -> Estimate.point(moments.min());
                    case MAX_POPULATION, MAX_RESIDENCE_TIME -> Estimate.point(moments.max());
                    case ARRIVALS, DEPARTURES, RESIDENCE_TIME_DEVIATION ->
                        Estimate.point(moments.mean());
                    default -> moments.estimate(intervals, significance);
                  }));
      // Percentiles come from all the times together, and not from each replication's own.
      Metric.PERCENTILES.forEach(estimates::remove);
      return estimates;
    }
  }

  private final ObservedLocation location;
  private final Merged whole = new Merged();
  private final List<Merged> mergedColors = new ArrayList<>();

  MergedLocation(ObservedLocation first) {
    location = first;
    for (int i = 0; i < first.colors().size(); i++) {
      mergedColors.add(new Merged());
    }
  }

  /** Its colours are those of the details from {@code firstColor} on. */
  void add(Location estimated, ReplicationResult.Details details, int firstColor) {
    whole.add(estimated.metrics());
    for (int i = 0; i < mergedColors.size(); i++) {
      Merged merged = mergedColors.get(i);
      ObservedColor color = location.colors().get(i);
      WelchSeries welch = details.welch().get(firstColor + i);
      ColorResults added = estimated.colors().get(i);
      merged.add(added.metrics());
      Buckets buckets = details.buckets().get(firstColor + i);
      if (buckets == null && added.histogram() != null) {
        buckets = ColorDistributions.zeros(color, added.get(Metric.DEPARTURES).value());
      }
      if (buckets != null) {
        if (merged.buckets == null) {
          merged.buckets = ColorDistributions.empty(color);
        }
        merged.buckets.addReplication(buckets);
      }
      if (merged.welch == null) {
        merged.welch = welch;
      } else if (welch != null) {
        merged.welch.addAll(welch);
      }
    }
  }

  /** Where it is among the locations of a replication. */
  String key() {
    return location.kind() + location.id();
  }

  int colors() {
    return mergedColors.size();
  }

  boolean hasResidenceTimes() {
    for (int i = 0; i < mergedColors.size(); i++) {
      if (location.colors().get(i).residence != null
          && mergedColors.get(i).metrics.containsKey(Metric.MEAN_RESIDENCE_TIME)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The worst {@link Experiment#excess} here. Adds the colours that miss the precision to a list.
   */
  double excess(
      Experiment experiment,
      boolean residence,
      Intervals intervals,
      Predicate<ObservedColor> minor,
      List<String> tooWide,
      List<String> excused) {
    Metric fallback =
        location.holdsTokens() && location.level() >= Experiment.POPULATIONS
            ? Metric.MEAN_POPULATION
            : Metric.DEPARTURE_THROUGHPUT;
    double worst = 0;
    for (int i = 0; i < mergedColors.size(); i++) {
      ObservedColor color = location.colors().get(i);
      boolean timed = residence || location.kind() == LocationKind.FLOW;
      Moments moments =
          mergedColors.get(i).metrics.get(timed ? Metric.MEAN_RESIDENCE_TIME : fallback);
      if (moments != null && color.drains && color.settings.minBatches() > 0) {
        double excess =
            experiment.excess(
                moments.estimate(intervals, color.settings.significance()), color.settings);
        worst = minor.test(color) ? worst : Math.max(worst, excess);
        if (excess > 1) {
          (minor.test(color) ? excused : tooWide).add(location.describe(color));
        }
      }
    }
    return worst;
  }

  /** Adds the colours with too few observations for Welch's method to the list. */
  Location estimated(Intervals intervals, List<String> tooShort) {
    ColorDistributions distributions = new ColorDistributions(intervals);
    List<ColorResults> results = new ArrayList<>();
    for (int i = 0; i < mergedColors.size(); i++) {
      Merged merged = mergedColors.get(i);
      ObservedColor color = location.colors().get(i);
      if (merged.welch != null
          && merged.metrics.containsKey(Metric.MEAN_RESIDENCE_TIME)
          && merged.welch.length()
              < Math.min(color.settings.minObservations(), color.settings.maxObservations())) {
        tooShort.add(location.describe(color));
      }
      Map<Metric, Estimate> own = merged.estimates(intervals, color.settings.significance());
      Histogram histogram = distributions.add(color, merged.buckets, own);
      results.add(
          new ColorResults(
              color.id,
              color.name,
              color.rgb,
              own,
              null,
              histogram,
              merged.welch == null ? List.of() : merged.welch.movingAverages()));
    }
    Map<Metric, Estimate> metrics = whole.estimates(intervals, location.settings().significance());
    distributions.addTogether(metrics, location.settings().significance());
    return new Location(
        location.kind(), location.id(), location.name(), location.level(), metrics, results);
  }
}
