package org.quipu.ui.live.rounds;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Shorthand;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.simulation.Engine;
import org.quipu.spacetime.Commentary;
import org.quipu.spacetime.SpaceTime;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.Parts;

/** The space-time diagram of the run in front, with what it shows in words. */
public final class SpaceTimePanel implements LivePanel {
  private static final List<Engine> ENGINES = List.of(Engine.PIPELINE, Engine.WINDOW, Engine.TFP);
  private static final int MOST_PROCESSES = 8;

  private final SpaceTimeView view = new SpaceTimeView(this::select, this::update);

  // Menus, since a combo box would start a run for each entry that the arrow keys pass.
  private final MenuButton engine = new MenuButton();
  private final MenuButton processes = new MenuButton();
  private final MenuButton demonstrate = new MenuButton("Ignore a horizon");
  private final Label sentence = Parts.text("");
  private final Node root;
  private @Nullable LiveDocument shown;

  public SpaceTimePanel() {
    engine.setAccessibleText("Engine of the diagram");
    ENGINES.forEach(each -> offer(engine, each.label(), settings -> settings.engine.set(each)));
    processes.setAccessibleText("Logical processes of the diagram");
    for (int count : IntStream.rangeClosed(2, MOST_PROCESSES).toArray()) {
      offer(
          processes,
          Shorthand.count(count, "LP"),
          settings -> {
            settings.pins.set(Map.of());
            settings.threads.set(count);
          });
    }
    demonstrate.setAccessibleText("Let a logical process ignore its horizon");
    demonstrate.setTooltip(
        new Tooltip("Starts afresh, and shows what goes wrong. There are no results."));
    FlowPane controls = new FlowPane(4, 4, engine, processes, demonstrate);
    Stream.of(engine, processes, demonstrate)
        .forEach(each -> each.getStyleClass().add(Styles.SMALL));
    root =
        Parts.columns(
            List.of(29, 71), Parts.column(controls, Parts.scrolling(sentence)), view.node());
  }

  @Override
  public Node node() {
    return root;
  }

  private void offer(MenuButton menu, String title, Consumer<RunSettings> change) {
    MenuItem item = new MenuItem(title);
    item.setOnAction(event -> choose(change));
    menu.getItems().add(item);
  }

  /** Starts afresh with other settings, and shows the first round. */
  private void choose(Consumer<RunSettings> change) {
    if (shown != null) {
      RunModel model = shown.model();
      change.accept(model.settings());
      if (RunSettings.showsProcesses(model.settings().engine.get())) {
        model.close();
        model.speed().set(Speed.STEP);
        model.nextRound();
      }
    }
  }

  private void select(RoundTrace.@Nullable Event event) {
    if (shown != null) {
      shown.layers().select(event);
    }
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    update();
  }

  @Override
  public void forget(LiveDocument closed) {
    if (closed.equals(shown)) {
      shown = null;
      view.show(null, null, "");
    }
  }

  private void update() {
    if (shown == null) {
      return;
    }
    RunModel model = shown.model();
    SpaceTime diagram = model.liveRun().flatMap(LiveRun::diagram).orElse(null);
    view.show(diagram, shown.layers().selected().orElse(null), hint(model));
    Optional<String> straggler =
        Optional.ofNullable(diagram)
            .flatMap(SpaceTime::straggler)
            .map(late -> new Commentary(Objects.requireNonNull(diagram)).straggler(late));
    sentence.setText(view.sentence().or(() -> straggler).orElseGet(() -> overview(diagram)));
    Engine chosen = model.settings().engine.get();
    int threads = model.settings().threads.get();
    engine.setText(ENGINES.contains(chosen) ? chosen.label() : "Engine");
    int asked = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    processes.setText(Shorthand.count(diagram == null ? asked : diagram.processes(), "LP"));
    Parts.show(processes, chosen != Engine.TFP);
    offerDemonstrations(model, diagram);
  }

  private void offerDemonstrations(RunModel model, @Nullable SpaceTime diagram) {
    if (demonstrate.isShowing()) {
      return;
    }
    List<Integer> fed =
        diagram == null || diagram.isProtocol()
            ? List.of()
            : IntStream.range(0, diagram.processes())
                .filter(lp -> diagram.progress(lp).awaited() != CompiledNet.NONE)
                .boxed()
                .toList();
    demonstrate.getItems().clear();
    for (int lp : fed.isEmpty() ? List.of(CompiledNet.NONE) : fed) {
      MenuItem item =
          new MenuItem("Let " + (lp < 0 ? "an LP" : "LP " + (lp + 1)) + " ignore its horizon");
      item.setOnAction(event -> model.ignoreHorizon(lp));
      demonstrate.getItems().add(item);
    }
  }

  private static String hint(RunModel model) {
    if (!RunSettings.showsProcesses(model.engine())) {
      return "Choose an engine: pipeline for an open net, window for cycles, or tfp.";
    }
    if (!model.showsRounds()) {
      return "The token game has no diagram. In Step or Watch, clear Token game under the net.";
    }
    return model.speed().get() == Speed.STEP
        ? "Press Next event (F7) or Next round (F9)."
        : "The diagram is drawn in Step and Watch. Press F7 for the next event.";
  }

  private static String overview(@Nullable SpaceTime diagram) {
    if (diagram == null) {
      return "Each logical process (LP) has a line over model time. It may only run up to its"
          + " horizon, before which no token can reach it any more.";
    }
    return new Commentary(diagram).round()
        + (diagram.processes() == 1
            ? " The net is one LP here, so nothing is sent or awaited."
            : " Point at a line to read what that LP waits for. Select a dot to see it on the net.");
  }
}
