package org.quipu.kernel.firing;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.quipu.queueing.TokenBudget;

/** The running timers of one mode, by their ends and also by the order of their starts. */
public class Timers {
  private static final int NONE = -1;

  private final TokenBudget budget;

  /** The first {@code size} are a heap of timers by end; the rest are the unused numbers. */
  private int[] heap = {0};

  private int[] position = {0};
  private double[] ends = new double[1];
  private int[] older = new int[1];
  private int[] younger = new int[1];
  private int youngest = NONE;
  private int size;

  Timers(TokenBudget budget) {
    this.budget = budget;
  }

  public int size() {
    return size;
  }

  public double firstEnd() {
    return size == 0 ? Double.POSITIVE_INFINITY : ends[heap[0]];
  }

  public void start(double end) {
    if (size == heap.length) {
      grow();
    }
    int timer = heap[size];
    ends[timer] = end;
    older[timer] = youngest;
    younger[timer] = NONE;
    if (youngest != NONE) {
      younger[youngest] = timer;
    }
    youngest = timer;
    restore(size++);
  }

  public void removeFirst() {
    remove(heap[0]);
  }

  public void removeYoungest() {
    remove(youngest);
  }

  private void remove(int timer) {
    if (older[timer] != NONE) {
      younger[older[timer]] = younger[timer];
    }
    if (younger[timer] != NONE) {
      older[younger[timer]] = older[timer];
    } else {
      youngest = older[timer];
    }
    int hole = position[timer];
    swap(hole, --size);
    if (hole < size) {
      restore(hole);
    }
  }

  private void restore(int from) {
    int at = from;
    while (at > 0 && ends[heap[at]] < ends[heap[(at - 1) / 2]]) {
      swap(at, (at - 1) / 2);
      at = (at - 1) / 2;
    }
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && ends[heap[child + 1]] < ends[heap[child]]) {
        child++;
      }
      if (ends[heap[child]] >= ends[heap[at]]) {
        return;
      }
      swap(at, child);
      at = child;
    }
  }

  private void swap(int one, int other) {
    int timer = heap[one];
    heap[one] = heap[other];
    heap[other] = timer;
    position[heap[one]] = one;
    position[timer] = other;
  }

  private void grow() {
    budget.charge(size);
    heap = Arrays.copyOf(heap, 2 * size);
    position = Arrays.copyOf(position, 2 * size);
    ends = Arrays.copyOf(ends, 2 * size);
    older = Arrays.copyOf(older, 2 * size);
    younger = Arrays.copyOf(younger, 2 * size);
    for (int timer = size; timer < heap.length; timer++) {
      heap[timer] = timer;
      position[timer] = timer;
    }
  }

  /** Lists the ends, from the youngest timer on. */
  void describe(DoubleConsumer state) {
    for (int timer = youngest; timer != NONE; timer = older[timer]) {
      state.accept(ends[timer]);
    }
  }
}
