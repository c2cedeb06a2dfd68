package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.editing.Colors;
import org.quipu.editing.Pages;
import org.quipu.editing.Parameters;
import org.quipu.editing.Probes;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Parameter;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Focus;

class PanelsTest extends EditorTest {
  private Quantity rate(String place) {
    return place(place).colors().get(0).service().numbers().get("rate");
  }

  @Test
  void aFieldTakesACommaAsksAboutAnAmbiguousOneAndRejectsNonsense() {
    open(cycle());
    click(onScreen("A"));
    fill("Rate", "0,5");
    assertThat(rate("A")).hasToString("0.5");

    enter("fast");
    assertThat(rate("A")).hasToString("0.5");
    assertThat(get(control("Rate")::getAccessibleHelp)).contains("\"fast\" is neither");

    enter("1,000");
    assertThat(rate("A")).hasToString("0.5");
    robot.clickOn("1000");
    assertThat(rate("A")).hasToString("1000");
  }

  @Test
  void lettersChooseFromAListWithoutPickingAToolAndEscapeChoosesNothing() {
    open(cycle());
    click(onScreen("A"));
    Node list = control("Service time");
    fx(list::requestFocus);
    // G would guard the place with a pool, and A would pick the arc tool.
    robot.type(KeyCode.G, KeyCode.A, KeyCode.ESCAPE);
    settle();
    assertThat(place("A").colors().get(0).service().family()).isEqualTo(Family.EXPONENTIAL);

    robot.type(KeyCode.G, KeyCode.A, KeyCode.ENTER);
    await(() -> place("A").colors().get(0).service().family() == Family.GAMMA);
    assertThat(promptText()).isEmpty();
    assertThat(get(() -> list.getScene().getFocusOwner())).isSameAs(list);
  }

  @Test
  void severalPlacesTakeAMeanOverAParameter() {
    open(cycle());
    showPanel("Parameters");
    robot.clickOn("Add Parameter");
    fill("Default", "4");
    fill("Name", "think");
    keys(KeyCode.SHORTCUT, KeyCode.E);
    keys(KeyCode.SHORTCUT, KeyCode.A);
    fx(() -> workbench.panel("Parameters").hide());
    fill("Mean", "think");

    assertThat(List.of(rate("A"), rate("B"))).containsOnly(new Quantity("1/think"));
    assertThat(net().parameters()).containsExactly(new Parameter("think", Quantity.of(4), ""));
  }

  @Test
  void timesComeFromAChosenFileAndAnUnreadableOneChangesNothing() throws IOException {
    Net replaying =
        new NetBuilder()
            .queueingPlace("A", Strategy.FCFS, 1)
            .service(Distribution.of(Family.REPLAY).withSeries("values", DataSeries.of(9)))
            .build();
    open(AutoLayout.completed(replaying));
    click(onScreen("A"));
    Net opened = net();
    pickedFiles.add(Files.writeString(folder.resolve("times.txt"), "0,5\r\n2,25\r\n"));
    click("Values");
    await(() -> !net().equals(opened));
    assertThat(place("A").colors().get(0).service().series().get("values").values())
        .containsExactly(0.5, 2.25);

    Net before = net();
    pickedFiles.add(Files.writeString(folder.resolve("words.txt"), "1\nsoon\n2\n"));
    click("Values");
    await(() -> promptText().contains("Line 2 has \"soon\""));
    assertThat(net()).isEqualTo(before);
  }

  @Test
  void leavingAFieldForAnotherNodeKeepsWhatWasTyped() {
    open(cycle());
    click(onScreen("A"));
    click("Servers");
    robot.push(KeyCode.SHORTCUT, KeyCode.A).write("3");
    click(onScreen("B"));

    assertThat(net().queues())
        .extracting(queue -> queue.servers().text())
        .containsExactly("3", "1");
  }

  @Test
  void incidencesAreJoinedInTheGraphAndCountedInTheMatrix() {
    open(cycle());
    click(onScreen("to B"));
    showPanel("Incidences");
    robot.clickOn("Add Mode");
    settle();
    drag(centre(control("From A, request")), centre(control("Mode mode 2")));
    robot.clickOn("Matrix");
    settle();
    fill("To B, request, mode 2", "3");

    assertThat(net().page().transitions().get(0).modes().get(1).incidences())
        .extracting(incidence -> incidence.role() + " " + incidence.count())
        .containsExactly("INPUT 1", "OUTPUT 3");
  }

