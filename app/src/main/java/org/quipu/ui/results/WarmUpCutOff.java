package org.quipu.ui.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.CurveChart;
import org.quipu.charts.ReferenceLine;
import org.quipu.editing.Lists;
import org.quipu.io.results.Figures;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The line in a Welch plot that is dragged to set the warm-up of a run configuration. */
final class WarmUpCutOff {
  final HBox controls = new HBox(8);
  private final ComboBox<String> configuration =
      Parts.choice("Configuration to set", List.of(), name -> name);
  private final Label caption = Parts.caption("");
  private final Workbench workbench;
  private final ChartView view;
  private @Nullable Document document;
  private boolean active;
  private double cutOff;

  WarmUpCutOff(Workbench workbench, ChartView view) {
    this.workbench = workbench;
    this.view = view;
    controls.setAlignment(Pos.CENTER_LEFT);
    controls.getChildren().addAll(caption, configuration);
    configuration.valueProperty().addListener((value, before, now) -> moveTo(presentWarmUp()));
    view.setOnMousePressed(this::follow);
    view.setOnMouseDragged(this::follow);
    view.setOnMouseReleased(event -> apply());
  }

  /** Puts the line on the chart that is showing, if that is a Welch plot. */
  void attach(boolean welch, @Nullable Document model) {
    active = welch && view.chart() instanceof CurveChart;
    document = model;
    view.setCursor(active ? Cursor.H_RESIZE : Cursor.DEFAULT);
    List<RunConfiguration> all = model == null ? List.of() : model.net().configurations();
    List<String> names = all.stream().map(RunConfiguration::name).toList();
    if (!names.equals(configuration.getItems())) {
      configuration.getItems().setAll(names);
      // Welch's method finds a warm-up for other configurations to use.
      all.stream()
          .min(Comparator.comparing(each -> each.method() == RunConfiguration.Method.WELCH))
          .ifPresent(each -> configuration.setValue(each.name()));
    }
    controls.setVisible(active);
    configuration.setVisible(!names.isEmpty());
    caption.setText(
        names.isEmpty()
            ? "Open the model to have the cut-off set its warm-up."
            : "The cut-off sets the warm-up of");
    moveTo(presentWarmUp());
  }

  private boolean isChosen(RunConfiguration each) {
    return each.name().equals(configuration.getValue());
  }

  private double presentWarmUp() {
    return document == null
        ? 0
        : document.net().configurations().stream()
            .filter(this::isChosen)
            .findFirst()
            .map(RunConfiguration::warmUp)
            .map(warmUp -> warmUp.literal().orElse(0))
            .orElse(0.0);
  }

  private void moveTo(double time) {
    if (active && view.chart() instanceof CurveChart plot) {
      cutOff = time;
      String label = "warm-up " + Figures.of(time, 3);
      view.show(plot.with(List.of(new ReferenceLine(ReferenceLine.Kind.CUT_OFF, label, time))));
    }
  }

  private void follow(MouseEvent event) {
    if (view.chart() instanceof CurveChart plot) {
      moveTo(
          new BigDecimal(plot.valueAt(view.area(), event.getX() / view.zoom()), new MathContext(3))
              .doubleValue());
    }
  }

  private void apply() {
    if (active && document != null && configuration.getValue() != null) {
      Quantity warmUp = Quantity.of(cutOff);
      document.edit(
          "Set Warm-up",
          net ->
              net.withConfigurations(
                  Lists.mapWhere(
                      net.configurations(), this::isChosen, each -> each.withWarmUp(warmUp))));
      workbench.status(
          "The warm-up of \"%s\" in %s is now %s"
              .formatted(configuration.getValue(), document.name(), warmUp));
    }
  }
}
