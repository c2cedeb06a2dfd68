package org.quipu.statistics;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The distribution function of one batch, coarsely. It only has to show how much batches differ.
 * Positions are those of {@link Percentiles}, and each of its own cells is a power of two of them.
 */
final class BatchDistribution implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CELLS = 96;

  /** The share of the positive values that is lumped together below the first cell. */
  private static final double LUMPED = 0.01;

  /** Its model time, or its number of replications. */
  final double span;

  final double count;
  private final int shift;
  private final int firstCell;

  /** The values before each cell, and before the end of the last. */
  private final float[] before;

  /** Samples a function from positions to counts between two bins. */
  private BatchDistribution(
      double span, double count, int from, int to, IntToDoubleFunction countBefore) {
    this.span = span;
    this.count = count;
    int bits = 0;
    while ((to >> bits) - (from >> bits) >= MOST_CELLS) {
      bits++;
    }
    shift = bits;
    firstCell = from >> bits;
    before = new float[(to >> bits) - firstCell + 2];
    for (int cell = 0; cell < before.length; cell++) {
      before[cell] = (float) countBefore.applyAsDouble((firstCell + cell) << bits);
    }
  }

  static BatchDistribution of(Percentiles values, double span) {
    int last = values.lastBin();
    int first =
        values.count == values.zeros
            ? last
            : values.binOf((double) values.zeros + LUMPED * (double) (values.count - values.zeros));
    // The positions are asked for in rising order, so the count is carried along.
    long[] sum = {-1};
    int[] reached = {0};
    return new BatchDistribution(
        span,
        (double) values.count,
        first,
        last,
        bin -> {
          int end = Math.min(bin, last + 1);
          if (sum[0] < 0) {
            sum[0] = values.before(end);
            reached[0] = end;
          }
          while (reached[0] < end) {
            sum[0] += values.in(reached[0]++);
          }
          return (double) sum[0];
        });
  }

  /** The values of both, over a span that the caller gives. */
  BatchDistribution plus(BatchDistribution other, double jointSpan) {
    BatchDistribution one = hasOnlyZeros() ? other : this;
    BatchDistribution two = other.hasOnlyZeros() ? one : other;
    return new BatchDistribution(
        jointSpan,
        count + other.count,
        Math.min(one.firstBin(), two.firstBin()),
        Math.max(one.lastBin(), two.lastBin()),
        bin -> countBefore(bin) + other.countBefore(bin));
  }

  private boolean hasOnlyZeros() {
    return firstCell == 0;
  }

  private int firstBin() {
    return firstCell << shift;
  }

  private int lastBin() {
    return ((firstCell + before.length - 1) << shift) - 1;
  }

  double countBefore(double position) {
    double cell = Math.max(0, position / (1 << shift) - firstCell);
    int whole = (int) cell;
    return whole >= before.length - 1
        ? count
        : before[whole] + (cell - whole) * (before[whole + 1] - before[whole]);
  }

  /** Joins the shortest neighbours until so many are left. Series with equal spans stay in step. */
  static void reduce(List<BatchDistribution> batches, int most) {
    while (batches.size() > most) {
      int shortest = 0;
      for (int i = 1; i < batches.size() - 1; i++) {
        if (batches.get(i).span + batches.get(i + 1).span
            < (batches.get(shortest).span + batches.get(shortest + 1).span) * (1 - 1e-9)) {
          shortest = i;
        }
      }
      BatchDistribution second = batches.remove(shortest + 1);
      BatchDistribution first = batches.get(shortest);
      batches.set(shortest, first.plus(second, first.span + second.span));
    }
  }
}
