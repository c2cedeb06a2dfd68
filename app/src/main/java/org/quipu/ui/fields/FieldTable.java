package org.quipu.ui.fields;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** A table whose cells are live controls. Only the rows on screen are ever described. */
public final class FieldTable extends TableView<Integer> {
  /** A column's title and preferred width. A column without a title holds one icon button. */
  public record Column(String title, double width) {
    public static final Column BUTTON = new Column("", 34);
  }

  private final List<FieldCell> cells = new ArrayList<>();
  private final Map<Integer, List<Field>> described = new HashMap<>();
  private List<Column> layout = List.of();
  private IntFunction<List<Field>> rows = index -> List.of();

  public FieldTable(String name, String whenEmpty) {
    setAccessibleText(name);
    Label placeholder = new Label(whenEmpty);
    placeholder.getStyleClass().add(Styles.TEXT_MUTED);
    placeholder.setWrapText(true);
    setPlaceholder(placeholder);
    getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "fields");
    setFocusTraversable(false);
    setFixedCellSize(32); // Only then are the cells of columns out of sight left out of the scene.
    Form.keepDeleteKey(this);
  }

  /** Shows a row for each item, with a field for each column. */
  public <T> void show(List<Column> columns, List<T> items, Function<T, List<Field>> fields) {
    rows = index -> index < items.size() ? fields.apply(items.get(index)) : List.of();
    described.clear();
    if (!columns.equals(layout)) {
      layout = columns;
      cells.clear();
      getColumns().setAll(IntStream.range(0, columns.size()).mapToObj(this::column).toList());
    }
    if (getItems().size() != items.size()) {
      getItems().setAll(IntStream.range(0, items.size()).boxed().toList());
    }
    List.copyOf(cells).forEach(FieldCell::refresh);
  }

  /** Scrolls to a row and marks it. */
  public void reveal(int index) {
    getSelectionModel().clearAndSelect(index);
    scrollTo(Math.max(0, index - 1));
  }

  private TableColumn<Integer, Integer> column(int index) {
    Column described = layout.get(index);
    TableColumn<Integer, Integer> column = new TableColumn<>(described.title());
    column.setPrefWidth(described.width());
    column.setMinWidth(Math.min(70, described.width()));
    column.setResizable(!described.title().isEmpty());
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
    column.setCellFactory(
        same -> {
          FieldCell cell = new FieldCell(index);
          cells.add(cell);
          return cell;
        });
    return column;
  }

  private final class FieldCell extends TableCell<Integer, Integer> {
    private final int column;
    private @Nullable FieldEditor editor;

    FieldCell(int column) {
      this.column = column;
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
      if (!Objects.equals(row, getItem()) && editor instanceof TextEditor text) {
        text.leave();
      }
      super.updateItem(row, empty);
      refresh();
    }

    void refresh() {
      List<Field> row =
          isEmpty() || getItem() == null
              ? List.of()
              : described.computeIfAbsent(getItem(), rows::apply);
      if (column >= row.size()) {
        setGraphic(null);
        return;
      }
      if (editor == null || !editor.show(row.get(column))) {
        editor = FieldEditor.of(row.get(column));
      }
      setGraphic(editor.node());
    }
  }
}
