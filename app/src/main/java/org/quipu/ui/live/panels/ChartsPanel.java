package org.quipu.ui.live.panels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.ElementLocator;
import org.quipu.captions.Shorthand;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.charts.Placeholder;
import org.quipu.charts.ReferenceLine;
import org.quipu.charts.ReferenceLine.Kind;
import org.quipu.compile.CompiledNet;
import org.quipu.editing.Lists;
import org.quipu.execution.RoundSnapshot;
import org.quipu.io.results.OverviewText;
import org.quipu.query.MetricTitles;
import org.quipu.results.Estimate;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.history.EstimateHistory;
import org.quipu.ui.live.history.LiveMetric;
import org.quipu.ui.live.history.TrackedFigure;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.shell.Parts;

/** Population, utilisation and throughput round by round, and any estimate as it settles. */
public final class ChartsPanel implements LivePanel {
  private static final String ESTIMATE = "Estimate";
  private static final long SETTLED_EVENTS = 100_000;

  private final Map<LiveMetric, ChartView> liveCharts = new EnumMap<>(LiveMetric.class);
  private final ChartView estimate = new ChartView();
  private final ComboBox<TrackedFigure> location =
      Parts.choice("Place of the estimate", TrackedFigure::locationLabel);
  private final ComboBox<Metric> metric = Parts.choice("Metric of the estimate", MetricTitles::of);
  private final GridPane root;
  private @Nullable LiveDocument shown;
  private List<Object> chosenFor = List.of();
  private List<Integer> places = List.of();
  private boolean chosenByUser;

  public ChartsPanel() {
    List<Node> charts = new ArrayList<>();
    for (LiveMetric liveMetric : LiveMetric.values()) {
      charts.add(liveCharts.computeIfAbsent(liveMetric, any -> new ChartView()));
    }
    charts.add(Parts.column(Parts.row(location, metric), estimate));
    root = Parts.columns(List.of(20, 20, 20, 40), charts.toArray(Node[]::new));
    location.setPrefWidth(150);
    Parts.stretched(location);
    metric.setPrefWidth(170);
    metric.setMinWidth(Region.USE_PREF_SIZE);
    metric.getItems().setAll(Metric.values());
    metric.setValue(Metric.MEAN_RESIDENCE_TIME);
    location.setOnAction(event -> changeLocation());
    location.valueProperty().subscribe(this::nameMetrics);
    metric.setOnAction(event -> showEstimate());
    // Only a list that the user has opened holds a choice that must be kept.
    location.setOnShown(event -> chosenByUser = true);
    metric.setOnShown(event -> chosenByUser = true);
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    LiveRun liveRun = live.model().liveRun().orElse(null);
    RoundSnapshot snapshot = liveRun == null ? null : liveRun.snapshot().orElse(null);
    if (liveRun == null || snapshot == null) {
      liveCharts.forEach(
          (liveMetric, chart) -> chart.show(new Placeholder(liveMetric.title(), "")));
      Parts.offer(location, List.of());
      estimate.show(new Placeholder(ESTIMATE, "Press Run, and select places to chart."));
      return;
    }
    CompiledNet net = liveRun.compiled().orElseThrow();
    choosePlaces(live, liveRun, snapshot);
    liveCharts.forEach(
        (liveMetric, chart) -> {
          List<Curve> curves = new ArrayList<>();
          for (int at : places) {
            List<Point> points = liveRun.history().trace(at, liveMetric).points();
            curves.add(new Curve(net.places().get(at).name(), points));
          }
          chart.show(
              new CurveChart(liveMetric.title(), timeAxis(liveRun), CurveChart.Style.LIVE, curves)
                  .with(List.of(warmUp(snapshot, ""))));
        });
    showEstimate();
  }

  /** Without a selection, places are chosen at the start and once it is known which are busy. */
  private void choosePlaces(LiveDocument live, LiveRun liveRun, RoundSnapshot snapshot) {
    Set<String> selection = live.document().selection();
    boolean settled = snapshot.events() > SETTLED_EVENTS || live.model().results().isPresent();
    Optional<Results> estimates = liveRun.history().estimates().latest();
    List<Object> reasons =
        List.of(
            liveRun, selection, settled, estimates.isPresent(), live.model().results().isPresent());
    if (reasons.equals(chosenFor)) {
      return;
    }
    chosenFor = reasons;
    CompiledNet net = liveRun.compiled().orElseThrow();
    ElementLocator locator = new ElementLocator(liveRun.net(), net);
    List<Integer> selected = locator.placesIn(selection);
    places = ChartChoice.places(selected, locator, liveRun.overview(), snapshot);
    List<TrackedFigure> ofPlaces = ChartChoice.locations(net, places);
    List<TrackedFigure> ofSummary = ChartChoice.summary(liveRun.overview());
    List<TrackedFigure> offered =
        selected.isEmpty() ? Lists.concat(ofSummary, ofPlaces) : Lists.concat(ofPlaces, ofSummary);
    chosenByUser &= location.getValue() != null && offered.contains(location.getValue());
    Parts.offer(location, offered);
    estimates
        .filter(any -> !chosenByUser)
        .flatMap(results -> ChartChoice.firstMeasured(offered, results))
        .ifPresent(this::choose);
  }

