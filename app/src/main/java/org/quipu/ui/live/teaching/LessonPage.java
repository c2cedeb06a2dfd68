package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quipu.lesson.Lesson;
import org.quipu.ui.shell.Focus;
import org.quipu.ui.shell.Parts;

/** A step in the guide, with the controls that lead through the lesson. */
final class LessonPage extends VBox {
  private final LessonProgress progress;
  private final StepView step;
  private final Button next;
  private boolean wasDone;

  /** With {@code takeFocus}, the keyboard goes on to what is to be done on this page. */
  LessonPage(LessonProgress progress, Guide guide, Homework homework, boolean takeFocus) {
    this.progress = progress;
    Lesson lesson = progress.lesson();
    getStyleClass().add("live-step");
    step = new StepView(progress);
    Button back = Guide.button("Previous", () -> progress.turnTo(progress.page() - 1));
    back.setDisable(progress.page() == 0);
    next = Guide.button("", () -> guide.turn(progress));
    next.getStyleClass().add(Styles.FLAT);
    getChildren()
        .addAll(
            Parts.text(lesson.title(), "live-title"),
            Parts.muted("Step " + (progress.page() + 1) + " of " + lesson.steps().size()),
            step,
            Parts.row(back, next, Parts.stretched(new Region()), more(homework)));
    if (progress.isLast() && homework.isToBeHandedIn(lesson)) {
      getChildren().add(Guide.button("Save the hand-in…", () -> homework.handIn(progress)));
    }
    getChildren().add(Guide.link("Leave the lesson", guide::leave));
    if (takeFocus) {
      Platform.runLater(() -> Focus.enter(this));
    }
  }

  private MenuButton more(Homework homework) {
    MenuButton more = new MenuButton("More");
    more.setAccessibleText("More for this lesson");
    more.getStyleClass().add(Styles.FLAT);
    if (progress.lesson().points() > 0) {
      offer(more, "Save Hand-in…", () -> homework.handIn(progress));
      offer(more, "Load Hand-in…", () -> homework.load(progress));
    }
    if (!progress.lesson().variables().isEmpty() && progress.attempt().isKept()) {
      offer(more, "Change Student Id…", () -> homework.changeStudent(progress));
    }
    offer(more, "Start Again…", () -> homework.restart(progress));
    return more;
  }

  private static void offer(MenuButton menu, String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    menu.getItems().add(item);
  }

  void refresh() {
    step.refresh();
    boolean done = progress.isDone();
    next.setText(!done ? "Skip" : progress.isLast() ? "Finish" : "Continue");
    next.setAccessibleText(next.getText());
    if (done != wasDone) {
      wasDone = done;
      next.getStyleClass().setAll("button", done ? Styles.ACCENT : Styles.FLAT);
      if (done && step.restsOnQuestion()) {
        next.requestFocus();
      }
    }
    // The keyboard enters at what is to be done next, and never at Previous.
    boolean leads = done || Focus.stopsIn(step).findAny().isEmpty();
    if (leads != next.getStyleClass().contains("first-focus")) {
      Styles.toggleStyleClass(next, "first-focus");
    }
  }
}
