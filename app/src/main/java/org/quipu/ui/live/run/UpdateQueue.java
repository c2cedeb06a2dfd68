package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.List;

/**
 * Carries updates from a run's thread to the window's. It never makes the run wait: when the window
 * falls behind, every other update of progress is dropped. Snapshots hold totals, so that costs the
 * charts resolution and nothing else.
 */
final class UpdateQueue {
  static final int CAPACITY = 256;

  private List<RunUpdate> pending = new ArrayList<>();

  private final Runnable wake;

  /** {@code wake} is called on the run's thread after each update. */
  UpdateQueue(Runnable wake) {
    this.wake = wake;
  }

  synchronized void publish(RunUpdate update) {
    if (pending.size() >= CAPACITY) {
      List<RunUpdate> kept = new ArrayList<>();
      for (int i = 0; i < pending.size(); i++) {
        if (i % 2 == 1 || !(pending.get(i) instanceof RunUpdate.Progress)) {
          kept.add(pending.get(i));
        }
      }
      pending = kept;
    }
    pending.add(update);
    wake.run();
  }

  synchronized List<RunUpdate> drain() {
    List<RunUpdate> drained = pending;
    pending = new ArrayList<>();
    return drained;
  }
}
