package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The small layouts and labels that panels share. */
public final class Parts {
  private Parts() {}

  public static Label text(String text, String... styleClasses) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  public static Label muted(String text) {
    return text(text, Styles.TEXT_MUTED);
  }

  public static Label heading(String text) {
    return text(text, "live-heading");
  }

  public static Label caption(String text) {
    Label label = word(text);
    label.getStyleClass().add(Styles.TEXT_MUTED);
    return label;
  }

  /** A label that is never cut short. */
  public static Label word(String text) {
    Label label = new Label(text);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  public static HBox row(Node... children) {
    HBox row = new HBox(6, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Its last child takes the height that is left. */
  public static VBox column(Node... children) {
    VBox column = new VBox(6, children);
    VBox.setVgrow(children[children.length - 1], Priority.ALWAYS);
    column.setMinSize(0, 0);
    return column;
  }

  /** Children side by side, with the given percentages of the width. */
  public static GridPane columns(List<Integer> percentages, Node... children) {
    GridPane grid = new GridPane();
    for (int i = 0; i < children.length; i++) {
      ColumnConstraints width = new ColumnConstraints();
      width.setPercentWidth(percentages.get(i));
      grid.getColumnConstraints().add(width);
      GridPane.setVgrow(children[i], Priority.ALWAYS);
      grid.add(children[i], i, 0);
    }
    grid.getStyleClass().add("live-columns");
    grid.setMinSize(0, 0);
    return grid;
  }

  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.setMinSize(0, 0);
    return pane;
  }

  public static <T> ComboBox<T> choice(String purpose, Function<T, String> name) {
    ComboBox<T> box = new ComboBox<>();
    box.setAccessibleText(purpose);
    box.setMinWidth(0);
    box.setConverter(naming(name));
    return box;
  }

  /** A choice that starts with its first option. */
  public static <T> ComboBox<T> choice(String purpose, List<T> options, Function<T, String> name) {
    ComboBox<T> box = choice(purpose, name);
    box.getItems().setAll(options);
    box.setVisibleRowCount(14);
    box.getSelectionModel().selectFirst();
    return box;
  }

  /** Names the items of a list that cannot be typed in. */
  public static <T> StringConverter<T> naming(Function<T, String> name) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T item) {
        return item == null ? "" : name.apply(item);
      }

      @Override
      public T fromString(String text) {
        throw new UnsupportedOperationException("The choice cannot be typed in.");
      }
    };
  }

  /** Replaces the items only if they differ, and keeps the choice if it is among them. */
  public static <T> void offer(ComboBox<T> box, List<T> items) {
    if (!box.getItems().equals(items)) {
      T chosen = box.getValue();
      box.getItems().setAll(items);
      box.setValue(
          chosen != null && items.contains(chosen)
              ? chosen
              : items.stream().findFirst().orElse(null));
    }
  }

  /** Lets a child of a row take the width that is left. */
  public static <T extends Region> T stretched(T child) {
    child.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(child, Priority.ALWAYS);
    return child;
  }

  /** Makes a click on a list, or Enter in it, do something. */
  public static void onActivated(ListView<?> list, Runnable action) {
    list.setOnMouseClicked(event -> action.run());
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            action.run();
          }
        });
  }

  /** A node that is not shown takes no room either. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
