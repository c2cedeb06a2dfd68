package org.quipu.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.editing.Classes;
import org.quipu.editing.EditException;
import org.quipu.editing.NumberRule;
import org.quipu.editing.Queues;
import org.quipu.editing.ServiceTimes;
import org.quipu.editing.ServiceTimes.Row;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.FieldTable;
import org.quipu.ui.fields.FieldTable.Column;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The service times of all places by all classes, which takes a block from a spreadsheet. */
final class ServiceTimeTable implements Inspector {
  private static final KeyCombination PASTE = KeyCombination.valueOf("Shortcut+V");

  private record Cell(int row, int column) {}

  private final Workbench workbench;
  private final FieldTable table =
      new FieldTable("Service times", "The net has no queueing place yet.");
  private final CheckBox rates = new CheckBox("As rates");
  private final BorderPane pane = new BorderPane(table);
  private ServiceTimes times = new ServiceTimes(Net.EMPTY, false);
  private boolean refused;

  ServiceTimeTable(Workbench workbench) {
    this.workbench = workbench;
    Label hint = new Label("Mean times. Enter goes down a class, and a cell takes a pasted block.");
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    rates.setMinWidth(Region.USE_PREF_SIZE);
    rates.setAccessibleText(rates.getText());
    rates.selectedProperty().subscribe(() -> workbench.document().ifPresent(this::show));
    HBox bar =
        new HBox(
            Buttons.text("Copy Table", MaterialDesignC.CONTENT_COPY, this::copy),
            Buttons.text("Paste Block", MaterialDesignC.CONTENT_PASTE, () -> paste(new Cell(0, 0))),
            Parts.stretched(hint),
            rates);
    bar.getStyleClass().add("panel-bar");
    pane.setTop(bar);
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public void show(Document document) {
    times = new ServiceTimes(document.net(), rates.isSelected());
    List<Column> columns = new ArrayList<>(List.of(new Column("Place", 190)));
    times.classes().forEach(color -> columns.add(new Column(color.name(), 110)));
    columns.addAll(List.of(new Column("Strategy", 210), new Column("Servers", 80)));
    Fields fields = new Fields(document);
    table.show(columns, times.rows(), row -> fields(fields, row));
  }

  /** Gives the keyboard to the first cell, or to the first of a class that has just been added. */
  @Override
  public void reveal(int index) {
    boolean added =
        workbench
            .document()
            .filter(document -> document.undoLabelProperty().get().equals(Classes.ADDING))
            .isPresent();
    Platform.runLater(
        () ->
            cells().stream()
                .filter(cell -> !added || cell.column() == times.classes().size() - 1)
                .findFirst()
                .ifPresent(this::focus));
  }

  private List<Field> fields(Fields fields, Row row) {
    ServiceTimes shown = times;
    List<Field> cells = new ArrayList<>(List.of(new Field.Info("Place", row.title())));
    for (Color color : shown.classes()) {
      String text = shown.text(row, color);
      cells.add(
          shown.isEditable(row, color)
              ? fields.numeric(
                  label(row, color),
                  List.of(text),
                  same -> same,
                  (net, typed) -> {
                    refused = true;
                    Net changed = shown.set(net, row, color, typed);
                    refused = false;
                    return changed;
                  })
              : new Field.Info(label(row, color), text.isEmpty() ? "–" : text));
    }
    Queue queue = row.population() ? null : Queues.of(fields.net(), row.place()).orElse(null);
    if (queue != null) {
      Set<String> id = Set.of(queue.id());
      cells.add(
          fields.choice(
              "Strategy of " + row.title(),
              Optional.of(queue.strategy()),
              List.of(Strategy.values()),
              Titles::of,
              (net, strategy) -> Queues.update(net, id, same -> same.withStrategy(strategy))));
      if (queue.strategy() != Strategy.IS) {
        cells.add(
            fields.number(
                "Servers of " + row.title(),
                List.of(queue),
                Queue::servers,
                NumberRule.POSITIVE_COUNT,
                (net, servers) -> Queues.update(net, id, same -> same.withServers(servers))));
      }
    }
    return cells;
  }

  private static String label(Row row, Color color) {
    return row.title() + ", " + color.name();
  }

  private String label(Cell cell) {
    return label(times.rows().get(cell.row()), times.classes().get(cell.column()));
  }

  /** The cells that take a number, class by class. */
  private List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < times.classes().size(); column++) {
      for (int row = 0; row < times.rows().size(); row++) {
        if (times.isEditable(times.rows().get(row), times.classes().get(column))) {
          cells.add(new Cell(row, column));
        }
      }
    }
    return cells;
  }

  private void pressed(KeyEvent event) {
    boolean pastes = PASTE.match(event) && clipboard().strip().matches("(?s).*[\\t\\n].*");
    if (event.isAltDown()
        || !(event.getTarget() instanceof TextField field)
        || !(pastes || event.getCode() == KeyCode.ENTER)) {
      return;
    }
    List<Cell> cells = cells();
    int at = cells.stream().map(this::label).toList().indexOf(field.getAccessibleText());
    if (at >= 0 && pastes) {
      event.consume();
      paste(cells.get(at));
    } else if (at >= 0) {
      refused = !NumberRule.readings(field.getText()).isEmpty();
      Platform.runLater(
          () -> {
            if (!refused) {
              focus(cells.get((at + 1) % cells.size()));
            }
          });
    }
  }

  private void focus(Cell cell) {
    table.focus(cell.row(), cell.column() + 1);
  }

  private static String clipboard() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
  }

  private void copy() {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, times.toText()));
    workbench.status("Copied the service times.");
  }

  private void paste(Cell at) {
    try {
      Net pasted = times.paste(clipboard(), at.row(), at.column());
      workbench
          .document()
          .ifPresent(document -> document.edit("Paste Service Times", net -> pasted));
    } catch (EditException refusal) {
      workbench.prompts().message("That cannot be pasted", String.valueOf(refusal.getMessage()));
    }
  }
}
