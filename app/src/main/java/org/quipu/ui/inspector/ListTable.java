package org.quipu.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.editing.Lists;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.FieldTable;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** A panel with a table of one kind of element, and a button that adds one. */
abstract class ListTable<T> implements Inspector {
  private final String noun;
  private final List<FieldTable.Column> columns;
  private final FieldTable table;
  private final Button add;
  private final TextField filter = new TextField();
  private final BorderPane pane = new BorderPane();
  private Runnable refresh = () -> {};

  ListTable(String noun, String explanation, List<FieldTable.Column> columns) {
    this.noun = noun;
    this.columns = Lists.plus(columns, FieldTable.Column.BUTTON);
    table = new FieldTable(noun + "s", "There are none, or none that pass the filter.");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    add = Buttons.text("Add " + noun, MaterialDesignP.PLUS, () -> {});
    Label hint = new Label(explanation);
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    Parts.stretched(hint);
    add.setMinWidth(Region.USE_PREF_SIZE);
    filter.setMinWidth(Region.USE_PREF_SIZE);
    filter.setPromptText("Filter the rows");
    filter.setAccessibleText(filter.getPromptText());
    filter.textProperty().addListener((text, before, now) -> refresh.run());
    Form.keepDeleteKey(pane);
    HBox bar = new HBox(add, hint, filter);
    bar.getStyleClass().add("panel-bar");
    pane.setTop(bar);
    pane.setCenter(table);
  }

  abstract List<T> items(Document document);

  abstract List<Field> row(Fields fields, T item);

  abstract Net withNew(Document document);

  abstract Net without(Net net, T item);

  boolean canAdd(Net net) {
    return true;
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public void show(Document document) {
    Fields fields = new Fields(document);
    refresh = () -> show(document);
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    table.show(
        columns,
        Lists.where(
            items(document), item -> wanted.isEmpty() || mentions(row(fields, item), wanted)),
        item ->
            Lists.plus(
                row(fields, item), fields.delete("Delete " + noun, net -> without(net, item))));
    add.setDisable(!canAdd(document.net()));
    add.setOnAction(
        event -> {
          document.edit("Add " + noun, net -> withNew(document));
          reveal(items(document).size() - 1);
        });
  }

  @Override
  public void reveal(int index) {
    filter.clear();
    table.reveal(index);
  }

  private static boolean mentions(List<Field> row, String wanted) {
    return row.stream()
        .map(
            field ->
                field instanceof Field.Text text
                    ? text.value()
                    : field instanceof Field.Info info ? info.text() : "")
        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
  }

  static String names(List<Place> places) {
    return places.isEmpty()
        ? "none"
        : places.stream().map(Place::name).collect(Collectors.joining(", "));
  }
}
