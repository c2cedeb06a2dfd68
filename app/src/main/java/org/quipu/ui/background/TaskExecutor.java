package org.quipu.ui.background;

import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/**
 * One thread, which runs {@link BackgroundTask}s in order. Short tasks share the window's executor;
 * whatever can take seconds has its own. Once it is closed, no task starts or calls back.
 */
public final class TaskExecutor implements AutoCloseable {
  private static final int CLOSING_SECONDS = 10;

  private final ScheduledThreadPoolExecutor pool;
  private final Runnable afterCallback;

  public TaskExecutor(String threadName) {
    this(threadName, () -> {});
  }

  /** {@code afterCallback} follows each call back on the JavaFX thread, say to ask for a frame. */
  public TaskExecutor(String threadName, Runnable afterCallback) {
    this.afterCallback = afterCallback;
    pool =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, threadName);
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
    pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  /** Runs an action on the JavaFX thread after a delay. */
  @SuppressWarnings("FutureReturnValueIgnored") // Posting to the JavaFX thread cannot fail.
  public void later(long millis, Runnable action) {
    pool.schedule(() -> onFxThread(action), millis, TimeUnit.MILLISECONDS);
  }

  /** Returns a trigger that runs the action a delay after its first call, however many follow. */
  public Runnable throttled(long millis, Runnable action) {
    AtomicBoolean due = new AtomicBoolean();
    return () -> {
      if (!due.getAndSet(true)) {
        later(
            millis,
            () -> {
              due.set(false);
              action.run();
            });
      }
    };
  }

  void execute(Runnable work) {
    pool.execute(work);
  }

  void onFxThread(Runnable action) {
    Platform.runLater(
        () -> {
          if (!pool.isShutdown()) {
            action.run();
            afterCallback.run();
          }
        });
  }

  /** Interrupts the running task, and drops those that wait. */
  @Override
  public void close() {
    pool.shutdownNow();
  }

  /** Waits for the tasks that have been started, such as an autosave. */
  public void finishAndClose() {
    pool.shutdown();
    try {
      pool.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
