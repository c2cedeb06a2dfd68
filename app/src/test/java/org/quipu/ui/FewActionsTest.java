package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.quipu.editing.Classes;
import org.quipu.editing.ServiceTimes;
import org.quipu.net.Net;
import org.quipu.net.Position;
import org.quipu.net.Transition;
import org.quipu.results.Flow;
import org.quipu.ui.canvas.NetCanvas;

/** Follows "The way to begin" in docs/editor.md, and the gestures that save actions. */
class FewActionsTest extends EditorTest {
  private void begin(String part) {
    keys(KeyCode.SHORTCUT, KeyCode.N);
    robot.clickOn(onScreen(new Position(160, 200)), MouseButton.SECONDARY);
    settle();
    robot.clickOn(part);
    settle();
  }

  private void answer(KeyCode command, String text) {
    keys(command);
    type(text);
  }

  /** Unlike {@link #enter}, this relies on the old text being selected. */
  private void type(String text) {
    robot.write(text);
    keys(KeyCode.ENTER);
  }

  private void paste(String text) {
    fx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    keys(KeyCode.SHORTCUT, KeyCode.V);
  }

  @Test
  void twoClassesShareAPoolAndACpu() {
    begin("Insert Closed Population");
    answer(KeyCode.R, "CPU");
    answer(KeyCode.G, "3");
    answer(KeyCode.K, "buy");
    List.of("20", "0.5", "2", "5", "0.2", "4").forEach(this::type);
    choose("Strategy of CPU", "Processor sharing");

    List<Flow> flows = runToTheEnd().flows();

    // Mean value analysis without the pool, which is hardly ever empty at this load.
    assertThat(flows.get(0).responseTime().orElseThrow().value())
        .isCloseTo(0.2373, withinPercentage(6));
    assertThat(flows.get(1).responseTime().orElseThrow().value())
        .isCloseTo(0.6025, withinPercentage(6));
  }

  @Test
  void pastedNamesAndNumbersAndADroppedStationAreOneStepEach() {
    begin("Insert Open Source");
    Net source = net();
    paste("Web\nDB\n");
    Net row = net();
    keys(KeyCode.ESCAPE);
    keys(KeyCode.Q);
    click(onScreen(new Position(300, 320)));
    keys(KeyCode.ESCAPE);
    click(
        onScreen(
            new Position(600, 420))); // Or the drag could count as the second of a double click.
    Net loose = net();
    drag(onScreen("Station 1"), onScreen("arrive").midpoint(onScreen("Web")).subtract(10, 0));
    Net dropped = net();
    keys(KeyCode.SHORTCUT, KeyCode.T);
    paste("4\n0.1\n0.2\n0.3\n");

    assertThat(new ServiceTimes(net(), false).toText())
        .isEqualTo("Place\trequest\nSource\t4\nWeb\t0.1\nDB\t0.2\nStation 1\t0.3\n");
    assertThat(net().page().transitions())
        .map(Transition::name)
        .containsExactly("arrive", "to DB", "to Web");
    for (Net earlier : List.of(dropped, loose, row, source)) {
      command("Undo");
      assertThat(net()).isEqualTo(earlier);
    }
  }

  @Test
  void whatACommandBuildsStaysInViewAndItsQuestionsMakeSense() {
    keys(KeyCode.SHORTCUT, KeyCode.N);
    paste("Gateway\nWeb\nApplication\nCache\nDatabase\n");
    NetCanvas canvas = canvas();
    Callable<Boolean> allInView =
        () ->
            canvas.diagram().nodes().stream().allMatch(one -> canvas.visible().contains(one.box()));
    assertThat(get(allInView)).isTrue();

    answer(KeyCode.G, "0");
    assertThat(promptText()).contains("A request waits", "must be a whole number");
    type("2");
    assertThat(get(allInView)).isTrue();
    assertThat(Classes.freeName(net())).isEqualTo("class 2");
  }
}
