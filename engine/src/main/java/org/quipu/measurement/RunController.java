package org.quipu.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.Overviews;
import org.quipu.compile.Phrases;
import org.quipu.kernel.state.NetState;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.statistics.Intervals;

/**
 * Steers one run or replication through a series of checkpoints in model time. An engine runs every
 * event before {@link #nextCheckpoint}, and then calls {@link #reachCheckpoint}. Each decision is
 * taken there, so no engine, round or pause can change it.
 */
public final class RunController implements AutoCloseable {
  /** A rule that is met after fewer events has probably not seen the rare ones yet. */
  private static final long LEAST_EVENTS_TO_STOP = 10_000;

  /** With skewed batches, the rule must go on holding while the run grows by this factor. */
  private static final double CONFIRMATION = 2;

  /** Without a length, a replication lasts this many times its warm-up. */
  private static final int WARM_UPS_PER_REPLICATION = 20;

  /** A precision run first asks after so many events whether it can ever end. */
  private static final long FIRST_LOOK_FOR_HOPE = 2_000_000;

  /** Where an interval need never close, a precision run ends after this many events. */
  private static final long EVENTS_FOR_HEAVY_TAILS = 20_000_000;

  private enum End {
    COMPLETE,
    LIMIT,
    DEADLOCK,
    OVERLOAD
  }

  final StatisticsCollector collector;
  private final NetState state;
  private final Experiment experiment;
  private final int replication;
  private final Intervals intervals = new Intervals();
  private final @Nullable WarmUpSearch search;
  private TimeGrid grid;
  private boolean measuring;
  private long eventsBeforeMeasuring;
  private double length;
  private double expectedEnd;
  private long nextLookForHope = FIRST_LOOK_FOR_HOPE;
  private boolean hopeless;
  private String waitingFor = "";

  /** What had been measured when the rule began to hold; infinite while it does not. */
  private double preciseSince = Double.POSITIVE_INFINITY;

  /** The first one follows all events at time 0, and finds out the net's scale of time. */
  private double checkpoint = Double.MIN_VALUE;

  private @Nullable End end;
  private double time;

  /** Begins with a net that has its initial tokens. */
  public RunController(NetState state, Experiment experiment, int replication) {
    this.state = state;
    this.experiment = experiment;
    this.replication = replication;
    length = experiment.length() == null ? Double.POSITIVE_INFINITY : experiment.length();
    expectedEnd = length;
    collector = new StatisticsCollector(state, experiment);
    search = experiment.warmUp() == null ? new WarmUpSearch(collector, state.net()) : null;
    if (experiment.warmUp() == null) {
      collector.startSearch();
    } else if (experiment.warmUp() == 0) {
      measuring = true;
      collector.startMeasuring(replication);
    }
    grid = new TimeGrid(0, collector.read(0));
  }

  public double nextCheckpoint() {
    return checkpoint;
  }

  public boolean isOver() {
    return end != null;
  }

  /** The time of the latest checkpoint, or at which the run ended. */
  public double time() {
    return time;
  }

  /** When measuring began; NaN before that. */
  public double warmUpEnd() {
    return measuring ? grid.start : Double.NaN;
  }

  /** What the search for the warm-up found; there must have been one. */
  public Finding warmUpVerdict() {
    return Objects.requireNonNull(search).verdict(grid.start);
  }

  /** The best guess at the time at which the run will end; infinite without one. */
  public double expectedEnd() {
    return expectedEnd;
  }

  public void reachCheckpoint() {
    time = checkpoint;
    if (state.nextEvent() == Double.POSITIVE_INFINITY) {
      time = state.latestEvent();
      end = End.DEADLOCK;
    } else if (!measuring) {
      warmUp();
    } else if (Double.isNaN(grid.spacing)) {
      spaceGrid(state.nextEvent());
    } else {
      measure();
    }
    if (end == null && checkpoint == Double.POSITIVE_INFINITY) {
      end = End.LIMIT;
    }
  }

