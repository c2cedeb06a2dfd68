package org.quipu.ui.analysis;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quipu.ui.shell.Columns;
import org.quipu.ui.shell.Parts;

/** The small parts that answers are built from. */
final class Views {
  private Views() {}

  static Label remark(String text) {
    return Parts.text(text, "analysis-remark");
  }

  static Label warning(String text) {
    return Parts.text(text, "analysis-warning");
  }

  static Label heading(String text) {
    return Parts.text(text, "analysis-heading");
  }

  static VBox column(Node... parts) {
    VBox column = new VBox(parts);
    column.getStyleClass().add("analysis-column");
    return column;
  }

  /** Parts side by side, which share the width in proportion to their preferred widths. */
  static HBox columns(Region... parts) {
    HBox row = new HBox(parts);
    row.getStyleClass().add("analysis-columns");
    row.setMinHeight(0);
    for (Region part : parts) {
      HBox.setHgrow(part, Priority.ALWAYS);
      part.setMinSize(0, 0);
    }
    return row;
  }

  /** A table of text whose rows are numbered. Choosing a row tells its number. */
  static TableView<Integer> table(
      String name,
      List<String> header,
      int rows,
      IntFunction<List<String>> cells,
      IntConsumer chosen) {
    TableView<Integer> table =
        new TableView<>(
            FXCollections.observableArrayList(IntStream.range(0, rows).boxed().toList()));
    table.setAccessibleText(name);

    table.setPlaceholder(remark("None"));
    for (int i = 0; i < header.size(); i++) {
      int index = i;
      TableColumn<Integer, String> column = new TableColumn<>(header.get(i));
      column.setCellValueFactory(
          row -> new ReadOnlyStringWrapper(cells.apply(row.getValue()).get(index)));
      column.setSortable(false);
      table.getColumns().add(column);
    }
    Columns.fit(table, (row, column) -> cells.apply(row).get(column));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (item, before, row) -> {
              if (row != null) {
                chosen.accept(row);
              }
            });
    return table;
  }
}