  private void choose(TrackedFigure measure) {
    location.getItems().stream()
        .filter(
            at -> at.kind() == measure.kind() && at.locationLabel().equals(measure.locationLabel()))
        .findFirst()
        .ifPresent(location::setValue);
    metric.setValue(measure.metric());
  }

  /** A new button, since the old one keeps its text for as long as the metric is the same. */
  private void nameMetrics(@Nullable TrackedFigure at) {
    if (at != null) {
      metric.setConverter(Parts.naming(each -> MetricTitles.of(each, at.kind())));
      metric.setButtonCell(
          new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Metric item, boolean empty) {
              super.updateItem(item, empty);
              setText(item == null ? "" : MetricTitles.of(item, at.kind()));
            }
          });
    }
  }

  /** Keeps the metric if the new location has it, and otherwise takes one that it has. */
  private void changeLocation() {
    TrackedFigure at = location.getValue();
    if (at != null) {

      TrackedFigure kept =
          new TrackedFigure(at.kind(), at.location(), at.color(), metric.getValue());
      Optional.ofNullable(shown)
          .flatMap(live -> live.model().liveRun())
          .flatMap(run -> run.history().estimates().latest())
          .filter(results -> kept.in(results).isEmpty())
          .flatMap(results -> ChartChoice.firstMeasured(List.of(at), results))
          .ifPresent(measured -> metric.setValue(measured.metric()));
    }
    showEstimate();
  }

  private static String timeAxis(LiveRun liveRun) {
    return OverviewText.withUnit("time", Metric.MEAN_RESIDENCE_TIME, liveRun.overview().timeUnit());
  }

  private void showEstimate() {
    LiveDocument live = shown;
    TrackedFigure at = location.getValue();
    LiveRun liveRun = live == null ? null : live.model().liveRun().orElse(null);
    if (live == null || liveRun == null || at == null || liveRun.snapshot().isEmpty()) {
      return;
    }
    TrackedFigure measure =
        new TrackedFigure(at.kind(), at.location(), at.color(), metric.getValue());
    // The lists above the chart say this too, but a presentation shows it without them.
    estimate.setAccessibleHelp(
        at.locationLabel() + ": " + MetricTitles.of(measure.metric(), at.kind()));
    EstimateHistory history = liveRun.history().estimates();
    Optional<Results> latest = history.latest();
    List<Point> points = history.trace(measure).points();
    if (points.isEmpty()) {
      String reason =
          latest.isEmpty() ? "Estimates begin after the warm-up." : "This is not measured here.";
      estimate.show(new Placeholder(ESTIMATE, reason));
      return;
    }
    List<ReferenceLine> lines = new ArrayList<>();
    lines.add(warmUp(liveRun.snapshot().orElseThrow(), "end of warm-up"));
    Optional<Double> exact = live.known().of(measure);
    exact.ifPresent(
        y -> lines.add(new ReferenceLine(Kind.EXACT, "— exact " + Shorthand.plain(y), y)));
    Optional<Estimate> now = latest.flatMap(measure::in);
    latest
        .flatMap(results -> ChartChoice.target(liveRun, measure, results))
        .filter(target -> now.isPresent() && target < Math.abs(now.get().value()))
        .ifPresent(
            target -> {
              lines.add(
                  new ReferenceLine(Kind.LIMIT, "target", now.orElseThrow().value() + target));
              lines.add(new ReferenceLine(Kind.LIMIT, "", now.orElseThrow().value() - target));
            });
    String title =
        OverviewText.withUnit(
            ESTIMATE + now.map(value -> " " + Shorthand.estimate(value)).orElse(""),
            measure.metric(),
            liveRun.overview().timeUnit());
    List<Curve> curves = List.of(new Curve("", points));
    estimate.show(
        new CurveChart(title, timeAxis(liveRun), CurveChart.Style.CONVERGING, curves).with(lines));
  }

  private static ReferenceLine warmUp(RoundSnapshot snapshot, String label) {
    double end = snapshot.warmUpEnd();
    return new ReferenceLine(Kind.WARM_UP, label, end > 0 ? end : Double.NaN);
  }
}
