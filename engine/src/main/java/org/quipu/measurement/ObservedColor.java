package org.quipu.measurement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Color;
import org.quipu.net.ObservationSettings;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.ResidenceTimes;
import org.quipu.statistics.WelchSeries;

/** One colour in one location, or one mode of a transition. */
final class ObservedColor {
  final String id;
  final String name;
  final String rgb;
  final RunningTotals totals;
  final ObservationSettings settings;

  /** Null where residence times are not wanted, or are always 0. */
  final @Nullable ResidenceTimes residence;

  /** {@code NONE} unless it is a colour of a place. */
  int slot = CompiledNet.NONE;

  /** For a flow with percentiles, the times at each mode that ends it. */
  List<ResidenceTimes> exits = List.of();

  /** Whether tokens that arrive here can ever leave. */
  boolean drains = true;

  /** Where several paths are pooled, the times of the longest. Its own then have no batches. */
  @Nullable ResidenceTimes longestPath;

  @Nullable Buckets buckets;
  @Nullable WelchSeries welch;
  ObservationSink.@Nullable Series series;

  /** Whether the search for the warm-up has seen its transient end. */
  boolean settled;

  ObservedColor(
      String id,
      Color color,
      RunningTotals totals,
      ObservationSettings settings,
      @Nullable ResidenceTimes residence) {
    this.id = id;
    this.name = color.name();
    this.rgb = color.rgb();
    this.totals = totals;
    this.settings = settings;
    this.residence = residence;
  }

  /** Whether it has observations, and is not exempt from the stopping rule. */
  boolean isWatched() {
    return residence != null && residence.count() > 0 && settings.minBatches() > 0;
  }

  /** Whether the batches that the configuration asks for could be made. */
  boolean hasEnough(int batches) {
    return residence != null && residence.count() >= (long) batches * settings.batchSize();
  }
}
