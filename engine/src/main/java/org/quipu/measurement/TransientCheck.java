package org.quipu.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;
import org.quipu.statistics.Series;

/**
 * Tests whether the start of the run still shows in what was measured, whoever chose the warm-up.
 */
final class TransientCheck {
  /** How many standard deviations the first population must be from the later ones. */
  private static final double UNUSUAL_START = 4;

  /** And how many standard errors the early mean, in a net with one series. */
  private static final double SURE_DRIFT = 4.5;

  /** A shift of this many standard errors begins to spoil an interval. */
  private static final double TOLERATED = 0.6;

  private static final double NEGLIGIBLE = 1e-3;

  private final Evidence evidence;
  private final TimeGrid grid;
  private final double sure;
  private final List<String> drifting = new ArrayList<>();
  private final List<String> unfinished = new ArrayList<>();
  private final Set<Integer> slots = new TreeSet<>();

  /** The intervals of the grid that the longest drift lasted. */
  private int lasted;

  TransientCheck(Evidence evidence, MinorFigures minor) {
    this.evidence = evidence;
    grid = evidence.estimator.grid;
    // Among many series, chance gives larger extremes.
    sure = SURE_DRIFT + Math.log(Math.max(1, evidence.net.slots().size())) / 2;
    for (ObservedLocation location :
        grid.intervals() < TimeGrid.INTERVALS
            ? List.<ObservedLocation>of()
            : evidence.collector.locations) {
      for (ObservedColor color : location.colors()) {
        if (color.slot != CompiledNet.NONE
            && color.drains
            && color.totals.population != null
            && !LargeBatches.areFew(location, color, evidence)) {
          if (drifts(color.totals)) {
            drifting.add(location.describe(color));
            slots.add(color.slot);
          } else if (color.residence != null
              && !minor.contains(color)
              && leavesLongStaysOut(color.totals)) {
            unfinished.add(location.describe(color));
            slots.add(color.slot);
          }
        }
      }
    }
  }

  boolean isClear() {
    return slots.isEmpty();
  }

  /** Whether measuring began with a population unlike those of the later half, and that lasted. */
  private boolean drifts(RunningTotals totals) {
    int half = grid.intervals() / 2;
    double[] later = new double[grid.intervals() - half];
    for (int i = 0; i < later.length; i++) {
      later[i] = totals.tokens(grid.rows.get(half + 1 + i));
    }
    double offset = totals.tokens(grid.rows.get(0)) - Series.mean(later);
    if (Math.abs(offset)
        <= Math.max(
            UNUSUAL_START * Math.sqrt(Series.variance(later)), 1.5 / evidence.estimator.runs)) {
      return isFillingOrDraining(totals);
    }
    double[] means = means(totals);
    double[] late = Arrays.copyOfRange(means, half, means.length);
    double deviation = Math.sqrt(Series.variance(late));
    double level = Series.mean(late);
    double sum = 0;
    int longest = 0;
    for (int early = 1; early <= half; early++) {
      sum += Math.signum(offset) * (means[early - 1] - level);
      if (sum / early > sure * deviation * Math.sqrt(1.0 / early + 1.0 / late.length)
          && sum / means.length
              > Math.max(TOLERATED * deviation / Math.sqrt(means.length), NEGLIGIBLE * level)
          && Math.signum(offset) * (means[early - 1] - level) > deviation) {
        longest = early;
      }
    }
    lasted = Math.max(lasted, longest);
    return longest > 0 || isFillingOrDraining(totals);
  }

  /** A transient may outlast the run, and then the later half is no standard to go by. */
  private boolean isFillingOrDraining(RunningTotals totals) {
    boolean moves =
        Diagnoses.keepsGrowing(totals, grid) || Diagnoses.keepsChanging(totals, grid, -1);
    lasted = moves ? grid.intervals() : lasted;
    return moves;
  }

  private double[] means(RunningTotals totals) {
    double[] means = grid.increments(totals, RunningTotals.Total.TOKEN_TIME, 1);
    double[] durations = grid.durations(1);
    for (int i = 0; i < means.length; i++) {
      means[i] /= durations[i];
    }
    return means;
  }

  /**
   * A residence time is only known when its token leaves. In the steady state, the time of the
   * tokens that are still inside at the end makes up for that of those who were there at the start.
   */
  private boolean leavesLongStaysOut(RunningTotals totals) {
    ToDoubleFunction<double[]> inside =
        row ->
            totals.get(row, RunningTotals.Total.TOKEN_TIME)
                - totals.get(row, RunningTotals.Total.RESIDENCE_TIME);
    Estimator estimator = evidence.estimator;
    double missing = estimator.mean(inside);
    double tokens = evidence.tokens(totals);
    if (missing <= NEGLIGIBLE * tokens
        || estimator.growth(totals, RunningTotals.Total.DEPARTURES) == 0) {
      return false;
    }
    double mean =
        estimator.growth(totals, RunningTotals.Total.RESIDENCE_TIME)
            / estimator.growth(totals, RunningTotals.Total.DEPARTURES);
    double error =
        estimator.error(
            row ->
                totals.get(row, RunningTotals.Total.RESIDENCE_TIME)
                    - mean * totals.get(row, RunningTotals.Total.DEPARTURES));
    // Constant times are right whoever is left out.
    boolean shifts = error > 1e-7 * tokens && missing > 2 * error;
    lasted = shifts ? Math.max(lasted, grid.intervals() / 2) : lasted;
    return shifts;
  }

  List<Finding> findings() {
    if (isClear()) {
      return List.of();
    }
    List<String> causes = new ArrayList<>();
    if (!drifting.isEmpty()) {
      causes.add("the population was still far from its steady state in " + Phrases.list(drifting));
    }
    if (!unfinished.isEmpty()) {
      causes.add(
          "the tokens that are still inside would raise the mean residence time in "
              + Phrases.list(unfinished));
    }
    double settled = grid.start + evidence.estimator.duration * lasted / grid.intervals();
    return List.of(
        new Finding(
            Finding.Kind.WARM_UP_NOT_FOUND,
            evidence.net.placeOf(slots.iterator().next()).id(),
            "The warm-up of "
                + Phrases.number(grid.start)
                + " is too short: "
                + String.join(", and ", causes)
                + ". The figures are biased by the start. Use a warm-up of "
                + Evidence.roughly(2 * settled)
                + " or more, in a longer run.",
            evidence.affectedBy(slots)));
  }
}
