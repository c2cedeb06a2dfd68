package org.quipu.events;

import java.util.Arrays;

/** The keys of events in a row, between two positions of arrays that tight loops work on. */
public final class EventKeys {
  /** 64 MB. A run with more tokens in one window goes on without being split. */
  public static final int MOST = 1 << 21;

  private double[] times = new double[0];
  private long[] orders = new long[0];
  private int from;
  private int to;

  public double[] times() {
    return times;
  }

  /** The age and rank of each event. */
  public long[] orders() {
    return orders;
  }

  public int from() {
    return from;
  }

  /** The position after the last event. */
  public int to() {
    return to;
  }

  public int size() {
    return to - from;
  }

  public void span(int first, int afterLast) {
    from = first;
    to = afterLast;
  }

  /** Makes the positions before this one usable. The arrays may be replaced by copies. */
  public void reserve(int positions) {
    if (positions > times.length) {
      int room = Math.max(positions, 2 * times.length);
      times = Arrays.copyOf(times, room);
      orders = Arrays.copyOf(orders, room);
    }
  }

  /**
   * Sorts events that stand in sorted runs.
   *
   * @param ends where each run ends, which is overwritten
   * @param spare loses its events
   */
  public void merge(int[] ends, int runs, EventKeys spare) {
    spare.reserve(to);
    for (int left = runs; left > 1; left = (left + 1) / 2) {
      int start = from;
      for (int run = 0; run < left; run += 2) {
        int end = ends[Math.min(run + 1, left - 1)];
        mergeInto(spare, start, ends[run], end);
        ends[run / 2] = end;
        start = end;
      }
      System.arraycopy(spare.times, from, times, from, size());
      System.arraycopy(spare.orders, from, orders, from, size());
    }
  }

  private void mergeInto(EventKeys target, int start, int middle, int end) {
    int one = start;
    int other = middle;
    for (int at = start; at < end; at++) {
      boolean second = one == middle || (other < end && !isNoLater(one, this, other));
      int next = second ? other++ : one++;
      target.times[at] = times[next];
      target.orders[at] = orders[next];
    }
  }

  /** Whether one of these events is before an event of another row, or is that same event. */
  public boolean isNoLater(int at, EventKeys other, int otherAt) {
    return times[at] < other.times[otherAt]
        || (times[at] == other.times[otherAt] && orders[at] <= other.orders[otherAt]);
  }
}
