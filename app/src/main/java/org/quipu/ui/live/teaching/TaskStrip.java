package org.quipu.ui.live.teaching;

import java.util.Objects;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Question;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Parts;

/** Keeps a lesson's task above the net while another panel, such as Properties, hides the guide. */
final class TaskStrip extends HBox {
  private final Label task = Parts.text("");
  private final Label permissions = Parts.muted("");
  private @Nullable DocumentTab host;

  TaskStrip(Runnable showGuide) {
    getStyleClass().add("live-task-strip");
    Hyperlink back = Guide.link("Back to the guide", showGuide);
    back.setMinWidth(USE_PREF_SIZE);
    getChildren().addAll(Parts.stretched(new VBox(2, task, permissions)), back);
  }

  /** A step that asks for nothing has no strip. */
  void showIn(DocumentTab tab, Lesson.Step step) {
    Question question = step.question();
    boolean ofNet = question != null && question.kind() == Question.Kind.NET;
    if (question != null && ofNet) {
      task.setText(question.ask() + " " + QuestionView.conditions(question, " "));
      permissions.setText(QuestionView.permissions(question));
    } else {
      Lesson.Goal goal = step.goal();
      task.setText(question != null ? question.ask() : goal != null ? goal.task() : "");
    }
    Parts.show(permissions, ofNet);
    moveTo(task.getText().isEmpty() ? null : tab);
  }

  void hide() {
    moveTo(null);
  }

  private void moveTo(@Nullable DocumentTab tab) {
    if (!Objects.equals(tab, host)) {
      if (host != null) {
        host.bars().remove(this);
      }
      host = tab;
      if (tab != null) {
        tab.bars().add(0, this);
      }
    }
  }
}
