package org.quipu.ui.data;

import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.Chart;
import org.quipu.fit.FitCharts;
import org.quipu.fitting.Sample;
import org.quipu.net.DataSeries;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Prompts.Choice;
import org.quipu.ui.shell.Workbench;

/** The preview of a data file, in which its column is chosen. */
final class DataPrompt {
  static final double WIDTH = 900;

  private DataPrompt() {}

  static void show(
      Workbench workbench, Document document, DataSource source, Consumer<DataSeries> use) {
    ChartView chart = new ChartView();
    ObjectProperty<@Nullable DataSeries> series = new SimpleObjectProperty<>();
    DataChooser chooser =
        new DataChooser(
            workbench,
            document,
            preview -> {
              Sample sample = preview == null ? null : preview.sample();
              series.set(preview == null ? null : preview.series());
              chart.show(sample == null ? Chart.BLANK : FitCharts.histogram("Histogram", sample));
            });
    VBox content = Parts.column(chooser, chart);
    content.setPrefSize(WIDTH, 360);
    content.addEventHandler(KeyEvent.KEY_PRESSED, chooser::pasteOnShortcut);
    Runnable accept =
        () -> {
          DataSeries chosen = series.get();
          if (chosen != null) {
            use.accept(chosen);
          }
        };
    workbench
        .prompts()
        .ask(
            "Measured data",
            content,
            new Choice("Use", accept),
            new Choice("Cancel", chooser::stop));
    fireOnEnter(content, "Use");
    disable(content, "Use", series.isNull());
    chooser.take(source);
  }

  /** Ties one of the buttons under a prompt's content to a condition. */
  static void disable(VBox content, String choice, ObservableValue<Boolean> condition) {
    button(content, choice).disableProperty().bind(condition);
  }

  /** Lets Enter take a choice, except on a control that has its own use for the key. */
  static void fireOnEnter(VBox content, String choice) {
    Button button = button(content, choice);
    content.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          boolean needed =
              key.getTarget() instanceof Button
                  || (key.getTarget() instanceof ComboBox<?> list && list.isShowing());
          if (key.getCode() == KeyCode.ENTER && !needed) {
            key.consume();
            button.fire();
          }
        });
  }

  private static Button button(VBox content, String choice) {
    return content.getParent().lookupAll(".button").stream()
        .filter(node -> node instanceof Button button && choice.equals(button.getText()))
        .map(Button.class::cast)
        .findFirst()
        .orElseThrow();
  }
}
