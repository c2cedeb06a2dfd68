package org.quipu.analysis.load;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.results.Findings;
import org.quipu.sampling.LawMoments;

/**
 * Finds the means that are infinite, and the intervals that would rest on an infinite variance.
 *
 * <p>With the tail index a, a time has the moments of the orders below a. A long service makes all
 * who arrive meanwhile wait, so the mean wait at one server needs the second moment, and its
 * variance the fourth. With k servers to spare, k long services must overlap, and a - 1 counts k
 * times.
 */
public final class HeavyTails {
  /** One statement, and the activities that it is about. */
  public record Tail(List<Activity> activities, String message) {}

  /** What does not exist, the gravest first. */
  private enum Lack {
    MEAN("have no finite mean, so the means that include them are infinite, whatever a run prints"),
    MEAN_WAIT(
        "have no finite variance, so the mean wait behind them is infinite, whatever a run prints"),
    VARIANCE(
        "have no finite variance, so the intervals of the means that include them are too narrow"),
    VARIANCE_OF_WAIT(
        "have no finite fourth moment, so the mean wait behind them has no finite variance, and its interval is too narrow");

    final String predicate;

    Lack(String predicate) {
      this.predicate = predicate;
    }
  }

  private HeavyTails() {}

  /**
   * The statements that hold.
   *
   * @param utilisation by resource, as far as it is known; else NaN
   */
  public static List<Tail> of(
      Forecast forecast, IntToDoubleFunction utilisation, Predicate<Activity> isUsed) {
    Map<Lack, List<Activity>> found = new EnumMap<>(Lack.class);
    for (Activity activity : forecast.activities()) {
      double index = LawMoments.tailIndex(activity.law());
      Lack lack =
          index <= 4 && forecast.runsToItsEnd(activity) && isUsed.test(activity)
              ? lack(forecast, activity, index, utilisation)
              : null;
      if (lack != null) {
        found.computeIfAbsent(lack, unused -> new ArrayList<>()).add(activity);
      }
    }
    List<Tail> tails = new ArrayList<>();
    for (Map.Entry<Lack, List<Activity>> each : found.entrySet()) {
      List<String> names =
          each.getValue().stream()
              .map(
                  activity ->
                      activity.description()
                          + " ("
                          + activity.law().family().title()
                          + ", tail index "
                          + Phrases.number(LawMoments.tailIndex(activity.law()))
                          + ")")
              .toList();
      tails.add(
          new Tail(
              each.getValue(),
              "The times of "
                  + Phrases.list(names)
                  + " "
                  + each.getKey().predicate
                  + ". "
                  + Findings.USE_PERCENTILES));
    }
    return tails;
  }

  private static @Nullable Lack lack(
      Forecast forecast, Activity activity, double index, IntToDoubleFunction utilisation) {
    double ofWait = Double.POSITIVE_INFINITY;
    for (Activity.Block block : activity.blocks()) {
      if (!block.yields() && forecast.room(block) == Double.POSITIVE_INFINITY) {
        double busy =
            block.resource() == CompiledNet.NONE ? 0 : utilisation.applyAsDouble(block.resource());
        double spare =
            Double.isNaN(busy) ? 1 : Math.max(1, Math.ceil(block.servers() * (1 - busy)));
        ofWait = Math.min(ofWait, spare * (index - 1));
      }
    }
    if (index <= 1) {
      return Lack.MEAN;
    }
    if (ofWait <= 1) {
      return Lack.MEAN_WAIT;
    }
    if (index <= 2) {
      return Lack.VARIANCE;
    }
    return ofWait <= 3 ? Lack.VARIANCE_OF_WAIT : null;
  }
}
