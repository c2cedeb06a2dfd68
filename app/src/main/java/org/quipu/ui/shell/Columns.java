package org.quipu.ui.shell;

import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private final BiFunction<T, Integer, String> text;
  private final Text ruler = new Text();
  private double[] needed = {};

  private Columns(TableView<T> table, BiFunction<T, Integer, String> text) {
    this.table = table;
    this.text = text;
  }

  /** Takes a table, and what gives the text of a row in the column with an index. */
  public static <T> Columns<T> fit(TableView<T> table, BiFunction<T, Integer, String> text) {
    Columns<T> columns = new Columns<>(table, text);
    table.getItems().subscribe(columns::measure);
    table.widthProperty().subscribe(columns::share);
    columns.measure();
    return columns;
  }

  /** Whether the table has to scroll sideways. */
  public boolean overflow() {
    return spare() < 0;
  }

  /** Takes note that the texts have changed. */
  public void measure() {
    needed = IntStream.range(0, table.getColumns().size()).mapToDouble(this::widest).toArray();
    share();
  }

  private double widest(int column) {
    return table.getItems().stream()
        .limit(ROWS_MEASURED)
        .mapToDouble(row -> width(text.apply(row, column)))
        .reduce(BOLD * width(table.getColumns().get(column).getText()), Math::max);
  }

  private double width(String content) {
    ruler.setText(content);
    return ruler.getLayoutBounds().getWidth();
  }

  private void share() {
    Font font =
        table.lookup(".column-header > .label") instanceof Label heading
            ? Font.font(heading.getFont().getFamily(), heading.getFont().getSize())
            : ruler.getFont();
    if (!font.equals(ruler.getFont())) {
      ruler.setFont(font);
      measure();
      return;
    }
    double[] widths = widths().toArray();
    double spare = Math.max(0, spare());
    for (int i = 0; i < Math.min(widths.length, table.getColumns().size()); i++) {
      table.getColumns().get(i).setPrefWidth(Math.floor(widths[i] + spare / widths.length));
    }
  }

  private DoubleStream widths() {
    return DoubleStream.of(needed)
        .map(width -> Math.min(MOST_EMS * ruler.getFont().getSize(), width) + PADDING);
  }

  private double spare() {
    return table.getWidth() - SCROLL_BAR - widths().sum();
  }
}
