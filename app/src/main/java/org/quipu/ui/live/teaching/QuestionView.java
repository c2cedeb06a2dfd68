package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Permission;
import org.quipu.lesson.Question;
import org.quipu.lesson.Requirement;
import org.quipu.lesson.TargetWords;
import org.quipu.lesson.Tolerance;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** A question, with the controls to answer it and what is said of the answer. */
final class QuestionView extends VBox {
  private final AskedQuestion asked;
  private final Question question;
  private final LessonProgress progress;
  private final TextField number = new TextField();
  private final ToggleGroup options = new ToggleGroup();
  private final List<RadioButton> radios = new ArrayList<>();
  private final VBox feedback = new VBox(6);
  private final Button submit;
  private final Hyperlink giveUp;
  private final FlowPane actions;
  private List<Feedback.Line> shown = List.of();
  private String shownAnswer = "";

  QuestionView(AskedQuestion asked, LessonProgress progress) {
    this.asked = asked;
    this.progress = progress;
    question = asked.question();
    getStyleClass().add("live-question");
    setAccessibleText(question.ask());
    getChildren().add(Parts.heading(question.ask()));
    switch (question.kind()) {
      case NUMBER -> addNumber();
      case CHOICE -> question.options().forEach(this::addOption);
      case NET -> addTask();
    }
    submit =
        Guide.button(
            question.predict() ? "Predict" : question.canBeJudged() ? "Check" : "Answer",
            this::submit);
    Buttons.fireOnEnter(this, submit);
    giveUp =
        Guide.link(
            question.kind() == Question.Kind.NET ? "Show a solution" : "Show the answer",
            progress::giveUp);
    actions = new FlowPane(8, 4, submit);
    if (question.worth() > 0) {
      actions
          .getChildren()
          .add(
              Parts.caption(
                  Numerals.spell(question.worth())
                      + (question.worth() == 1 ? " point" : " points")));
    }
    actions.getChildren().add(giveUp);
    if (question.kind() == Question.Kind.NET) {
      actions.getChildren().add(Guide.link("Undo all changes", progress::restoreGivenNet));
    }
    getChildren().addAll(actions, feedback);
  }

  boolean isPrediction() {
    return question.predict();
  }

  private void addNumber() {
    number.setAccessibleText("Your answer");
    number.setPrefColumnCount(7);
    if (!question.canBeJudged() && !question.predict()) {
      // A student who types homework and turns the page has answered.
      number
          .focusedProperty()
          .subscribe(
              (before, now) -> {
                if (!now && !entered().isEmpty()) {
                  submit();
                }
              });
    }
    Tolerance tolerance = Tolerance.parse(question.tolerance());
    getChildren()
        .add(
            Parts.row(
                number,
                Parts.muted(
                    (question.unit().isEmpty() ? "" : question.unit() + ", ")
                        + (tolerance.isExact() ? "exactly" : "to within " + tolerance.text()))));
  }

  private void addOption(Question.Option option) {
    RadioButton radio = new RadioButton(option.text());
    radio.setMnemonicParsing(false);
    radio.setAccessibleText(option.text());
    radio.setWrapText(true);
    radio.setMinHeight(USE_PREF_SIZE);
    radio.setToggleGroup(options);
    radios.add(radio);
    getChildren().add(radio);
    if (!question.canBeJudged() && !question.predict()) {
      radio.setOnAction(event -> submit());
    }
  }

  private void addTask() {
    getChildren()
        .addAll(Parts.text(conditions(question, "\n")), Parts.muted(permissions(question)));
  }

  static String conditions(Question question, String between) {
    return question.conditions().stream()
        .map(each -> "•\u00a0" + TargetWords.capitalised(Requirement.parse(each).text()) + ".")
        .collect(Collectors.joining(between));
  }

  static String permissions(Question question) {
    return question.mayChange().stream()
        .map(each -> Permission.parse(each).text())
        .collect(Collectors.joining("; ", "You may change: ", "."));
  }

  /** What is typed or picked, as a hand-in has it. */
  private String entered() {
    return question.kind() == Question.Kind.NUMBER
        ? number.getText().strip()
        : options.getSelectedToggle() == null
            ? ""
            : String.valueOf(radios.indexOf((RadioButton) options.getSelectedToggle()) + 1);
  }

  private void submit() {
    if (question.kind() != Question.Kind.NET) {
      asked.submit(entered());
    } else if (asked.isChecking()) {
      asked.stop();
      refresh();
    } else {
      progress.checkNet();
    }
  }

  void refresh() {
    boolean net = question.kind() == Question.Kind.NET;
    if (!net && !asked.answer().equals(shownAnswer)) {
      shownAnswer = asked.answer();
      number.setText(shownAnswer);
      number.end();
      for (int i = 0; i < radios.size(); i++) {
        radios.get(i).setSelected(shownAnswer.equals(String.valueOf(i + 1)));
      }
    }
    boolean locked = question.predict() && asked.isSettled();
    // A control that is hidden would pass the keyboard on to the button that turns back.
    if ((locked && actions.isVisible() && isFocusWithin())
        || (asked.isSettled() && giveUp.isFocused())) {
      requestFocus();
    }
    number.setEditable(!locked);
    radios.forEach(radio -> radio.setDisable(locked && !radio.isSelected()));
    Parts.show(actions, !locked);
    if (net) {
      submit.setText(asked.isChecking() ? "Stop" : "Check");
    }
    submit.getStyleClass().removeIf(style -> style.equals(Styles.ACCENT) && asked.isSettled());
    if (!asked.isSettled() && !submit.getStyleClass().contains(Styles.ACCENT)) {
      submit.getStyleClass().add(Styles.ACCENT);
    }
    Parts.show(
        giveUp,
        !asked.isSettled()
            && asked.judgement().isPresent()
            && (!net || question.solution() != null));
    List<Feedback.Line> lines = Feedback.of(asked, progress.isReached());
    if (!lines.equals(shown)) {
      shown = lines;
      feedback.getChildren().setAll(lines.stream().map(QuestionView::label).toList());
    }
    Parts.show(feedback, !lines.isEmpty());
  }

  private static Label label(Feedback.Line line) {
    Label label = Parts.text(Feedback.typeset(line.text()), line.style());
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }
}
