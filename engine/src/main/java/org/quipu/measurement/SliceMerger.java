package org.quipu.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.analysis.flows.Overviews;
import org.quipu.compile.Phrases;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.RunningTotals.Total;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.statistics.Intervals;
import org.quipu.statistics.Population;

/** Lays slices end to end, and reports on them as on one run. It changes none of them. */
public final class SliceMerger {
  private final Experiment experiment;
  private final StatisticsCollector whole;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> times = new ArrayList<>();
  private final double start;
  private final Map<Finding.Kind, Finding> ofClocks = new EnumMap<>(Finding.Kind.class);
  private final Set<Finding> ofProbes = new LinkedHashSet<>();
  private long events;
  private boolean batchIsOpen;

  /**
   * Nothing yet.
   *
   * @param blank a state that never runs, whose accumulators take the totals
   */
  public SliceMerger(NetState blank, Experiment experiment, double start) {
    this.experiment = experiment.withoutSink();
    this.start = start;
    whole = new StatisticsCollector(blank, this.experiment);
    whole.startMeasuring(0);
  }

  /** Appends a slice's readings, up to a time on its own clock that it has not run past. */
  public void add(SliceReadings readings, double until) {
    List<double[]> own = new ArrayList<>(readings.rows);
    List<Double> ownTimes = new ArrayList<>(readings.times);
    own.add(readings.collector.read(until));
    ownTimes.add(until);
    boolean first = rows.isEmpty();
    if (first) {
      rows.add(own.get(0));
      times.add(start);
    }
    double[] base = rows.get(rows.size() - 1);
    double baseTime = end();
    for (int i = 1; i < own.size(); i++) {
      double elapsed = ownTimes.get(i) - ownTimes.get(0);
      double[] row = new double[base.length];
      for (int column = 0; column < row.length; column++) {
        row[column] = base[column] + (own.get(i)[column] - own.get(0)[column]);
      }
      carrySinks(base, own.get(0), row, elapsed);
      rows.add(row);
      times.add(baseTime + elapsed);
    }
    for (int i = 0; i < whole.locations.size(); i++) {
      absorb(whole.locations.get(i), readings.collector.locations.get(i), first);
    }
    diagnose(readings.state, until);
    events += readings.state.events() - readings.eventsBefore;
  }

  /** Takes over the warnings that only the state of a slice can give. */
  public void diagnose(NetState state, double clock) {
    ClockCheck.findings(state, clock).forEach(each -> ofClocks.put(each.kind(), each));
    ofProbes.addAll(ProbeDiagnoses.joinedStamps(experiment.structure(), state));
  }

  /**
   * Appends a segment. One within the warm-up only moves the totals from which the results count.
   *
   * @param endsBatch whether it ends at one of the readings that every way of slicing has
   */
  public void add(Segment segment, boolean endsBatch) {
    if (rows.isEmpty()) {
      rows.add(segment.first);
      times.add(start);
    }
    double[] base = rows.get(rows.size() - 1);
    double[] row = new double[base.length];
    Arrays.setAll(row, column -> base[column] + (segment.last[column] - segment.first[column]));
    carrySinks(base, segment.first, row, segment.elapsed);
    carryOccupancy(base, row, segment.elapsed);
    events += segment.events;
    if (segment.details.isEmpty()) {
      rows.set(0, row);
      return;
    }
    absorbDetails(segment, base);
    if (!batchIsOpen) {
      rows.add(row);
      times.add(end());
    }
    rows.set(rows.size() - 1, row);
    times.set(times.size() - 1, end() + segment.elapsed);
    batchIsOpen = !endsBatch;
    if (endsBatch) {
      whole.closeBatches(end() - times.get(times.size() - 2));
    }
  }

  /** A place that nothing takes from is occupied from its first token on the true path. */
  private void carryOccupancy(double[] before, double[] row, double elapsed) {
    for (ObservedLocation location : whole.locations) {
      boolean occupied = false;
      for (ObservedColor color : location.colors()) {
        if (!color.drains) {
          occupied |= color.totals.tokens(before) > 0;
          setOccupancy(color.totals, color.totals.tokens(before) > 0, before, row, elapsed);
        }
      }
      if (location.colors().stream().anyMatch(color -> !color.drains)) {
        setOccupancy(location.total(), occupied, before, row, elapsed);
      }
    }
  }

  private static void setOccupancy(
      RunningTotals totals, boolean throughout, double[] before, double[] row, double elapsed) {
    if (throughout
        || (totals.tokens(before) == 0
            && totals.get(row, Total.ARRIVALS) == totals.get(before, Total.ARRIVALS))) {
      for (Total total : List.of(Total.OCCUPIED_TIME, Total.BUSY_TIME)) {
        totals.set(row, total, totals.get(before, total) + (throughout ? elapsed : 0));
      }
    }
  }

