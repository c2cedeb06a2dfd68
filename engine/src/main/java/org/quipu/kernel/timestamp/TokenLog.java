package org.quipu.kernel.timestamp;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.quipu.queueing.Stamps;
import org.quipu.queueing.TokenBudget;

/**
 * The arrival times and stamps of one slot's tokens, oldest first. Equal neighbours share a row.
 */
public final class TokenLog {
  private static final int ARRIVED = 0;
  private static final int COUNT = 1;
  private static final int STAMPS = 2;

  private final double[] stamps;
  private final TokenBudget budget;
  private final int stride;
  private double[] rows;
  private int capacity = 2;
  private int head;
  private int size;

  /**
   * An empty log.
   *
   * @param stamps copied into each row that is added, and filled from each token that is removed
   */
  public TokenLog(double[] stamps, TokenBudget budget) {
    this.stamps = stamps;
    this.budget = budget;
    stride = STAMPS + stamps.length;
    rows = new double[capacity * stride];
  }

  public void add(long tokens, double now) {
    int last = offset(size - 1);
    if (size > 0
        && rows[last + ARRIVED] == now
        && (stride == STAMPS
            || Arrays.equals(rows, last + STAMPS, last + stride, stamps, 0, stamps.length))) {
      rows[last + COUNT] += (double) tokens;
      return;
    }
    if (size == capacity) {
      grow();
    }
    int row = offset(size++);
    rows[row + ARRIVED] = now;
    rows[row + COUNT] = (double) tokens;
    if (stride > STAMPS) {
      Stamps.copy(stamps, 0, rows, row + STAMPS, stamps.length);
    }
  }

  /** Removes the oldest token, and returns when it arrived. */
  public double remove() {
    int row = offset(0);
    if (stride > STAMPS) {
      Stamps.copy(rows, row + STAMPS, stamps, 0, stamps.length);
    }
    if (--rows[row + COUNT] == 0) {
      head++;
      size--;
    }
    return rows[row + ARRIVED];
  }

  /**
   * Fills the stamps from each of some tokens in turn, after the oldest few, and leaves them in.
   */
  public void recall(long skipped, long tokens, Runnable each) {
    long token = 0;
    for (int position = 0; token < skipped + tokens; position++) {
      int row = offset(position);
      long end = Math.min(token + (long) rows[row + COUNT], skipped + tokens);
      for (token = Math.max(token, Math.min(skipped, end)); token < end; token++) {
        Stamps.copy(rows, row + STAMPS, stamps, 0, stamps.length);
        each.run();
      }
    }
  }

  private int offset(int position) {
    return ((head + position) & (capacity - 1)) * stride;
  }

  private void grow() {
    budget.charge(capacity * (1 + stamps.length / 4));
    int length = rows.length;
    // Two copies in a row hold the ring in order from any head.
    rows = Arrays.copyOf(rows, 2 * length);
    System.arraycopy(rows, 0, rows, length, length);
    capacity *= 2;
  }

  /** Lists its rows. */
  public void describe(DoubleConsumer state) {
    for (int position = 0; position < size; position++) {
      Arrays.stream(rows, offset(position), offset(position) + stride).forEachOrdered(state);
    }
  }
}
