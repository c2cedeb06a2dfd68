package org.quipu.ui.sliders;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.captions.NumberText;
import org.quipu.editing.EditException;
import org.quipu.editing.ModelNumber;
import org.quipu.editing.ModelNumbers;
import org.quipu.net.Quantity;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.TextEditor;
import org.quipu.ui.shell.Buttons;

/** One slider, which edits its number while it moves. */
final class SliderRow extends HBox {
  private final Document document;
  private final String elementId;
  private final String key;
  private final Label title = new Label();
  private final Slider slider = new Slider(0, 1, 0);
  private final TextEditor typed;
  private SliderRange range;
  private boolean showing;

  /** All moves between a press, or the coming of the focus, and the next are one step of undo. */
  private Object gesture = new Object();

  SliderRow(Document document, String elementId, ModelNumber number, Consumer<SliderRow> remove) {
    this.document = document;
    this.elementId = elementId;
    key = number.key();
    range = SliderRange.around(valueOf(number), number.rule());
    typed = new TextEditor(new Fields(document).number(number));
    slider.setPrefWidth(180);
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> gesture = new Object());
    slider.focusedProperty().subscribe(() -> gesture = new Object());
    slider.valueProperty().subscribe(this::moved);
    title.getStyleClass().add("slider-name");
    typed.node().getStyleClass().add("slider-value");
    setSpacing(8);
    setAlignment(Pos.CENTER_LEFT);
    getChildren()
        .addAll(
            title,
            slider,
            typed.node(),
            Buttons.icon(MaterialDesignC.CLOSE, "Remove the slider", () -> remove.accept(this)));
    refresh();
  }

  boolean isFor(String element, ModelNumber number) {
    return elementId.equals(element) && key.equals(number.key());
  }

  void focus() {
    slider.requestFocus();
  }

  private Optional<ModelNumber> number() {
    return ModelNumbers.of(document.net(), elementId).stream()
        .filter(number -> number.key().equals(key))
        .findFirst();
  }

  private double valueOf(ModelNumber number) {
    double value = new NumberText(document.net()).value(number.value());
    return Double.isFinite(value) ? value : 1;
  }

  /** Follows the net. Returns false if that no longer has the number. */
  boolean refresh() {
    ModelNumber number = number().orElse(null);
    if (number == null) {
      return false;
    }
    String name = Sliders.title(document.net(), elementId, number);
    title.setText(name);
    slider.setAccessibleText("Slider for " + name);
    typed.show(new Fields(document).number(number));
    typed.node().setAccessibleText(name);
    if (!showing) {
      double value = valueOf(number);
      range = range.contains(value) ? range : SliderRange.around(value, number.rule());
      showing = true;
      slider.setBlockIncrement(range.step());
      slider.setValue(range.shareOf(value));
      showing = false;
    }
    return true;
  }

  private void moved() {
    if (showing) {
      return;
    }
    showing = true;
    try {
      Quantity value = range.at(slider.getValue());
      number()
          .ifPresent(
              number ->
                  document.editAsPartOf(
                      gesture, "Change " + number.label(), net -> number.set().apply(net, value)));
    } catch (EditException refused) {
      title.setText(String.valueOf(refused.getMessage()));
    } finally {
      showing = false;
    }
  }
}
