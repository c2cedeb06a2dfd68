package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.results.Metric;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Workspace;
import org.quipu.ui.summary.SummaryRow;

class WorkspacesTest extends WindowTest {
  @Test
  void eachWorkspaceListsOnlyItsOwnPanelsThatHaveSomethingToSay() {
    Document document = openExample("mm1", 500);
    List<String> selected = List.of(net().page().places().get(1).id());
    fx(() -> document.select(selected));

    assertThat(panelsBelow()).contains("Queues").doesNotContain("Problems", "Settings", "Find");
    robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.R);
    assertThat(panelsBelow()).containsExactly("Settings");
    robot.clickOn(control("Parallel Workspace"));
    assertThat(panelsBelow()).containsExactly("Split", "Space-time", "Compare");
    command("Results Workspace");
    assertThat(panelsBelow()).containsExactly("Sweep", "Analysis", "Find");
    robot.push(KeyCode.CONTROL, KeyCode.J).type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.SPACE);
    await(workbench.panel("Find")::isShowing);
    assertThat(get(document::selection)).containsExactlyElementsOf(selected);
    assertThat(get(canvas()::getHeight)).isGreaterThan(200);
  }

  @Test
  void aRunLeadsToItsChartsAndItsEndToTheSummary() {
    openExample("mm1", 1e13);
    command("Run");
    assertThat(get(workbench.panel("Charts")::isShowing)).isTrue();
    command("Stop");
    await(workbench.panel("Summary")::isShowing);

    command("New");
    assertThat(get(workbench.workspaces()::current)).isEqualTo(Workspace.MODEL);
    command("Previous Tab");
    assertThat(get(workbench.panel("Summary")::isShowing)).isTrue();
  }

  @Test
  void theEndOfARunLeavesTheUserWithWhatTheyChoseMeanwhile() {
    openExample("mm1", 1e13);
    command("Run");
    command("Show Queues");
    command("Stop");
    await(() -> model().results().isPresent());
    settle();
    AtomicBoolean waited = new AtomicBoolean();
    fx(() -> workbench.background().later(300, () -> waited.set(true)));
    await(waited::get);

    assertThat(get(workbench.panel("Queues")::isShowing)).isTrue();
  }

  @Test
  void theConfigurationInTheFormIsTheOneThatRuns() {
    openExample("mm1", 500);
    command("Run Settings…");
    robot.clickOn("Duplicate");
    await(() -> workbench.document().orElseThrow().net().configurations().size() == 2);
    robot.clickOn(control("Run with these settings"));
    await(() -> model().results().isPresent());

    assertThat(get(() -> model().results().orElseThrow().summary().configuration()))
        .isEqualTo(net().configurations().get(1).name());
  }

  @Test
  void aPresentationGivesTheNetTheScreenAndFollowsTwoKeys() {
    openExample("lanes", 1e13);
    NetCanvas canvas = canvas();
    robot.push(KeyCode.F11);
    robot.push(KeyCode.PAGE_DOWN);
    await(() -> model().isRunning());
    control("Next chart");
    robot.push(KeyCode.PAGE_DOWN);
    await(() -> !model().isRunning());
    settle();

    assertThat(get(() -> canvas.view().zoom())).isGreaterThan(0.75);
    assertThat(get(() -> canvas.visible().contains(canvas.diagram().bounds()))).isTrue();
    robot.push(KeyCode.ESCAPE);
    control("Model Workspace");
    assertThat(get(canvas::getScene)).isNotNull();
  }

  @Test
  void aFinishedRunHasItsProbesInTheSummaryAndItsChartsLegendAndSlidersInAPresentation() {
    openExample("web-shop", 200);
    command("Run");
    await(workbench.panel("Summary")::isShowing);
    TableView<?> flows = (TableView<?>) control("Flows of the summary");
    await(() -> !flows.getItems().isEmpty());
    assertThat(get(() -> flows.getItems().stream().map(SummaryRow.class::cast).toList()))
        .anyMatch(
            row ->
                row.name().startsWith(net().probes().get(0).name())
                    && row.get(Metric.MEAN_RESIDENCE_TIME).isPresent());

    command("Presentation Mode");
    control("Chart of Population");
    robot.push(KeyCode.PAGE_UP);
    control("Chart of Utilisation");
    assertThat(get(control("Legend")::getOpacity)).isEqualTo(1);
    command("Add Slider…");
    robot.type(KeyCode.ENTER);
    control("Sliders");
  }

  @Test
  void anEmptyPanelIsClosedUnlessTheUserHasOpenedIt() {
    openExample("web-shop", 200);
    command("Show Probes");
    Document other = openExample("mm1", 200);
    assertThat(get(workbench.panel("Probes")::isShowing)).isFalse();
    command("Previous Tab");
    assertThat(get(workbench.panel("Probes")::isShowing)).isTrue();
    command("Next Tab");
    command("Show Probes");
    fx(() -> other.edit("Break", net -> net.withQueues(List.of())));
    await(() -> !other.problemsProperty().get().isEmpty());
    assertThat(get(workbench.panel("Probes")::isShowing)).isTrue();

    command("Show Problems");
    command("Undo");
    await(() -> !workbench.panel("Problems").isShowing());
  }

  @Test
  void aTableOfFieldsAndALiveChartAreExportedFromTheirMenus() throws IOException {
    openExample("mm1", 500);
    command("Show Queues");
    robot.clickOn(control("Copy or export a chart or table"));
    assertThat(choose("Table as CSV…", "queues.csv")).content().contains("Strategy", "Server,");
    command("Run");
    await(workbench.panel("Summary")::isShowing);
    assertThat(
            Files.readAllLines(
                export(control("Flows of the summary"), "Table as CSV…", "flows.csv")))
        .hasSize(2)
        .last()
        .asString()
        .contains("±");
    command("Show Charts");
    assertThat(export(control("Chart of Utilisation"), "Chart as SVG…", "chart.svg"))
        .content()
        .contains("<svg", "Server");
  }

  @Test
  void closingAsksAboutWorkThatTookTime() {
    openExample("mm1", 500);
    DocumentTab tab = get(() -> workbench.documentTab().orElseThrow());
    fx(() -> workbench.unsavedWork().add(tab, () -> List.of("The sweep is not exported.")));

    fx(workbench::quit);
    assertThat(promptText()).contains("The sweep is not exported.");
    robot.type(KeyCode.ESCAPE);
    command("Close Tab");
    robot.type(KeyCode.ENTER);
    settle();
    assertThat(get(workbench::documentTabs)).containsExactly(tab);
    command("Close Tab");
    robot.type(KeyCode.TAB, KeyCode.ENTER);
    await(() -> workbench.documentTabs().isEmpty());
  }

  private Path export(Node display, String item, String name) {
    settle();
    // The screen of the tests does not turn a right click into this event.
    fx(
        () ->
            display.fireEvent(
                new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 300, 300, false, null)));
    return choose(item, name);
  }

  private Path choose(String item, String name) {
    Path file = folder.resolve(name);
    pickedFiles.add(file);
    settle();
    robot.clickOn(item);
    await(() -> Files.exists(file));
    return file;
  }

  private List<String> panelsBelow() {
    settle();
    return get(
        () ->
            robot.lookup(".dock.bottom .dock-tab").<ToggleButton>queryAll().stream()
                .sorted(Comparator.comparingDouble(Node::getLayoutX))
                .map(ToggleButton::getText)
                .toList());
  }

  private RunModel model() {
    return LiveView.of(workbench).front().orElseThrow().model();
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
}
