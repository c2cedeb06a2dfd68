package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;

/**
 * Readings of all totals at evenly spaced model times. When there are too many, every other one is
 * dropped and the spacing doubles, so a run of any length keeps between 32 and 64 intervals.
 */
final class TimeGrid {
  static final int INTERVALS = 32;

  final double start;
  final List<double[]> rows = new ArrayList<>();
  private final List<Double> times = new ArrayList<>();
  double spacing = Double.NaN;

  TimeGrid(double start, double[] firstRow) {
    this.start = start;
    rows.add(firstRow);
    times.add(start);
  }

  double nextTime() {
    return start + spacing * rows.size();
  }

  /** Whether a reading at this time is the next one of the grid, but for rounding. */
  boolean isDue(double time) {
    return nextTime() <= time + spacing * 1e-6;
  }

  /** When to read next, in a run that ends at a length. */
  double nextCheckpoint(double now, double length) {
    return nextTime() >= length - spacing * 1e-6 ? length : Math.max(nextTime(), now);
  }

  TimeGrid copy() {
    TimeGrid copy = new TimeGrid(start, rows.get(0));
    copy.rows.addAll(rows.subList(1, rows.size()));
    copy.times.addAll(times.subList(1, times.size()));
    copy.spacing = spacing;
    return copy;
  }

  double time(int row) {
    return times.get(row);
  }

  int intervals() {
    return rows.size() - 1;
  }

  void add(double time, double[] row) {
    times.add(time);
    rows.add(row);
    if (intervals() == 2 * INTERVALS) {
      for (int i = 1; i <= INTERVALS; i++) {
        rows.set(i, rows.get(2 * i));
        times.set(i, times.get(2 * i));
      }
      rows.subList(INTERVALS + 1, rows.size()).clear();
      times.subList(INTERVALS + 1, times.size()).clear();
      spacing *= 2;
    }
  }

  /** How long each {@code group} intervals last. In a spliced run, they differ a little. */
  double[] durations(int group) {
    double[] durations = new double[intervals() / group];
    for (int i = 0; i < durations.length; i++) {
      durations[i] = times.get((i + 1) * group) - times.get(i * group);
    }
    return durations;
  }

  /** The growth of a total over each {@code group} intervals. */
  double[] increments(RunningTotals totals, RunningTotals.Total total, int group) {
    double[] increments = new double[intervals() / group];
    for (int i = 0; i < increments.length; i++) {
      increments[i] =
          totals.get(rows.get((i + 1) * group), total) - totals.get(rows.get(i * group), total);
    }
    return increments;
  }
}
