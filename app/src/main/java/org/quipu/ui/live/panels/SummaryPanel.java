package org.quipu.ui.live.panels;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.editing.NetChanges;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RecentRuns.Entry;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.results.ResultsFeature;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.summary.SummaryModel;
import org.quipu.ui.summary.SummaryView;

/** The summary of the present run, compared with an earlier one once it has ended. */
public final class SummaryPanel implements LivePanel {
  private static final int MOST_CHANGES = 8;

  private final Workbench workbench;
  private final SummaryView view;
  private final Label outdated =
      Parts.text("These figures are of an earlier version of the net.", "live-warning");
  private final Label changes = Parts.muted("");
  private final ComboBox<Optional<Entry>> earlier =
      Parts.choice("Earlier run", run -> run.map(Entry::title).orElse("Earlier runs…"));
  private final Button open =
      Buttons.icon(MaterialDesignC.CHART_BAR, "Open this run in the explorer", this::open);
  private final HBox runs = Parts.row(Parts.stretched(earlier), open);
  private @Nullable LiveDocument shown;
  private List<Object> listedFor = List.of();
  private List<Object> describedFor = List.of();

  public SummaryPanel(Workbench workbench) {
    this.workbench = workbench;
    earlier.getStyleClass().add(Styles.SMALL);
    earlier.setOnAction(event -> showFigures());
    view =
        new SummaryView(
            new VBox(4, outdated, runs, changes),
            reason -> workbench.prompts().message("That cannot be done", reason));
  }

  @Override
  public Node node() {
    return view;
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    RunModel model = live.model();
    List<Entry> all = model.recent().all();
    boolean ended = model.results().isPresent();
    List<Object> reasons = List.of(live, all, ended);
    if (!reasons.equals(listedFor)) {
      listedFor = reasons;
      List<Optional<Entry>> items = new ArrayList<>(List.of(Optional.empty()));
      all.stream().skip(ended ? 1 : 0).forEach(run -> items.add(Optional.of(run)));
      earlier.getItems().setAll(items);
      earlier.setValue(model.recent().baseline().filter(any -> ended));
      Parts.show(runs, items.size() > 1);
    }
    showFigures();
  }

  private Optional<Entry> chosen() {
    return Optional.ofNullable(earlier.getValue()).flatMap(run -> run);
  }

  private void showFigures() {
    LiveDocument live = shown;
    if (live == null) {
      return;
    }
    RunModel model = live.model();
    // Looking again and again at a run under way would find differences that are only chance.
    Optional<Entry> baseline = chosen().filter(any -> model.results().isPresent());
    view.show(
        new SummaryModel(
            live.document(),
            model.liveRun().map(LiveRun::overview).orElse(Overview.EMPTY),
            baseline.map(run -> run.results().overview()).orElse(Overview.EMPTY),
            model.results().map(Results::findings).orElse(List.of()),
            model
                .liveRun()
                .flatMap(run -> run.history().estimates().latest())
                .map(Results::locations)
                .orElse(List.of()),
            baseline.map(run -> run.results().locations()).orElse(List.of())),
        placeholder(model));
    Parts.show(outdated, model.outdated().get());
    open.setDisable(chosen().isEmpty());
    List<Object> reasons = List.of(baseline, model.liveRun());
    if (!reasons.equals(describedFor)) {
      describedFor = reasons;
      changes.setText(baseline.map(run -> describe(run, model.liveRun().orElseThrow())).orElse(""));
    }
    Parts.show(changes, baseline.isPresent());
  }

  private static String placeholder(RunModel model) {
    if (model.liveRun().isEmpty()) {
      return "Press Run.";
    }
    return model.isAlive() && model.liveRun().orElseThrow().history().estimates().latest().isEmpty()
        ? "Response times begin after the warm-up."
        : "No flows";
  }

  private static String describe(Entry baseline, LiveRun run) {
    List<String> all = NetChanges.between(baseline.net(), run.net());
    if (all.isEmpty()) {
      return "The net is the same as in run " + baseline.number() + ".";
    }
    return "Changed since run "
        + baseline.number()
        + ":\n"
        + String.join("\n", all.stream().limit(MOST_CHANGES).toList())
        + (all.size() > MOST_CHANGES ? "\n… and " + (all.size() - MOST_CHANGES) + " more" : "");
  }

  private void open() {
    LiveDocument live = shown;
    if (live != null) {
      chosen()
          .ifPresent(
              run ->
                  ResultsFeature.explore(
                      workbench,
                      live.document().baseName() + ", run " + run.number(),
                      run.results(),
                      run.net()));
    }
  }
}
