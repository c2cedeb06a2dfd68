package org.quipu.ui.fields;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.drawing.Rgb;
import org.quipu.ui.canvas.FxPainter;

/** A section on screen: a header that folds it, and a property sheet. */
final class SectionView extends VBox {
  private final ToggleButton fold = new ToggleButton();
  private final FontIcon chevron = new FontIcon();
  private final Circle dot = new Circle(5);
  private final HBox actions = new HBox();
  private final PropertySheet sheet = new PropertySheet();
  private final Map<String, Row> rows = new HashMap<>();
  private Section section;

  SectionView(Section section) {
    this.section = section;
    fold.getStyleClass().setAll("section-title");
    fold.setMnemonicParsing(false);
    fold.setMaxWidth(Double.MAX_VALUE);
    fold.setSelected(section.open());
    fold.setOnAction(event -> show(this.section));
    dot.managedProperty().bind(dot.visibleProperty());
    HBox marks = new HBox(4, chevron, dot);
    marks.setAlignment(Pos.CENTER_LEFT);
    fold.setGraphic(marks);
    actions.setAlignment(Pos.CENTER);
    HBox header = new HBox(fold, actions);
    HBox.setHgrow(fold, Priority.ALWAYS);
    header.getStyleClass().add("section-header");
    sheet.setFocusTraversable(false);
    sheet.setModeSwitcherVisible(false);
    sheet.setSearchBoxVisible(false);
    sheet.setPropertyEditorFactory(item -> (Row) item);
    sheet.setMinHeight(USE_PREF_SIZE);
    sheet.visibleProperty().bind(fold.selectedProperty());
    sheet.managedProperty().bind(fold.selectedProperty());
    getChildren().addAll(header, sheet);
  }

  void show(Section next) {
    section = next;
    fold.setText(next.title());
    chevron.setIconCode(
        fold.isSelected() ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT);
    dot.setVisible(!next.rgb().isEmpty());
    dot.setFill(FxPainter.color(Rgb.parse(next.rgb())));
    actions
        .getChildren()
        .setAll(next.actions().stream().map(action -> row(action).editor.node()).toList());
    if (fold.isSelected()) {
      List<Row> shown = next.fields().get().stream().map(this::row).toList();
      if (!shown.equals(sheet.getItems())) {
        javafx.scene.Node focused =
            getScene() == null || !sheet.isFocusWithin() ? null : getScene().getFocusOwner();
        int at =
            sheet.getItems().stream()
                .map(item -> ((Row) item).editor.node().isFocusWithin())
                .toList()
                .indexOf(true);
        boolean stays = at >= 0 && shown.contains(sheet.getItems().get(at));
        sheet.getItems().setAll(shown);
        if (focused != null && stays) {
          focused.requestFocus();
        } else if (focused != null) {
          shown.stream()
              .skip(Math.max(0, at))
              .map(row -> row.editor.node())
              .filter(Region::isFocusTraversable)
              .findFirst()
              .orElse(fold)
              .requestFocus();
        }
      }
    }
  }

  /** A label keeps its control, and with it the focus and what is being typed. */
  private Row row(Field field) {
    Row row = rows.get(field.label());
    if (row == null || !row.editor.show(field)) {
      row = new Row(field.label(), FieldEditor.of(field));
      rows.put(field.label(), row);
    }
    return row;
  }

  /** The sheet only lays the editor out: values reach it through {@link FieldEditor#show}. */
  private record Row(String label, FieldEditor editor)
      implements PropertySheet.Item, PropertyEditor<Object> {
    @Override
    public Class<?> getType() {
      return String.class;
    }

    @Override
    public String getCategory() {
      return "";
    }

    @Override
    public String getName() {
      return label;
    }

    @Override
    public String getDescription() {
      return FieldHelp.about(label);
    }

    @Override
    public Object getValue() {
      return label;
    }

    @Override
    public void setValue(Object value) {}

    @Override
    public Optional<ObservableValue<?>> getObservableValue() {
      return Optional.empty();
    }

    @Override
    public Region getEditor() {
      return editor.node();
    }
  }
}
