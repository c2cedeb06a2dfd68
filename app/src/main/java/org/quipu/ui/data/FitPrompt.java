package org.quipu.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.Chart;
import org.quipu.fit.FitCharts;
import org.quipu.fit.FitText;
import org.quipu.fitting.Caveat;
import org.quipu.fitting.Fit;
import org.quipu.fitting.Fitting;
import org.quipu.fitting.Sample;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Prompts.Choice;
import org.quipu.ui.shell.Workbench;

/** Ranks the fits to some data, plots the selected one, and applies it. */
final class FitPrompt {
  private final Workbench workbench;
  private final DataChooser chooser;
  private final TableView<Fit> table = new TableView<>();
  private final Label progress = Parts.muted("");
  private final Label caveats = Parts.text("", Styles.WARNING);
  private final Label parameters = new Label();
  private final ChartView chart = new ChartView();
  private final ObjectProperty<@Nullable DataSeries> series = new SimpleObjectProperty<>();
  private @Nullable Fitting fitting;
  private @Nullable BackgroundTask<Fitting> task;

  FitPrompt(Workbench workbench, Document document) {
    this.workbench = workbench;
    table.setAccessibleText("Fits");
    table.getStyleClass().add(Styles.DENSE);
    table.setFixedCellSize(24);
    table.setMinHeight(130);
    table.setPrefHeight(178);
    table.setPlaceholder(progress);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    for (int i = 0; i < FitText.HEADER.size(); i++) {
      int cell = i;
      TableColumn<Fit, String> column = new TableColumn<>(FitText.HEADER.get(i));
      column.setSortable(false);
      column.setCellValueFactory(
          row ->
              new ReadOnlyStringWrapper(
                  fitting == null ? "" : FitText.row(fitting, row.getValue()).get(cell)));
      table.getColumns().add(column);
    }
    table.getSelectionModel().selectedItemProperty().addListener((item, before, now) -> plot(now));
    chart.setMinHeight(150);
    Parts.show(caveats, false);
    chooser = new DataChooser(workbench, document, this::fit);
    chooser.thenFocus(table);
  }

  void show(@Nullable DataSource source, Consumer<Distribution> apply) {
    VBox content = Parts.column(chooser, caveats, table, parameters, chart);
    content.setPrefSize(
        DataPrompt.WIDTH, Math.min(620, workbench.stage().getScene().getHeight() - 150));
    content.addEventHandler(KeyEvent.KEY_PRESSED, chooser::pasteOnShortcut);
    var selected = table.getSelectionModel().selectedItemProperty();
    Runnable replay =
        () -> {
          stop();
          DataSeries data = series.get();
          if (data != null) {
            apply.accept(Distribution.of(Family.PERIODICAL).withSeries("values", data));
          }
        };
    workbench
        .prompts()
        .ask(
            "Fit a distribution",
            content,
            new Choice("Apply", () -> apply.accept(selected.get().distribution())),
            new Choice("Replay the Data", replay),
            new Choice("Cancel", this::stop));
    DataPrompt.fireOnEnter(content, "Apply");
    DataPrompt.disable(content, "Apply", selected.isNull());
    DataPrompt.disable(content, "Replay the Data", series.isNull());
    if (source != null) {
      chooser.take(source);
    }
  }

  private void stop() {
    chooser.stop();
    if (task != null) {
      task.abandon();
    }
  }

  private void fit(@Nullable DataPreview preview) {
    if (task != null) {
      task.abandon();
    }
    Sample sample = preview == null ? null : preview.sample();
    series.set(preview == null ? null : preview.series());
    table.getItems().clear();
    warn(List.of());
    progress.setText(sample == null ? "" : "Fitting…");
    chart.show(sample == null ? Chart.BLANK : FitCharts.histogram("Histogram", sample));
    if (sample != null) {
      task =
          BackgroundTask.of(running -> Fitting.of(sample))
              .onSuccess(this::rank)
              .onFailure(
                  IllegalArgumentException.class, unfit -> progress.setText(unfit.getMessage()))
              .start(workbench.background());
    }
  }

  private void rank(Fitting found) {
    fitting = found;
    warn(found.caveats());
    table.getItems().setAll(found.fits());
    table.getSelectionModel().selectFirst();
  }

  private void warn(List<Caveat> found) {
    caveats.setText(found.stream().map(Caveat::message).collect(Collectors.joining("\n")));
    Parts.show(caveats, !found.isEmpty());
  }

  private void plot(@Nullable Fit fit) {
    parameters.setText(
        fit == null ? "" : fit.distribution().family().title() + ": " + FitText.parameters(fit));
    if (fit != null && fitting != null) {
      chart.show(FitCharts.of(fitting.sample(), fit));
    }
  }
}
