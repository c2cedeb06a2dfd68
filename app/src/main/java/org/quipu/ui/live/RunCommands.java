package org.quipu.ui.live;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.compile.CompiledNet;
import org.quipu.editing.Delays;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunState;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Prompts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;

/** The Run menu and its part of the tool bar. */
final class RunCommands {
  private static final String GROUP = "run";

  private final Workbench workbench;
  private final LiveView view;
  private final SettingsPanel settings;
  private final ObservableValue<RunState> state;

  RunCommands(Workbench workbench, LiveView view, SettingsPanel settings) {
    this.settings = settings;
    this.workbench = workbench;
    this.view = view;
    state = view.frontProperty().flatMap(live -> live.model().state());
  }

  void install() {
    workbench.add(
        command("Run", this::run, now -> now != RunState.RUNNING)
            .key("F5")
            .icon(MaterialDesignP.PLAY));
    workbench.addTool(GROUP, runButton());
    workbench.add(
        command("Pause", RunModel::pause, now -> now == RunState.RUNNING)
            .key("F6")
            .icon(MaterialDesignP.PAUSE)
            .onToolBar());
    workbench.add(
        command("Stop", RunModel::stop, now -> now == RunState.RUNNING || now == RunState.PAUSED)
            .key("Shift+F5")
            .icon(MaterialDesignS.STOP)
            .onToolBar());
    workbench.add(
        command("Reset Run", RunModel::reset, now -> now != RunState.IDLE)
            .key("Shortcut+F5")
            .icon(MaterialDesignR.RESTART)
            .onToolBar());
    installSpeeds();
    workbench.add(command("Next Event", RunModel::step, any -> true).key("F7").group("steps"));
    workbench.add(
        command("Step Back", this::stepBack, now -> now != RunState.IDLE)
            .key("Shift+F7")
            .group("steps"));
    workbench.add(command("Next Round", this::nextRound, any -> true).key("F9").group("steps"));
    workbench.add(
        command("Run Settings…", model -> settings.open(), any -> true)
            .icon(MaterialDesignT.TUNE)
            .onToolBar());
    workbench.add(
        command("Show How the Net Splits", model -> view.show(LiveTab.SPLIT), any -> true)
            .group("split"));
    workbench.add(
        command("Space-Time Diagram", model -> view.show(LiveTab.SPACE_TIME), any -> true)
            .group("split"));
    workbench.add(
        command("Let an LP Ignore Its Horizon", this::ignoreHorizon, any -> true).group("split"));
    workbench.add(command("Compare Engines", model -> compare(), any -> true).group("split"));
    workbench.add(
        command("Make 100 Runs", model -> makeHundredRuns(), any -> true).group("intervals"));
  }

  private void makeHundredRuns() {
    view.front().ifPresent(LiveDocument::makeHundredRuns);
    view.show(LiveTab.HUNDRED_RUNS);
  }

  private ButtonBase runButton() {
    ButtonBase button = workbench.command("Run").button();
    button.setText("Run");
    button.getStyleClass().add("live-run");
    return button;
  }

  private void installSpeeds() {
    ObservableValue<Speed> current = view.frontProperty().flatMap(live -> live.model().speed());
    HBox pills = new HBox();
    pills.getStyleClass().add("live-speeds");
    for (Speed speed : Speed.values()) {
      Command command =
          command(speed.title(), model -> choose(model, speed), any -> true)
              .key("Shortcut+Shift+" + (speed.ordinal() + 1))
              .group("speed")
              .checkedWhen(current.map(now -> now == speed).orElse(false));
      workbench.add(command);
      ToggleButton pill = (ToggleButton) command.button();
      pill.setTooltip(new Tooltip(speed.explanation()));
      pills.getChildren().add(pill);
    }
    workbench.addTool(GROUP, pills);
  }

  private void choose(RunModel model, Speed speed) {
    model.speed().set(speed);
    if (speed == Speed.STEP && model.showsRounds()) {
      view.showRounds(model);
    } else if (speed == Speed.STEP) {
      view.show(LiveTab.STEPS);
    } else if (speed == Speed.RUN && view.isShowing(LiveTab.STEPS)) {
      view.show(LiveTab.CHARTS);
    }
  }

  private void run(RunModel model) {
    Document document = workbench.document().orElseThrow();
    if (model.isAlive()
        || model.speed().get() == Speed.STEP
        || !Delays.areMissing(document.net())) {
      start(model);
      return;
    }
    Runnable addDelays =
        () -> {
          document.edit("Add Delays", net -> Delays.add(net, 1));
          start(model);
        };
    workbench
        .prompts()
        .ask(
            "The net is untimed",
            "All its transitions are immediate, so no time would pass. Give each an exponential delay with a mean of 1? You can then change them one by one.",
            new Prompts.Choice("Add Delays and Run", addDelays),
            new Prompts.Choice("Run as It Is", () -> start(model)),
            Prompts.Choice.dismiss("Cancel"));
  }

  private void start(RunModel model) {
    boolean resumed = model.liveRun().filter(run -> run.time() > 0).isPresent() && model.isAlive();
    model.run();
    if (model.isAlive() && (!resumed || workbench.workspaces().current() == Workspace.MODEL)) {
      view.leadToRun(model);
    }
  }

  private void stepBack(RunModel model) {
    if (model.canStepBack()) {
      model.stepBack();
    }
  }

  private void nextRound(RunModel model) {
    if (view.isShowing(LiveTab.SPACE_TIME) && model.showsRounds()) {
      model.speed().set(Speed.STEP);
    }
    model.nextRound();
    view.showRounds(model);
  }

  private void ignoreHorizon(RunModel model) {
    model.ignoreHorizon(CompiledNet.NONE);
    view.show(LiveTab.SPACE_TIME);
  }

  private void compare() {
    view.front().ifPresent(LiveDocument::compareEngines);
    view.show(LiveTab.COMPARE);
  }

  private Command command(String title, Consumer<RunModel> action, Predicate<RunState> enabled) {
    return new Command(
            Command.Category.RUN,
            title,
            () -> {
              workbench.focusCanvas(); // Makes a field that is being typed in hand over its text.
              view.front().ifPresent(live -> action.accept(live.model()));
            })
        .group(GROUP)
        .enabledWhen(state.map(enabled::test));
  }
}
