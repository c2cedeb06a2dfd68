package org.quipu.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.query.DataTable;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Displays;
import org.quipu.ui.shell.Workbench;

/** Lets every chart and table be copied and exported: from its own menu, or from its panel's. */
final class FigureExports {
  private static final String TITLE = "Copy or Export Chart or Table…";

  private final Workbench workbench;
  private @Nullable ContextMenu menu;

  FigureExports(Workbench workbench) {
    this.workbench = workbench;
  }

  void install() {
    workbench
        .workspaces()
        .addPanelTool(
            Buttons.icon(
                MaterialDesignE.EXPORT, "Copy or export a chart or table", this::offerPanel));
    workbench.add(
        new Command(Command.Category.EDIT, TITLE, this::offerPanel)
            .group("figures")
            .key("Shortcut+Shift+X")
            .enabledWhen(workbench.hasDocument()));
    Scene scene = workbench.stage().getScene();
    scene.addEventHandler(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        event ->
            around(event.getTarget())
                .ifPresent(
                    display -> {
                      open(items(display), event.getScreenX(), event.getScreenY());
                      event.consume();
                    }));
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::copyOnKey);
  }

  private static Optional<Node> around(Object target) {
    return Stream.iterate(
            target instanceof Node node ? node : null, Objects::nonNull, Node::getParent)
        .filter(node -> Displays.isChart(node) || Displays.isTable(node))
        .findFirst();
  }

  /** A table with a key handler of its own knows better what to copy. */
  private void copyOnKey(KeyEvent key) {
    if (key.isShortcutDown()
        && !key.isShiftDown()
        && key.getCode() == KeyCode.C
        && key.getTarget() instanceof TableView<?> table
        && table.getOnKeyPressed() == null) {
      copyTable(table);
      key.consume();
    }
  }

  private void offerPanel() {
    Node panel = workbench.workspaces().panelBelow();
    List<Node> displays = Displays.in(panel).toList();
    List<MenuItem> items = new ArrayList<>();
    for (Node display : displays) {
      Menu group = new Menu(name(display), null, items(display).toArray(MenuItem[]::new));
      group.setMnemonicParsing(false);
      items.add(group);
    }
    if (displays.isEmpty()) {
      workbench.status("There is no chart or table under the net.");
    } else {
      Bounds area = panel.localToScreen(panel.getLayoutBounds());
      open(
          displays.size() == 1 ? items(displays.get(0)) : items,
          area.getMaxX() - 260,
          area.getMinY());
    }
  }

  private void open(List<MenuItem> items, double x, double y) {
    if (menu != null) {
      menu.hide();
    }
    // A new one each time: an old one remembers its current item, and holds on to what it exports.
    ContextMenu shown = new ContextMenu(items.toArray(MenuItem[]::new));
    shown.setOnHidden(event -> menu = null);
    menu = shown;
    shown.show(workbench.stage(), x, y);
  }

  private static String name(Node display) {
    return Objects.requireNonNullElse(
        display.getAccessibleText(), display instanceof ChartView ? "Chart" : "Table");
  }

  private List<MenuItem> items(Node display) {
    if (display instanceof ChartView view) {
      Chart chart = view.chart();
      return List.of(
          item("Copy Chart", () -> copyChart(chart)),
          export("Chart as PNG", "chart.png", chart::export),
          export("Chart as SVG", "chart.svg", chart::export));
    }
    return List.of(
        item("Copy Table", () -> copyTable(display)),
        export(
            "Table as CSV",
            "table.csv",
            file -> AtomicFile.write(file, TableText.of(display).separatedBy(","))));
  }

  private MenuItem export(String title, String name, Consumer<Path> writer) {
    Consumer<Path> reporting = writer.andThen(file -> workbench.status("Wrote " + file));
    return item(
        title + "…",
        () -> workbench.files().export(title, name, "The file could not be written", reporting));
  }

  private static MenuItem item(String title, Runnable action) {
    MenuItem item = new MenuItem(title);
    item.setOnAction(event -> action.run());
    return item;
  }

  private void copyTable(Node display) {
    DataTable table = TableText.of(display);
    Clipboard.getSystemClipboard()
        .setContent(Map.of(DataFormat.PLAIN_TEXT, table.separatedBy("\t")));
    workbench.status("Copied " + Shorthand.count(table.rows().size(), "row"));
  }

  /** By way of a file, so that the picture is the exported one, in the colours for paper. */
  private void copyChart(Chart chart) {
    try {
      Path file = Files.createTempFile("quipu-chart", ".png");
      try {
        chart.export(file);
        Clipboard.getSystemClipboard()
            .setContent(Map.of(DataFormat.IMAGE, new Image(file.toUri().toString())));
        workbench.status("Copied the chart");
      } finally {
        Files.delete(file);
      }
    } catch (IOException | FileException failure) {
      workbench
          .prompts()
          .message("The chart could not be copied", String.valueOf(failure.getMessage()));
    }
  }
}
