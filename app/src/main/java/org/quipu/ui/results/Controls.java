package org.quipu.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.quipu.ui.shell.Parts;

/** The small controls that both tabs are made of. */
final class Controls {
  private Controls() {}

  /** A choice that starts with its first option. */
  static <T> ComboBox<T> choice(String purpose, List<T> options, Function<T, String> title) {
    ComboBox<T> box = Parts.choice(purpose, title);
    box.getItems().setAll(options);
    box.setVisibleRowCount(14);
    box.getSelectionModel().selectFirst();
    return box;
  }

  static Label caption(String text) {
    Label label = new Label(text);
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.getStyleClass().add(Styles.TEXT_MUTED);
    return label;
  }
}
