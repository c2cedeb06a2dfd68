package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can do, from a menu, the command search, and maybe a key or a button. */
public final class Command {
  /** The menus, in their order. */
  public enum Category {
    FILE("_File"),
    EDIT("_Edit"),
    DRAW("_Draw"),
    ARRANGE("Arran_ge"),
    VIEW("_View"),
    RUN("_Run"),
    ANALYSE("_Analyse"),
    HELP("_Help");

    final String title;

    Category(String title) {
      this.title = title;
    }
  }

  private final Category category;
  private final String title;
  private final Runnable action;
  private final BooleanProperty disabled = new SimpleBooleanProperty();
  private String group = "";
  private Supplier<@Nullable Node> icon = () -> null;
  private @Nullable KeyCombination key;
  private @Nullable ObservableValue<Boolean> checked;
  private boolean onToolBar;

  public Command(Category category, String title, Runnable action) {
    this.category = category;
    this.title = title;
    this.action = action;
  }

  /** A command that switches something on and off. */
  public static Command toggle(Category category, String title, BooleanProperty state) {
    return new Command(category, title, () -> state.set(!state.get())).checkedWhen(state);
  }

  /**
   * Commands of one group stand together, between separators. A name ending in ">" is a submenu.
   */
  public Command group(String name) {
    group = name;
    return this;
  }

  public Command icon(Ikon ikon) {
    return icon(() -> new FontIcon(ikon));
  }

  public Command icon(Supplier<@Nullable Node> graphic) {
    icon = graphic;
    return this;
  }

  /** A shortcut such as {@code Shortcut+Shift+S} or {@code F5}. */
  public Command key(String combination) {
    key = KeyCombination.valueOf(combination);
    return this;
  }

  public Command enabledWhen(ObservableValue<Boolean> condition) {
    disabled.bind(condition.map(enabled -> !enabled).orElse(true));
    return this;
  }

  public Command checkedWhen(ObservableValue<Boolean> condition) {
    checked = condition;
    return this;
  }

  public Command onToolBar() {
    onToolBar = true;
    return this;
  }

  public String title() {
    return title;
  }

  public boolean isEnabled() {
    return !disabled.get();
  }

  public void run() {
    if (isEnabled()) {
      action.run();
    }
  }

  /** A new flat button that shows the icon, or the title if there is none. */
  public ButtonBase button() {
    ButtonBase button = new Button();
    ObservableValue<Boolean> state = checked;
    if (state != null) {
      ToggleButton toggle =
          new ToggleButton() {
            @Override
            public void fire() {
              Command.this.run();
            }
          };
      toggle.selectedProperty().bind(state);
      button = toggle;
    }
    button.setOnAction(event -> run());
    button.setGraphic(icon.get());
    button.setText(button.getGraphic() == null ? title : null);
    button.getStyleClass().addAll(Styles.FLAT, "tool");
    button.setTooltip(new Tooltip(key == null ? title : title + "  (" + keyText() + ")"));
    button.setAccessibleText(title);
    button.setFocusTraversable(false);
    button.disableProperty().bind(disabled);
    return button;
  }

  /** An item that shows the shortcut, for a menu that pops up and so registers none. */
  public MenuItem contextItem() {
    MenuItem item = menuItem();
    item.setAccelerator(key);
    return item;
  }

  /** A new menu item, without the shortcut, which only the menu bar may register. */
  public MenuItem menuItem() {
    MenuItem item = new MenuItem(title, icon.get());
    ObservableValue<Boolean> state = checked;
    if (state != null) {
      CheckMenuItem check = new CheckMenuItem(title);
      state.subscribe(on -> check.setSelected(Boolean.TRUE.equals(on)));
      check.addEventHandler(
          ActionEvent.ACTION,
          event ->
              Platform.runLater(() -> check.setSelected(Boolean.TRUE.equals(state.getValue()))));
      item = check;
    }
    item.setMnemonicParsing(false);
    item.setOnAction(event -> run());
    item.disableProperty().bind(disabled);
    return item;
  }

  Category category() {
    return category;
  }

  String groupName() {
    return group;
  }

  @Nullable KeyCombination shortcut() {
    return key;
  }

  String keyText() {
    return key == null ? "" : key.getDisplayText();
  }

  boolean isOnToolBar() {
    return onToolBar;
  }
}
