package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.quipu.lesson.Lesson;
import org.quipu.ui.shell.Parts;

/** A step in the guide, with the controls that lead through the lesson. */
final class LessonPage extends VBox {
  private final LessonProgress progress;
  private final StepView step;
  private final Button next;
  private boolean wasDone;

  /** With {@code takeFocus}, the keyboard stays on the button that turned the page. */
  LessonPage(LessonProgress progress, Guide guide, Homework homework, boolean takeFocus) {
    this.progress = progress;
    Lesson lesson = progress.lesson();
    getStyleClass().add("live-step");
    step = new StepView(progress);
    Button back = Guide.button("Previous", () -> progress.turnTo(progress.page() - 1));
    back.setDisable(progress.page() == 0);
    next = Guide.button("", () -> guide.turn(progress));
    next.getStyleClass().add(Styles.FLAT);
    FlowPane more = new FlowPane(12, 2, Guide.link("Leave the lesson", guide::leave));
    more.getChildren().add(Guide.link("Start again…", () -> homework.restart(progress)));
    if (lesson.points() > 0) {
      more.getChildren()
          .addAll(
              Guide.link("Save hand-in…", () -> homework.handIn(progress)),
              Guide.link("Load hand-in…", () -> homework.load(progress)));
    }
    if (!lesson.variables().isEmpty()
        && !homework.student().isEmpty()
        && progress.attempt().isKept()) {
      more.getChildren()
          .add(
              Guide.link(
                  "Numbers for " + homework.student() + "…",
                  () -> homework.changeStudent(progress)));
    }
    getChildren()
        .addAll(
            Parts.text(lesson.title(), "live-title"),
            Parts.muted("Step " + (progress.page() + 1) + " of " + lesson.steps().size()),
            step,
            Parts.row(back, next));
    if (progress.isLast() && homework.isToBeHandedIn(lesson)) {
      getChildren().add(Guide.button("Save the hand-in file…", () -> homework.handIn(progress)));
    }
    getChildren().add(more);
    if (takeFocus) {
      Platform.runLater(next::requestFocus);
    }
  }

  void refresh() {
    step.refresh();
    boolean done = progress.isDone();
    next.setText(!done ? "Skip" : progress.isLast() ? "Finish" : "Continue");
    next.setAccessibleText(next.getText());
    if (done != wasDone) {
      wasDone = done;
      next.getStyleClass().setAll("button", done ? Styles.ACCENT : Styles.FLAT);
    }
  }
}
