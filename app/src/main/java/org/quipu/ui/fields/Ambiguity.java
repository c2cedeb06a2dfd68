package org.quipu.ui.fields;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.quipu.editing.NumberRule;
import org.quipu.net.Quantity;

/** Asks which reading of a number such as {@code 1,000} is meant. */
final class Ambiguity {
  private Ambiguity() {}

  /** The menu belongs to the window, since the click that leaves a field may also remove it. */
  static ContextMenu ask(
      Region control, String label, List<String> readings, Consumer<String> answer) {
    MenuItem heading = new MenuItem(label + ": which do you mean?");
    heading.setMnemonicParsing(false);
    heading.setDisable(true);
    heading.getStyleClass().add("question");
    ContextMenu menu = new ContextMenu(heading);
    for (String reading : readings) {
      OptionalDouble value = new Quantity(reading).literal();
      MenuItem item =
          new MenuItem(value.isPresent() ? NumberRule.brief(value.getAsDouble()) : reading);
      item.setMnemonicParsing(false);
      item.setOnAction(event -> answer.accept(item.getText()));
      menu.getItems().add(item);
    }
    Point2D below = control.localToScreen(0, control.getHeight());
    menu.show(control.getScene().getWindow(), below.getX(), below.getY());
    return menu;
  }
}
