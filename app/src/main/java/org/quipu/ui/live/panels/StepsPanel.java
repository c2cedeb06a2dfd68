package org.quipu.ui.live.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.GridPane;
import org.quipu.animation.Move;
import org.quipu.animation.StepDetail;
import org.quipu.captions.Shorthand;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.Stepper.Pending;
import org.quipu.net.Timing;
import org.quipu.simulation.Engine;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.shell.Parts;

/** The token game in lists: what can fire, what is due, what has happened, and what to wait for. */
public final class StepsPanel implements LivePanel {
  /** A line of a list, with what a click on it does. */
  private record Line(String text, Runnable action) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final ListView<Line> enabled = list("Enabled modes");
  private final ListView<Line> pending = list("Pending events");
  private final ListView<Line> history = list("History");
  private final Conditions conditions = new Conditions();
  private final GridPane root =
      Parts.columns(
          List.of(20, 28, 28, 24),
          Parts.column(Parts.heading("Enabled: click to fire"), enabled),
          Parts.column(Parts.heading("Pending events"), pending),
          Parts.column(Parts.heading("History: click to go back"), history),
          conditions.node());

  private static ListView<Line> list(String name) {
    ListView<Line> list = new ListView<>();
    list.setAccessibleText(name);
    list.getStyleClass().add("live-list");
    list.setPlaceholder(Parts.muted(""));
    list.setMinSize(0, 0);
    Parts.onActivated(
        list,
        () -> {
          Line line = list.getSelectionModel().getSelectedItem();
          list.getSelectionModel().clearSelection();
          if (line != null) {
            line.action().run();
          }
        });
    return list;
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    RunModel model = live.model();
    conditions.refresh(live);
    LiveRun liveRun = model.liveRun().orElse(null);
    StepDetail detail = liveRun == null ? null : liveRun.detail().orElse(null);
    if (liveRun == null || detail == null) {
      fill(
          enabled,
          Stream.empty(),
          !model.showsRounds()
              ? "Choose Step or Watch."
              : model.engine() == Engine.PIPELINE
                  ? "Choose Step, and tick Token game under the net."
                  : "Not with this engine.");
      fill(pending, Stream.empty(), "");
      fill(history, Stream.empty(), "");
      return;
    }
    CompiledNet net = liveRun.compiled().orElseThrow();
    fill(
        enabled,
        detail.enabledModes().stream()
            .filter(mode -> model.isAlive())
            .map(mode -> new Line(Move.modeName(net, mode), () -> model.fire(mode))),
        detail.pending().isEmpty() ? "None: a deadlock." : "None until the next event.");
    fill(
        pending,
        detail.pending().stream().map(event -> new Line(describe(net, event), () -> {})),
        "None.");
    List<Line> past = new ArrayList<>();
    for (Move move : liveRun.moves()) {
      if (move.number() > detail.earliest()) {
        String text = at(move.step().time()) + move.describe(net);
        past.add(new Line(text, () -> model.rewindTo(move.number())));
      }
    }
    Collections.reverse(past);
    fill(history, past.stream(), "Nothing yet.");
  }

  private static void fill(ListView<Line> list, Stream<Line> lines, String ifEmpty) {
    list.getItems().setAll(lines.toList());
    ((Label) list.getPlaceholder()).setText(ifEmpty);
  }

  private static String describe(CompiledNet net, Pending event) {
    return at(event.time())
        + (event.queue() == CompiledNet.NONE
            ? Move.modeName(net, event.mode())
                + (net.transitionOf(event.mode()).timing() == Timing.CONSUME_AT_START
                    ? " delivers"
                    : " fires")
            : net.queues().get(event.queue()).name() + " ends a service");
  }

  static String at(double time) {
    return "at " + Shorthand.clock(time) + ":  ";
  }
}
