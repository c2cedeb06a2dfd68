package org.quipu.ui.shell;

import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;

/** Shows the whole of any label or cell that is cut short, when it is pointed at. */
public final class CutText {
  private static final String STYLE = "whole-text";

  private CutText() {}

  static void explainIn(Scene scene) {
    scene.addEventFilter(
        MouseEvent.MOUSE_ENTERED_TARGET,
        event -> {
          if (event.getTarget() instanceof Labeled label && !hasOwnTip(label)) {
            label.setTooltip(isCut(label) ? marked(tip(label.getText())) : null);
          }
        });
  }

  private static boolean hasOwnTip(Labeled label) {
    return label.tooltipProperty().isBound()
        || (label.getTooltip() != null && !label.getTooltip().getStyleClass().contains(STYLE));
  }

  private static boolean isCut(Labeled label) {
    return label.getChildrenUnmodifiable().stream()
        .anyMatch(
            child ->
                child instanceof Text shown
                    && shown.getText().endsWith(label.getEllipsisString())
                    && !shown.getText().equals(label.getText()));
  }

  /** A tip that wraps a long text. */
  public static Tooltip tip(String text) {
    Tooltip tip = new Tooltip(text);
    tip.setWrapText(true);
    tip.setMaxWidth(640);
    return tip;
  }

  private static Tooltip marked(Tooltip tip) {
    tip.getStyleClass().add(STYLE);
    return tip;
  }
}