  private void absorbDetails(Segment segment, double[] before) {
    Iterator<Segment.Detail> details = segment.details.iterator();
    for (ObservedLocation location : whole.locations) {
      Segment.Detail ofLocation = details.next();
      long allMissing = 0;
      for (ObservedColor color : location.colors()) {
        Segment.Detail detail = details.next();
        long missing =
            color.drains
                ? 0
                : (long) (color.totals.tokens(before) - color.totals.tokens(segment.first));
        allMissing += missing;
        widen(color.totals, detail, missing);
        if (color.residence != null && detail.moments() != null) {
          color.residence.addMoments(detail.moments());
        }
        if (color.buckets != null && detail.buckets() != null) {
          color.buckets.addToBatch(detail.buckets());
        }
      }
      widen(location.total(), ofLocation, allMissing);
    }
  }

  /**
   * Tokens that nothing takes are no part of a matched state, but the true path has more of them.
   */
  private void carrySinks(double[] truePath, double[] slice, double[] row, double elapsed) {
    for (ObservedLocation location : whole.locations) {
      for (ObservedColor color : location.colors()) {
        if (!color.drains) {
          double missing = (color.totals.tokens(truePath) - color.totals.tokens(slice)) * elapsed;
          color.totals.add(row, Total.TOKEN_TIME, missing);
          if (location.colors().size() > 1) {
            location.total().add(row, Total.TOKEN_TIME, missing);
          }
        }
      }
    }
  }

  private void absorb(ObservedLocation into, ObservedLocation from, boolean first) {
    boolean sink = into.colors().stream().anyMatch(color -> !color.drains);
    widen(into.total(), from.total(), first, sink);
    for (int i = 0; i < into.colors().size(); i++) {
      ObservedColor color = into.colors().get(i);
      ObservedColor theirs = from.colors().get(i);
      widen(color.totals, theirs.totals, first, !color.drains);
      if (color.residence != null && theirs.residence != null) {
        color.residence.addMoments(theirs.residence);
      }
      if (color.buckets != null && theirs.buckets != null) {
        color.buckets.addAll(theirs.buckets);
      }
    }
  }

  private void widen(RunningTotals into, RunningTotals from, boolean first, boolean sink) {
    Population all = into.population;
    Population theirs = from.population;
    if (all != null && theirs != null) {
      long least = first ? theirs.min() : Math.min(all.min(), sink ? Long.MAX_VALUE : theirs.min());
      long last = sink ? (long) into.tokens(rows.get(rows.size() - 1)) : 0;
      all.setExtremes(least, Math.max(Math.max(all.max(), theirs.max()), last));
    }
  }

  private void widen(RunningTotals into, Segment.Detail detail, long missing) {
    Population all = into.population;
    if (all != null) {
      long least = detail.least() + missing;
      all.setExtremes(
          rows.size() == 1 ? least : Math.min(all.min(), least),
          Math.max(all.max(), detail.most() + missing));
    }
  }

  /** The true time that the slices reach. */
  public double end() {
    return times.get(times.size() - 1);
  }

  /** The finding for a path that has run out of room for tokens, or else into a deadlock. */
  public Finding ending(boolean overloaded) {
    double[] last = rows.get(rows.size() - 1);
    return overloaded
        ? Diagnoses.overload(experiment.forecast(), whole.locations, last, end())
        : Diagnoses.deadlock(whole.locations, last, end());
  }

  /**
   * The results.
   *
   * @param length what the slices add up to, but for rounding
   */
  public Results results(
      double length, boolean partial, List<Finding> remarks, RunSummary.Execution execution) {
    TimeGrid grid = new TimeGrid(start, rows.get(0));
    for (int i = 1; i < rows.size(); i++) {
      double due = start + (end() - start) * (grid.intervals() + 1 - 1e-6) / TimeGrid.INTERVALS;
      if (times.get(i) >= due && end() > start) {
        grid.add(times.get(i), rows.get(i));
      }
    }
    Estimator estimator =
        new Estimator(grid, rows.get(rows.size() - 1), end(), new Intervals(), true);
    List<Finding> findings = new ArrayList<>(experiment.notes());
    findings.addAll(remarks);
    findings.addAll(ofClocks.values());
    findings.addAll(ofProbes);
    RunChecks checks = new RunChecks(experiment, whole, estimator);
    PrecisionCheck check = new PrecisionCheck(experiment, checks.evidence, checks.minor);
    checks.addIntervals(check);
    findings.addAll(checks.findings);
    if (experiment.wantsPrecision() && !partial && !checks.unstable && !check.tooWide.isEmpty()) {
      String when = "within the length of " + Phrases.number(length);
      findings.add(Diagnoses.precisionMissed(when, check.tooWide));
    }
    RunSummary summary =
        new RunSummary(
            experiment.configuration().name(),
            experiment.methodName(),
            experiment.seed(),
            start,
            length,
            1,
            events,
            partial,
            execution);
    return Overviews.results(
        experiment.structure(),
        summary,
        new LocationEstimates(estimator).locations(whole.reported()),
        findings);
  }
}
