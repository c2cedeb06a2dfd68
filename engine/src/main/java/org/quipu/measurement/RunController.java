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
  /** Without a length, a replication lasts this many times its warm-up. */
  private static final int WARM_UPS_PER_REPLICATION = 20;

  enum End {
    COMPLETE,
    LIMIT,
    DEADLOCK,
    OVERLOAD
  }

  final StatisticsCollector collector;
  final NetState state;
  final Experiment experiment;
  final PrecisionRule rule;
  final Intervals intervals = new Intervals();
  final @Nullable Doubling doubling;
  TimeGrid grid;
  private final int replication;
  private final @Nullable WarmUpSearch search;
  private final @Nullable PathSchedule schedule;
  private boolean measuring;
  private long eventsBeforeMeasuring;
  private double length;

  /** The first one follows all events at time 0, and finds out the net's scale of time. */
  private double checkpoint = Double.MIN_VALUE;

  private @Nullable End end;
  private double time;

  /** Begins with a net that has its initial tokens. */
  public RunController(NetState state, Experiment experiment, int replication) {
    this(state, experiment, replication, null);
  }

  /** Likewise, for a path that is or may become one of several in a {@link PathPool}. */
  public RunController(
      NetState state, Experiment experiment, int replication, @Nullable PathSchedule schedule) {
    this.schedule = schedule;
    doubling = schedule == null ? null : new Doubling(schedule.policy);
    rule = new PrecisionRule(experiment);
    this.state = state;
    this.experiment = experiment;
    this.replication = replication;
    length = experiment.length() == null ? Double.POSITIVE_INFINITY : experiment.length();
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
    return schedule != null && isPooled() ? schedule.stopAfter(time) : checkpoint;
  }

  /** Whether a pool names its checkpoints and decides when to stop. */
  public boolean isPooled() {
    return schedule != null && measuring && time >= schedule.pooledFrom;
  }

  /** Whether it must not go on until its pool has looked at all the paths. */
  public boolean isWaiting() {
    return end == null && isPooled() && nextCheckpoint() == Double.POSITIVE_INFINITY;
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
    return Math.min(length, rule.expectedEnd);
  }

  public void reachCheckpoint() {
    boolean pooled = isPooled();
    double before = time;
    time = nextCheckpoint();
    if (state.nextEvent() == Double.POSITIVE_INFINITY) {
      time = state.latestEvent();
      end = End.DEADLOCK;
    } else if (pooled) {
      collector.closeBatches(time - before);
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
    }
    grid.spacing = (length - grid.start) / TimeGrid.INTERVALS;
    if (stopsByPrecision()) {
      grid.spacing = Math.min(grid.spacing, Math.max(smallStep, experiment.checkInterval()));
    }
    aimAtNextGridPoint();
  }

  private void aimAtNextGridPoint() {
    checkpoint = grid.nextCheckpoint(time, length);
  }

  private boolean stopsByPrecision() {
    return experiment.wantsPrecision() && !experiment.isReplicated();
  }

  private void measure() {
    if (grid.isDue(time)) {
      collector.closeBatches(grid.spacing);
      grid.add(time, collector.read(time));
    }
    if (!stopsByPrecision()) {
      end = time >= length ? End.COMPLETE : null;
    } else {
      end = rule.judge(collector, estimator(time), time, state.events(), measuredEvents());
    }
    if (end == null
        && schedule != null
        && doubling != null
        && doubling.isDue(1, rule, measuredEvents())) {
      schedule.pooledFrom = time;
    }
    aimAtNextGridPoint();
  }

  long measuredEvents() {
    return measuring ? state.events() - eventsBeforeMeasuring : 0;
  }

  /** Why a run that has lasted long enough for more paths has not got them; otherwise empty. */
  public String whyOnePath() {
    return doubling == null ? "" : doubling.refusal;
  }

  /** Ends a path with its pool. */
  void endAs(End pooled) {
    end = end == null ? pooled : end;
  }

  /** What a precision rule is waiting for, inside a sentence; otherwise empty. */
  public String waitingFor() {
    return measuring ? rule.waitingFor : search == null ? "" : "the end of the warm-up";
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
    List<Finding> own = ProbeDiagnoses.joinedStamps(experiment.structure(), state);
    return results(
        new Measured(collector, estimator(now), now, state.events(), end, own, cutShort()),
        execution);
  }

  /**
   * What one path or a pool of them has measured.
   *
   * @param remarks the findings that come from the states of the paths
   * @param cutShort the deadlock or overload that ended it
   */
  record Measured(
      StatisticsCollector collector,
      Estimator estimator,
      double time,
      long events,
      @Nullable End end,
      List<Finding> remarks,
      @Nullable Finding cutShort) {}

  @Nullable End end() {
    return end;
  }

  /** The deadlock or overload that ended this path, if one did. */
  @Nullable Finding cutShort() {
    if (end == End.OVERLOAD) {
      return Diagnoses.overload(
          experiment.forecast(), collector.locations, collector.read(time), time);
    }
    return end == End.DEADLOCK
        ? Diagnoses.deadlock(collector.locations, collector.read(time), time)
        : null;
  }

  Results results(Measured measured, RunSummary.Execution execution) {
    RunSummary summary =
        new RunSummary(
            experiment.configuration().name(),
            experiment.methodName(),
            experiment.seed(),
            grid.start,
            measured.time,
            1,
            measured.events,
            measured.end != End.COMPLETE && measured.end != End.LIMIT,
            execution);
    return Overviews.results(
        experiment.structure(),
        summary,
        new LocationEstimates(measured.estimator).locations(measured.collector.reported()),
        findings(measured));
  }

  private List<Finding> findings(Measured measured) {
    double now = measured.time;
    End end = measured.end;
    List<Finding> findings = new ArrayList<>(experiment.notes());
    findings.addAll(ClockCheck.findings(state, now));
    if (experiment.isReplicated()
        && end == End.COMPLETE) { // Replications are judged together, from their average readings.
      if (search != null) {
        findings.add(search.verdict(grid.start));
      }
      return findings;
    }
    RunChecks checks = new RunChecks(experiment, measured.collector, measured.estimator);
    boolean ended = measured.cutShort != null;
    boolean judged = measuring && !ended && !experiment.isReplicated();
    if (search != null && measuring) {
      findings.add(search.verdict(grid.start, checks));
    }
    findings.addAll(measured.remarks);
    if (measured.cutShort != null) {
      findings.addAll(checks.probes.findings);
      findings.add(measured.cutShort);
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
                : "after " + measured.events + " events";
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
