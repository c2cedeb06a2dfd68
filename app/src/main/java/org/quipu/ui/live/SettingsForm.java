package org.quipu.ui.live;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.quipu.captions.Shorthand;
import org.quipu.simulation.ConflictRule;
import org.quipu.simulation.Engine;
import org.quipu.simulation.EngineOption;
import org.quipu.simulation.Matching;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.live.split.SplitModel;
import org.quipu.ui.shell.Parts;

/** The fields of a document's run settings, which take effect with the next run. */
final class SettingsForm extends GridPane {
  final TextField seed;
  private final RunSettings settings;

  /** Counted here, since {@link #getRowCount} leaves out the rows that are hidden. */
  private int rows;

  SettingsForm(RunSettings settings) {
    this.settings = settings;
    int cores = Runtime.getRuntime().availableProcessors();
    field("Fixed length", "as configured", settings.length);
    seed = field("Seed", "new for each run", settings.seed);
    ComboBox<Engine> engine =
        choice(
            "Engine",
            List.of(Engine.values()),
            Engine::label,
            settings.engine.get(),
            settings.engine::set);
    choice(
        "Threads",
        IntStream.rangeClosed(0, Math.max(cores, SplitModel.MOST_PARTS)).boxed().toList(),
        count -> count == 0 ? "one for each core (" + cores + ")" : count.toString(),
        settings.threads.get(),
        count -> {
          settings.threads.set(count);
          settings.pins.set(Map.of());
        });
    addEngineOptions(engine);
    addSynchronization(engine);
    Label about = Parts.muted("");
    engine.valueProperty().subscribe(chosen -> about.setText(describe(chosen)));
    add(about, 0, rows, 2, 1);
    setHgap(12);
  }

  private void addEngineOptions(ComboBox<Engine> engine) {
    Node slices =
        choice(
            "Slices",
            List.of(1, 2, 3, 4, 6, 8, 12, 16, 32, 64),
            String::valueOf,
            settings.slices.get(),
            settings.slices::set);
    Node matching =
        choice(
            "Matching",
            List.of(Matching.values()),
            one -> one.name().toLowerCase(Locale.ROOT),
            settings.matching.get(),
            settings.matching::set);
    Node tolerance =
        choice(
            "Tolerance",
            List.of(0.0, 0.01, 0.02, 0.05, 0.1, 0.2),
            share ->
                share == 0
                    ? "exact"
                    : "up to " + Shorthand.percent(share) + " of the tokens elsewhere",
            settings.tolerance.get(),
            settings.tolerance::set);
    Node rule =
        choice(
            "Conflicts",
            List.of(ConflictRule.values()),
            one -> one.name().toLowerCase(Locale.ROOT).replace('_', ' '),
            settings.conflictRule.get(),
            settings.conflictRule::set);
    slices.disableProperty().bind(engine.valueProperty().isNotEqualTo(Engine.TIME_PARALLEL));
    tolerance.disableProperty().bind(slices.disableProperty());
    matching.disableProperty().bind(slices.disableProperty());
    rule.disableProperty().bind(engine.valueProperty().isNotEqualTo(Engine.TFP));
  }

  private void addSynchronization(ComboBox<Engine> engine) {
    Node selective =
        choice(
            "Selective Receive",
            List.of(true, false),
            on -> on ? "on" : "off",
            settings.selectiveReceive.get(),
            settings.selectiveReceive::set);
    Node barrier =
        choice(
            "Barrier",
            List.of(BarrierAlgorithm.values()),
            one -> one.name().toLowerCase(Locale.ROOT),
            settings.barrier.get(),
            settings.barrier::set);
    Node waiting =
        choice(
            "Waiting",
            List.of(WaitStrategy.values()),
            one -> one.name().toLowerCase(Locale.ROOT),
            settings.waitStrategy.get(),
            settings.waitStrategy::set);
    engine
        .valueProperty()
        .subscribe(
            chosen -> {
              selective.setDisable(!EngineOption.SELECTIVE_RECEIVE.isReadBy(chosen));
              barrier.setDisable(!EngineOption.BARRIER.isReadBy(chosen));
              waiting.setDisable(!EngineOption.WAIT_STRATEGY.isReadBy(chosen));
            });
  }

  private static String describe(Engine engine) {
    return switch (engine) {
      case AUTO ->
          "Splits the net where that pays. The figures are those of the sequential engine.";
      case SEQUENTIAL -> "One thread takes the events in order.";
      case PIPELINE ->
          "Always splits the net, where tokens flow one way. The figures stay the same.";
      case WINDOW -> "Splits cycles too, as far as lookahead allows. The figures stay the same.";
      case TIME_PARALLEL -> "Simulates slices of the time axis side by side. It needs a length.";
      case TFP -> "Places and transitions agree on each firing by messages. Slow, but instructive.";
    };
  }

  private <T> ComboBox<T> choice(
      String name, List<T> items, Function<T, String> text, T value, Consumer<T> store) {
    ComboBox<T> box = Parts.choice(name, text);
    box.getItems().setAll(items);
    box.setValue(value);
    box.valueProperty().subscribe((before, now) -> store.accept(now));
    addField(name, box);
    return box;
  }

  private TextField field(String name, String ifEmpty, StringProperty value) {
    TextField field = new TextField(value.get());
    field.setPromptText(ifEmpty);
    field.setAccessibleText(name);
    field.textProperty().subscribe((before, now) -> value.set(now));
    addField(name, field);
    return field;
  }

  private void addField(String name, Control control) {
    Parts.stretched(control);
    Label label = Parts.caption(name);
    // What the chosen engine does not read takes no room.
    for (Control part : List.of(label, control)) {
      part.visibleProperty().bind(control.disableProperty().not());
      part.managedProperty().bind(part.visibleProperty());
      setMargin(part, new Insets(2, 0, 2, 0));
    }
    setHgrow(control, Priority.ALWAYS);
    control.setPrefWidth(120);
    addRow(rows++, label, control);
  }
}
