package org.quipu.measurement;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.statistics.ResidenceTimes;

/**
 * The series that must not hold a run up: times that are almost always zero, and places that hardly
 * any token visits, and that hold next to none of the net's time.
 */
final class MinorFigures {
  /** Of the visits to the busiest place, and of the time of all requests. */
  private static final double LEAST_SHARE = 0.005;

  /**
   * A place that is occupied for less than this share of the time, and by fits, is almost empty.
   */
  private static final double ALMOST_EMPTY = 0.01;

  /** Times that are 0 but for one in n have a squared coefficient of variation above n - 1. */
  private static final double ALMOST_ZERO = 50;

  private final Set<ObservedColor> minor = new HashSet<>();

  MinorFigures(Evidence evidence) {
    double visits = 0;
    double tokens = 0;
    List<ObservedLocation> locations = evidence.collector.locations;
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        if (holdsRequests(color, evidence.structure)) {
          visits = Math.max(visits, evidence.count(color.totals));
          tokens += evidence.tokens(color.totals);
        }
      }
    }
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        double own =
            location.holdsTokens()
                ? evidence.tokens(color.totals)
                : evidence.estimator.growth(color.totals, RunningTotals.Total.RESIDENCE_TIME)
                    / evidence.estimator.duration;
        boolean counts = location.holdsTokens() && !holdsRequests(color, evidence.structure);
        boolean seldom =
            evidence.count(color.totals) < LEAST_SHARE * visits
                && (counts || own < LEAST_SHARE * tokens);
        if (seldom
            || (color.slot != CompiledNet.NONE
                && !location.isQueue()
                && own < ALMOST_EMPTY * Math.max(1, tokens)
                && isAlmostAlwaysZero(color, evidence))) {
          minor.add(color);
        }
      }
    }
  }

  private static boolean holdsRequests(ObservedColor color, NetStructure structure) {
    return color.slot != CompiledNet.NONE
        && color.drains
        && !structure.isSource(color.slot)
        && !structure.isLent(color.slot)
        && !structure.isThinkSlot(color.slot);
  }

  /** Where single times are not at hand, the share of the time with any token must tell. */
  private static boolean isAlmostAlwaysZero(ObservedColor color, Evidence evidence) {
    ResidenceTimes times = color.residence;
    return (times == null || times.count() == 0)
        ? evidence.estimator.growth(color.totals, RunningTotals.Total.OCCUPIED_TIME)
            < ALMOST_EMPTY * evidence.estimator.duration
        : times.min() == 0
            && times.scatter() > ALMOST_ZERO * (double) times.count() * times.mean() * times.mean();
  }

  boolean contains(ObservedColor color) {
    return minor.contains(color);
  }
}
