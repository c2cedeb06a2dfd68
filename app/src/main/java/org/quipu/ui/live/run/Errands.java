package org.quipu.ui.live.run;

import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.quipu.validation.ModelException;

/**
 * Does a document's slow look-ups, and hands their outcomes over when polled. They can take
 * seconds, so they have a thread apart from the window's chores, which ends with the document.
 */
public final class Errands implements AutoCloseable {
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "quipu-live");
            thread.setDaemon(true);
            return thread;
          });
  private final java.util.Queue<Runnable> outcomes = new ConcurrentLinkedQueue<>();
  private final Runnable wake;

  /** {@code wake} is called, on either thread, when there is something to poll. */
  public Errands(Runnable wake) {
    this.wake = wake;
  }

  /**
   * Starts some work.
   *
   * @param refused takes the message of a {@link ModelException}
   */
  public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
    if (worker.isShutdown()) {
      return;
    }
    worker.execute(
        () -> {
          try {
            T outcome = work.get();
            post(() -> done.accept(outcome));
          } catch (ModelException wrong) {
            post(() -> refused.accept(String.valueOf(wrong.getMessage())));
          }
        });
  }

  /** Makes the next poll report a change. */
  public void changed() {
    post(() -> {});
  }

  private void post(Runnable outcome) {
    outcomes.add(outcome);
    wake.run();
  }

  /** Returns whether there was anything to hand over. */
  public boolean poll() {
    boolean any = false;
    for (Runnable outcome = outcomes.poll(); outcome != null; outcome = outcomes.poll()) {
      outcome.run();
      any = true;
    }
    return any;
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
