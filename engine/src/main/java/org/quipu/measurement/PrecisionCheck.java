package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
  static final double TOLERATED_CORRELATION = 0.6;

  /** One colour in one location. */
  record Figure(ObservedLocation location, ObservedColor color) {
    String name() {
      return location.describe(color);
    }
  }

  final List<String> tooWide = new ArrayList<>();
  final List<Figure> tooFew = new ArrayList<>();
  final List<Figure> correlated = new ArrayList<>();

  /** The minor figures that fall short. */
  final List<String> excused = new ArrayList<>();

  /** By how much the run must grow, as far as can be told; 1 if it need not. */
  double growthNeeded = 1;

  /** The figure that needs the most growth, inside a sentence; empty if none does. */
  String waitingFor = "";

  @Nullable Figure slowest;

  /** Whether a narrow interval may only mean that the rare long waits have not come yet. */
  boolean skewed;

  private final Experiment experiment;
  private final Estimator estimator;
  private final MinorFigures minor;
  private boolean untested;

  PrecisionCheck(Experiment experiment, Evidence evidence, MinorFigures minor) {
    this.experiment = experiment;
    this.estimator = evidence.estimator;
    this.minor = minor;
    List<ObservedLocation> locations = evidence.collector.locations;
    boolean anyResidence = false;
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        Figure figure = new Figure(location, color);
        if (color.totals instanceof FlowTotals flow) {
          checkResponse(figure, flow);
          continue;
        }
        anyResidence |=
            !estimator.spliced && color.residence != null && color.residence.count() > 0;
        if (color.isWatched() && estimator.spliced) {
          checkCount(figure);
        } else if (color.isWatched()) {
          checkResidence(figure, Objects.requireNonNull(color.residence));
        }
      }
    }
    for (ObservedLocation location : anyResidence ? List.<ObservedLocation>of() : locations) {
      for (ObservedColor color : location.colors()) {
        if (location.kind() != LocationKind.FLOW
            && location.level() >= Experiment.COUNTS
            && color.drains
            && color.settings.minBatches() > 0) {
          checkTimeAverage(new Figure(location, color));
        }
      }
    }
  }

  boolean isSatisfied() {
    return tooWide.isEmpty() && tooFew.isEmpty() && correlated.isEmpty() && !untested;
  }

  /** Whether a figure that falls short holds the run up, which a minor one does not. */
  private boolean holdsUp(Figure figure, double growth) {
    if (minor.contains(figure.color)) {
      if (excused.isEmpty() || !excused.get(excused.size() - 1).equals(figure.name())) {
        excused.add(figure.name());
      }
      return false;
    }
    if (growth > growthNeeded) {
      growthNeeded = growth;
      waitingFor = figure.name();
      slowest = figure;
    }
    return true;
  }

  private void checkResponse(Figure figure, FlowTotals flow) {
    if (flow.timed
        && figure.color.settings.minBatches() > 0
        && estimator.growth(flow, RunningTotals.Total.DEPARTURES) > 0) {
      checkWidth(figure, estimator.pooledResidence(flow, figure.color.settings.significance()));
    }
  }

  private void checkCount(Figure figure) {
    if (!figure.color.hasEnough(figure.color.settings.minBatches()) && holdsUp(figure, 2)) {
      tooFew.add(figure);
    }
  }

  private void checkResidence(Figure figure, ResidenceTimes times) {
    ObservedColor color = figure.color;
    BatchMeans analysis = estimator.batchMeans(color);
    if (analysis == null || !color.hasEnough(color.settings.minBatches())) {
      if (holdsUp(figure, 2)) {
        tooFew.add(figure);
      }
      return;
    }
    untested |=
        !color.hasEnough(color.settings.correlationBatches())
            && experiment.wantsPrecision()
            && holdsUp(figure, 1.1);
    skewed |= analysis.skewed() && !minor.contains(color);
    if (analysis.correlated() && holdsUp(figure, 2)) {
      correlated.add(figure);
    }
    checkWidth(figure, estimator.residence(times, analysis, color.settings.significance()));
  }

  private void checkTimeAverage(Figure figure) {
    ObservedColor color = figure.color;
    boolean populations =
        figure.location.level() >= Experiment.POPULATIONS && color.totals.population != null;
    RunningTotals.Total total =
        populations ? RunningTotals.Total.TOKEN_TIME : RunningTotals.Total.DEPARTURES;
    if (estimator.growth(color.totals, RunningTotals.Total.DEPARTURES) == 0) {
      return;
    }
    Estimate estimate = estimator.rate(color.totals, total, color.settings.significance());
    if (estimator.grid.intervals() >= TimeGrid.INTERVALS
        && estimate.halfWidth() > 1e-7 * estimate.value()
        && Series.lagOneCorrelation(estimator.grid.increments(color.totals, total, 1))
            > TOLERATED_CORRELATION
        && holdsUp(figure, 2)) {
      correlated.add(figure);
    }
    checkWidth(figure, estimate);
  }

  private void checkWidth(Figure figure, Estimate estimate) {
    double excess =
        experiment.wantsPrecision() ? experiment.excess(estimate, figure.color.settings) : 0;
    if (excess > 1 && holdsUp(figure, excess * excess)) {
      tooWide.add(figure.name());
    }
  }
}
