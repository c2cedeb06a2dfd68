package org.quipu.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import org.quipu.query.DataTable;

/** Reads any table or list of the window, with its rows that are out of sight. */
final class TableText {
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?");

  private TableText() {}

  static DataTable of(Node node) {
    if (node instanceof TableView<?> table) {
      return ofTable(table);
    }
    return node instanceof ListView<?> list ? ofList(list) : (DataTable) node.getUserData();
  }

  private static <S> DataTable ofTable(TableView<S> table) {
    // A column without a title holds buttons.
    List<TableColumn<S, ?>> columns =
        table.getVisibleLeafColumns().stream()
            .filter(column -> !column.getText().isEmpty())
            .toList();
    List<IntFunction<Object>> readers =
        columns.stream().map(column -> reader(table, column)).toList();
    return new DataTable(
        columns.stream().map(column -> column.getText().replace('\n', ' ')).toList(),
        IntStream.range(0, table.getItems().size())
            .mapToObj(row -> readers.stream().map(reader -> reader.apply(row)).toList())
            .toList());
  }

  /** Only a cell knows how its item is worded, so one is moved down the column. */
  private static <S, T> IntFunction<Object> reader(TableView<S> table, TableColumn<S, T> column) {
    TableCell<S, T> cell = column.getCellFactory().call(column);
    cell.updateTableView(table);
    cell.updateTableColumn(column);
    return row -> {
      cell.updateIndex(row);
      return cell.getItem() instanceof Double exact ? exact : value(cell);
    };
  }

  private static <T> DataTable ofList(ListView<T> list) {
    ListCell<T> cell = list.getCellFactory() == null ? null : list.getCellFactory().call(list);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < list.getItems().size(); row++) {
      if (cell == null) {
        rows.add(List.of(String.valueOf(list.getItems().get(row))));
      } else {
        cell.updateListView(list);
        cell.updateIndex(row);
        rows.add(List.of(value(cell)));
      }
    }
    return new DataTable(List.of(Objects.requireNonNullElse(list.getAccessibleText(), "")), rows);
  }

  private static Object value(Node cell) {
    String text =
        texts(cell).filter(part -> !part.isBlank()).collect(Collectors.joining(" ")).strip();
    return NUMBER.matcher(text).matches() ? Double.valueOf(text) : text;
  }

  private static Stream<String> texts(@Nullable Node node) {
    if (node == null || !node.isVisible()) {
      return Stream.empty();
    } else if (node instanceof Labeled label) {
      return Stream.concat(Stream.ofNullable(label.getText()), texts(label.getGraphic()));
    } else if (node instanceof TextInputControl field) {
      return Stream.ofNullable(field.getText());
    } else if (node instanceof ComboBox<?> box) {
      return chosen(box);
    } else if (node instanceof ColorPicker picker) {
      return Stream.of("#" + picker.getValue().toString().substring(2, 8));
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(TableText::texts)
        : Stream.empty();
  }

  private static <T> Stream<String> chosen(ComboBox<T> box) {
    return Stream.ofNullable(box.getValue()).map(box.getConverter()::toString);
  }
}
