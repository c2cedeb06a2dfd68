package org.quipu.measurement;

import org.jspecify.annotations.Nullable;
import org.quipu.measurement.RunController.End;

/** Decides at each checkpoint whether a run to a precision is over, on one path or on several. */
final class PrecisionRule {
  /** A rule that is met after fewer events has probably not seen the rare ones yet. */
  private static final long LEAST_EVENTS_TO_STOP = 10_000;

  /** With skewed batches, the rule must go on holding while the run grows by this factor. */
  private static final double CONFIRMATION = 2;

  /** A precision run first asks after so many events whether it can ever end. */
  private static final long FIRST_LOOK_FOR_HOPE = 2_000_000;

  /** Where an interval need never close, a precision run ends after this many events. */
  private static final long EVENTS_FOR_HEAVY_TAILS = 20_000_000;

  /** The readings at a checkpoint, and how far they were from the precision. */
  record Look(Evidence evidence, PrecisionCheck check) {}

  final Experiment experiment;
  final double length;

  /** The best guess at the time at which the run will end; infinite without one. */
  double expectedEnd;

  String waitingFor = "";

  /** Null until there is enough to judge by. */
  @Nullable Look latest;

  private long nextLookForHope = FIRST_LOOK_FOR_HOPE;
  private boolean hopeless;

  /** What had been measured when the rule began to hold; infinite while it does not. */
  private double preciseSince = Double.POSITIVE_INFINITY;

  PrecisionRule(Experiment experiment) {
    this.experiment = experiment;
    length = experiment.length() == null ? Double.POSITIVE_INFINITY : experiment.length();
    expectedEnd = length;
  }

  /** How the run ends at this checkpoint; null if it goes on. */
  @Nullable End judge(
      StatisticsCollector collector,
      Estimator estimator,
      double time,
      long allEvents,
      long measuredEvents) {
    boolean atLimit =
        experiment.length() == null
            ? time >= experiment.eventLimitFrom() && allEvents >= Experiment.EVENT_LIMIT
            : time >= length;
    boolean early =
        estimator.grid.intervals() < TimeGrid.INTERVALS || measuredEvents < LEAST_EVENTS_TO_STOP;
    if ((time >= length || !early)
        && isMet(new Evidence(experiment, collector, estimator), measuredEvents, atLimit)) {
      return End.COMPLETE;
    }
    return hopeless || atLimit ? End.LIMIT : null;
  }

  private boolean isMet(Evidence evidence, long events, boolean atLimit) {
    PrecisionCheck check = new PrecisionCheck(experiment, evidence, new MinorFigures(evidence));
    latest = new Look(evidence, check);
    double measured = evidence.estimator.duration;
    double giveUp =
        Math.max(experiment.eventLimitFrom(), measured * Experiment.EVENT_LIMIT / (double) events);
    preciseSince =
        check.isSatisfied() ? Math.min(preciseSince, measured) : Double.POSITIVE_INFINITY;
    double needed = Math.min(preciseSince, measured * check.growthNeeded);
    double confirmed = check.skewed ? CONFIRMATION * needed : needed;
    waitingFor = check.waitingFor.isEmpty() ? "the precision to be confirmed" : check.waitingFor;
    boolean precise = check.isSatisfied() && (measured >= confirmed || atLimit);
    // The other checks cost more, and can only change the outcome at these moments.
    if (precise || events >= nextLookForHope) {
      RunChecks checks = new RunChecks(experiment, evidence.collector, evidence.estimator);
      nextLookForHope = Math.max(nextLookForHope, 2 * events);
      hopeless =
          !precise
              && checks.isHopeless()
              && (checks.unstable || events >= EVENTS_FOR_HEAVY_TAILS)
              && experiment.length() == null;
      if (precise
          && !checks.isHopeless()
          && !atLimit
          && (checks.exposureNeeded > measured || !checks.settled)) {
        precise = false;
        confirmed = Math.max(checks.exposureNeeded, CONFIRMATION * measured);
        waitingFor =
            checks.exposureNeeded > measured ? checks.waitingFor : "the start of the run to fade";
      }
    }
    expectedEnd =
        Math.min(
            experiment.length() == null ? giveUp : length,
            evidence.estimator.grid.start + confirmed);
    return precise;
  }
}
