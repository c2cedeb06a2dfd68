package org.quipu.ui.fields;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A drop-down list. */
final class ChoiceEditor implements FieldEditor {
  private static final double ROW_HEIGHT = 28;

  private final ComboBox<String> box = new ComboBox<>();
  private final Refusal refusal = new Refusal(box);
  private Field.Choice field = new Field.Choice("", "", List.of());
  private boolean showing;

  ChoiceEditor() {
    box.setPrefWidth(80);
    box.setMaxWidth(Double.MAX_VALUE);
    box.setVisibleRowCount(14);
    // The list is placed before our styles reach it, so one that opens upwards would float off.
    box.setOnShowing(
        event -> {
          if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin
              && skin.getPopupContent() instanceof ListView<?> list) {
            list.setFixedCellSize(ROW_HEIGHT);
          }
        });
    box.setButtonCell(
        new ListCell<>() {
          @Override
          protected void updateItem(@Nullable String title, boolean empty) {
            super.updateItem(title, empty);
            setText(title == null || empty ? field.prompt() : title);
          }
        });
    // Browsing an open list with the arrow keys is no edit yet.
    box.setOnAction(event -> choose());
    box.setOnHidden(event -> choose());
  }

  private void choose() {
    int index = box.getSelectionModel().getSelectedIndex();
    if (showing || box.isShowing() || index < 0 || field.options().get(index).chosen()) {
      return;
    }
    Field.Choice asked = field;
    // The edit may replace the list's items, which must not happen while it is selecting one.
    Platform.runLater(
        () -> {
          if (asked.equals(field)) {
            refusal.attempt(asked.options().get(index).choose());
            show(field);
          }
        });
  }

  @Override
  public Region node() {
    return box;
  }

  @Override
  public boolean show(Field next) {
    if (!(next instanceof Field.Choice choice)) {
      return false;
    }
    field = choice;
    showing = true;
    List<String> titles = choice.options().stream().map(Field.Option::title).toList();
    if (!titles.equals(box.getItems())) {
      box.getItems().setAll(titles);
    }
    box.setPromptText(choice.prompt());
    box.setAccessibleText(choice.label());
    int chosen =
        IntStream.range(0, titles.size())
            .filter(i -> choice.options().get(i).chosen())
            .findFirst()
            .orElse(-1);
    box.pseudoClassStateChanged(PseudoClass.getPseudoClass("undecided"), chosen < 0);
    if (chosen < 0) {
      box.getSelectionModel().clearSelection();
      box.setValue(null);
    } else {
      box.getSelectionModel().select(chosen);
    }
    showing = false;
    return true;
  }
}
