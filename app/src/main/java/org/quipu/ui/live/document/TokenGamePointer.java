package org.quipu.ui.live.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.quipu.compile.CompiledNet;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.canvas.PointerHandler;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Parts;

/**
 * The canvas in the token game: a click or Enter fires, and pointing tells what a transition lacks.
 */
final class TokenGamePointer implements PointerHandler {
  private static final int MOST_LINES = 9;

  private final DocumentTab tab;
  private final RunModel model;
  private final Label tip = Parts.text("", "floating", "live-tip");
  private int pointedAt = CompiledNet.NONE;

  TokenGamePointer(DocumentTab tab, RunModel model) {
    this.tab = tab;
    this.model = model;
    tip.setManaged(false);
    tip.setMouseTransparent(true);
    tip.setVisible(false);
    tip.setAccessibleText("What the transition lacks");
    tab.stack().getChildren().add(tip);
    tab.canvas().addPointerHandler(this);
    tab.canvas().addEventFilter(KeyEvent.KEY_PRESSED, this::fireOnEnter);
    model.speed().addListener((speed, before, now) -> left());
  }

  @Override
  public boolean pressed(Pointer pointer) {
    return fire(
        transitionOf(pointer.element()),
        new Point2D(pointer.event().getScreenX(), pointer.event().getScreenY()));
  }

  private void fireOnEnter(KeyEvent key) {
    NetCanvas canvas = tab.canvas();
    Set<String> selection = tab.document().selection();
    Optional<String> id = selection.stream().findFirst().filter(any -> selection.size() == 1);
    if (key.getCode() == KeyCode.ENTER && !key.isAltDown()) {
      id.flatMap(canvas.diagram()::box)
          .map(box -> canvas.localToScreen(canvas.view().toScreen(box.centre())))
          .ifPresent(
              screen -> {
                if (fire(transitionOf(id), screen)) {
                  key.consume();
                }
              });
    }
  }

  /** Fires the one mode that is enabled, or offers several. Returns whether there was any. */
  private boolean fire(int transition, Point2D screen) {
    if (transition == CompiledNet.NONE || !model.canFire()) {
      return false;
    }
    left();
    CompiledNet net = model.liveRun().flatMap(LiveRun::compiled).orElseThrow();
    List<Integer> modes =
        model.liveRun().flatMap(LiveRun::detail).orElseThrow().enabledModes().stream()
            .filter(mode -> net.modes().get(mode).transition() == transition)
            .toList();
    if (modes.size() == 1) {
      model.fire(modes.get(0));
    } else if (!modes.isEmpty()) {
      ContextMenu menu = new ContextMenu();
      for (int mode : modes) {
        MenuItem item = new MenuItem("Fire in mode " + net.modes().get(mode).name());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> model.fire(mode));
        menu.getItems().add(item);
      }
      menu.show(tab.canvas().getScene().getWindow(), screen.getX(), screen.getY());
    }
    return !modes.isEmpty();
  }

  @Override
  public boolean hovered(Pointer pointer) {
    int transition = model.isRunning() ? CompiledNet.NONE : transitionOf(pointer.element());
    if (transition != pointedAt) {
      left();
      pointedAt = transition;
      if (transition != CompiledNet.NONE) {
        model.explain(transition, lacks -> explain(transition, lacks, pointer.event()));
      }
    }
    return transition != CompiledNet.NONE;
  }

  @Override
  public void left() {
    pointedAt = CompiledNet.NONE;
    tip.setVisible(false);
  }

  private void explain(int transition, Map<Integer, List<String>> lacks, MouseEvent at) {
    if (transition != pointedAt) {
      return;
    }
    CompiledNet net = model.liveRun().flatMap(LiveRun::compiled).orElseThrow();
    List<String> lines = new ArrayList<>();
    lacks.forEach(
        (mode, reasons) ->
            lines.add(
                (lacks.size() > 1 ? net.modes().get(mode).name() + ": " : "")
                    + (reasons.isEmpty()
                        ? (model.canFire() ? "Click to fire." : "Enabled.")
                        : String.join(" ", reasons))));
    tip.setText(
        String.join("\n", lines.subList(0, Math.min(MOST_LINES, lines.size())))
            + (lines.size() > MOST_LINES ? "\n…" : ""));
    tip.applyCss();
    double width = Math.min(tip.prefWidth(-1), 32 * tip.getFont().getSize());
    double height = tip.prefHeight(width);
    boolean fitsBelow = at.getY() + 56 + height < tab.stack().getHeight();
    tip.resizeRelocate(
        Math.max(0, Math.min(at.getX() + 14, tab.stack().getWidth() - width)),
        fitsBelow ? at.getY() + 56 : Math.max(0, at.getY() - 24 - height),
        width,
        height);
    tip.setVisible(true);
  }

  private int transitionOf(Optional<String> element) {
    return model
        .liveRun()
        .filter(
            liveRun ->
                liveRun.detail().isPresent()
                    && model.speed().get() != Speed.RUN
                    && model.isShownOnNet())
        .flatMap(LiveRun::compiled)
        .map(net -> net.transitions().stream().map(CompiledNet.FlatTransition::id).toList())
        .flatMap(ids -> element.map(ids::indexOf))
        .orElse(CompiledNet.NONE);
  }
}
