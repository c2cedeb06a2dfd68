package org.quipu.measurement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.Overviews;
import org.quipu.compile.Phrases;
import org.quipu.net.RunConfiguration;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.Moments;

/** Merges replications, which must be added in the order of their numbers. */
public final class Replications {
  /** With fewer, a narrow interval is too often luck to stop on. */
  private static final int FEWEST_FOR_PRECISION = 10;

  private static final int MOST_FOR_PRECISION = 10_000;

  private final Experiment experiment;
  private final Intervals intervals = new Intervals();
  private final List<MergedLocation> locations = new ArrayList<>();
  private final Map<Finding.Kind, Finding> warnings = new EnumMap<>(Finding.Kind.class);
  private final Moments warmUps = new Moments();
  private final Moments lengths = new Moments();
  private final StatisticsCollector collector;
  private final Ensemble ensemble = new Ensemble();

  /** The checks of the replications so far; null until they are asked for. */
  private @Nullable RunChecks checks;

  private int unsettled;
  private String waitingFor = "";
  private long events;
  private boolean partial;
  private boolean overloaded;
  private double growthNeeded = 1;

  /**
   * Nothing merged yet.
   *
   * @param any a replication of the experiment, in any state, which tells what is measured
   */
  public Replications(Experiment experiment, RunController any) {
    this.experiment = experiment;
    collector = any.collector;
    for (ObservedLocation location : any.collector.reported()) {
      locations.add(new MergedLocation(location));
    }
  }

  public int count() {
    return lengths.count();
  }

  /** The number of replications that are needed whatever they show. */
  public int least() {
    return wantsPrecision()
        ? Math.max(experiment.replications(), FEWEST_FOR_PRECISION)
        : experiment.replications();
  }

  public int most() {
    return wantsPrecision() ? Math.max(least(), MOST_FOR_PRECISION) : least();
  }

  /** The best guess at the number of replications in the end. */
  public double expected() {
    return Math.min(most(), Math.max(least(), count() * growthNeeded));
  }

  private boolean wantsPrecision() {
    return experiment.wantsPrecision()
        && experiment.method() == RunConfiguration.Method.REPLICATIONS;
  }

  public void add(ReplicationResult outcome) {
    int position = 0;
    Map<String, Location> byKey = new HashMap<>();
    for (Location estimated : outcome.results().allLocations()) {
      byKey.put(estimated.kind() + estimated.id(), estimated);
    }
    for (MergedLocation location : locations) {
      Location estimated = byKey.get(location.key());
      // An unused source has no flow in the results.
      if (estimated != null) {
        location.add(estimated, outcome.details(), position);
      }
      position += location.colors();
    }
    RunSummary summary = outcome.results().summary();
    warmUps.add(summary.warmUp());
    lengths.add(summary.length());
    events += summary.events();
    partial |= summary.partial();
    overloaded |= outcome.details().overloaded();
    ensemble.add(outcome.details().readings());
    checks = null;
    for (Finding finding : outcome.results().findings()) {
      unsettled += finding.kind() == Finding.Kind.WARM_UP_NOT_FOUND ? 1 : 0;
      // What is known before the run holds for all replications, and is said once.
      if (finding.isWarning() && !experiment.notes().contains(finding)) {
        String message = "Replication " + count() + ": " + finding.message();
        warnings.putIfAbsent(
            finding.kind(), new Finding(finding.kind(), finding.elementId(), message));
      }
    }
  }

  public boolean isOver() {
    return overloaded
        || (count() >= least()
            && (count() >= most() || events >= 10 * Experiment.EVENT_LIMIT || hasSeenEnough()));
  }

  private boolean hasSeenEnough() {
    RunChecks judged = checks();
    boolean precise = tooWide(new ArrayList<>()).isEmpty();
    if (judged == null
        || judged.unstable
        || (judged.isHopeless() && events >= Experiment.EVENT_LIMIT / 10)) {
      return precise || judged != null;
    }
    double growth = judged.exposureNeeded / judged.evidence.estimator.exposure();
    if (growth > growthNeeded) {
      growthNeeded = growth;
      waitingFor = judged.waitingFor;
    }
    return precise && (growth <= 1 || events >= Experiment.EVENT_LIMIT);
  }

