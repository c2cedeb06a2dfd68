package org.quipu.queueing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Jobs by rising key, first come first among equals. Few jobs are kept sorted, which makes removal
 * free; many go into a heap.
 */
public final class JobOrder {
  private static final int MOST_SORTED = 63;
  private static final int FEWEST_IN_HEAP = 24;

  /** A job with its key. */
  public record Entry(double key, int job) {}

  /** Pairs of a key and the bits of its job, with the first job last. No key passes pair 0. */
  private double[] sorted = {Double.NaN, 0, 0, 0, 0, 0, 0, 0};

  private int size;
  private boolean large;
  private @Nullable JobHeap heap;
  private int turn;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public double firstKey() {
    return large ? heap().firstKey() : sorted[2 * size];
  }

  /** Adds a job behind those with the same key. */
  public void add(double key, int job) {
    int at = 2 * size;
    double[] pairs = sorted;
    if (large || at + 2 == pairs.length) {
      addWithoutRoom(key, job);
      return;
    }
    size++;
    for (; pairs[at] <= key; at -= 2) {
      pairs[at + 3] = pairs[at + 1];
      pairs[at + 2] = pairs[at];
    }
    pairs[at + 3] = Double.longBitsToDouble(job);
    pairs[at + 2] = key;
  }

  private void addWithoutRoom(double key, int job) {
    if (!large && size < MOST_SORTED) {
      sorted = Arrays.copyOf(sorted, 2 * sorted.length);
      add(key, job);
      return;
    }
    for (int pair = size; pair > 0 && !large; pair--) {
      heap().add(sorted[2 * pair], turn++, jobAt(pair));
    }
    large = true;
    size++;
    heap().add(key, turn++, job);
  }

  public int removeFirst() {
    return large ? removeFromHeap() : jobAt(size--);
  }

  private int removeFromHeap() {
    int first = heap().removeFirst();
    large = --size >= FEWEST_IN_HEAP;
    for (int pair = size; pair > 0 && !large; pair--) {
      sorted[2 * pair] = heap().firstKey();
      sorted[2 * pair + 1] = Double.longBitsToDouble(heap().removeFirst());
    }
    return first;
  }

  private int jobAt(int pair) {
    return (int) Double.doubleToRawLongBits(sorted[2 * pair + 1]);
  }

  private JobHeap heap() {
    if (heap == null) {
      heap = new JobHeap();
    }
    return heap;
  }

  /** All jobs in order. Changes nothing. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    if (large) {
      for (JobHeap rest = heap().copy(); rest.size() > 0; ) {
        entries.add(new Entry(rest.firstKey(), rest.removeFirst()));
      }
    } else {
      for (int pair = size; pair > 0; pair--) {
        entries.add(new Entry(sorted[2 * pair], jobAt(pair)));
      }
    }
    return entries;
  }
}
