package org.quipu.ui.fields;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.quipu.ui.shell.Focus;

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
    addEventFilter(KeyEvent.KEY_PRESSED, this::moveAlongColumn);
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

  /** Gives the keyboard to the control of a cell. */
  public void focus(int row, int column) {
    if (cellAt(row, column).filter(this::isWhollyInSight).isEmpty()) {
      scrollTo(Math.max(0, row - 1));
      scrollToColumnIndex(Math.max(0, column - 1));
      getScene().getRoot().applyCss();
      getScene().getRoot().layout();
    }
    Optional<Node> control =
        cellAt(row, column).map(FieldCell::getGraphic).filter(Node::isFocusTraversable);
    control.ifPresent(Node::requestFocus);
    if (control.orElse(null) instanceof TextInputControl text) {
      text.selectAll();
    }
  }

  /** Only the cells in sight have controls. */
  private Optional<FieldCell> cellAt(int row, int column) {
    return cells.stream()
        .filter(cell -> cell.column == column && cell.getIndex() == row && isShown(cell))
        .findFirst();
  }

  private boolean isWhollyInSight(FieldCell cell) {
    Bounds own = sceneToLocal(cell.localToScene(cell.getLayoutBounds()));
    return own.getMinY() >= getFixedCellSize()
        && own.getMaxY() <= getHeight()
        && own.getMinX() >= 0
        && own.getMaxX() <= getWidth();
  }

  private static boolean isShown(Node node) {
    return node.isVisible()
        && (node.getParent() == null ? node.getScene() != null : isShown(node.getParent()));
  }

  /** Up and Down go to the nearest row whose cell takes the keyboard. */
  private void moveAlongColumn(KeyEvent key) {
    int step = key.getCode() == KeyCode.UP ? -1 : key.getCode() == KeyCode.DOWN ? 1 : 0;
    if (step == 0
        || key.isAltDown()
        || (key.getTarget() instanceof ComboBoxBase<?> box && box.isShowing())) {
      return;
    }
    for (FieldCell from : List.copyOf(cells)) {
      if (from.getGraphic() != null && from.getGraphic().equals(key.getTarget())) {
        key.consume();
        for (int row = from.getIndex() + step; row >= 0 && row < getItems().size(); row += step) {
          List<Field> fields = described.computeIfAbsent(row, rows::apply);
          if (from.column < fields.size() && !(fields.get(from.column) instanceof Field.Info)) {
            focus(row, from.column);
            return;
          }
        }
        return;
      }
    }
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

    private void comeIntoSight() {
      if (editor != null
          && editor.node().isFocused()
          && Focus.isByKeyboard(editor.node().getScene())) {
        focus(getIndex(), column);
      }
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
        // Tab does not scroll a table.
        editor
            .node()
            .focusedProperty()
            .subscribe(
                focused -> {
                  if (focused && !isWhollyInSight(this)) {
                    Platform.runLater(this::comeIntoSight);
                  }
                });
      }
      setGraphic(editor.node());
    }
  }
}
