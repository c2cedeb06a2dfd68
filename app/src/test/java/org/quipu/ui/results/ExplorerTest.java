package org.quipu.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.quipu.cli.Invocation;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.WindowTest;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;

class ExplorerTest extends WindowTest {
  private List<?> rows() {
    TableView<?> table = (TableView<?>) control("Figures");
    return get(() -> List.copyOf(table.getItems()));
  }

  private void click(String accessibleText) {
    robot.clickOn(control(accessibleText));
    settle();
  }

  private void choose(String box, int index) {
    ComboBox<?> choice = (ComboBox<?>) control(box);
    fx(() -> choice.getSelectionModel().select(index));
    settle();
  }

  private void export(String title) {
    MenuButton menu = (MenuButton) control("Export");
    fx(
        () ->
            menu.getItems().stream()
                .filter(item -> item.getText().startsWith(title))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  private Path export(String title, String name) {
    pickedFiles.add(folder.resolve(name));
    export(title);
    return folder.resolve(name);
  }

  @Test
  void simqpnsResultsAreQueriedChartedAndExported() throws IOException {
    Path file = sharedModel("qpme/results/ispass03.simqpn");
    fx(() -> workbench.files().open(file));
    settle();
    click("Filter by name");
    robot.write("cpu", 0);
    choose("Kind of location", 1);
    assertThat(rows())
        .isEqualTo(
            List.of(
                List.of("WLS-CPU (in queue)", "x1", 56.59887743986095),
                List.of("DBS-CPU (in queue)", "x1", 3.193258605375098)));
    assertThat(export("Chart as SVG", "bars.svg")).content().contains("Mean population", "56.599");
    choose("Over locations", 1);
    assertThat(rows())
        .isEqualTo(List.of(List.of("Sum", "x1", 56.59887743986095 + 3.193258605375098)));
    export("Copy Table");
    assertThat(get(() -> Clipboard.getSystemClipboard().getString())).contains("Sum\tx1\t59.79");
    click("Pie");
    assertThat(ImageIO.read(export("Chart as PNG", "pie.png").toFile()).getWidth())
        .isGreaterThan(800);
    fx(() -> workbench.files().open(sharedModel("qpme/ispass03.qpe")));
    fx(() -> workbench.files().open(file));
    settle();
    click("Bottlenecks");
    assertThat(export("Table as CSV", "ranking.csv"))
        .content()
        .contains("\n1,Q1,1,", "\n2,Q2,0.76")
        .doesNotContain("Q0");
    click("Compare");
    assertThat(rows()).hasSize(1).asString().contains("no interval");
    assertThat(export("HTML Report", "report.html"))
        .content()
        .contains("WLS-Thread-Pool", "<h2>Net</h2>");
  }

  @Test
  void draggingWelchsCutOffSetsTheWarmUp() {
    Net plain = ModelFiles.open(Invocation.closedNetwork(folder)).net();
    RunConfiguration welch =
        RunConfiguration.automatic("_w", "Welch")
            .withMethod(RunConfiguration.Method.WELCH)
            .withReplications(Quantity.of(5))
            .withLength(Quantity.of(2000));
    Document document =
        open(plain.withConfigurations(List.of(welch, plain.configurations().get(0))));
    Net net = net();
    Results results = Simulation.of(net).run(RunOptions.DEFAULT.withSeed(1));
    fx(() -> ResultsFeature.explore(workbench, "run", results, net));
    settle();
    click("Welch");
    robot
        .drag(
            robot
                .lookup(
                    (Node node) -> node.getCursor() == Cursor.H_RESIZE && node instanceof ChartView)
                .<Node>query())
        .dropBy(40, 0);
    await(() -> !document.net().equals(net));
    assertThat(get(document::net).configurations().get(1).warmUp().literal().orElseThrow())
        .isBetween(500.0, 1500.0);
  }

  @Test
  void aSweepInTheWindowGivesTheFileOfTheCommandLine() {
    Path model = Invocation.closedNetwork(folder);
    open(model);
    command("Sweep…");
    click("Start the sweep");
    Label state = (Label) control("State of the sweep");
    await(() -> state.getText().contains("Give the values"));
    for (List<String> field :
        List.of(List.of("Values", "1..5"), List.of("Length", "900"), List.of("Seed", "3"))) {
      click(field.get(0));
      robot.write(field.get(1), 0);
    }
    click("Start the sweep");
    await(() -> state.getText().startsWith("5 of 5"));
    assertThat(rows()).hasSize(5);
    assertThat(export("Chart as SVG", "curve.svg"))
        .content()
        .contains("<polyline", "<polygon", "users");
    String expected =
        Invocation.of("sweep", model, "--vary", "users=1..5", "--length", 900, "--seed", 3)
            .succeeded()
            .out();
    assertThat(export("Whole Sweep", "sweep.csv")).hasContent(expected);
  }

  @Test
  void anOpenNetIsSweptOverItsArrivalRateByTypingValuesAndEnter() {
    fx(() -> workbench.files().openExample("mm1.qpe"));
    command("Sweep…");
    assertThat(chosen("Target")).startsWith("Arrivals:").endsWith(":lambda");

    robot.write("0.1,0.2", 0).type(KeyCode.ENTER);
    Label state = (Label) control("State of the sweep");
    await(() -> state.getText().startsWith("2 of 2"));
    assertThat(chosen("Measured at")).endsWith("(flow)");
    assertThat(chosen("Metric")).isEqualTo("MEAN_RESIDENCE_TIME");
  }

  private String chosen(String box) {
    ComboBox<?> choice = (ComboBox<?>) control(box);
    return get(() -> choice.getValue().toString());
  }
}
