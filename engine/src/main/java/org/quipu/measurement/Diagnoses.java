package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.statistics.Series;

/** Says in words why the figures of a run cannot be trusted. */
final class Diagnoses {
  /** Steps between readings of a stable population cancel out, and stay far below this t value. */
  private static final double SURE_GROWTH = 3.5;

  private static final double LEAST_GROWTH = 20;

  private Diagnoses() {}

  /** The places whose population keeps rising. */
  static List<Finding> growth(List<ObservedLocation> locations, Estimator estimator) {
    List<Finding> findings = new ArrayList<>();
    List<String> growing = new ArrayList<>();
    List<String> collecting = new ArrayList<>();
    String firstId = "";
    for (ObservedLocation location : locations) {
      if (location.kind() == LocationKind.PLACE_QUEUE
          && keepsGrowing(location.total(), estimator.grid)) {
        firstId = growing.isEmpty() ? location.id() : firstId;
        growing.add(
            location.kind().describe(location.name()) + holding(location.total(), estimator));
      }
      for (ObservedColor color :
          location.holdsTokens() && !location.isQueue()
              ? location.colors()
              : List.<ObservedColor>of()) {
        if (!color.drains && estimator.growth(color.totals, RunningTotals.Total.ARRIVALS) > 0) {
          collecting.add(location.describe(color));
        } else if (color.totals.population != null && keepsGrowing(color.totals, estimator.grid)) {
          firstId = growing.isEmpty() ? location.id() : firstId;
          growing.add(location.describe(color) + holding(color.totals, estimator));
        }
      }
    }
    if (!growing.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.GROWING_QUEUE,
              firstId,
              "The net is overloaded: the population keeps growing in "
                  + Phrases.list(growing)
                  + ". Tokens arrive faster than they leave, so there is no steady state, and"
                  + " populations and residence times depend on the length of the run."));
    }
    if (!collecting.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.NOTE,
              "",
              "No transition takes tokens from "
                  + Phrases.list(collecting)
                  + ", so they are only counted."));
    }
    return findings;
  }

  private static String holding(RunningTotals totals, Estimator estimator) {
    return " (" + (long) totals.tokens(estimator.last) + " tokens at the end)";
  }

  static boolean keepsGrowing(RunningTotals totals, TimeGrid grid) {
    int intervals = grid.intervals();
    if (intervals < 4
        || totals.tokens(grid.rows.get(intervals)) - totals.tokens(grid.rows.get(0))
            < LEAST_GROWTH) {
      return false;
    }
    double[] steps = new double[intervals];
    for (int i = 0; i < intervals; i++) {
      steps[i] = totals.tokens(grid.rows.get(i + 1)) - totals.tokens(grid.rows.get(i));
    }
    return Series.mean(steps) > SURE_GROWTH * Series.standardError(steps);
  }

  /** For a run that ran out of room for tokens. */
  static Finding overload(List<ObservedLocation> locations, double[] row, double time) {
    double most = -1;
    String id = "";
    String where = "";
    for (ObservedLocation location : locations) {
      for (ObservedColor color :
          location.holdsTokens() ? location.colors() : List.<ObservedColor>of()) {
        if (color.drains && color.totals.tokens(row) > most) {
          most = color.totals.tokens(row);
          id = location.id();
          where = location.describe(color);
        }
      }
    }
    return new Finding(
        Finding.Kind.GROWING_QUEUE,
        id,
        "The net is overloaded, and the run ended at time "
            + Phrases.number(time)
            + " for want of room for more tokens. The population keeps growing in "
            + where
            + ", which holds "
            + (long) most
            + ". The figures are partial, and there is no steady state.");
  }

  static Finding deadlock(List<ObservedLocation> locations, double[] row, double time) {
    List<String> marking = new ArrayList<>();
    for (ObservedLocation location : locations) {
      for (ObservedColor color :
          location.holdsTokens() ? location.colors() : List.<ObservedColor>of()) {
        if (color.totals.tokens(row) > 0) {
          String ofColor = location.colors().size() > 1 ? " of " + color.name : "";
          marking.add(
              (long) color.totals.tokens(row) + ofColor + " in \"" + location.name() + "\"");
        }
      }
    }
    return new Finding(
        Finding.Kind.DEADLOCK,
        "",
        "The net reached a deadlock at time "
            + Phrases.number(time)
            + ": nothing can fire and nothing is being served. "
            + (marking.isEmpty()
                ? "No token is left."
                : "The tokens are: " + Phrases.list(marking, 40) + ".")
            + " The figures cover the time up to then.");
  }

  static List<Finding> intervals(PrecisionCheck check) {
    List<Finding> findings = new ArrayList<>();
    if (!check.correlated.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.CORRELATED_BATCHES,
              "",
              "The batches are correlated in "
                  + Phrases.list(check.correlated)
                  + ", so the intervals there may be too narrow. Run for longer."));
    }
    if (!check.tooFew.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.TOO_FEW_OBSERVATIONS,
              "",
              "Too few tokens left "
                  + Phrases.list(check.tooFew)
                  + " to fill the batches that were asked for. Run for longer."));
    }
    return findings;
  }

  static Finding precisionMissed(String when, List<String> tooWide) {
    return new Finding(
        Finding.Kind.PRECISION_NOT_REACHED,
        "",
        "The precision was not reached "
            + when
            + (tooWide.isEmpty()
                ? ", because there were too few independent batches."
                : ": the interval is too wide in " + Phrases.list(tooWide) + "."));
  }
}
