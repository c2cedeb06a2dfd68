package org.quipu.ui.background;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;

/**
 * Work that begins before there is a JavaFX thread. It only saves time: if it fails, it has no
 * result, and whoever needs one does the work again and meets the failure then.
 */
public final class EarlyTask<T> {
  private final CompletableFuture<Optional<T>> result;

  private EarlyTask(CompletableFuture<T> work) {
    result = work.thenApply(Optional::of).exceptionally(failure -> Optional.empty());
  }

  public static <T> EarlyTask<T> start(Supplier<T> work) {
    return new EarlyTask<>(CompletableFuture.supplyAsync(work, EarlyTask::onOwnThread));
  }

  private static void onOwnThread(Runnable work) {
    Thread thread = new Thread(work, "quipu-early");
    thread.setDaemon(true);
    thread.start();
  }

  public <U> EarlyTask<U> then(Function<T, U> work) {
    return new EarlyTask<>(
        result.thenApplyAsync(done -> work.apply(done.orElseThrow()), EarlyTask::onOwnThread));
  }

  public Optional<T> await() {
    return result.join();
  }

  /** Empty while the work lasts. */
  public Optional<T> peek() {
    return result.getNow(Optional.empty());
  }

  /** The action runs on the JavaFX thread, which must have started. */
  @SuppressWarnings("FutureReturnValueIgnored") // Posting to the JavaFX thread cannot fail.
  public void onSuccess(Consumer<T> action) {
    result.thenAccept(
        done -> done.ifPresent(value -> Platform.runLater(() -> action.accept(value))));
  }
}
