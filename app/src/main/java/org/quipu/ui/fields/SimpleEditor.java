package org.quipu.ui.fields;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.quipu.drawing.Rgb;
import org.quipu.ui.canvas.FxPainter;

/** The editors that keep no state of their own: labels, buttons, colours and check menus. */
record SimpleEditor<F extends Field>(Class<F> kind, Region node, Consumer<F> display)
    implements FieldEditor {
  static FieldEditor of(Field field) {
    if (field instanceof Field.Swatch) {
      return swatch();
    }
    return field instanceof Field.Checks
        ? checks()
        : field instanceof Field.Action ? action() : info();
  }

  @Override
  public boolean show(Field field) {
    if (kind.isInstance(field)) {
      node.setAccessibleText(field instanceof Field.Info ? null : field.label());
      display.accept(kind.cast(field));
    }
    return kind.isInstance(field);
  }

  private static FieldEditor info() {
    Label label = new Label();
    label.getStyleClass().addAll(Styles.TEXT_MUTED, "info");
    return new SimpleEditor<>(Field.Info.class, label, info -> label.setText(info.text()));
  }

  private static FieldEditor action() {
    Button button = new Button();
    button.setMnemonicParsing(false);
    Refusal refusal = new Refusal(button);
    Tooltip tip = new Tooltip();
    return new SimpleEditor<>(
        Field.Action.class,
        button,
        action -> {
          boolean bare = action.text().isEmpty();
          button
              .getStyleClass()
              .setAll(bare ? List.of("button", Styles.FLAT, "tool") : List.of("button"));
          button.setText(action.text());
          button.setGraphic(new FontIcon(action.icon()));
          tip.setText(action.label());
          button.setTooltip(bare ? tip : null);
          button.setOnAction(event -> refusal.attempt(action.run()));
        });
  }

  private static FieldEditor swatch() {
    ColorPicker picker = new ColorPicker();
    picker.setMaxWidth(Double.MAX_VALUE);
    return new SimpleEditor<>(
        Field.Swatch.class,
        picker,
        swatch -> {
          picker.setOnAction(null);
          picker.setValue(FxPainter.color(Rgb.parse(swatch.rgb())));
          // A palette that lacks the value puts its mark into a corner, over the border.
          picker.getCustomColors().setAll(picker.getValue());
          picker.setOnAction(
              event -> swatch.commit().accept(Rgb.format(FxPainter.argb(picker.getValue()))));
        });
  }

  private static FieldEditor checks() {
    MenuButton button = new MenuButton();
    button.setMnemonicParsing(false);
    button.setPrefWidth(80);
    button.setMaxWidth(Double.MAX_VALUE);
    return new SimpleEditor<>(
        Field.Checks.class,
        button,
        checks -> {
          String chosen =
              checks.options().stream()
                  .filter(Field.Option::chosen)
                  .map(Field.Option::title)
                  .collect(Collectors.joining(", "));
          button.setText(chosen.isEmpty() ? checks.prompt() : chosen);
          button
              .getItems()
              .setAll(
                  checks.options().stream()
                      .map(
                          option -> {
                            CheckMenuItem item = new CheckMenuItem(option.title());
                            item.setMnemonicParsing(false);
                            item.setSelected(option.chosen());
                            item.setOnAction(event -> Platform.runLater(option.choose()));
                            return item;
                          })
                      .toList());
        });
  }
}
