package org.quipu.ui.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.quipu.ui.WindowTest;

class BackgroundTaskTest extends WindowTest {
  private final TaskExecutor executor = new TaskExecutor("test");
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @AfterEach
  void closeTheExecutor() {
    executor.close();
  }

  @Test
  void aCancelledTaskHandsBackWhatItHasAndAnAbandonedOneNothing() {
    BackgroundTask<?> abandoned = start(untilCancelled("first"));
    BackgroundTask<?> cancelled = start(untilCancelled("second"));
    await(() -> heard.contains("first works"));
    Platform.runLater(abandoned::abandon);
    await(() -> heard.contains("second works"));
    Platform.runLater(cancelled::cancel);
    await(() -> heard.contains("second"));

    assertThat(heard).containsExactly("first works", "second works", "finished", "second");
  }

  @Test
  void aFailureGoesToTheFirstActionThatFits() {
    start(
        BackgroundTask.of(task -> Integer.valueOf("seven"))
            .onFailure(ArithmeticException.class, failure -> hear("arithmetic"))
            .onFailure(IllegalArgumentException.class, failure -> hear("argument"))
            .onFailure(RuntimeException.class, failure -> hear("any")));
    await(() -> heard.size() >= 2);

    assertThat(heard).containsExactly("finished", "argument");
  }

  @Test
  void anInterruptReachesATaskThatHasYetToBeginAndNoOther() {
    BackgroundTask<?> blocker = start(untilCancelled("blocker"));
    BackgroundTask<?> waiting = start(tellingOfInterrupts());
    start(tellingOfInterrupts());
    Platform.runLater(waiting::interrupt);
    Platform.runLater(blocker::cancel);
    await(() -> heard.size() == 7);

    assertThat(heard).endsWith("interrupted: true", "finished", "interrupted: false");
  }

  private BackgroundTask<String> tellingOfInterrupts() {
    return BackgroundTask.of(task -> "interrupted: " + Thread.currentThread().isInterrupted())
        .onSuccess(this::hear);
  }

  private BackgroundTask<String> untilCancelled(String name) {
    return BackgroundTask.of(
            task -> {
              task.reportProgress(name + " works");
              while (!task.isCancelled() && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(1_000_000);
              }
              return name;
            })
        .onSuccess(this::hear);
  }

  private BackgroundTask<?> start(BackgroundTask<?> task) {
    return get(
        () -> task.onProgress(this::hear).onFinished(() -> hear("finished")).start(executor));
  }

  private void hear(String text) {
    heard.add(Platform.isFxApplicationThread() ? text : "on the wrong thread");
  }
}
