package org.quipu.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.quipu.captions.Shorthand;
import org.quipu.io.FileException;
import org.quipu.query.Answer;
import org.quipu.query.MetricTitles;
import org.quipu.query.SweepCurves;
import org.quipu.results.Metric;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Effort;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.ModelException;

/** Runs a sweep of a document, whose curve grows as the points finish. */
final class SweepView extends BorderPane {
  private final Workbench workbench;
  private final Effort effort = new Effort();
  private final Document document;
  private final SweepForm form;
  private final AnswerPane answer;
  private final Button start = Buttons.text("Start", MaterialDesignP.PLAY, this::start);
  private final Button stop = Buttons.text("Stop", MaterialDesignS.STOP, this::stop);
  private final Button resume = Buttons.text("Resume", MaterialDesignS.SKIP_NEXT, this::resume);
  private final ProgressBar progress = new ProgressBar(0);
  private final Label status = new Label();
  private final ComboBox<Metric> metric =
      Parts.choice("Metric", SweepCurves.METRICS, MetricTitles::of);
  private final ComboBox<SweepCurves.Source> source =
      Parts.choice("Measured at", List.of(), Object::toString);
  private final Timeline poll = new Timeline(new KeyFrame(Duration.millis(200), event -> update()));
  private @Nullable BackgroundSweep execution;

  SweepView(Workbench workbench, DocumentTab tab) {
    this.workbench = workbench;
    document = tab.document();
    form = new SweepForm(workbench, document);
    Buttons.fireOnEnter(form, start);
    metric.setValue(Metric.MEAN_RESIDENCE_TIME);
    answer = new AnswerPane(workbench);
    answer.addExport(
        "Whole Sweep as CSV…",
        document.baseName() + "-sweep.csv",
        file -> {
          Objects.requireNonNull(execution).export(file);
          effort.reset();
        });
    poll.setCycleCount(Animation.INDEFINITE);
    metric.valueProperty().addListener((value, before, now) -> chart());
    source.valueProperty().addListener((value, before, now) -> chart());
    tab.whenClosed(this::discard);
    workbench.unsavedWork().add(tab, this::unsaved);
    source.setPrefWidth(300);
    HBox top = new HBox(8, metric, source, Parts.stretched(new Region()), answer.exports);
    top.setPadding(new Insets(8, 12, 4, 12));
    SplitPane split = new SplitPane(side(), new BorderPane(answer, top, null, null, null));
    SplitPane.setResizableWithParent(split.getItems().get(0), false);
    split.setDividerPositions(0.28);
    setCenter(split);
    setMinSize(0, 0);
    Form.keepDeleteKey(this);
    update();
    chart();
  }

  private BorderPane side() {
    start.getStyleClass().remove(Styles.FLAT);
    start.getStyleClass().add(Styles.ACCENT);
    start.setAccessibleText("Start the sweep");
    stop.setAccessibleText("Stop the sweep");
    resume.setAccessibleText("Resume the sweep");
    progress.setMaxWidth(Double.MAX_VALUE);
    status.setAccessibleText("State of the sweep");
    status.setWrapText(true);
    status.setMaxHeight(140);
    status.managedProperty().bind(status.textProperty().isNotEmpty());
    progress.setPrefWidth(40);
    VBox bottom = new VBox(4, status, Parts.row(start, stop, resume, Parts.stretched(progress)));
    bottom.setPadding(new Insets(6, 12, 6, 12));
    ScrollPane scroll = new ScrollPane(form);
    scroll.setFitToWidth(true);
    BorderPane side = new BorderPane(scroll, null, null, bottom, null);
    side.setMinWidth(320);
    return side;
  }

  void focus() {
    applyCss(); // Split and scroll panes take in their content with their skins.
    form.focus();
  }

  void followModel() {
    form.followModel();
  }

  private List<String> unsaved() {
    return execution == null || !effort.isLong()
        ? List.of()
        : List.of(
            "The sweep of "
                + document.name()
                + ", with "
                + Shorthand.count(execution.curves.size(), "point")
                + " so far, is not exported.");
  }

  private void start() {
    workbench.unsavedWork().ask("Start Anew", unsaved(), this::startAnew);
  }

  private void startAnew() {
    status.getStyleClass().remove(Styles.DANGER);
    try {
      BackgroundSweep next = new BackgroundSweep(form.sweep());
      discard();
      execution = next;
      resume();
      chart();
    } catch (IllegalArgumentException | ModelException | FileException wrong) {
      status.getStyleClass().add(Styles.DANGER);
      status.setText(wrong.getMessage());
    }
  }

  private void resume() {
    if (execution != null) {
      execution.start();
      poll.play();
      update();
    }
  }

  private void stop() {
    if (execution != null) {
      execution.stop();
    }
  }

  private void discard() {
    poll.stop();
    effort.reset();
    if (execution != null) {
      execution.close();
      execution = null;
    }
  }

  private void update() {
    BackgroundSweep current = execution;
    boolean busy = current != null && current.isRunning();
    if (current != null) {
      if (current.collect()) {
        offerSources(current.curves.sources());
        chart();
      }
      status.setText(current.status());
      progress.setProgress((double) current.curves.size() / current.sweep.size());
    }
    if (!busy) {
      poll.stop();
    }
    effort.setRunning(busy);
    form.setDisable(busy);
    start.setDisable(busy);
    stop.setDisable(!busy);
    resume.setDisable(busy || current == null || current.isComplete());
  }

  private void offerSources(List<SweepCurves.Source> sources) {
    if (sources.isEmpty() || sources.equals(source.getItems())) {
      return;
    }
    SweepCurves.Source chosen = source.getValue();
    source.getItems().setAll(sources);
    source.setValue(
        chosen != null && sources.contains(chosen)
            ? chosen
            : new SweepDefaults(document.net()).source(sources));
  }

  private void chart() {
    answer.show(
        execution == null || execution.curves.size() == 0
            ? Answer.nothing(
                execution == null
                    ? "Choose what to vary and press Start. The curve grows here as points finish."
                    : "Running the first point…")
            : execution.curves.answer(source.getValue(), metric.getValue()));
  }
}
