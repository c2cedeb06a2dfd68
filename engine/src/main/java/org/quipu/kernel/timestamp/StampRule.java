package org.quipu.kernel.timestamp;

import org.jspecify.annotations.Nullable;
import org.quipu.net.Probe;
import org.quipu.statistics.ResidenceTimes;

/**
 * What happens to a token's probe stamps in one slot. A stamp is the time at which the token passed
 * the probe's start, so the earliest of several is their minimum.
 */
public final class StampRule {
  public static final double NONE = Double.POSITIVE_INFINITY;

  /** One probe's part in this slot. A null trigger means that it does not start or end here. */
  private record Part(
      Probe.@Nullable Trigger start, Probe.@Nullable Trigger end, ResidenceTimes times) {}

  /** By probe; null for those whose stamps cannot be here. */
  private final @Nullable Part[] parts;

  StampRule(int probes) {
    parts = new Part[probes];
  }

  void follow(
      int probe, Probe.@Nullable Trigger start, Probe.@Nullable Trigger end, ResidenceTimes times) {
    parts[probe] = new Part(start, end, times);
  }

  public void apply(Probe.Trigger moment, double[] stamps, double now) {
    for (int probe = 0; probe < parts.length; probe++) {
      Part part = parts[probe];
      if (part == null) {
        stamps[probe] = NONE;
        continue;
      }
      // The end comes first, so that a probe from a place to itself measures a round trip.
      if (part.end == moment && stamps[probe] != NONE) {
        part.times.add(now - stamps[probe], now);
        stamps[probe] = NONE;
      }
      if (part.start == moment) {
        stamps[probe] = now;
      }
    }
  }
}