  @Test
  void precisionIsSetForAllRowsAtOnce() {
    open(cycle());
    command("Run Settings…");
    fill("Rel. precision", "0,01");
    choose("Level", "4: + histograms");

    RunConfiguration configuration = net().configurations().get(0);
    assertThat(configuration.observations().values())
        .hasSize(4)
        .allMatch(settings -> settings.relativePrecision() == 0.01);
    assertThat(configuration.levels().values()).containsExactly(4, 4);
  }

  @Test
  void aProblemAppearsAtOnceAndLeadsToItsElement() {
    Document document = open(cycle());
    keys(KeyCode.T);
    click(onScreen(new Position(160, 40)));
    keys(KeyCode.ESCAPE);
    keys(KeyCode.ESCAPE);
    await(
        () ->
            document.problemsProperty().get().stream()
                .anyMatch(problem -> problem.message().contains("Transition 1")));
    assertThat(selectedNames()).isEmpty();

    showPanel("Problems");
    robot.clickOn(get(() -> document.problemsProperty().get().get(0).message()));
    assertThat(selectedNames()).containsExactly("Transition 1");
  }

  @Test
  void everyControlOfEveryPanelHasALabelThatCanBeReadOut() {
    open(
        Probes.add(
                Parameters.add(cycle()),
                cycle().page().places().get(0),
                cycle().page().places().get(1))
            .net());
    command("Select All");
    runToTheEnd();
    List<String> panels =
        get(
            () ->
                workbench.commands().stream()
                    .map(Command::title)
                    .filter(title -> title.matches("Show (?!Only).*"))
                    .toList());
    assertThat(panels).contains("Show Outline", "Show Charts", "Show Split", "Show Find");
    for (String panel : panels) {
      command(panel);
      assertThat(
              get(
                  () ->
                      robot
                          .lookup(
                              (javafx.scene.Node node) ->
                                  node instanceof ButtonBase
                                      || node instanceof TextInputControl
                                      || node instanceof ComboBoxBase
                                      || Focus.stopsIn(node).anyMatch(node::equals))
                          .queryAll()
                          .stream()
                          .filter(
                              node ->
                                  node.getAccessibleText() == null
                                      && !(node.getParent() instanceof Control))
                          .filter(
                              node ->
                                  !(node instanceof Labeled labeled)
                                      || labeled.getText() == null
                                      || labeled.getText().isEmpty())
                          .toList()))
          .as(panel)
          .isEmpty();
    }
  }

  @Test
  void typingOverAnAmbiguousNumberWithdrawsTheQuestion() {
    open(cycle());
    click(onScreen("A"));
    fill("Rate", "1,000");
    assertThat(get(() -> robot.lookup("Rate: which do you mean?").tryQuery())).isPresent();

    robot.write("5");
    settle();
    assertThat(get(() -> robot.lookup("Rate: which do you mean?").tryQuery())).isEmpty();
    keys(KeyCode.ENTER);
    assertThat(rate("A")).hasToString("1.0005");
  }

  @Test
  void anAmbiguousNumberIsStillAskedAboutWhenAnotherNodeIsClicked() {
    open(cycle());
    click(onScreen("A"));
    click("Rate");
    robot.push(KeyCode.SHORTCUT, KeyCode.A).write("2,000");
    click(onScreen("B"));

    robot.clickOn("2000");
    assertThat(rate("A")).hasToString("2000");
    assertThat(rate("B")).hasToString("1");
  }

  @Test
  void aListThatOpensUpwardsMeetsItsField() {
    open(cycle());
    click(onScreen("A"));
    javafx.scene.Node field = control("Service time");
    click("Service time");

    javafx.scene.Node list = get(() -> robot.lookup(".combo-box-popup .list-view").query());
    assertThat(get(() -> list.localToScreen(list.getLayoutBounds()).getMaxY()))
        .isCloseTo(get(() -> field.localToScreen(0, 0).getY()), within(15.0));
  }

  @Test
  void theScrollBarOfALongTableCanBeGrasped() {
    Net net = cycle();
    for (int i = 0; i < 400; i++) {
      net = Colors.add(net, Pages.TOP).net();
    }
    open(net);
    showPanel("Colours");

    assertThat(
            get(
                () ->
                    robot
                        .lookup(".fields .scroll-bar:vertical .thumb")
                        .query()
                        .getLayoutBounds()
                        .getHeight()))
        .isGreaterThanOrEqualTo(16);
  }
}