  /** Ends a run that has no room for more tokens. */
  public void overload(double now) {
    time = now;
    end = End.OVERLOAD;
  }

  private void warmUp() {
    double latest = experiment.warmUp() != null ? experiment.warmUp() : length / 4;
    boolean lastChance = time >= latest;
    if (search == null ? !lastChance : !search.isOver(time, state.events(), lastChance)) {
      checkpoint =
          search == null
              ? latest
              : search.nextLook(
                  time, Math.min(latest, 2 * Math.max(time, state.nextEvent())), state.events());
      return;
    }
    measuring = true;
    eventsBeforeMeasuring = state.events();
    collector.startMeasuring(replication);
    grid = new TimeGrid(time, collector.read(time));
    spaceGrid(time / TimeGrid.INTERVALS);
  }

  private void spaceGrid(double smallStep) {
    if (experiment.isReplicated() && length == Double.POSITIVE_INFINITY) {
      length = WARM_UPS_PER_REPLICATION * grid.start;
      expectedEnd = length;
    }
    grid.spacing = (length - grid.start) / TimeGrid.INTERVALS;
    if (stopsByPrecision()) {
      grid.spacing = Math.min(grid.spacing, Math.max(smallStep, experiment.checkInterval()));
    }
    aimAtNextGridPoint();
  }

  private void aimAtNextGridPoint() {
    double next = grid.nextTime();
    checkpoint = next >= length - grid.spacing * 1e-6 ? length : Math.max(next, time);
  }

  private boolean stopsByPrecision() {
    return experiment.wantsPrecision() && !experiment.isReplicated();
  }

  private void measure() {
    if (grid.nextTime() <= time + grid.spacing * 1e-6) {
      collector.closeBatches(grid.spacing);
      grid.add(time, collector.read(time));
    }
    if (!stopsByPrecision()) {
      end = time >= length ? End.COMPLETE : null;
    } else if (isPreciseEnough()) {
      end = End.COMPLETE;
    } else if (hopeless || isAtLimit()) {
      end = End.LIMIT;
    }
    aimAtNextGridPoint();
  }

  private boolean isAtLimit() {
    return experiment.length() == null
        ? time >= experiment.eventLimitFrom() && state.events() >= Experiment.EVENT_LIMIT
        : time >= length;
  }

  private boolean isPreciseEnough() {
    long events = state.events() - eventsBeforeMeasuring;
    if (time < length && (grid.intervals() < TimeGrid.INTERVALS || events < LEAST_EVENTS_TO_STOP)) {
      return false;
    }
    Evidence evidence = new Evidence(experiment, collector, estimator(time));
    PrecisionCheck check = new PrecisionCheck(experiment, evidence, new MinorFigures(evidence));
    double measured = time - grid.start;
    double giveUp =
        Math.max(experiment.eventLimitFrom(), measured * Experiment.EVENT_LIMIT / (double) events);
    preciseSince =
        check.isSatisfied() ? Math.min(preciseSince, measured) : Double.POSITIVE_INFINITY;
    double needed = Math.min(preciseSince, measured * check.growthNeeded);
    double confirmed = check.skewed ? CONFIRMATION * needed : needed;
    waitingFor = check.waitingFor.isEmpty() ? "the precision to be confirmed" : check.waitingFor;
    boolean precise = check.isSatisfied() && (measured >= confirmed || isAtLimit());
    // The other checks cost more, and can only change the outcome at these moments.
    if (precise || events >= nextLookForHope) {
      RunChecks checks = new RunChecks(experiment, collector, evidence.estimator);
      nextLookForHope = Math.max(nextLookForHope, 2 * events);
      hopeless =
          !precise
              && checks.isHopeless()
              && (checks.unstable || events >= EVENTS_FOR_HEAVY_TAILS)
              && experiment.length() == null;
      if (precise
          && !checks.isHopeless()
          && !isAtLimit()
          && (checks.exposureNeeded > measured || !checks.settled)) {
        precise = false;
        confirmed = Math.max(checks.exposureNeeded, CONFIRMATION * measured);
        waitingFor =
            checks.exposureNeeded > measured ? checks.waitingFor : "the start of the run to fade";
      }
    }
    expectedEnd = Math.min(experiment.length() == null ? giveUp : length, grid.start + confirmed);
    return precise;
  }

