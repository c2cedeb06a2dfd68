package org.quipu.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.captions.Shorthand;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.ui.WindowTest;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.Speed;

class LiveWindowTest extends WindowTest {
  @Test
  void runningShowsChartsAndThenResultsThatAnEditMarksAsOutdated() {
    openExample("central-server", 5_000);
    fx(() -> live().model().settings().seed.set("1"));
    command("Run");
    awaitResultsTable();
    TableView<?> table = (TableView<?>) control("Results table");
    await(() -> table.getItems().size() == 4);
    fx(() -> LiveView.of(workbench).show(LiveTab.CHARTS));
    ChartView view = (ChartView) control("Chart of Utilisation");
    Curve busiest = get(() -> ((CurveChart) view.chart()).curves().get(0));
    assertThat(busiest.name()).isEqualTo("Slow disk");
    assertThat(busiest.points()).hasSizeGreaterThan(1);
    fx(() -> LiveView.of(workbench).show(LiveTab.RESULTS));
    Document document = document();
    fx(() -> document.edit("Delete", net -> Net.EMPTY));
    await(() -> shows("These results are of an earlier version"));
    fx(document::undo);
    await(() -> !shows("These results are of an earlier version"));
  }

  @ParameterizedTest
  @EnumSource(names = {"WATCH", "RUN"})
  void editingUndoingAndClosingDuringARunDisturbNothing(Speed speed) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Document document = openExample("lanes", 1e13);
    fx(() -> live().model().speed().set(speed));
    command("Run");
    awaitProgress();
    fx(() -> document.edit("Delete", net -> Net.EMPTY));
    await(() -> shows("The net has changed"));
    awaitProgress();
    fx(document::undo);
    awaitProgress();
    fx(() -> workbench.close(workbench.documentTab().orElseThrow()));
    if (get(workbench.prompts()::isShowing)) {
      robot.type(KeyCode.ENTER); // On a slow machine, the run has by now taken time.
    }
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(
                    thread ->
                        !before.contains(thread)
                            && thread.getName().matches("quipu-(run|live|lp).*")));
  }

  @Test
  void aStoppedRunShowsItsResultsInsteadOfItsLastCheck() {
    openExample("mm1", 1e8);
    command("Run");
    LiveRun run = get(() -> live().model().liveRun().orElseThrow());
    await(() -> run.history().estimates().latest().isPresent());
    fx(() -> live().model().stop());
    await(() -> live().model().results().isPresent());
    settle();

    Results results = get(() -> live().model().results().orElseThrow());
    assertThat(get(run::overview)).isEqualTo(results.overview());
    assertThat(get(() -> run.history().estimates().latest())).contains(results);
  }

  @Test
  void theTagsOfAPausedRunAreThoseOfItsLatestRound() {
    openExample("mm1", 1e4);
    fx(() -> live().model().settings().seed.set("1"));
    Callable<Double> time =
        () ->
            live()
                .model()
                .liveRun()
                .flatMap(LiveRun::snapshot)
                .map(RoundSnapshot::time)
                .orElse(0.0);
    for (int round = 0; round < 4; round++) {
      double before = get(time);
      command("Next Round");
      await(() -> time.call() > before);
      settle();
      double busy =
          get(
              () ->
                  live()
                      .model()
                      .liveRun()
                      .orElseThrow()
                      .overview()
                      .resources()
                      .get(0)
                      .utilisation()
                      .value());
      assertThat(get(() -> canvas().tags().shown()))
          .anyMatch(tag -> tag.text().contains(Shorthand.percent(busy)));
    }
  }

  @Test
  void enterFiresTheSelectedTransitionInTheTokenGame() {
    openExample("philosophers", 100);
    command("Step");
    await(() -> live().model().liveRun().flatMap(LiveRun::detail).isPresent());
    Callable<LiveRun> run = () -> live().model().liveRun().orElseThrow();
    int mode = get(() -> run.call().detail().orElseThrow().enabledModes().get(0));
    CompiledNet net = get(() -> run.call().compiled().orElseThrow());
    fx(
        () ->
            document()
                .select(Set.of(net.transitions().get(net.modes().get(mode).transition()).id())));
    fx(workbench::focusCanvas);
    robot.type(KeyCode.ENTER);
    await(() -> run.call().snapshot().orElseThrow().firings().get(mode) == 1);
    assertThat(get(() -> workbench.panel("Incidences").isShowing())).isFalse();
  }

  @Test
  void pointingAtADisabledTransitionSaysWhatItLacks() {
    openExample("workshop", 100);
    command("Step");
    await(() -> live().model().liveRun().flatMap(LiveRun::detail).isPresent());
    settle();
    robot.moveTo(onScreen("strip bicycle"));
    Label tip = (Label) control("What the transition lacks");
    assertThat(get(tip::getText)).contains("Needs 1", "Bicycles");
  }

  @Test
  void anImpossiblePinIsExplainedAndChangesNothing() {
    Document document = openExample("shared-cpu", 100);
    command("Show How the Net Splits");
    await(() -> live().split().partition().isPresent());
    fx(() -> live().split().pin(List.of(idOf(document, "Check order")), 0));
    await(() -> live().split().pins().size() == 1);
    fx(() -> live().split().pin(List.of(idOf(document, "Draft report")), 1));
    await(() -> shows("It is not possible"));
    assertThat(get(() -> live().split().problem()))
        .contains("Check order", "Draft report", "shared queue");
    assertThat(get(() -> live().split().pins())).hasSize(1);
  }

  @Test
  void aNetThatDoesNotSplitIsToldItsCycle() {
    openExample("ring", 100);
    command("Show How the Net Splits");
    await(() -> live().split().partition().isPresent());
    fx(() -> live().split().showStage(Integer.MAX_VALUE));
    await(() -> shows("The net does not split. Tokens flow in a cycle"));
  }

  @Test
  void comparingTimesEachEngineThatAppliesOnTheSameRun() {
    openExample("web-shop", 100);
    fx(() -> live().model().settings().threads.set(1));
    command("Compare Engines");
    await(() -> live().comparison().orElseThrow().entries().size() >= 2);
    fx(() -> live().comparison().orElseThrow().cancel());
    await(
        () ->
            live().comparison().orElseThrow().entries().size()
                == EngineComparison.engines().size());
    List<EngineComparison.Entry> entries = get(() -> live().comparison().orElseThrow().entries());
    assertThat(entries)
        .extracting(EngineComparison.Entry::engine)
        .isEqualTo(EngineComparison.engines());
    assertThat(entries.get(0).events()).isPositive();
    assertThat(entries)
        .filteredOn(entry -> entry.engine() == Engine.TFP)
        .as("the firing protocol takes a net with probes")
        .singleElement()
        .satisfies(entry -> assertThat(entry.obstacle()).isEmpty())
        .satisfies(entry -> assertThat(entry.threads()).isPositive());
  }

  @Test
  void aClosedDocumentLeavesMemoryWhicheverPanelsShowedIt() {
    WeakReference<Document> closed = new WeakReference<>(openExample("mm1", 500));
    command("Run");
    await(() -> live().model().results().isPresent());
    for (LiveTab tab : LiveTab.values()) {
      fx(() -> LiveView.of(workbench).show(tab));
      settle();
    }

    command("Close Tab");

    await(
        () -> {
          System.gc();
          return closed.refersTo(null);
        });
  }

  private static String idOf(Document document, String place) {
    return document.page().places().stream()
        .filter(one -> one.name().equals(place))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private void awaitResultsTable() {
    await(() -> live().model().results().isPresent());
    control("Flows of the summary");
    settle();
    fx(() -> LiveView.of(workbench).show(LiveTab.RESULTS));
  }

  private void awaitProgress() {
    double time = get(() -> live().model().liveRun().orElseThrow().time());
    await(() -> live().model().liveRun().orElseThrow().time() > time);
  }

  private boolean shows(String start) {
    return robot
        .lookup(
            (javafx.scene.Node node) ->
                node instanceof Label label
                    && label.getText() != null
                    && label.getText().startsWith(start))
        .tryQuery()
        .isPresent();
  }

  private Document openExample(String name, double length) {
    Net net = Examples.net(Example.named(name).orElseThrow());
    RunConfiguration fixed =
        net.configurations()
            .get(0)
            .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
            .withWarmUp(Quantity.ONE)
            .withLength(Quantity.of(length));
    return open(net.withConfigurations(List.of(fixed)));
  }

  private LiveDocument live() {
    return LiveView.of(workbench).front().orElseThrow();
  }

  @Test
  void estimatesAndExactValuesFitASmallWindow() {
    openExample("layered", 20_000);
    command("Run Settings…");
    robot.clickOn(control("Seed")).write("1").type(KeyCode.ENTER);
    awaitResultsTable();
    TableView<?> table = (TableView<?>) control("Results table");
    await(() -> shows("Exact values are in green"));
    settle();

    assertThat(get(() -> table.getColumns().stream().mapToDouble(TableColumn::getWidth).sum()))
        .isLessThan(get(table::getWidth));
  }

  @Test
  void noRunSettingLiesOnAnotherWithAnyEngine() {
    openExample("mm1", 100);
    command("Run Settings…");
    ComboBox<?> engines = (ComboBox<?>) control("Engine");
    for (int index = 0; index < Engine.values().length; index++) {
      int chosen = index;
      fx(() -> engines.getSelectionModel().select(chosen));
      assertThat(
              get(
                  () ->
                      engines.getParent().getChildrenUnmodifiable().stream()
                          .filter(Node::isVisible)
                          .map(
                              part ->
                                  GridPane.getRowIndex(part) + "/" + GridPane.getColumnIndex(part))
                          .toList()))
          .doesNotHaveDuplicates();
    }
  }
}
