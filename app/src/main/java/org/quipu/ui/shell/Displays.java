package org.quipu.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import org.quipu.charts.Chart;
import org.quipu.charts.Placeholder;
import org.quipu.query.DataTable;
import org.quipu.ui.canvas.ChartView;

/** Finds the charts and tables that a part of the window shows. */
public final class Displays {
  private Displays() {}

  /** A grid of labels counts as a table if its user data is the {@link DataTable} that it shows. */
  public static boolean isTable(Node node) {
    return node instanceof TableView<?>
        || node instanceof ListView<?>
        || node.getUserData() instanceof DataTable;
  }

  public static boolean isChart(Node node) {
    return node instanceof ChartView view
        && !view.chart().equals(Chart.BLANK)
        && !(view.chart() instanceof Placeholder);
  }

  public static List<ChartView> charts(Node root) {
    return in(root).filter(Displays::isChart).map(ChartView.class::cast).toList();
  }

  /** The charts and tables at or under a node, in the order of its children. */
  public static Stream<Node> in(Node node) {
    if (!node.isVisible() || node instanceof ComboBoxBase<?>) {
      return Stream.empty();
    }
    if (isChart(node) || isTable(node)) {
      return Stream.of(node);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(Displays::in)
        : Stream.empty();
  }
}
