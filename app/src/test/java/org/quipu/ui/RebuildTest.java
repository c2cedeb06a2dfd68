package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.cli.ReferenceTable;
import org.quipu.net.Position;
import org.quipu.validation.Validator;

/** Draws the net of QPME's ispass03 example on an empty canvas, and compares it with SimQPN. */
class RebuildTest extends EditorTest {

  private void add(KeyCode tool, String name, double x, double y) {
    robot.type(tool).clickOn(onScreen(new Position(x, y))).type(KeyCode.F2);
    enter(name);
  }

  private void station(String name, double x, double y, String strategy, String rate) {
    add(KeyCode.Q, name, x, y);
    choose("Strategy", strategy);
    fill("Rate", rate);
    click(onScreen(name));
  }

  private void pool(String name, double x, double y, String tokens) {
    add(KeyCode.P, name, x, y);
    choose("Colour", "New colour");
    fill("Initial tokens", tokens);
    click(onScreen(name));
  }

  private void arcs(String... names) {
    for (int i = 1; i < names.length; i++) {
      drag(onScreen(names[i - 1]), onScreen(names[i]));
    }
  }

  private void nameLastIn(String panel, int index, String name) {
    List<javafx.scene.Node> names =
        get(
            () ->
                robot
                    .lookup(".fields .text-field")
                    .match(
                        (TextField field) ->
                            "Name".equals(field.getAccessibleText())
                                && field.getParent() instanceof TableCell<?, ?> cell
                                && cell.getIndex() == index
                                && cell.getTableRow().isVisible())
                    .queryAll()
                    .stream()
                    .toList());
    assertThat(names).as(panel).hasSize(1);
    robot.clickOn(centre(names.get(0)));
    enter(name);
  }

  private void draw() {
    keys(KeyCode.SHORTCUT, KeyCode.N);
    station("Client", 440, 460, "Infinite server", "0,005");
    fill("Initial tokens", "80");
    click(onScreen(new Position(440, 465)));
    station("WLS-CPU", 160, 200, "Processor sharing", "0.0142857");
    add(KeyCode.P, "DBS-PQ", 340, 200);
    station("DBS-CPU", 520, 200, "Processor sharing", "0.0188679");
    station("DBS-I/O", 700, 200, "First come, first served", "0.0833333");
    pool("WLS-Thread-Pool", 440, 60, "60");
    pool("DBS-Conn-Pool", 500, 380, "40");
    pool("DBS-Process-Pool", 600, 300, "30");
    add(KeyCode.T, "first", 60, 200);
    add(KeyCode.T, "last", 800, 200);
    keys(KeyCode.A);
    arcs("Client", "first", "WLS-CPU", "DBS-PQ", "DBS-CPU", "DBS-I/O", "last", "Client");
    arcs("last", "WLS-Thread-Pool", "first");
    arcs("last", "DBS-Conn-Pool", "to DBS-PQ");
    arcs("last", "DBS-Process-Pool", "to DBS-CPU");
    keys(KeyCode.ESCAPE);
    keys(KeyCode.ESCAPE);
    showPanel("Colours");
    List<String> colours = List.of("x1", "t", "c", "p");
    IntStream.range(0, 4).forEach(i -> nameLastIn("Colours", i, colours.get(i)));
    showPanel("Queues");
    IntStream.range(0, 4).forEach(i -> nameLastIn("Queues", i, "Q" + i));
    command("Run Settings…");
    choose("Stop at", "Fixed length");
    fill("Length", "25e6");
    fill("Warm-up", "6e6");
  }

  @Test
  void theDrawnNetAgreesWithSimQpn() throws IOException {
    sharedModel("qpme/results/ispass03.tsv");
    draw();
    assertThat(Validator.check(net())).isEmpty();
    ReferenceTable.assertAgrees(runToTheEnd(), "ispass03");
  }
}
