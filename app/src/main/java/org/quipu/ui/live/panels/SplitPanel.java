package org.quipu.ui.live.panels;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.decomposition.Partition;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.split.DecompositionStage;
import org.quipu.ui.live.split.SplitModel;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** The stages of the decomposition, the graph of logical processes, and their number. */
public final class SplitPanel implements LivePanel {
  private final Button back =
      Buttons.icon(MaterialDesignC.CHEVRON_LEFT, "Previous scene", () -> turn(-1));
  private final Button next =
      Buttons.icon(MaterialDesignC.CHEVRON_RIGHT, "Next scene", () -> turn(1));
  private final Label title = Parts.heading("");
  private final Label sentence = Parts.text("");
  private final ChartView graph = new ChartView();
  private final Label count = Parts.heading("");
  private final Slider slider = new Slider(1, 2, 2);
  private final Label prediction = Parts.text("");
  private final Label caveat = Parts.muted("");
  private final MenuButton pin = new MenuButton("Pin selection to");
  private final Button unpin = new Button("Unpin all");
  private final Button run = new Button("Run like this");
  private final Label problem = Parts.text("", "live-warning");
  private final GridPane root;
  private @Nullable LiveDocument shown;
  private boolean filling;

  /** {@code startRun} starts the run of the document in front afresh. */
  public SplitPanel(Runnable startRun) {
    run.setAccessibleText("Run with this partition");
    run.setOnAction(
        event -> {
          Objects.requireNonNull(shown).split().adopt();
          startRun.run();
        });
    slider.setAccessibleText("Number of logical processes");
    slider.setBlockIncrement(1);
    slider.setMajorTickUnit(1);
    slider.setMinorTickCount(0);
    slider.setSnapToTicks(true);
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!filling && shown != null) {
                shown.split().parts().set((int) Math.round(slider.getValue()));
              }
            });
    pin.setAccessibleText("Pin the selected places");
    unpin.setOnAction(event -> Objects.requireNonNull(shown).split().unpinAll());
    back.getStyleClass().removeAll(Styles.FLAT, "tool");
    next.getStyleClass().removeAll(Styles.FLAT, "tool");
    root =
        Parts.columns(
            List.of(35, 33, 32),
            Parts.column(
                Parts.row(back, next, title), Parts.scrolling(new VBox(6, problem, sentence))),
            graph,
            Parts.scrolling(
                new VBox(
                    5, count, slider, prediction, caveat, new FlowPane(6, 4, run, pin, unpin))));
  }

  @Override
  public Node node() {
    return root;
  }

  private void turn(int scenes) {
    SplitModel model = Objects.requireNonNull(shown).split();
    model.showStage(model.stageIndex() + scenes);
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    SplitModel model = live.split();
    model.update();
    problem.setText(model.problem());
    Parts.show(problem, !model.problem().isEmpty());
    back.setDisable(model.explanation().isEmpty() || model.stageIndex() == 0);
    next.setDisable(model.explanation().isEmpty() || model.isAtEnd());
    slider.setDisable(model.explanation().isEmpty());
    run.setDisable(model.partition().filter(split -> split.parts().size() > 1).isEmpty());
    graph.show(model.partition().<Chart>map(ProcessGraph::new).orElse(Chart.BLANK));
    title.setText("");
    sentence.setText(model.problem().isEmpty() ? "Weighing the net with a short run…" : "");
    prediction.setText("");
    caveat.setText("");
    if (model.explanation().isPresent() && model.partition().isPresent()) {
      describe(model, model.explanation().get(), model.partition().get());
    }
    offerPins(live, model);
  }

  private void describe(SplitModel model, SplitModel.Explanation explanation, Partition partition) {
    int parts = partition.parts().size();
    title.setText(
        String.format(
            Locale.ROOT,
            "%d of %d: %s",
            model.stageIndex() + 1,
            explanation.stages().size() + 1,
            model.stage().map(DecompositionStage::title).orElse("Logical processes")));
    sentence.setText(
        model
            .stage()
            .map(DecompositionStage::sentence)
            .orElse(ending(model, explanation, partition)));
    filling = true;
    slider.setMax(Math.max(model.parts().get(), Math.max(2, explanation.speedUps().size())));
    if (!slider.isValueChanging()) {
      slider.setValue(model.parts().get());
    }
    filling = false;
    count.setText(
        "Logical processes: "
            + model.parts().get()
            + (parts < model.parts().get() ? " asked for, " + parts + " possible" : ""));
    prediction.setText(
        "Predicted speed-up: "
            + Shorthand.significant(partition.speedUpBound(), 3)
            + " (with any number: "
            + Shorthand.significant(Collections.max(explanation.speedUps()), 3)
            + ")");
    int cores = Runtime.getRuntime().availableProcessors();
    caveat.setText(
        "A prediction, not a measurement: it assumes free barriers and a core for each"
            + (parts > cores ? ", and this machine has " + cores + "." : "."));
  }

  private static String ending(
      SplitModel model, SplitModel.Explanation explanation, Partition partition) {
    if (model.isHeldTogether()) {
      return "The net does not split. "
          + explanation.obstacle().sentence()
          + " It is marked in red.";
    }
    return partition.parts().size() == 1
        ? "With one logical process, the run is sequential."
        : "The pieces are put in the order in which tokens flow, weighed by a short run, and cut into "
            + partition.parts().size()
            + " logical processes (LPs) of about equal work, with little traffic between them. "
            + partition.reason();
  }

  private void offerPins(LiveDocument live, SplitModel model) {
    List<String> places =
        model.explanation().stream()
            .map(SplitModel.Explanation::locator)
            .flatMap(
                locator ->
                    locator.placesIn(live.document().selection()).stream()
                        .map(place -> locator.net().places().get(place).id()))
            .toList();
    pin.setDisable(places.isEmpty());
    pin.setText(places.isEmpty() ? "Select a place to pin" : "Pin selection to");
    Parts.show(unpin, !model.pins().isEmpty());
    if (!pin.isShowing()) {
      pin.getItems().clear();
      for (int lp : IntStream.range(0, model.parts().get()).toArray()) {
        MenuItem item = new MenuItem("LP " + (lp + 1));
        item.setOnAction(event -> model.pin(places, lp));
        pin.getItems().add(item);
      }
    }
  }
}
