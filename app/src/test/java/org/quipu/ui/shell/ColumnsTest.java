package org.quipu.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.quipu.ui.WindowTest;

class ColumnsTest extends WindowTest {
  private final List<String> measured = new ArrayList<>();

  private String noted(String text) {
    measured.add(text);
    return text;
  }

  @Test
  void resizingChoosesBetweenTheFormsAndMeasuresEachCellOnce() {
    fx(
        () -> {
          TableView<String> table = new TableView<>();
          table.getColumns().add(new TableColumn<>("A"));
          Columns<String> columns =
              Columns.fit(
                  table, (row, column) -> noted(row.repeat(20)), (row, column) -> noted(row));
          table.getItems().setAll("x", "y");

          for (int width = 600; width >= 80; width -= 10) {
            table.resize(width, 100);
          }
          assertThat(columns.narrowProperty().get()).isTrue();
          assertThat(table.getColumns().get(0).getPrefWidth()).isLessThan(80);
          table.resize(600, 100);
          assertThat(columns.narrowProperty().get()).isFalse();

          assertThat(measured).containsExactlyInAnyOrder("x", "y", "x".repeat(20), "y".repeat(20));
        });
  }
}
