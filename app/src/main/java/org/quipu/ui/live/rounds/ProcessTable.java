package org.quipu.ui.live.rounds;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.quipu.captions.Shorthand;
import org.quipu.execution.ProtocolView.ProcessState;
import org.quipu.ui.shell.Parts;

/** The logical processes of the Transition Firing Protocol, one to a row. */
final class ProcessTable {
  private final TableView<ProcessState> table = new TableView<>();

  ProcessTable() {
    table.setAccessibleText("Logical processes of the protocol");
    table.setPlaceholder(Parts.muted("The logical processes show once the run has started."));
    table.setMinSize(0, 0);
    table.setStyle("-fx-fixed-cell-size: 1.7em;");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    add("Process", 125, process -> (process.isPlace() ? "○ " : "▮ ") + process.name());
    add("Clock", 70, process -> time(process.clock()));
    add("Horizon", 70, process -> time(process.horizon()));
    add("State", 195, ProcessTable::state);
    add("Ignores", 165, process -> String.join(", ", process.ignored()));
  }

  private void add(String title, double width, Function<ProcessState, String> text) {
    TableColumn<ProcessState, String> column = new TableColumn<>(title);
    column.setCellValueFactory(row -> new ReadOnlyStringWrapper(text.apply(row.getValue())));
    column.setPrefWidth(width);
    column.setSortable(false);
    table.getColumns().add(column);
  }

  private static String time(double time) {
    return Double.isInfinite(time) ? "∞" : Shorthand.clock(time);
  }

  private static String state(ProcessState process) {
    String state =
        switch (process.state()) {
          case BOOTING -> "boots";
          case COLLECTS_REQUESTS -> "collects Requests";
          case AWAITS_CONFIRMS -> "awaits Confirms";
          case COLLECTS_ACTIVATES -> "collects Activates";
          case AWAITS_GRANTS -> "awaits Grants";
        };
    return process.blocked() ? "blocked, " + state : state;
  }

  Node node() {
    return table;
  }

  void show(List<ProcessState> processes) {
    if (!processes.equals(table.getItems())) {
      table.getItems().setAll(processes);
    }
  }
}
