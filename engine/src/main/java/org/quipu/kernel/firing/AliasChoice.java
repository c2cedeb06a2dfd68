package org.quipu.kernel.firing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;
import org.quipu.queueing.NextQueue;

/**
 * A fixed choice between modes in constant time, by Walker's alias method. It is made one token
 * ahead.
 */
class AliasChoice extends NextQueue {
  private final XoRoShiRo128PlusPlus random;
  private final List<Firing> options;

  /** For each column its own mode, then its alias. */
  private final Firing[] outcomes;

  private final long[] thresholds;
  private Firing chosen;

  AliasChoice(List<Firing> options, double[] weights, XoRoShiRo128PlusPlus random) {
    this.options = options;
    this.random = random;
    int count = options.size();
    outcomes = new Firing[2 * count];
    thresholds = new long[count];
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double[] height = new double[count];
    Deque<Integer> low = new ArrayDeque<>();
    Deque<Integer> high = new ArrayDeque<>();
    for (int column = 0; column < count; column++) {
      height[column] = weights[column] / total * count;
      outcomes[2 * column] = options.get(column);
      outcomes[2 * column + 1] = options.get(column);
      (height[column] < 1 ? low : high).push(column);
    }
    while (!low.isEmpty() && !high.isEmpty()) {
      int column = low.pop();
      int donor = high.pop();
      thresholds[column] = (long) (height[column] * 0x1p63);
      outcomes[2 * column + 1] = options.get(donor);
      height[donor] -= 1 - height[column];
      (height[donor] < 1 ? low : high).push(donor);
    }
    chosen = draw();
  }

  Firing choose() {
    Firing firing = chosen;
    if (thresholds.length > 1) {
      chosen = draw();
      aim();
    }
    return firing;
  }

  /** To be called when the modes' {@link Firing#straightTo} have changed. */
  void aim() {
    aimAt(chosen.straightTo);
  }

  @Override
  protected void taken() {
    for (Firing firing = choose(); firing != null; firing = firing.followedBy) {
      firing.count++;
    }
  }

  /** The only option; null if there are several. */
  @Nullable Firing certain() {
    return thresholds.length == 1 ? chosen : null;
  }

  private Firing draw() {
    int columns = thresholds.length;
    long fraction = random.next() >>> 1;
    int column = (int) Math.multiplyHigh(fraction, 2L * columns);
    long rest = (fraction * columns) & Long.MAX_VALUE;
    return outcomes[2 * column + (int) ((thresholds[column] - 1 - rest) >>> 63)];
  }

  List<Firing> options() {
    return options;
  }
}
