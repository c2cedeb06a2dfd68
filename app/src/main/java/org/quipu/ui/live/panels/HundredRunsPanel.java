package org.quipu.ui.live.panels;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.charts.IntervalChart;
import org.quipu.io.results.OverviewText;
import org.quipu.query.MetricTitles;
import org.quipu.results.Estimate;
import org.quipu.statistics.Coverage;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.history.TrackedFigure;
import org.quipu.ui.live.run.HundredRuns;
import org.quipu.ui.shell.Parts;

/** Shows what a confidence interval means, by drawing those of 100 runs against the true value. */
public final class HundredRunsPanel implements LivePanel {
  private static final String START = "Make 100 runs";

  private final ChartView chart = new ChartView();
  private final Label summary = Parts.text("");
  private final Button start = new Button(START);
  private final ComboBox<TrackedFigure> figure =
      Parts.choice("Figure of the runs", HundredRunsPanel::title);
  private final VBox root;
  private @Nullable LiveDocument shown;

  public HundredRunsPanel() {
    start.setMinWidth(Button.USE_PREF_SIZE);
    start.setOnAction(event -> startOrStop());
    figure.setMinWidth(200);
    figure.setPrefWidth(270);
    figure.setOnAction(event -> draw());
    summary.setAccessibleText("State of the 100 runs");
    Node bar = Parts.row(start, figure, summary);
    bar.getStyleClass().add("live-bar");
    root = Parts.column(bar, chart);
  }

  private static String title(TrackedFigure measure) {
    return measure.locationLabel()
        + ": "
        + MetricTitles.of(measure.metric(), measure.kind()).toLowerCase(Locale.ROOT);
  }

  @Override
  public Node node() {
    return root;
  }

  private void startOrStop() {
    if (shown != null) {
      shown
          .hundredRuns()
          .filter(HundredRuns::isRunning)
          .ifPresentOrElse(HundredRuns::stop, shown::makeHundredRuns);
      draw();
    }
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    live.hundredRuns()
        .map(HundredRuns::measures)
        .filter(measures -> !measures.isEmpty())
        .ifPresent(measures -> Parts.offer(figure, measures));
    draw();
  }

  @Override
  public void forget(LiveDocument closed) {
    if (closed.equals(shown)) {
      shown = null;
    }
  }

  private void draw() {
    LiveDocument live = shown;
    HundredRuns runs = live == null ? null : live.hundredRuns().orElse(null);
    TrackedFigure measure = figure.getValue();
    start.setText(runs != null && runs.isRunning() ? "Stop the runs" : START);
    start.setAccessibleText(start.getText());
    Parts.show(figure, runs != null && !runs.measures().isEmpty());
    if (live == null || runs == null || measure == null || runs.estimates(measure).isEmpty()) {
      chart.show(Chart.BLANK);
      summary.setText(runs == null ? introduction() : state(runs));
      return;
    }
    List<Estimate> estimates = runs.estimates(measure);
    boolean known = runs.truth(measure).isPresent();
    double reference = runs.truth(measure).orElseGet(() -> Coverage.meanOf(estimates));
    String name = known ? "true value" : "mean of the runs";
    chart.show(
        new IntervalChart(
            OverviewText.withUnit(
                title(measure), measure.metric(), runs.net().annotations().timeUnit()),
            "run, from the seed " + runs.firstSeed() + " on",
            estimates,
            HundredRuns.COUNT,
            name + " " + Shorthand.plain(reference),
            reference));
    boolean current = runs.areOf(live.document().net(), live.model().settings());
    summary.setText(
        ((current ? "" : "These are of an earlier net or settings. ")
                + describe(Coverage.of(estimates, reference), name)
                + (known ? " " : " The true value is not known, so a bias would not show. ")
                + runs.problem().lines().findFirst().orElse(""))
            .strip());
  }

  private static String introduction() {
    return "Runs the net with 100 seeds, as under Run Settings, and draws each run's confidence"
        + " interval against the true value.";
  }

  private static String state(HundredRuns runs) {
    if (!runs.problem().isEmpty()) {
      return runs.problem().lines().findFirst().orElse("");
    }
    if (runs.isRunning()) {
      return "The first run is under way. A length under Run Settings makes the runs shorter.";
    }
    return runs.done() == 0 ? introduction() : "The runs measure no figure.";
  }

  private static String describe(Coverage coverage, String name) {
    String lacking =
        coverage.without() == 0 ? "" : " Runs without an interval: " + coverage.without() + ".";
    return coverage.intervals() == 0
        ? lacking.strip()
        : "%s of %s intervals contain the %s. Too low: %s. Too high: %s.%s"
            .formatted(
                coverage.containing(),
                coverage.intervals(),
                name,
                coverage.below(),
                coverage.above(),
                lacking);
  }
}
