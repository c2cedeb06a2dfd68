package org.quipu.measurement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.ResidenceTimes;

/**
 * What one copy of a net measured between two times. It never changes, and holds nothing of what
 * came before, so segments of different copies can be laid end to end.
 */
public final class Segment {
  /** What cannot be had as a difference of running totals. */
  record Detail(
      long least, long most, @Nullable ResidenceTimes moments, @Nullable Buckets buckets) {}

  final double[] first;
  final double[] last;
  final double elapsed;
  final long events;

  /** For each location its total, and then its colours; empty within the warm-up. */
  final List<Detail> details;

  Segment(double[] first, double[] last, double elapsed, long events, List<Detail> details) {
    this.first = first;
    this.last = last;
    this.elapsed = elapsed;
    this.events = events;
    this.details = details;
  }
}
