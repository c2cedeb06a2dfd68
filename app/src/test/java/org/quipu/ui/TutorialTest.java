package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.quipu.net.Position;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** Follows docs/tutorial.md. */
class TutorialTest extends EditorTest {
  @Test
  void usersAThreadPoolAndACpuGiveTheResponseTimeAndTheBottleneck() {
    keys(KeyCode.SHORTCUT, KeyCode.N);
    robot.clickOn(onScreen(new Position(400, 340)), MouseButton.SECONDARY);
    settle();
    robot.clickOn("Insert Closed Population");
    robot.clickOn(onScreen(new Position(460, 180)), MouseButton.SECONDARY);
    settle();
    robot.clickOn("Insert Resource Pool");
    keys(KeyCode.A);
    drag(onScreen("Users"), onScreen("Waiting"));
    drag(onScreen("release"), onScreen("Users"));
    keys(KeyCode.ESCAPE);
    keys(KeyCode.ESCAPE);
    click(onScreen("Holding"));
    keys(KeyCode.F2);
    enter("CPU");
    choose("Strategy", "Processor sharing");
    fill("Servers", "2");

    Results results = runToTheEnd();

    // The machine repairman model with 10 machines, 2 repairmen and a ratio of 0.1.
    assertThat(results.flows().get(0).responseTime().orElseThrow().value())
        .isCloseTo(1.159, withinPercentage(6));
    assertThat(results.bottlenecks()).containsExactly("CPU");
    control("Flows of the summary");
  }

  @Test
  void theStepsGiveAnMm1QueueWithItsKnownFigures() {
    keys(KeyCode.SHORTCUT, KeyCode.N);
    robot.clickOn(onScreen(new Position(200, 200)), MouseButton.SECONDARY);
    settle();
    robot.clickOn("Insert Open Source");
    keys(KeyCode.Q);
    click(onScreen(new Position(400, 200)));
    keys(KeyCode.F2);
    enter("Server");
    drag(onScreen("arrive"), onScreen("Server"));
    drag(onScreen("Server"), onScreen(new Position(540, 200)));
    keys(KeyCode.ESCAPE);

    Location server = runToTheEnd().at(LocationKind.PLACE_QUEUE, "Server");

    assertThat(server.color("request").get(Metric.MEAN_POPULATION).value())
        .isCloseTo(1, withinPercentage(6));
    assertThat(server.color("request").get(Metric.MEAN_RESIDENCE_TIME).value())
        .isCloseTo(2, withinPercentage(6));

    control("Flows of the summary");
    click("Model Workspace");
    click(onScreen("Source"));
    fill("Rate", "0.9");
    click(onScreen("Server"));
    fill("Servers", "2");
    command("Reset Run");
    // M/M/2 at a load of 0.45 holds 2 * 0.45 / (1 - 0.45^2).
    assertThat(
            runToTheEnd()
                .at(LocationKind.PLACE_QUEUE, "Server")
                .color("request")
                .get(Metric.MEAN_POPULATION)
                .value())
        .isCloseTo(1.1285, withinPercentage(6));
  }
}
