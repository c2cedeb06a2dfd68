package org.quipu.ui.live.teaching;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.lesson.Lesson;
import org.quipu.ui.shell.Parts;

/** One step of a lesson, in the order in which it happens. The guide and presentations show it. */
final class StepView extends VBox {
  private final LessonProgress progress;
  private final int page;
  private final Label task = Parts.text("");
  private final Label outcome;
  private final @Nullable QuestionView question;

  StepView(LessonProgress progress) {
    this.progress = progress;
    page = progress.page();
    getStyleClass().add("live-step");
    task.setMaxWidth(Double.MAX_VALUE);
    outcome = Parts.text(progress.step().outcome(), "live-prose", "live-try");
    question = progress.question().map(asked -> new QuestionView(asked, progress)).orElse(null);
    getChildren().addAll(Parts.text(progress.step().text(), "live-prose"), task, outcome);
    if (question != null) {
      getChildren().add(question.isPrediction() ? 1 : 2, question);
    }
  }

  /** Whether the keyboard rests on the question, after the control that settled it has gone. */
  boolean restsOnQuestion() {
    return question != null && question.isFocused();
  }

  int page() {
    return page;
  }

  void refresh() {
    Lesson.Goal goal = progress.step().goal();
    task.setText(goal == null ? "" : (progress.isReached() ? "✓ " : "") + goal.task());
    String style = progress.isReached() ? "live-done" : "live-task";
    if (goal != null && !task.getStyleClass().contains(style)) {
      task.getStyleClass().setAll("label", style);
    }
    Parts.show(task, goal != null && !progress.awaitsPrediction());
    Parts.show(outcome, progress.isDone() && !outcome.getText().isEmpty());
    if (question != null) {
      question.refresh();
    }
  }
}
