package org.quipu.ui.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/**
 * Keeps the columns of a table as wide as their text. Spare room is shared out; with too little,
 * the table scrolls rather than cut its figures short.
 */
public final class Columns<T> {
  private static final int ROWS_MEASURED = 300;
  private static final double PADDING = 18;
  private static final double MOST_EMS = 34;
  private static final double BOLD = 1.08;
  private static final double SCROLL_BAR = 14;

  private final TableView<T> table;
  private final List<BiFunction<T, Integer, String>> wordings;
  private final ReadOnlyBooleanWrapper narrow = new ReadOnlyBooleanWrapper();
  private final Text ruler = new Text();

  /** The widths that each wording needs, measured when first asked for. */
  private final Map<Integer, double[]> needed = new HashMap<>();

  private Columns(TableView<T> table, List<BiFunction<T, Integer, String>> wordings) {
    this.table = table;
    this.wordings = wordings;
    table.getItems().subscribe(this::measure);
    table.getVisibleLeafColumns().subscribe(this::measure);
    table.widthProperty().subscribe(this::share);
    measure();
  }

  /** Takes a table, and what gives the text of a row in the column with an index. */
  public static <T> Columns<T> fit(TableView<T> table, BiFunction<T, Integer, String> text) {
    return new Columns<>(table, List.of(text));
  }

  /** As above, for cells that have a narrower form to fall back on. */
  public static <T> Columns<T> fit(
      TableView<T> table,
      BiFunction<T, Integer, String> text,
      BiFunction<T, Integer, String> narrowText) {
    return new Columns<>(table, List.of(text, narrowText));
  }

  /** Whether the cells should take their narrower form. */
  public ReadOnlyBooleanProperty narrowProperty() {
    return narrow.getReadOnlyProperty();
  }

  private void measure() {
    needed.clear();
    share();
  }

  private void share() {
    Font font =
        table.lookup(".column-header > .label") instanceof Label heading
            ? Font.font(heading.getFont().getFamily(), heading.getFont().getSize())
            : ruler.getFont();
    if (!font.equals(ruler.getFont())) {
      ruler.setFont(font);
      needed.clear();
    }
    narrow.set(wordings.size() > 1 && spare(0) < 0 && spare(1) > spare(0));
    int wording = narrow.get() ? 1 : 0;
    double[] widths = widths(wording);
    double spare = Math.max(0, spare(wording));
    for (int i = 0; i < Math.min(widths.length, table.getColumns().size()); i++) {
      table
          .getColumns()
          .get(i)
          .setPrefWidth(
              Math.floor(widths[i] + spare / Math.max(1, table.getVisibleLeafColumns().size())));
    }
  }

  private double spare(int wording) {
    return table.getWidth() - SCROLL_BAR - DoubleStream.of(widths(wording)).sum();
  }

  private double[] widths(int wording) {
    return needed.computeIfAbsent(
        wording,
        unused ->
            IntStream.range(0, table.getColumns().size())
                .mapToDouble(
                    column ->
                        table.getColumns().get(column).isVisible()
                            ? Math.min(
                                    MOST_EMS * ruler.getFont().getSize(),
                                    widest(wordings.get(wording), column))
                                + PADDING
                            : 0)
                .toArray());
  }

  private double widest(BiFunction<T, Integer, String> text, int column) {
    return table.getItems().stream()
        .limit(ROWS_MEASURED)
        .mapToDouble(row -> width(text.apply(row, column)))
        .reduce(BOLD * width(table.getColumns().get(column).getText()), Math::max);
  }

  private double width(String content) {
    ruler.setText(content);
    return ruler.getLayoutBounds().getWidth();
  }
}
