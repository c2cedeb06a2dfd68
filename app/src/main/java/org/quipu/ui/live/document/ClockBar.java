package org.quipu.ui.live.document;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.quipu.captions.Shorthand;
import org.quipu.simulation.Engine;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** The strip under a running net: its clock, the controls of its speed, and a hint. */
final class ClockBar extends HBox {
  private final RunModel model;
  private final Label clock = Parts.word("");
  private final Label remark = new Label();
  private final Button back;
  private final Button next;
  private final Button nextRound;
  private final Button restart;
  private final HBox pace;
  private final CheckBox tokenGame = new CheckBox("Token game");

  ClockBar(RunModel model) {
    this.model = model;
    back = Buttons.text("Back", MaterialDesignS.STEP_BACKWARD, model::stepBack);
    next = Buttons.text("Next event", MaterialDesignS.STEP_FORWARD, model::step);
    nextRound = Buttons.text("Next round", MaterialDesignS.SKIP_FORWARD, model::nextRound);
    nextRound.setAccessibleText("Next round");
    nextRound.setTooltip(new Tooltip("Go on to the next barrier (F9)"));
    restart = Buttons.text("Start over", MaterialDesignR.RESTART, this::restart);
    back.setAccessibleText("Back");
    next.setAccessibleText("Next event");
    next.setTooltip(new Tooltip("Let the engine take its next firing or event (F7)"));
    Slider slider = new Slider(Math.log(0.4), Math.log(1000), 0);
    slider.setAccessibleText("Pace of watching");
    slider.setBlockIncrement(Math.log(1.5));
    model.pace().subscribe(value -> slider.setValue(Math.log(value.doubleValue())));
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (Math.abs(now.doubleValue() - Math.log(model.pace().get())) > 1e-9) {
                model.pace().set(Math.exp(now.doubleValue()));
              }
            });
    pace = Parts.row(Parts.word("slow"), slider, Parts.word("fast"));
    tokenGame.selectedProperty().bindBidirectional(model.settings().tokenGame);
    tokenGame.setAccessibleText("Token game");
    tokenGame.setMinWidth(USE_PREF_SIZE);
    tokenGame.setTooltip(
        new Tooltip(
            "Fire by hand and step back, instead of watching the LPs. The run starts again"));
    clock.getStyleClass().add("live-clock");
    Parts.stretched(remark);
    remark.setMinWidth(0);
    getStyleClass().add("live-clock-bar");
    getChildren().addAll(clock, back, next, nextRound, pace, remark, tokenGame, restart);
    refresh();
  }

  private void restart() {
    boolean wasRunning = model.isRunning() || model.speed().get() == Speed.RUN;
    model.reset();
    if (wasRunning) {
      model.run();
    }
  }

  void refresh() {
    Speed speed = model.speed().get();
    Parts.show(this, model.liveRun().isPresent() || speed != Speed.RUN);
    Parts.show(back, speed == Speed.STEP && !model.showsRounds());
    Parts.show(next, speed == Speed.STEP && model.engine() != Engine.TIME_PARALLEL);
    Parts.show(nextRound, speed == Speed.STEP && model.showsRounds());
    Parts.show(pace, speed == Speed.WATCH);
    Parts.show(tokenGame, speed != Speed.RUN && model.engine() == Engine.PIPELINE);
    Parts.show(restart, model.outdated().get());
    back.setDisable(!model.canStepBack());
    clock.setText(time());
    remark.setText(remark(speed));
    boolean alarming = model.outdated().get() || !model.haltReason().isEmpty();
    remark.getStyleClass().setAll("label", alarming ? "live-alarm" : "text-muted");
  }

  String time() {
    double time =
        model
            .results()
            .map(end -> end.summary().length())
            .or(() -> model.liveRun().map(LiveRun::time))
            .orElse(0.0);
    return "Time "
        + Shorthand.clock(time)
        + model.liveRun().map(run -> " " + run.overview().timeUnit()).orElse("").stripTrailing();
  }

  private String remark(Speed speed) {
    if (model.outdated().get()) {
      return "The net has changed. This run is of the earlier version.";
    }
    if (!model.haltReason().isEmpty()) {
      return model.haltReason() + ".";
    }
    LiveRun liveRun = model.liveRun().orElse(null);
    if (liveRun == null) {
      return "Press Run.";
    }
    if (liveRun.options().engine() == Engine.TIME_PARALLEL && model.isAlive()) {
      return "The net and this clock show one slice: the last that is known to be on the true path.";
    }
    if (liveRun.isDemonstration()) {
      return "A demonstration: one LP ignores its horizon. It yields no results.";
    }
    if (speed != Speed.RUN && model.showsRounds()) {
      return "Each LP has its own clock, and this is the earliest."
          + (model.engine() == Engine.PIPELINE
              ? ""
              : " For the token game, choose the engine auto.");
    }
    if (speed == Speed.STEP) {
      return liveRun.detail().filter(now -> now.enabledModes().isEmpty()).isPresent()
          ? "Nothing is enabled. Point at a transition to see what it lacks."
          : "Click a green transition to fire it.";
    }
    return speed == Speed.WATCH
        ? "A ring shows the progress of a service, and hollow tokens wait."
        : "Arc width is throughput; heat and % are utilisation. Seed "
            + liveRun.options().seed()
            + ".";
  }
}
