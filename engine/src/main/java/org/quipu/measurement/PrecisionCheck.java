package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.quipu.results.Estimate;
import org.quipu.results.LocationKind;
import org.quipu.statistics.BatchMeans;
import org.quipu.statistics.ResidenceTimes;
import org.quipu.statistics.Series;

/**
 * How far a run is from its precision. The rule is about residence times; in a run that measures
 * none, it is about populations and throughputs.
 */
final class PrecisionCheck {
  /** Between 32 batches of time, a correlation this high is all but never chance. */
  private static final double TOLERATED_CORRELATION = 0.6;

  final List<String> tooWide = new ArrayList<>();
  final List<String> tooFew = new ArrayList<>();
  final List<String> correlated = new ArrayList<>();

  /** By how much the run must grow, as far as can be told; 1 if it need not. */
  double growthNeeded = 1;

  /** Whether a narrow interval may only mean that the rare long waits have not come yet. */
  boolean skewed;

  private final Experiment experiment;
  private final Estimator estimator;
  private boolean untested;

  PrecisionCheck(Experiment experiment, List<ObservedLocation> locations, Estimator estimator) {
    this.experiment = experiment;
    this.estimator = estimator;
    boolean anyResidence = false;
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        if (color.totals instanceof FlowTotals flow) {
          checkResponse(location, color, flow);
          continue;
        }
        anyResidence |=
            !estimator.spliced && color.residence != null && color.residence.count() > 0;
        if (color.isWatched() && estimator.spliced) {
          checkCount(location, color);
        } else if (color.isWatched()) {
          checkResidence(location, color, Objects.requireNonNull(color.residence));
        }
      }
    }
    for (ObservedLocation location : anyResidence ? List.<ObservedLocation>of() : locations) {
      for (ObservedColor color : location.colors()) {
        if (location.kind() != LocationKind.FLOW
            && location.level() >= Experiment.COUNTS
            && color.drains
            && color.settings.minBatches() > 0) {
          checkTimeAverage(location, color);
        }
      }
    }
  }

  boolean isSatisfied() {
    return tooWide.isEmpty() && tooFew.isEmpty() && correlated.isEmpty() && !untested;
  }

  private void checkResponse(ObservedLocation location, ObservedColor color, FlowTotals flow) {
    if (flow.timed && estimator.growth(flow, RunningTotals.Total.DEPARTURES) > 0) {
      checkWidth(location, color, estimator.pooledResidence(flow, color.settings.significance()));
    }
  }

  private void checkCount(ObservedLocation location, ObservedColor color) {
    if (!color.hasEnough(color.settings.minBatches())) {
      tooFew.add(location.describe(color));
    }
  }

  private void checkResidence(
      ObservedLocation location, ObservedColor color, ResidenceTimes times) {
    BatchMeans analysis = BatchMeans.of(times);
    if (analysis == null || !color.hasEnough(color.settings.minBatches())) {
      tooFew.add(location.describe(color));
      growthNeeded = Math.max(growthNeeded, 2);
      return;
    }
    untested |= !color.hasEnough(color.settings.correlationBatches());
    skewed |= analysis.skewed();
    if (analysis.correlated()) {
      correlated.add(location.describe(color));
      growthNeeded = Math.max(growthNeeded, 2);
    }
    checkWidth(
        location, color, estimator.residence(times, analysis, color.settings.significance()));
  }

  private void checkTimeAverage(ObservedLocation location, ObservedColor color) {
    boolean populations =
        location.level() >= Experiment.POPULATIONS && color.totals.population != null;
    RunningTotals.Total total =
        populations ? RunningTotals.Total.TOKEN_TIME : RunningTotals.Total.DEPARTURES;
    if (estimator.growth(color.totals, RunningTotals.Total.DEPARTURES) == 0) {
      return;
    }
    Estimate estimate = estimator.rate(color.totals, total, color.settings.significance());
    if (estimator.grid.intervals() >= TimeGrid.INTERVALS
        && estimate.halfWidth() > 1e-7 * estimate.value()
        && Series.lagOneCorrelation(estimator.grid.increments(color.totals, total, 1))
            > TOLERATED_CORRELATION) {
      correlated.add(location.describe(color));
    }
    checkWidth(location, color, estimate);
  }

  private void checkWidth(ObservedLocation location, ObservedColor color, Estimate estimate) {
    double excess = experiment.wantsPrecision() ? experiment.excess(estimate, color.settings) : 0;
    if (excess > 1) {
      tooWide.add(location.describe(color));
      growthNeeded = Math.max(growthNeeded, excess * excess);
    }
  }
}
