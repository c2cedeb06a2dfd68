package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons in the window's style. */
public final class Buttons {
  private Buttons() {}

  /** A flat button without text, whose purpose shows as a tip and is read out by screen readers. */
  public static Button icon(Ikon icon, String purpose, Runnable action) {
    Button button = text("", icon, action);
    button.getStyleClass().add("tool");
    button.setTooltip(new Tooltip(purpose));
    button.setAccessibleText(purpose);
    return button;
  }

  public static Button text(String text, Ikon icon, Runnable action) {
    Button button = new Button(text, new FontIcon(icon));
    button.getStyleClass().add(Styles.FLAT);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Makes Enter in any one-line field of a form press a button. */
  public static void fireOnEnter(Node form, Button button) {
    form.addEventHandler(
        ActionEvent.ACTION,
        event -> {
          // The editor of a combo box needs Enter for its list.
          if (event.getTarget() instanceof TextField field
              && !(field.getParent() instanceof ComboBox)) {
            button.fire();
          }
        });
  }
}
