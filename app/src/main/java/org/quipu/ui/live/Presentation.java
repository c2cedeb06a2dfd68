package org.quipu.ui.live;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Workbench;

/** Gives the net the screen, and works it from the two keys of a presenter's remote control. */
final class Presentation {
  private final Workbench workbench;
  private final LiveView view;
  private final BooleanProperty on = new SimpleBooleanProperty();
  private @Nullable PresentationView screen;

  Presentation(Workbench workbench, LiveView view) {
    this.workbench = workbench;
    this.view = view;
  }

  void install() {
    workbench.add(
        Command.toggle(Command.Category.VIEW, "Presentation Mode", on)
            .key("F11")
            .group("presentation")
            .enabledWhen(workbench.hasDocument()));
    Stage stage = workbench.stage();
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("");
    on.subscribe(
        (before, now) -> {
          stage.setFullScreen(now);
          rebuild();
        });
    view.frontProperty()
        .subscribe(
            (before, now) -> {
              if (now == null) {
                on.set(false);
              } else if (isOn()) {
                rebuild();
              }
            });
    stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
  }

  boolean isOn() {
    return on.get();
  }

  private void rebuild() {
    if (screen != null) {
      screen.giveBack();
    }
    screen =
        view.front()
            .filter(any -> isOn())
            .map(live -> new PresentationView(workbench, live.tab(), this))
            .orElse(null);
    workbench.cover(screen);
    workbench.focusCanvas();
    view.refreshSoon();
  }

  /** Remote controls send Page Down and Page Up, or the arrows. */
  private void pressed(KeyEvent event) {
    if (!isOn()
        || workbench.prompts().isShowing()
        || event.isShortcutDown()
        || isForControl(event)) {
      return;
    }
    switch (event.getCode()) {
      case PAGE_DOWN, RIGHT, DOWN -> forward();
      case PAGE_UP, LEFT, UP -> back();
      case ESCAPE -> leave();
      default -> {
        return;
      }
    }
    event.consume();
  }

  /** A field and a slider have their own use for some of the keys. */
  private static boolean isForControl(KeyEvent event) {
    KeyCode key = event.getCode();
    return event.getTarget() instanceof TextInputControl
        ? key != KeyCode.PAGE_DOWN && key != KeyCode.PAGE_UP
        : event.getTarget() instanceof Slider && (key == KeyCode.LEFT || key == KeyCode.RIGHT);
  }

  void leave() {
    on.set(false);
  }

  void forward() {
    view.front()
        .ifPresent(
            live -> {
              if (view.guide().isTeaching(live)) {
                view.guide().forward();
              } else {
                workbench.command(forwardCommand(live.model())).run();
              }
            });
  }

  private static String forwardCommand(RunModel model) {
    if (model.speed().get() == Speed.STEP) {
      return model.showsRounds() ? "Next Round" : "Next Event";
    }
    return model.isRunning() ? "Pause" : "Run";
  }

  void back() {
    view.front()
        .ifPresent(
            live -> {
              if (view.guide().isTeaching(live)) {
                view.guide().back();
              } else if (live.model().speed().get() == Speed.STEP) {
                workbench.command("Step Back").run();
              } else {
                turnAside();
              }
            });
  }

  void turnAside() {
    if (screen != null) {
      screen.turnAside();
      view.refreshSoon();
    }
  }

  void refresh(LiveDocument live) {
    if (screen == null) {
      return;
    }
    Optional<Guide.Page> page = view.guide().page(live);
    RunModel model = live.model();
    String forward = page.map(Guide.Page::forward).orElse(forwardCommand(model));
    screen.showControls(
        model.outdated().get() ? "The net has changed" : live.clockText(),
        forward,
        page.isPresent() || model.speed().get() == Speed.STEP);
    screen.showAside(page, view.guide()::presentedStep, view.chartsToPresent(live));
  }
}
