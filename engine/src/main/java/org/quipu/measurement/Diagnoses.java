package org.quipu.measurement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quipu.analysis.load.Activity;
import org.quipu.analysis.load.Forecast;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;
import org.quipu.statistics.Series;

/** Says in words why the figures of a run cannot be trusted. */
final class Diagnoses {
  /** Steps between readings of a stable population cancel out, and stay far below this t value. */
  private static final double SURE_GROWTH = 3.5;

  private static final double LEAST_GROWTH = 20;

  private Diagnoses() {}

  /** The places whose population keeps rising for want of capacity, and those that only collect. */
  static List<Finding> growth(Evidence evidence) {
    Estimator estimator = evidence.estimator;
    List<Finding> findings = new ArrayList<>();
    List<String> growing = new ArrayList<>();
    List<String> collecting = new ArrayList<>();
    String firstId = "";
    Set<Integer> keepingUp = slotsThatKeepUp(evidence);
    for (ObservedLocation location : evidence.collector.locations) {
      boolean canOverflow = false;
      for (ObservedColor color :
          location.holdsTokens() ? location.colors() : List.<ObservedColor>of()) {
        boolean delay =
            evidence.structure.isDelay(color.slot)
                && location.isQueue() == evidence.net.placeOf(color.slot).isQueueing();
        boolean limited =
            !delay
                && !evidence.structure.isOnClosedCycle(color.slot)
                && !(location.isQueue() && keepingUp.contains(color.slot));
        canOverflow |= limited;
        if (!color.drains && estimator.growth(color.totals, RunningTotals.Total.ARRIVALS) > 0) {
          collecting.add(location.describe(color));
        } else if (limited
            && !location.isQueue()
            && color.totals.population != null
            && !isFilling(color, evidence)
            && keepsGrowing(color.totals, estimator.grid)) {
          firstId = growing.isEmpty() ? location.id() : firstId;
          growing.add(location.describe(color) + holding(color.totals, estimator));
        }
      }
      if (canOverflow && location.isQueue() && keepsGrowing(location.total(), estimator.grid)) {
        firstId = growing.isEmpty() ? location.id() : firstId;
        growing.add(
            location.kind().describe(location.name()) + holding(location.total(), estimator));
      }
    }
    Forecast forecast = evidence.forecast;
    if (!forecast.overloads().isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.GROWING_QUEUE,
              forecast.elementOf(forecast.overloads().get(0).resource()),
              forecast.instability()));
    } else if (!growing.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.GROWING_QUEUE,
              firstId,
              "The net is overloaded: the population keeps growing in "
                  + Phrases.list(growing)
                  + ". Tokens arrive faster than they leave, so there is no steady state, and populations and residence times depend on the length of the run."));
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

  /** Whether the tokens of a place or depository are still too few for any mode to take them. */
  static boolean isFilling(ObservedColor color, Evidence evidence) {
    return color.totals.tokens(evidence.estimator.last) < evidence.structure.leastTaken(color.slot);
  }

  /** Those in queues whose whole load is known, and below 1. */
  private static Set<Integer> slotsThatKeepUp(Evidence evidence) {
    Set<Integer> slots = new HashSet<>();
    for (int resource = 0; resource < evidence.structure.resources().size(); resource++) {
      Forecast.Load load = evidence.forecast.load(resource);
      Activity.Block block = evidence.forecast.blockOf(resource);
      for (int slot :
          load != null && !load.atLeast() && !load.unstable() && block.inQueue()
              ? block.waiting()
              : List.<Integer>of()) {
        slots.add(slot);
      }
    }
    return slots;
  }

  private static String holding(RunningTotals totals, Estimator estimator) {
    return " (" + (long) totals.tokens(estimator.last) + " tokens at the end)";
  }

  static boolean keepsGrowing(RunningTotals totals, TimeGrid grid) {
    return keepsChanging(totals, grid, 1);
  }

  /** Whether a population rises steadily or, with the sign -1, falls. */
  static boolean keepsChanging(RunningTotals totals, TimeGrid grid, int sign) {
    int intervals = grid.intervals();
    if (intervals < 4
        || sign * (totals.tokens(grid.rows.get(intervals)) - totals.tokens(grid.rows.get(0)))
            < LEAST_GROWTH) {
      return false;
    }
    double[] steps = new double[intervals];
    for (int i = 0; i < intervals; i++) {
      steps[i] = totals.tokens(grid.rows.get(i + 1)) - totals.tokens(grid.rows.get(i));
    }
    return sign * Series.mean(steps) > SURE_GROWTH * Series.standardError(steps);
  }

  /** For a run that ran out of room for tokens. */
  static Finding overload(
      Forecast forecast, List<ObservedLocation> locations, double[] row, double time) {
    boolean delay = false;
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
          delay =
              forecast.structure().isDelay(color.slot)
                  && location.isQueue()
                      == forecast.structure().net().placeOf(color.slot).isQueueing();
        }
      }
    }
    if (delay) {
      return new Finding(
          Finding.Kind.INTERRUPTED,
          id,
          "The run ended at time "
              + Phrases.number(time)
              + ", because "
              + where
              + " holds "
              + (long) most
              + " tokens at once, and there is no room to follow more. Nobody waits there, so the net may well be stable. Scale the arrivals down. The figures are partial.");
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
            + ". The figures are partial, and there is no steady state."
            + (forecast.overloads().isEmpty()
                ? ""
                : " The "
                    + forecast.overloads().get(0).overload()
                    + ", which makes the net unstable."));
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

  static List<Finding> intervals(PrecisionCheck check, Evidence evidence) {
    List<Finding> findings = new ArrayList<>();
    if (!check.correlated.isEmpty()) {
      findings.add(
          about(
              check.correlated,
              evidence,
              Finding.Kind.CORRELATED_BATCHES,
              "The batches are correlated in %s, so the intervals there may be too narrow. Run for longer."));
    }
    if (!check.tooFew.isEmpty()) {
      findings.add(
          about(
              check.tooFew,
              evidence,
              Finding.Kind.TOO_FEW_OBSERVATIONS,
              "Too few tokens left %s to fill the batches that were asked for. Run for longer."));
    }
    findings.addAll(notWaitedFor(check.excused));
    return findings;
  }

  static List<Finding> notWaitedFor(List<String> minor) {
    return minor.isEmpty()
        ? List.of()
        : List.of(
            new Finding(
                Finding.Kind.NOTE,
                "",
                "The figures of "
                    + Phrases.list(minor)
                    + " are almost always zero, or concern very few tokens. They are less precise than the others, and the run did not wait for them."));
  }

  private static Finding about(
      List<PrecisionCheck.Figure> series, Evidence evidence, Finding.Kind kind, String sentence) {
    List<String> names = new ArrayList<>();
    Set<String> ids = new LinkedHashSet<>();
    List<Integer> slots = new ArrayList<>();
    for (PrecisionCheck.Figure each : series) {
      names.add(each.name());
      ids.add(each.location().id());
      if (each.color().slot != CompiledNet.NONE) {
        slots.add(each.color().slot);
      }
    }
    ids.addAll(evidence.affectedBy(slots));
    return new Finding(kind, "", sentence.replace("%s", Phrases.list(names)), List.copyOf(ids));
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
