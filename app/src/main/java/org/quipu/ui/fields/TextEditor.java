package org.quipu.ui.fields;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.quipu.editing.NumberRule;

/** Hands typed text over on Enter or on leaving. Escape drops it, and a refusal keeps it in red. */
public final class TextEditor implements FieldEditor {
  private static final List<KeyCombination> HISTORY_KEYS =
      Stream.of("Shortcut+Z", "Shortcut+Y", "Shortcut+Shift+Z")
          .map(KeyCombination::valueOf)
          .toList();

  private final TextInputControl control;
  private final Refusal refusal;
  private Field.Text field;
  private Runnable done = () -> {};
  private @Nullable ContextMenu question;

  public TextEditor(Field.Text field) {
    this.field = field;
    if (field.content() == Field.Content.LINES) {
      TextArea area = new TextArea();
      area.setWrapText(true);
      area.setPrefRowCount(6);
      control = area;
    } else {
      control = new TextField();
    }
    control.setPrefWidth(80);
    refusal = new Refusal(control);
    reset();
    control.textProperty().addListener((text, before, now) -> withdraw());
    control.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    control
        .focusedProperty()
        .addListener(
            (focus, before, focused) -> {
              if (!focused && !isAsking()) {
                commit();
                done.run();
              }
            });
  }

  @Override
  public TextInputControl node() {
    return control;
  }

  /** Calls back when the text has been accepted or dropped, or the field is left. */
  public void whenDone(Runnable action) {
    done = action;
  }

  @Override
  public boolean show(Field next) {
    if (!(next instanceof Field.Text text) || text.content() != field.content()) {
      return false;
    }
    boolean keepTyping = isChanged() && text.value().equals(field.value());
    field = text;
    if (!keepTyping) {
      reset();
    }
    return true;
  }

  /**
   * Hands over what was typed and forgets it, because the control is about to show another thing.
   */
  void leave() {
    commit();
    question = null; // It stays open, for the field that it is about.
    reset();
  }

  private boolean isAsking() {
    return question != null && question.isShowing();
  }

  private boolean isChanged() {
    // A control drops the control characters of its value, which is no change by the user.
    return !control
        .getText()
        .equals(
            field
                .value()
                .replaceAll(
                    control instanceof TextArea ? "[\\p{Cntrl}&&[^\\n\\t]]" : "\\p{Cntrl}", ""));
  }

  private void reset() {
    if (isChanged()) {
      control.setText(field.value());
    }
    control.setPromptText(field.prompt());
    control.setAccessibleText(field.label());
    refusal.clear();
  }

  /** What was said about the old text no longer applies, and an open menu would take Enter. */
  private void withdraw() {
    refusal.clear();
    if (question != null) {
      question.hide();
      question = null;
    }
  }

  private void pressed(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER
        && !event.isAltDown()
        && (control instanceof TextField || event.isShortcutDown())) {
      if (commit()) {
        control.selectAll();
        done.run();
      }
      event.consume();
    } else if (event.getCode() == KeyCode.ESCAPE) {
      reset();
      done.run();
      event.consume();
    } else if (!isChanged()) {
      // With nothing typed to take back, undo means the document's.
      HISTORY_KEYS.stream()
          .filter(key -> key.match(event))
          .map(control.getScene().getAccelerators()::get)
          .filter(Objects::nonNull)
          .forEach(
              step -> {
                event.consume();
                step.run();
              });
    }
  }

  private boolean commit() {
    if (!isChanged()) {
      return true;
    }
    String typed = control.getText();
    List<String> readings =
        field.content() == Field.Content.NUMBER ? NumberRule.readings(typed) : List.of();
    if (!readings.isEmpty() && control.getScene() != null) {
      ask(readings);
      return false;
    }
    boolean accepted = refusal.attempt(() -> field.commit().accept(typed));
    if (accepted) {
      reset();
    }
    return accepted;
  }

  private void ask(List<String> readings) {
    withdraw();
    refusal.mark("This could mean " + String.join(" or ", readings) + ".");
    Field.Text asked = field;
    question =
        Ambiguity.ask(
            control,
            field.label(),
            readings,
            meant -> {
              if (refusal.attempt(() -> asked.commit().accept(meant))) {
                reset();
                done.run();
              }
            });
  }
}
