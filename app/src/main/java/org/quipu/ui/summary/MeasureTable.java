package org.quipu.ui.summary;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.quipu.ui.shell.Columns;

/** The figures that the model asks for. A row is a name and a figure. */
final class MeasureTable extends TableView<List<String>> {
  MeasureTable() {
    for (String title : List.of("Asked for", "Value")) {
      int index = getColumns().size();
      TableColumn<List<String>, String> column = new TableColumn<>(title);
      column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue().get(index)));
      column.setSortable(false);
      getColumns().add(column);
    }
    getStyleClass().addAll(Styles.DENSE, "summary-table");
    setAccessibleText("Figures that the model asks for");
    setMinSize(0, 0);
    Columns.fit(this, List::get);
  }

  void show(List<List<String>> rows) {
    if (!rows.equals(getItems())) {
      int selected = getSelectionModel().getSelectedIndex();
      getItems().setAll(rows);
      getSelectionModel().select(selected);
    }
  }
}
