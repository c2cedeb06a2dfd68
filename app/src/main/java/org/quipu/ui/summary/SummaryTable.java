package org.quipu.ui.summary;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.query.FigureChange;
import org.quipu.results.Estimate;
import org.quipu.results.Metric;
import org.quipu.ui.shell.Columns;
import org.quipu.ui.shell.Parts;

/** A table of flows or resources, which keeps its selection while its figures change. */
final class SummaryTable extends TableView<SummaryRow> {
  private static final PseudoClass COMPARING = PseudoClass.getPseudoClass("stacked");

  /** Stands for the bar and for figures to come, so that columns do not move as digits do. */
  private static final String WIDEST_UTILISATION = "MMMM 88.88 ± 0.088%*";

  SummaryTable(String title, Consumer<SummaryRow> chosen) {
    TableColumn<SummaryRow, String> name = new TableColumn<>(title);
    name.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue().name()));
    name.setSortable(false);
    getColumns().add(name);
    getStyleClass().addAll(Styles.DENSE, "summary-table");
    setAccessibleText(title + "s of the summary");
    setMinSize(0, 0);
    setOnMouseClicked(event -> selected().ifPresent(chosen));
    setOnKeyReleased(
        event -> selected().filter(any -> event.getCode().isNavigationKey()).ifPresent(chosen));
  }

  void addColumn(Metric metric) {
    TableColumn<SummaryRow, SummaryRow> column = new TableColumn<>();
    column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
    column.setCellFactory(unused -> new FigureCell(metric));
    column.setUserData(metric);
    column.setSortable(false);
    getColumns().add(column);
  }

  /** To be called once, after the last column has been added. */
  void fitColumns() {
    Columns.fit(this, this::widestText);
  }

  private String widestText(SummaryRow row, int column) {
    if (!(getColumns().get(column).getUserData() instanceof Metric metric)) {
      return row.name();
    }
    return (metric == Metric.UTILIZATION ? WIDEST_UTILISATION : row.text(metric))
        + "\n"
        + row.changeText(metric);
  }

  Optional<SummaryRow> selected() {
    return Optional.ofNullable(getSelectionModel().getSelectedItem());
  }

  void show(List<SummaryRow> rows) {
    if (!rows.equals(getItems())) {
      Optional<String> id = selected().map(SummaryRow::id);
      Optional<String> name = selected().map(SummaryRow::name);
      getSelectionModel().clearSelection();
      getItems().setAll(rows);
      // The colours of a probe share its id, and a flow keeps its id when it is renamed.
      rows.stream()
          .filter(row -> id.equals(Optional.of(row.id())))
          .max(Comparator.comparing(row -> name.equals(Optional.of(row.name()))))
          .ifPresent(getSelectionModel()::select);
      pseudoClassStateChanged(COMPARING, rows.stream().anyMatch(row -> !row.earlier().isEmpty()));
    }
  }

  /** A figure above its change. A utilisation has a bar. */
  private static final class FigureCell extends TableCell<SummaryRow, SummaryRow> {
    private final Metric metric;
    private final Label figure = Parts.word("");
    private final Label change = Parts.word("");
    private final ProgressBar bar = new ProgressBar();
    private final VBox lines;

    FigureCell(Metric metric) {
      this.metric = metric;
      lines = new VBox(metric == Metric.UTILIZATION ? Parts.row(bar, figure) : figure, change);
      lines.getStyleClass().add("summary-cell");
    }

    @Override
    protected void updateItem(@Nullable SummaryRow row, boolean empty) {
      super.updateItem(row, empty);
      setGraphic(row == null ? null : lines);
      if (row != null) {
        figure.setText(row.text(metric));
        bar.setProgress(Math.max(0, row.get(metric).map(Estimate::value).orElse(0.0)));
        bar.pseudoClassStateChanged(PseudoClass.getPseudoClass("bottleneck"), row.bottleneck());
        change.setText(row.changeText(metric));
        boolean significant =
            row.change(metric)
                .filter(one -> one.verdict() == FigureChange.Verdict.SIGNIFICANT)
                .isPresent();
        change
            .getStyleClass()
            .setAll("label", "summary-change", significant ? Styles.ACCENT : Styles.TEXT_MUTED);
        Parts.show(change, !change.getText().isEmpty());
      }
    }
  }
}
