package org.quipu.ui.live.panels;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.live.split.DecompositionStage;
import org.quipu.ui.live.split.LoadChart;
import org.quipu.ui.live.split.SplitModel;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** The stages of the decomposition, the work of the logical processes, and their number. */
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
  private final MenuButton pin = new MenuButton("Paint");
  private final Button unpin = new Button("Clear paint");
  private final Button run = new Button("Run like this");
  private final Button measure = new Button("Measure");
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
    measure.setAccessibleText("Measure the speed-up");
    measure.setTooltip(
        new Tooltip("Times this partition and one thread, for a second or two each"));
    measure.setOnAction(
        event -> {
          Objects.requireNonNull(shown).model().pause(); // It would take the cores.
          Objects.requireNonNull(shown).split().measure();
        });
    Stream.of(run, measure, pin, unpin).forEach(each -> each.getStyleClass().add(Styles.SMALL));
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
    pin.setAccessibleText("Paint places into a logical process");
    unpin.setOnAction(event -> Objects.requireNonNull(shown).split().unpinAll());
    back.getStyleClass().removeAll(Styles.FLAT, "tool");
    next.getStyleClass().removeAll(Styles.FLAT, "tool");
    root =
        Parts.columns(
            List.of(38, 29, 33),
            Parts.column(
                Parts.row(back, next, title), Parts.scrolling(new VBox(6, problem, sentence))),
            graph,
            Parts.scrolling(
                new VBox(
                    4,
                    count,
                    slider,
                    new FlowPane(4, 4, run, measure, pin, unpin),
                    prediction,
                    caveat)));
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
    measure.setDisable(run.isDisable());
    graph.show(model.partition().<Chart>map(LoadChart::new).orElse(Chart.BLANK));
    title.setText("");
    sentence.setText(model.problem().isEmpty() ? "Weighing the net with a short run…" : "");
    prediction.setText("");
    caveat.setText("");
    if (model.explanation().isPresent() && model.partition().isPresent()) {
      describe(model, model.explanation().get(), model.partition().get());
    }
    offerPaint(live, model);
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
    int cores = Runtime.getRuntime().availableProcessors();
    prediction.setText(
        "Speed-up predicted: "
            + Shorthand.significant(partition.predictedSpeedUp(cores), 3)
            + " · measured: "
            + model.measurement().map(SplitPanel::measured).orElse("not yet"));
    caveat.setText(
        "Predicted for "
            + (parts > cores
                ? Shorthand.count(cores, "core")
                    + " (with "
                    + parts
                    + ": "
                    + Shorthand.significant(partition.predictedSpeedUp(parts), 3)
                    + ")"
                : "a core for each LP")
            + " and free barriers. The best with any number of LPs and cores is "
            + Shorthand.significant(Collections.max(explanation.speedUps()), 3)
            + ".");
  }

  private static String measured(EngineComparison timing) {
    OptionalDouble speedUp = timing.speedUp();
    if (speedUp.isPresent()) {
      return Shorthand.significant(speedUp.getAsDouble(), 3);
    }
    return timing.problem().isEmpty() ? "running…" : timing.problem();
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
        : model.verdict().map(verdict -> verdict + "\n").orElse("")
            + explanation.text().limit(partition)
            + " "
            + partition.reason();
  }

  private void offerPaint(LiveDocument live, SplitModel model) {
    List<String> places = model.placesOf(live.document().selection());
    int parts = model.partition().map(split -> split.parts().size()).orElse(1);
    int brush = model.brush().get();
    pin.setDisable(parts == 1);
    pin.setText(brush == CompiledNet.NONE ? "Paint" : "Painting LP " + (brush + 1));
    Parts.show(unpin, !model.pins().isEmpty());
    if (pin.isShowing()) {
      return;
    }
    pin.getItems().clear();
    for (int lp : IntStream.range(0, parts).toArray()) {
      MenuItem item =
          new MenuItem(
              "LP "
                  + (lp + 1)
                  + (places.isEmpty() ? ": click or drag on the net" : ": the selection"));
      item.setOnAction(
          event -> {
            if (places.isEmpty()) {
              model.brush().set(lp);
            } else {
              model.pin(places, lp);
              live.document().select(List.of());
            }
          });
      pin.getItems().add(item);
    }
    if (brush != CompiledNet.NONE) {
      MenuItem stop = new MenuItem("Stop painting");
      stop.setOnAction(event -> model.brush().set(CompiledNet.NONE));
      pin.getItems().add(stop);
    }
  }
}
