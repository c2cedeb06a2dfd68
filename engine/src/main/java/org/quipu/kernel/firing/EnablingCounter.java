package org.quipu.kernel.firing;

import java.util.Arrays;

/** A number that the enabling of modes depends on: tokens on offer, or room that is left. */
final class EnablingCounter {
  private record Watch(Firing firing, long threshold, boolean wantsAtLeast) {}

  private Watch[] watches = new Watch[1];
  private int watchCount;
  long value;

  /** No mode cares about changes above this, as in a pool that is far from empty. */
  private long indifferentFrom;

  /** Makes a mode need at least {@code threshold} here or, for an inhibitor, less than that. */
  void watch(Firing firing, long threshold, boolean wantsAtLeast) {
    if (watchCount == watches.length) {
      watches = Arrays.copyOf(watches, 2 * watchCount);
    }
    watches[watchCount++] = new Watch(firing, threshold, wantsAtLeast);
    indifferentFrom = firing.race != null ? Long.MAX_VALUE : Math.max(indifferentFrom, threshold);
    if ((value >= threshold) != wantsAtLeast) {
      firing.unmet++;
    }
  }

  void change(long by) {
    long before = value;
    value += by;
    if (before >= indifferentFrom && value >= indifferentFrom) {
      return;
    }
    for (int i = 0; i < watchCount; i++) {
      Watch watch = watches[i];
      boolean reached = value >= watch.threshold;
      if (reached != (before >= watch.threshold)) {
        watch.firing.conditionChanged(reached == watch.wantsAtLeast);
      }
      if (watch.firing.watcher != null) {
        watch.firing.watcher.markForReview();
      }
    }
  }
}
