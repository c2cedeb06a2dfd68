package org.quipu.ui.analysis;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Net;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;

/**
 * Answers the chosen question about the net in front, and again after each edit while it is shown.
 */
final class AnalysisPanel {
  private static final Duration EDIT_PAUSE = Duration.millis(300);
  private static final int MAX_REASONS = 6;
  private static final Problem NO_MEMORY =
      Problem.error("", "The analysis ran out of memory. Choose a lower limit of states.");

  private final Workbench workbench;
  private final TaskExecutor executor = new TaskExecutor("quipu-analysis");
  private final Label progress = Views.remark("");
  private final HBox running = new HBox(8);
  private final BorderPane root = new BorderPane();
  private final HBox controls = new HBox(8);
  private final ChoiceBox<Integer> limit =
      new ChoiceBox<>(
          FXCollections.observableArrayList(
              100_000, 1_000_000, Budget.DEFAULT_STATES, 100_000_000));
  private final Map<Inquiry, ToggleButton> buttons = new LinkedHashMap<>();
  private final PauseTransition pause = new PauseTransition(EDIT_PAUSE);
  private final Panel panel;
  private Inquiry question;
  private @Nullable BackgroundTask<?> analysis;

  /**
   * The net that the view is about. Moving a node leaves it equal, and so costs no new analysis.
   */
  private @Nullable CompiledNet answered;

  AnalysisPanel(Workbench workbench, List<Inquiry> questions) {
    this.workbench = workbench;
    question = questions.get(0);
    root.getStyleClass().add("analysis");
    root.setTop(bar(questions));
    root.setMinSize(0, 0);
    panel = workbench.addPanel(Workspace.RESULTS, "Analysis", root);
    markChoice();
    panel.showingProperty().addListener((showing, before, now) -> restart());
    workbench.documentProperty().addListener((document, before, now) -> restart());
    pause.setOnFinished(event -> refresh());
    workbench.watch(
        workbench.documentProperty().flatMap(Document::netProperty),
        () -> {
          if (panel.isShowing()) {
            pause.playFromStart();
          }
        });
    workbench.whenClosed(
        () -> {
          pause.stop();
          abandon();
          executor.close();
        });
  }

  void show(Inquiry chosen) {
    question = chosen;
    markChoice();
    if (panel.isShowing()) {
      restart();
    } else {
      panel.show();
    }
  }

  private void markChoice() {
    buttons.forEach((each, button) -> button.setSelected(each.equals(question)));
    controls.getChildren().setAll(question.controls(this::restart));
  }

  private Node bar(List<Inquiry> questions) {
    HBox choices = new HBox();
    for (Inquiry each : questions) {
      ToggleButton button = new ToggleButton(each.title());
      String later =
          buttons.size() == questions.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
      button.getStyleClass().add(buttons.isEmpty() ? Styles.LEFT_PILL : later);
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.setOnAction(event -> show(each));
      buttons.put(each, button);
      choices.getChildren().add(button);
    }
    progress.setWrapText(false);
    ProgressIndicator spinner = new ProgressIndicator();
    spinner.setPrefSize(16, 16);
    Button cancel = Buttons.text("Cancel", MaterialDesignC.CLOSE, this::cancel);
    cancel.setAccessibleText("Cancel the analysis");
    running.getChildren().addAll(progress, spinner, cancel);
    running.setAlignment(Pos.CENTER_RIGHT);
    running.setVisible(false);
    HBox.setHgrow(running, Priority.ALWAYS);
    controls.setAlignment(Pos.CENTER_LEFT);
    controls.setMinWidth(Region.USE_PREF_SIZE);
    HBox bar =
        new HBox(
            choices,
            controls,
            running,
            limitChoice(),
            Buttons.icon(MaterialDesignR.REFRESH, "Analyse again", this::restart));
    bar.getStyleClass().add("analysis-bar");
    return bar;
  }

  private Node limitChoice() {
    limit.setConverter(Parts.naming(states -> "Up to " + Budget.count(states) + " states"));
    limit.setValue(Budget.DEFAULT_STATES);
    limit.setAccessibleText("Limit of states");
    limit.setOnAction(event -> restart());
    return limit;
  }

  private void restart() {
    answered = null;
    abandon();
    root.setCenter(null);
    refresh();
  }

  private void refresh() {
    Net net = workbench.document().map(Document::net).orElse(null);
    if (net == null || !panel.isShowing()) {
      return;
    }
    Inquiry asked = question;
    CompiledNet known = answered;
    int states = limit.getValue();
    abandon();
    running.setVisible(true);
    analysis =
        BackgroundTask.<Runnable>of(
                task -> {
                  CompiledNet compiled = NetCompiler.compile(net);
                  if (compiled.equals(known)) {
                    return () -> root.getCenter().setDisable(false);
                  }
                  Budget budget =
                      Budget.standard()
                          .withMaxStates(states)
                          .withCancellation(task::isCancelled)
                          .withProgress(task::reportProgress);
                  Supplier<Node> view = asked.answer(compiled, budget);
                  return () -> present(compiled, view.get());
                })
            .onProgress(progress::setText)
            .onFinished(this::abandon)
            .onSuccess(Runnable::run)
            .onFailure(ModelException.class, refusal -> present(null, reasons(refusal.problems())))
            .onFailure(OutOfMemoryError.class, error -> present(null, reasons(List.of(NO_MEMORY))))
            .start(executor);
    if (root.getCenter() != null) {
      root.getCenter().setDisable(true);
    }
  }

  private void cancel() {
    if (analysis != null) {
      analysis.cancel();
    }
  }

  private void abandon() {
    if (analysis != null) {
      analysis.abandon();
      analysis = null;
    }
    running.setVisible(false);
    progress.setText("");
  }

  private void present(@Nullable CompiledNet net, Node view) {
    answered = net;
    root.setCenter(view);
  }

  private Node reasons(List<Problem> problems) {
    VBox box = new VBox();
    box.getStyleClass().add("analysis-message");
    for (Problem problem : problems.subList(0, Math.min(problems.size(), MAX_REASONS))) {
      HBox row = new HBox(8, Parts.text(problem.message()));
      row.setAlignment(Pos.CENTER_LEFT);
      if (!problem.elementId().isEmpty()) {
        Runnable reveal =
            () -> workbench.document().ifPresent(shown -> shown.reveal(problem.elementId()));
        row.getChildren().add(Buttons.text("Show", MaterialDesignC.CROSSHAIRS_GPS, reveal));
      }
      box.getChildren().add(row);
    }
    if (problems.size() > MAX_REASONS) {
      box.getChildren().add(Views.remark("And " + (problems.size() - MAX_REASONS) + " more."));
    }
    return Parts.scrolling(box);
  }
}
