package org.quipu.ui.authoring;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.exercise.Review;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.LessonChecks;
import org.quipu.lesson.LessonDraft;
import org.quipu.lesson.OpenedLesson;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** Names a draft's first mistake as it is typed, and on request reviews it by running its nets. */
final class ReviewBar extends VBox {
  private static final int CHECK_MILLIS = 400;

  private record Message(String text, String style) {}

  private final LessonDraft draft;
  private final TaskExecutor executor = new TaskExecutor("review");
  private final Label label = Parts.text("");
  private @Nullable BackgroundTask<?> task;
  private boolean reviewed;

  ReviewBar(LessonDraft draft, Workbench workbench) {
    this.draft = draft;
    getStyleClass().add("lesson-review");
    label.setMaxWidth(Double.MAX_VALUE);
    label.setAccessibleHelp("State of the lesson");
    ScrollPane pane = Parts.scrolling(label);
    pane.setMaxHeight(150);
    getChildren().add(pane);
    Runnable checkSoon = workbench.background().throttled(CHECK_MILLIS, this::check);
    draft.onChange(
        () -> {
          reviewed = false;
          checkSoon.run();
        });
    workbench.whenClosed(executor::close);
    check();
  }

  private void check() {
    if (!reviewed) {
      OpenedLesson lesson = draft.opened();
      start(lesson, work -> readiness(lesson.lesson()));
    }
  }

  private static Message readiness(Lesson lesson) {
    return lesson.questionSteps().stream()
        .filter(step -> !lesson.question(step).canBeJudged())
        .findFirst()
        .map(
            step ->
                new Message(
                    "Step " + (step + 1) + ": the question has no right answer.", "live-warning"))
        .orElse(
            new Message(
                "The lesson can be tried. Points to earn: "
                    + Numerals.spell(lesson.points())
                    + ". Review runs its nets, to check its answers and claims.",
                Styles.TEXT_MUTED));
  }

  void review() {
    reviewed = true;
    OpenedLesson lesson = draft.opened();
    show(new Message("Reviewing…", Styles.TEXT_MUTED));
    start(
        lesson,
        work -> {
          List<String> students = Review.testStudents(lesson.lesson());
          Map<String, String> faults = new LinkedHashMap<>();
          for (String student : students) {
            for (String fault : Review.faults(lesson, student, work::isCancelled)) {
              // The same fault with other numbers is said once.
              faults.putIfAbsent(
                  fault.replaceAll("(?<!Step )\\b\\d[\\d.]*", ""),
                  fault + (students.size() > 1 ? " (as student " + student + ")" : ""));
            }
          }
          return faults.isEmpty()
              ? new Message(
                  "✓ Every answer, solution and claim holds"
                      + (students.size() > 1
                          ? ", for " + students.size() + " ids that reach the ends of each range."
                          : "."),
                  "live-done")
              : new Message(String.join("\n", faults.values()), "live-warning");
        });
  }

  private void start(OpenedLesson lesson, Function<BackgroundTask<?>, Message> ifSound) {
    stop();
    task =
        BackgroundTask.of(
                work ->
                    LessonChecks.firstMistake(lesson)
                        .map(mistake -> new Message(mistake, "live-warning"))
                        .orElseGet(() -> ifSound.apply(work)))
            .onSuccess(this::show)
            .start(executor);
  }

  private void show(Message message) {
    label.setText(message.text());
    label.getStyleClass().setAll("label", message.style());
  }

  private void stop() {
    if (task != null) {
      task.abandon();
    }
  }

  void close() {
    stop();
    executor.close();
  }
}