  /** What a precision rule is waiting for, inside a sentence; otherwise empty. */
  public String waitingFor() {
    return measuring ? waitingFor : search == null ? "" : "the end of the warm-up";
  }

  Estimator estimator(double now) {
    return new Estimator(grid, collector.read(now), now, intervals, false);
  }

  /** The rows of its grid, each with its time as one more column; none unless it ran to its end. */
  List<double[]> readings() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; end == End.COMPLETE && i < grid.rows.size(); i++) {
      double[] row = Arrays.copyOf(grid.rows.get(i), grid.rows.get(i).length + 1);
      row[row.length - 1] = grid.time(i);
      rows.add(row);
    }
    return rows;
  }

  boolean isOverloaded() {
    return end == End.OVERLOAD;
  }

  /**
   * The results so far.
   *
   * @param clock the time that all of the net has reached, unless the run is over
   */
  public Results results(double clock, RunSummary.Execution execution) {
    double now = end == null ? clock : time;
    Estimator estimator = estimator(now);
    RunSummary summary =
        new RunSummary(
            experiment.configuration().name(),
            experiment.methodName(),
            experiment.seed(),
            grid.start,
            now,
            1,
            state.events(),
            end != End.COMPLETE && end != End.LIMIT,
            execution);
    return Overviews.results(
        experiment.structure(),
        summary,
        new LocationEstimates(estimator).locations(collector.reported()),
        findings(estimator, now));
  }

  private List<Finding> findings(Estimator estimator, double now) {
    List<ObservedLocation> locations = collector.locations;
    List<Finding> findings = new ArrayList<>(experiment.notes());
    findings.addAll(ClockCheck.findings(state, now));
    if (experiment.isReplicated()
        && end == End.COMPLETE) { // Replications are judged together, from their average readings.
      if (search != null) {
        findings.add(search.verdict(grid.start));
      }
      return findings;
    }
    RunChecks checks = new RunChecks(experiment, collector, estimator);
    boolean ended = end == End.OVERLOAD || end == End.DEADLOCK;
    boolean judged = measuring && !ended && !experiment.isReplicated();
    if (search != null && measuring) {
      findings.add(search.verdict(grid.start, checks));
    }
    findings.addAll(ProbeDiagnoses.joinedStamps(experiment.structure(), state));
    if (ended) {
      findings.addAll(checks.probes.findings);
      findings.add(
          end == End.OVERLOAD
              ? Diagnoses.overload(experiment.forecast(), locations, estimator.last, now)
              : Diagnoses.deadlock(locations, estimator.last, now));
    }
    if (end == null) {
      findings.add(
          new Finding(
              Finding.Kind.INTERRUPTED,
              "",
              "The run was stopped at time "
                  + Phrases.number(now)
                  + (measuring ? "" : ", in its warm-up, which the figures include")
                  + ". The results are partial."));
    }
    if (judged) {
      PrecisionCheck check = new PrecisionCheck(experiment, checks.evidence, checks.minor);
      checks.addIntervals(check);
      if (end == End.LIMIT && !checks.unstable) {
        String when =
            now >= length
                ? "within the length of " + Phrases.number(length)
                : "after " + state.events() + " events";
        findings.add(Diagnoses.precisionMissed(when, check.tooWide));
      }
    }
    if (!ended) {
      findings.addAll(checks.findings);
    }
    return findings;
  }

  /** Ends the observation files. */
  @Override
  public void close() {
    collector.close(grid.rows.get(0), time);
  }
}
