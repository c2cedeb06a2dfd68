package org.quipu.ui.authoring;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.LessonDraft;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** A column of controls, each of which writes to one field of a draft as it is changed. */
abstract class DraftForm extends VBox {
  private static final String NAME = "field";

  final LessonDraft draft;

  DraftForm(LessonDraft draft) {
    this.draft = draft;
    getStyleClass().add("lesson-form");
  }

  abstract void build();

  /** For a change that decides which controls there are. The keyboard stays where it was. */
  final void rebuild() {
    Node focused = isFocusWithin() ? getScene().getFocusOwner() : null;
    String name = focused == null ? null : focused.getAccessibleText();
    getChildren().clear();
    build();
    if (focused != null) {
      applyCss();
      lookupAll("." + NAME).stream()
          .filter(each -> each.getAccessibleText().equals(name))
          .findFirst()
          .orElse(this)
          .requestFocus();
    }
  }

  final void add(Node... nodes) {
    getChildren().addAll(nodes);
  }

  final void section(String title) {
    add(Parts.text(title, "live-title", "lesson-section"));
  }

  /** Controls side by side, each under its name. Buttons and ticks name themselves. */
  final void row(Region... controls) {
    HBox row = new HBox();
    row.getStyleClass().add("lesson-row");
    for (Region control : controls) {
      if (control instanceof Button || control instanceof CheckBox) {
        control.setMinWidth(USE_PREF_SIZE);
        row.getChildren().add(control);
      } else {
        control.setMaxWidth(Double.MAX_VALUE);
        VBox named = new VBox(2, Parts.muted(control.getAccessibleText()), control);
        named.setPrefWidth(100);
        named.setMinWidth(0);
        row.getChildren().add(Parts.stretched(named));
      }
    }
    add(row);
  }

  private static <T extends Node> T named(T control, String name) {
    control.setAccessibleText(name);
    control.getStyleClass().add(NAME);
    return control;
  }

  private static <T extends TextInputControl> T typed(
      T field, String name, String hint, Consumer<String> changed) {
    field.setPromptText(hint);
    field.textProperty().subscribe((before, now) -> changed.accept(now));
    return named(field, name);
  }

  final TextField line(String name, String path, String hint) {
    return typed(
        new TextField(draft.text(path)), name, hint, text -> draft.set(path, text.strip()));
  }

  final TextArea prose(String name, String path, int rows, String hint) {
    return typed(area(draft.text(path), rows), name, hint, text -> draft.set(path, text.strip()));
  }

  private static TextArea area(String text, int rows) {
    TextArea area = new TextArea(text);
    area.setWrapText(true);
    area.setPrefRowCount(rows);
    area.setMinHeight(USE_PREF_SIZE);
    // Tab leaves the area, which by itself only does so with Ctrl.
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
            key.consume();
            Event.fireEvent(
                area,
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        });
    return area;
  }

  /** Text that is no such number is marked, and leaves the field empty. */
  final TextField number(String name, String path, String hint, boolean whole) {
    TextField field = new TextField(draft.text(path).replaceFirst("\\.0$", ""));
    return typed(
        field,
        name,
        hint,
        text -> {
          OptionalDouble value =
              Numerals.parse(text).stream()
                  .filter(
                      each ->
                          Double.isFinite(each)
                              && (!whole || (each % 1 == 0 && Math.abs(each) <= Integer.MAX_VALUE)))
                  .findFirst();
          field.pseudoClassStateChanged(Styles.STATE_DANGER, value.isEmpty() && !text.isBlank());
          draft.set(
              path,
              value.isEmpty()
                  ? null
                  : whole ? (Number) (int) value.getAsDouble() : (Number) value.getAsDouble());
        });
  }

  /** A list, with an item to a line. */
  final TextArea lines(String name, String path, String hint) {
    return typed(
        area(String.join("\n", draft.list(path)), 3),
        name,
        hint,
        text -> draft.set(path, items(text).isEmpty() ? null : items(text)));
  }

  /** Values by their targets, as lines of {@code TARGET = VALUE}. */
  final TextArea values(String name, String path) {
    String present =
        draft.map(path).entrySet().stream()
            .map(each -> each.getKey() + " = " + each.getValue())
            .collect(Collectors.joining("\n"));
    return typed(
        area(present, 2),
        name,
        "One to a line, as in CPU:number-of-servers = 2",
        text -> {
          Map<String, String> values = new LinkedHashMap<>();
          for (String item : items(text)) {
            String[] sides = item.split("=", 2);
            values.put(sides[0].strip(), sides.length > 1 ? sides[1].strip() : "");
          }
          draft.set(path, values.isEmpty() ? null : values);
        });
  }

  private static List<String> items(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** An area, and under it a list of lines to start from. */
  final void withSuggestions(TextArea area, String what, Supplier<List<String>> suggestions) {
    ComboBox<String> offer = named(Parts.choice(what, text -> text), what);
    offer.setPromptText(what);
    offer.setVisibleRowCount(14);
    offer.setOnShowing(event -> offer.getItems().setAll(suggestions.get()));
    offer.getItems().setAll(suggestions.get());
    Button take =
        Guide.button(
            "Add",
            () -> {
              if (offer.getValue() != null) {
                area.appendText(
                    (area.getText().isBlank() || area.getText().endsWith("\n") ? "" : "\n")
                        + offer.getValue());
                area.requestFocus();
              }
            });
    take.setAccessibleText("Add to " + area.getAccessibleText());
    row(area);
    add(Parts.row(Parts.stretched(offer), take));
  }

  final CheckBox tick(String name, String path) {
    CheckBox box = named(new CheckBox(name), name);
    box.setSelected(draft.text(path).equals("true"));
    box.selectedProperty().subscribe((before, now) -> draft.set(path, now ? true : null));
    return box;
  }

  final ComboBox<String> choice(String name, String path, String none, List<String> options) {
    return choice(name, draft.text(path), none, options, chosen -> draft.set(path, chosen));
  }

  /** Unless {@code none} is empty, it names a first option that stands for empty text. */
  final ComboBox<String> choice(
      String name, String present, String none, List<String> options, Consumer<String> chosen) {
    List<String> all = new ArrayList<>(none.isEmpty() ? List.of() : List.of(""));
    all.addAll(options);
    if (!all.contains(present)) {
      all.add(present);
    }
    ComboBox<String> box = Parts.choice(name, all, option -> option.isEmpty() ? none : option);
    box.setValue(present);
    box.valueProperty().subscribe((before, now) -> chosen.accept(now));
    return named(box, name);
  }

  /** A line of text, with some to choose from. */
  final ComboBox<String> offered(String name, String path, String hint, List<String> options) {
    ComboBox<String> box = new ComboBox<>();
    box.setEditable(true);
    box.getItems().setAll(options);
    box.setValue(draft.text(path));
    box.getEditor().setText(draft.text(path));
    box.setPromptText(hint);
    box.getEditor().textProperty().subscribe((before, now) -> draft.set(path, now.strip()));
    return named(box, name);
  }

  /** The constants as a file spells them. */
  static List<String> spelt(Enum<?>[] constants) {
    return Stream.of(constants)
        .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  final Button action(String text, Runnable change) {
    return named(
        Guide.button(
            text,
            () -> {
              change.run();
              rebuild();
            }),
        text);
  }

  final Button adder(String text, String list) {
    return action(text, () -> draft.insert(list, draft.size(list), Map.of()));
  }

  final Button remover(String what, String list, int index) {
    return Buttons.icon(
        MaterialDesignC.CLOSE,
        "Remove " + what,
        () -> {
          draft.remove(list, index);
          rebuild();
        });
  }
}
