package org.quipu.ui.results;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.quipu.charts.Chart;
import org.quipu.io.AtomicFile;
import org.quipu.query.Answer;
import org.quipu.query.DataTable;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.shell.Columns;
import org.quipu.ui.shell.Workbench;

/** An {@link Answer}: its chart and its table, its remark below, and a menu to export them. */
final class AnswerPane extends BorderPane {
  final ChartView chart = new ChartView();
  private final ScrollPane scroller = chart.scrolling();
  final MenuButton exports = new MenuButton("Export", new FontIcon(MaterialDesignE.EXPORT));
  private final TableView<List<Object>> table = new TableView<>();
  private SplitPane split = new SplitPane();
  private final Label remark = new Label();
  private final Label emptiness = new Label();
  private final Workbench workbench;
  private final List<MenuItem> needChart = new ArrayList<>();
  private final ObservableValue<Boolean> low =
      layoutBoundsProperty().map(area -> area.getWidth() > 2.2 * area.getHeight());
  private Answer answer = Answer.nothing("");

  AnswerPane(Workbench workbench) {
    this.workbench = workbench;
    Columns.fit(table, (row, index) -> DataTable.shown(cell(row, index)));
    // With a minimum height, a briefly small window would move the divider for good.
    table.setMinHeight(0);
    low.subscribe((before, now) -> orient());
    scroller.setMinHeight(0);
    table.setAccessibleText("Figures");
    table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setOnKeyPressed(
        key -> {
          if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
            copy(List.copyOf(table.getSelectionModel().getSelectedItems()));
            key.consume();
          }
        });
    for (Label label : List.of(remark, emptiness)) {
      label.setWrapText(true);
      label.setPadding(new Insets(6, 12, 6, 12));
      label.getStyleClass().add(Styles.TEXT_MUTED);
    }
    remark.setMinHeight(Region.USE_PREF_SIZE);
    exports.setAccessibleText("Export");
    exports.setMinWidth(Region.USE_PREF_SIZE);
    item("Copy Table").setOnAction(event -> copy(table.getItems()));
    addExport(
        "Table as CSV…",
        "table.csv",
        file ->
            AtomicFile.write(
                file, new DataTable(answer.table().header(), table.getItems()).separatedBy(",")));
    for (String format : List.of("PNG", "SVG")) {
      needChart.add(
          addExport(
              "Chart as " + format + "…",
              "chart." + format.toLowerCase(Locale.ROOT),
              file -> chart.chart().export(file)));
    }
  }

  /** In a low panel, the table goes beside the chart. */
  private void orient() {
    split.setOrientation(low.getValue() ? Orientation.HORIZONTAL : Orientation.VERTICAL);
    double chartNeeds = (chart.chart().leastWidth() + 8) / Math.max(1, getWidth());
    split.setDividerPositions(low.getValue() ? Math.min(0.85, Math.max(0.6, chartNeeds)) : 0.72);
  }

  private MenuItem item(String title) {
    MenuItem item = new MenuItem(title);
    exports.getItems().add(item);
    return item;
  }

  MenuItem addExport(String title, String suggestedName, Consumer<Path> writer) {
    Consumer<Path> reporting = writer.andThen(file -> workbench.status("Wrote " + file));
    String failure = "The file could not be written";
    MenuItem item = item(title);
    item.setOnAction(
        event ->
            workbench.files().export(title.replace("…", ""), suggestedName, failure, reporting));
    return item;
  }

  private void copy(List<List<Object>> rows) {
    String text = new DataTable(answer.table().header(), rows).separatedBy("\t");
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    workbench.status("Copied " + rows.size() + (rows.size() == 1 ? " row" : " rows"));
  }

  void show(Answer next) {
    if (!next.table().header().equals(answer.table().header()) || answer.table().rows().isEmpty()) {
      table
          .getColumns()
          .setAll(
              IntStream.range(0, next.table().header().size())
                  .mapToObj(i -> column(next.table(), i))
                  .toList());
    }
    answer = next;
    table.getItems().setAll(next.table().rows());
    table.sort();
    chart.show(Objects.requireNonNullElse(next.chart(), Chart.BLANK));
    needChart.forEach(item -> item.setDisable(next.chart() == null));
    exports.setDisable(next.isEmpty());
    List<Node> parts = new ArrayList<>(next.chart() == null ? List.of() : List.of(scroller));
    parts.addAll(next.table().rows().isEmpty() ? List.of() : List.of(table));
    if (!parts.equals(split.getItems())) {
      // A new one, since one that has been out of sight forgets where its divider belongs.
      split.getItems().clear();
      split = new SplitPane(parts.toArray(Node[]::new));
      orient();
    }
    (next.isEmpty() ? emptiness : remark).setText(next.remark());
    setCenter(next.isEmpty() ? emptiness : split);
    setBottom(next.isEmpty() || next.remark().isEmpty() ? null : remark);
  }

  private static Object cell(List<Object> row, int index) {
    return index < row.size() ? row.get(index) : "";
  }

  private static TableColumn<List<Object>, Object> column(DataTable data, int index) {
    TableColumn<List<Object>, Object> column = new TableColumn<>(data.header().get(index));
    column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(cell(row.getValue(), index)));
    column.setCellFactory(unused -> new Figure());
    if (data.rows().stream().anyMatch(row -> cell(row, index) instanceof Double)) {
      column.getStyleClass().add("figures");
    }
    column.setComparator(
        (one, other) ->
            one instanceof Double a && other instanceof Double b
                ? a.compareTo(b)
                : one.toString().compareToIgnoreCase(other.toString()));

    return column;
  }

  private static final class Figure extends TableCell<List<Object>, Object> {
    @Override
    protected void updateItem(@Nullable Object cell, boolean empty) {
      super.updateItem(cell, empty);
      setText(empty || cell == null ? "" : DataTable.shown(cell));
      setStyle(
          cell instanceof Double ? "-fx-alignment: center-right" : "-fx-alignment: center-left");
    }
  }
}
