package org.quipu.ui.background;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work off the JavaFX thread, whose progress, result or failure is handed back to it. The work gets
 * its task, to call {@link #isCancelled} and {@link #reportProgress}; the rest is for the JavaFX
 * thread.
 */
public final class BackgroundTask<T> {
  private final Function<BackgroundTask<?>, T> work;
  private final Map<Class<?>, Consumer<Throwable>> onFailure = new LinkedHashMap<>();
  private Consumer<T> onSuccess = result -> {};
  private Consumer<String> onProgress = text -> {};
  private Runnable onFinished = () -> {};
  private boolean running;
  private @Nullable TaskExecutor executor;

  /** Set by the work, and taken by the JavaFX thread, which so sees only the latest. */
  private final AtomicReference<@Nullable String> progress = new AtomicReference<>();

  // Set by the JavaFX thread, and read by the executor's.
  private volatile boolean cancelled;
  private volatile boolean abandoned;

  // Guarded by this, so that an interrupt never reaches the executor's next task.
  private @Nullable Thread thread;
  private boolean interrupted;

  private BackgroundTask(Function<BackgroundTask<?>, T> work) {
    this.work = work;
  }

  public static <T> BackgroundTask<T> of(Function<BackgroundTask<?>, T> work) {
    return new BackgroundTask<>(work);
  }

  /** A task without a result. */
  public static BackgroundTask<?> running(Consumer<BackgroundTask<?>> work) {
    return of(
        task -> {
          work.accept(task);
          return true;
        });
  }

  public BackgroundTask<T> onSuccess(Consumer<T> action) {
    onSuccess = action;
    return this;
  }

  /** The first action that fits takes a failure. Without one, it is reported as a fault. */
  public <E extends Throwable> BackgroundTask<T> onFailure(Class<E> type, Consumer<E> action) {
    onFailure.put(type, failure -> action.accept(type.cast(failure)));
    return this;
  }

  public BackgroundTask<T> onProgress(Consumer<String> action) {
    onProgress = action;
    return this;
  }

  /** The action runs before that for success or failure. */
  public BackgroundTask<T> onFinished(Runnable action) {
    onFinished = action;
    return this;
  }

  public BackgroundTask<T> start(TaskExecutor on) {
    executor = on;
    running = true;
    on.execute(
        () -> {
          if (!abandoned) {
            Runnable outcome = compute();
            on.onFxThread(() -> finish(outcome));
          }
        });
    return this;
  }

  /** Whether it has been started, and has neither called back nor been abandoned. */
  public boolean isRunning() {
    return running;
  }

  /** Asks the work to stop. What it then returns or throws is still handed back. */
  public void cancel() {
    cancelled = true;
  }

  /** As {@link #cancel}, for work that blocks. */
  public synchronized void interrupt() {
    cancel();
    interrupted = true;
    if (thread != null) {
      thread.interrupt();
    }
  }

  /** Cancels the task, which then never calls back. */
  public void abandon() {
    cancel();
    abandoned = true;
    running = false;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  public void reportProgress(String text) {
    if (progress.getAndSet(text) == null && executor != null) {
      executor.onFxThread(
          () -> {
            String latest = progress.getAndSet(null);
            if (running && latest != null) {
              onProgress.accept(latest);
            }
          });
    }
  }

  private Runnable compute() {
    runOn(Thread.currentThread());
    try {
      T result = work.apply(this);
      return () -> onSuccess.accept(result);
    } catch (RuntimeException | Error failure) {
      return () -> fail(failure);
    } finally {
      runOn(null);
    }
  }

  private synchronized void runOn(@Nullable Thread current) {
    thread = current;
    if (interrupted) {
      interrupt();
    }
  }

  private void finish(Runnable outcome) {
    if (running) {
      running = false;
      onFinished.run();
      outcome.run();
    }
  }

  private void fail(Throwable failure) {
    onFailure.entrySet().stream()
        .filter(entry -> entry.getKey().isInstance(failure))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Work in the background failed.", failure))
        .getValue()
        .accept(failure);
  }
}
