package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.kernel.coupling.RenewalTimes;

/**
 * Adds up the times of the sources that are not exponential, to tell each slice which arrivals come
 * first in it. It stands in for Kiesling's stored trace of arrivals. Any thread may ask.
 */
final class ArrivalScout {
  private static final int STEPS = 4096;

  private final List<RenewalTimes> sources;
  private final TimeAxis axis;

  /** By slice and source. Guarded by this. */
  private final List<List<RenewalTimes.Arrival>> found = new ArrayList<>(List.of(List.of()));

  /** Takes over the sources of a copy that never runs. */
  ArrivalScout(List<RenewalTimes> sources, TimeAxis axis) {
    this.sources = sources;
    this.axis = axis;
  }

  /** The first arrivals of a slice, or else null after a little more work towards them. */
  synchronized @Nullable List<RenewalTimes.Arrival> firstArrivals(int slice) {
    while (found.size() <= slice) {
      List<RenewalTimes.Arrival> next = new ArrayList<>();
      for (RenewalTimes source : sources) {
        RenewalTimes.Arrival arrival = source.addUpTo(axis.start(found.size()), STEPS);
        if (arrival == null) {
          return null;
        }
        next.add(arrival);
      }
      found.add(next);
    }
    return found.get(slice);
  }
}
