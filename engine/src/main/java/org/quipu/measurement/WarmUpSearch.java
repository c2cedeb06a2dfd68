package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;
import org.quipu.statistics.BatchSums;
import org.quipu.statistics.Mser;
import org.quipu.statistics.Series;

/**
 * Looks for the end of the warm-up each time that the model time has doubled: with MSER-5 on every
 * series of residence times, and for a trend in every population, whatever its level.
 */
final class WarmUpSearch {
  /** A shorter stretch may look settled only because nothing has built up yet. */
  private static final long LEAST_EVENTS = 10_000;

  private static final long LEAST_EVENTS_PER_QUEUE = 100;
  private static final long MOST_EVENTS = 20_000_000;

  /** The readings of the populations in one doubling of the time. */
  private static final int READINGS = 16;

  /** In standard errors, by which the two halves of those may differ. */
  private static final double TOLERATED_TREND = 6;

  /** Likewise, for residence times to be reported as drifting. */
  private static final double SURE_DRIFT = 3.5;

  private static final double NEGLIGIBLE = 1e-3;

  private final StatisticsCollector collector;
  private final long leastEvents;
  private final List<String> unsettled = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private double from;
  private double until;

  /** The limit that ended the search before MSER-5 was satisfied; otherwise empty. */
  private String limit = "";

  WarmUpSearch(StatisticsCollector collector, CompiledNet net) {
    this.collector = collector;
    leastEvents = LEAST_EVENTS + LEAST_EVENTS_PER_QUEUE * net.queues().size();
  }

  /** When to be asked next, given when the next decision would be due if one was just taken. */
  double nextLook(double now, double nextDecision, long events) {
    if (now >= until) {
      from = now;
      until = nextDecision;
      rows.clear();
      if (events >= leastEvents / 4 && Double.isFinite(until)) {
        rows.add(collector.read(now));
      }
    }
    return rows.isEmpty() || rows.size() >= READINGS
        ? until
        : from + (until - from) * rows.size() / READINGS;
  }

  /**
   * Whether measuring should start now.
   *
   * @param lastChance it must, however it looks
   */
  boolean isOver(double now, long events, boolean lastChance) {
    if (!rows.isEmpty()) {
      rows.add(collector.read(now));
    }
    if (now < until || (events < leastEvents && !lastChance)) {
      return false;
    }
    unsettled.clear();
    boolean trend = rows.size() <= READINGS;
    for (ObservedLocation location : collector.locations) {
      for (ObservedColor color : location.colors()) {
        trend =
            trend || (color.drains && color.totals.population != null && hasTrend(color.totals));
        BatchSums batches = color.residence == null ? null : color.residence.batches();
        if (batches != null && !color.settled && batches.count() >= Mser.FEWEST_BATCHES) {
          double[] means = batches.means(1);
          // A constant time varies only by the clock's rounding.
          double noise = 1e-7 * Objects.requireNonNull(color.residence).mean();
          color.settled = Series.variance(means) <= noise * noise || Mser.hasSettled(means);
          trend |= !color.settled;
          if (!color.settled && drifts(means)) {
            unsettled.add(location.describe(color));
          }
        }
      }
    }
    limit =
        !trend && events >= leastEvents
            ? ""
            : lastChance ? "a quarter of the length" : "the most events that it may take";
    return !trend || lastChance || events >= MOST_EVENTS + leastEvents;
  }

  /** MSER-5 also fails to settle by chance. That is worth waiting for, but not a warning. */
  private static boolean drifts(double[] means) {
    double[] groups = new double[READINGS];
    int size = means.length / READINGS;
    for (int i = 0; i < size * READINGS; i++) {
      groups[i / size] += means[means.length - size * READINGS + i];
    }
    return shiftsBy(groups, SURE_DRIFT, 0);
  }

  private boolean hasTrend(RunningTotals totals) {
    double[] tokenTimes = new double[READINGS];
    for (int i = 0; i < READINGS; i++) {
      tokenTimes[i] =
          totals.get(rows.get(i + 1), RunningTotals.Total.TOKEN_TIME)
              - totals.get(rows.get(i), RunningTotals.Total.TOKEN_TIME);
    }
    // A single token that has moved once is no trend.
    return shiftsBy(tokenTimes, TOLERATED_TREND, until - from);
  }

  /**
   * Compares two halves. Differences between neighbours give the noise, since a trend hardly shows
   * in them.
   */
  private static boolean shiftsBy(double[] values, double errors, double least) {
    double shift = 0;
    double all = 0;
    double squares = 0;
    for (int i = 0; i < READINGS; i++) {
      shift += i < READINGS / 2 ? -values[i] : values[i];
      all += values[i];
      squares += i == 0 ? 0 : (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
    }
    double error = Math.sqrt(READINGS * squares / (2 * (READINGS - 1)));
    return Math.abs(shift) > Math.max(errors * error, Math.max(NEGLIGIBLE * all, least));
  }

  Finding verdict(double warmUp) {
    return verdict(warmUp, unsettled);
  }

  /** What was found, leaving out the series whose drift has another cause. */
  Finding verdict(double warmUp, RunChecks checks) {
    List<String> drifting =
        new ArrayList<>(checks.unstable || !checks.settled ? List.of() : unsettled);
    drifting.removeAll(checks.probes.diverging);
    return verdict(warmUp, drifting);
  }

  private Finding verdict(double warmUp, List<String> drifting) {
    String time = Phrases.number(warmUp);
    String note =
        limit.isEmpty()
            ? "MSER-5 chose a warm-up of " + time + "."
            : "The warm-up ended at its limit of "
                + time
                + ", "
                + limit
                + ", before MSER-5 could choose one.";
    return drifting.isEmpty()
        ? new Finding(Finding.Kind.NOTE, "", note)
        : new Finding(
            Finding.Kind.WARM_UP_NOT_FOUND,
            "",
            "Measuring began at time "
                + time
                + ", when residence times were still drifting in "
                + Phrases.list(drifting)
                + ". The figures may be biased by the start: run for longer.");
  }
}