  private @Nullable RunChecks checks() {
    Estimator average = checks == null ? ensemble.estimator(intervals) : null;
    if (average != null) {
      checks = new RunChecks(experiment, collector, average);
    }
    return checks;
  }

  /** What a precision rule is waiting for, inside a sentence; otherwise empty. */
  public String waitingFor() {
    return waitingFor;
  }

  /** The figures that miss the precision. Adds the minor ones to the list instead. */
  private List<String> tooWide(List<String> excused) {
    RunChecks judged = checks();
    Predicate<ObservedColor> minor = color -> judged != null && judged.minor.contains(color);
    List<String> names = new ArrayList<>();
    boolean residence = locations.stream().anyMatch(MergedLocation::hasResidenceTimes);
    double worst = 1;
    for (MergedLocation location : wantsPrecision() ? locations : List.<MergedLocation>of()) {
      worst =
          Math.max(worst, location.excess(experiment, residence, intervals, minor, names, excused));
    }
    growthNeeded = worst * worst;
    waitingFor = names.isEmpty() ? "" : names.get(0);
    return names;
  }

  /** The results of the replications so far, of which there must be one. */
  public Results results(RunSummary.Execution execution) {
    List<Finding> findings = new ArrayList<>(experiment.notes());
    if (experiment.warmUp() == null) {
      String mean = Phrases.number(warmUps.mean());
      String limit = experiment.length() == null ? "" : ", or a quarter of the length if sooner";
      findings.add(
          note(
              "Each replication's warm-up ended where MSER-5 chose"
                  + limit
                  + ": on average at "
                  + mean
                  + "."));
    }
    if (experiment.length() == null) {
      String mean = Phrases.number(lengths.mean());
      findings.add(note("No length was given, so replications lasted " + mean + " on average."));
    }
    RunChecks judged = checks();
    for (Finding warning :
        warnings.values()) { // Among many replications, a few seem unsettled by chance.
      boolean chance =
          warning.kind() == Finding.Kind.WARM_UP_NOT_FOUND
              && (3 * unsettled <= count()
                  || (judged != null && (judged.unstable || !judged.settled)));
      if (!chance) {
        findings.add(warning);
      }
    }
    if (judged != null && !overloaded) {
      findings.addAll(judged.findings);
    }
    List<String> tooShort = new ArrayList<>();
    List<Location> estimates = new ArrayList<>();
    for (MergedLocation location : locations) {
      estimates.add(location.estimated(intervals, tooShort));
    }
    addShortcomings(findings, tooShort);
    RunSummary summary =
        new RunSummary(
            experiment.configuration().name(),
            experiment.methodName(),
            experiment.seed(),
            warmUps.mean(),
            lengths.mean(),
            count(),
            events,
            partial || !isOver(),
            execution);
    return Overviews.results(experiment.structure(), summary, estimates, findings);
  }

  private void addShortcomings(List<Finding> findings, List<String> tooShort) {
    List<String> excused = new ArrayList<>();
    List<String> tooWide = tooWide(excused);
    RunChecks judged = checks();
    findings.addAll(Diagnoses.notWaitedFor(excused));
    if (!isOver()) {
      String message =
          "The run was stopped after " + count() + " replications. The results are partial.";
      findings.add(new Finding(Finding.Kind.INTERRUPTED, "", message));
    } else if (!overloaded && !tooWide.isEmpty() && (judged == null || !judged.unstable)) {
      findings.add(Diagnoses.precisionMissed("in " + count() + " replications", tooWide));
    }
    if (count() == 1) {
      findings.add(
          new Finding(
              Finding.Kind.TOO_FEW_OBSERVATIONS, "", "One replication cannot give intervals."));
    }
    if (!tooShort.isEmpty()) {
      String message =
          "A replication saw fewer tokens than Welch's method was told to need in "
              + Phrases.list(tooShort)
              + ". Make the replications longer.";
      findings.add(new Finding(Finding.Kind.TOO_FEW_OBSERVATIONS, "", message));
    }
    if (experiment.method() == RunConfiguration.Method.WELCH) {
      findings.add(note("Under Welch's method nothing is discarded: the means include the start."));
    }
  }

  private static Finding note(String message) {
    return new Finding(Finding.Kind.NOTE, "", message);
  }
}
