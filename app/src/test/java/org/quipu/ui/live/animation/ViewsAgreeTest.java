package org.quipu.ui.live.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.captions.Shorthand;
import org.quipu.drawing.FigureTag;
import org.quipu.editing.Pages;
import org.quipu.editing.Queues;
import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.WindowTest;
import org.quipu.ui.canvas.TagLayer;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.history.TrackedFigure;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.summary.SummaryRow;

class ViewsAgreeTest extends WindowTest {
  /** The places of the CPU are each occupied half the time, and it is busy two thirds of it. */
  private static Net sharedCpu() {
    return new NetBuilder()
        .queueingPlace("Source", Strategy.IS, 1)
        .service(Distribution.exponential(1))
        .tokens(1)
        .queueingPlace("Parse", Strategy.PS, 1)
        .service(Distribution.exponential(3))
        .queueingPlace("Render", "Parse")
        .service(Distribution.exponential(3))
        .queueingPlace("Disk", Strategy.FCFS, 1)
        .service(Distribution.exponential(1.25))
        .transition("arrive")
        .from("Source")
        .to("Source")
        .to("Parse")
        .transition("read")
        .from("Parse")
        .to("Disk")
        .transition("answer")
        .from("Disk")
        .to("Render")
        .transition("leave")
        .from("Render")
        .build();
  }

  private RunModel model() {
    return LiveView.of(workbench).front().orElseThrow().model();
  }

  private Results run() {
    fx(() -> model().settings().seed.set("1"));
    command("Run");
    await(() -> model().results().isPresent());
    return get(() -> model().results().orElseThrow());
  }

  private List<SummaryRow> rows(String table) {
    TableView<?> view = (TableView<?>) control(table + " of the summary");
    return get(() -> view.getItems().stream().map(SummaryRow.class::cast).toList());
  }

  private static String id(Document document, String name) {
    return document
        .page()
        .nodes()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }

  @Test
  void theCanvasSummaryTableAndChartShowTheEnginesFigures() {
    Document document = open(sharedCpu());
    Results results = run();
    Estimate cpu = results.resources().get(1).utilisation();
    assertThat(cpu.value()).isCloseTo(2.0 / 3, within(0.02));
    assertThat(results.bottlenecks()).containsExactly("Disk");

    TagLayer layer = canvas().tags();
    await(() -> layer.shown().stream().anyMatch(tag -> tag.tone() == FigureTag.Tone.FLOW));
    List<FigureTag> tags = get(layer::shown);
    for (String place : List.of("Parse", "Render")) {
      assertThat(tags)
          .contains(
              new FigureTag(
                  id(document, place),
                  Math.round(100 * cpu.value()) + "%",
                  FigureTag.Tone.RESOURCE));
    }
    assertThat(tags)
        .filteredOn(tag -> tag.text().endsWith("bottleneck"))
        .extracting(FigureTag::nodeId)
        .containsExactly(id(document, "Disk"));

    settle();
    assertThat(rows("Flows").get(0).get(Metric.MEAN_RESIDENCE_TIME))
        .isEqualTo(results.flows().get(0).responseTime());
    assertThat(rows("Resources").get(1).get(Metric.UTILIZATION)).contains(cpu);
    assertThat(rows("Resources")).extracting(SummaryRow::bottleneck).containsExactly(true, false);
    robot.clickOn(rows("Resources").get(1).text(Metric.UTILIZATION));
    assertThat(get(document::selection))
        .containsOnly(id(document, "Parse"), id(document, "Render"));

    fx(() -> document.select(Set.of()));
    fx(() -> LiveView.of(workbench).show(LiveTab.RESULTS));
    await(() -> robot.lookup(Shorthand.estimate(cpu)).tryQuery().isPresent());
    fx(() -> LiveView.of(workbench).show(LiveTab.CHARTS));
    ComboBox<?> charted = (ComboBox<?>) control("Place of the estimate");
    await(
        () ->
            charted.getValue() instanceof TrackedFigure first && first.kind() == LocationKind.FLOW);
    ComboBox<?> metric = (ComboBox<?>) control("Metric of the estimate");
    await(() -> robot.from(metric).lookup("Response time").tryQuery().isPresent());
  }

  @Test
  void beforeTheFirstEstimateASnapshotHasTheResourcesSinceTimeZero() {
    try (Run run =
        Simulation.of(sharedCpu()).start(RunOptions.DEFAULT.withSeed(1).withLength(1e9))) {
      while (run.snapshot().time() < 50) {
        run.advance(50);
      }
      assertThat(run.snapshot().estimates()).isNull();
      assertThat(run.snapshot().overview().resources())
          .extracting(resource -> resource.utilisation().value())
          .isEqualTo(
              run.results().resources().stream()
                  .map(resource -> resource.utilisation().value())
                  .toList());
    }
  }

  @Test
  void afterAnEditTheSummaryTellsTheChangeAndFlowsCanBeRenamedAndHidden() {
    Document document = open(sharedCpu());
    run();
    String disk = Queues.idOf(Pages.place(net(), id(document, "Disk")).orElseThrow()).orElseThrow();
    fx(
        () ->
            document.edit(
                "Servers",
                net ->
                    Queues.update(net, Set.of(disk), queue -> queue.withServers(Quantity.of(2)))));
    run();
    await(
        () ->
            robot.lookup("Changed since run 1:\nQueue Disk: servers 1 → 2").tryQuery().isPresent());
    // The response time falls from 2 + 4 to 2 + 0.8 / (1 - 0.4^2), by 51%.
    SummaryRow flow = rows("Flows").get(0);
    assertThat(flow.change(Metric.MEAN_RESIDENCE_TIME).orElseThrow().share())
        .isCloseTo(-0.508, within(0.03));
    assertThat(flow.changeText(Metric.MEAN_RESIDENCE_TIME)).endsWith(", significant");

    settle();
    robot.clickOn(flow.text(Metric.MEAN_RESIDENCE_TIME));
    settle();
    robot
        .clickOn(control("Name of the flow"))
        .push(KeyCode.SHORTCUT, KeyCode.A)
        .write("pages")
        .type(KeyCode.ENTER);
    assertThat(rows("Flows")).extracting(SummaryRow::name).containsExactly("pages");
    assertThat(get(() -> model().outdated().get())).isFalse();
    robot.clickOn("Hide");
    assertThat(rows("Flows")).isEmpty();
    fx(document::undo);
    settle();
    assertThat(rows("Flows")).hasSize(1);
  }
}
