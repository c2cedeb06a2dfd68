package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.statistics.BatchSums;
import org.quipu.statistics.Mser;
import org.quipu.statistics.Series;

/** Looks for the end of the warm-up, with MSER-5 on every series of residence times. */
final class WarmUpSearch {
  /** A shorter readings may look settled only because nothing has built up yet. */
  private static final long LEAST_EVENTS = 10_000;

  private static final long LEAST_EVENTS_PER_QUEUE = 100;
  private static final long MOST_EVENTS = 20_000_000;

  private final List<ObservedLocation> locations;
  private final long leastEvents;
  private final List<String> unsettled = new ArrayList<>();

  WarmUpSearch(List<ObservedLocation> locations, CompiledNet net) {
    this.locations = locations;
    leastEvents = LEAST_EVENTS + LEAST_EVENTS_PER_QUEUE * net.queues().size();
  }

  /**
   * Whether measuring should start now.
   *
   * @param lastChance it must, however it looks
   */
  boolean isOver(long events, boolean lastChance) {
    if (events < leastEvents && !lastChance) {
      return false;
    }
    unsettled.clear();
    for (ObservedLocation location : locations) {
      for (ObservedColor color :
          location.kind() == LocationKind.FLOW ? List.<ObservedColor>of() : location.colors()) {
        BatchSums batches = color.residence == null ? null : color.residence.batches();
        if (batches != null && !color.settled && batches.count() >= Mser.FEWEST_BATCHES) {
          double[] means = batches.means(1);
          // A constant time varies only by the clock's rounding.
          double noise = 1e-7 * Objects.requireNonNull(color.residence).mean();
          color.settled = Series.variance(means) <= noise * noise || Mser.hasSettled(means);
          if (!color.settled) {
            unsettled.add(location.describe(color));
          }
        }
      }
    }
    return unsettled.isEmpty() || lastChance || events >= MOST_EVENTS + leastEvents;
  }

  /** What was found, leaving out the series whose drift has another cause. */
  Finding verdict(double warmUp, List<String> explained) {
    List<String> drifting = new ArrayList<>(unsettled);
    drifting.removeAll(explained);
    String time = Phrases.number(warmUp);
    return drifting.isEmpty()
        ? new Finding(Finding.Kind.NOTE, "", "MSER-5 chose a warm-up of " + time + ".")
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
