package org.quipu.ui.live;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoublePredicate;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Calls back on every frame while there is something to do, and rests until it is woken. */
final class FrameLoop {
  private final AnimationTimer timer;

  /** Set by whichever thread wakes the loop, and cleared by the JavaFX thread as it rests. */
  private final AtomicBoolean awake = new AtomicBoolean();

  /** Set by any thread after it has published a change, and cleared before each frame. */
  private final AtomicBoolean called = new AtomicBoolean();

  private boolean closed;

  /** The frame takes the time in seconds, and returns whether it wants another. */
  FrameLoop(DoublePredicate frame) {
    timer =
        new AnimationTimer() {
          @Override
          public void handle(long nanos) {
            called.set(false);
            if (!frame.test((double) nanos / 1e9)) {
              rest();
            }
          }
        };
  }

  /** Has at least one more frame follow. For any thread. */
  void wake() {
    called.set(true);
    if (!awake.getAndSet(true)) {
      Platform.runLater(
          () -> {
            if (!closed) {
              timer.start();
            }
          });
    }
  }

  private void rest() {
    timer.stop();
    awake.set(false);
    if (called.get()) {
      wake();
    }
  }

  void close() {
    closed = true;
    timer.stop();
  }
}
