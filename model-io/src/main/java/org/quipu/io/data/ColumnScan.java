package org.quipu.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.data.Column.Kind;
import org.quipu.io.data.Layout.Shape;

/** One pass over the cells of a column or a list, which leaves out what is no measurement. */
final class ColumnScan {
  /** Takes a cell that is not empty. */
  interface Action {
    void accept(int line, String cell);
  }

  private record Held(int line, String cell) {}

  private static final int LONGEST_FOOTER = 20;
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?iu)(totals?|sum|mean|average|avg|median|count|min(imum)?|max(imum)?|st\\.?d\\.?( ?dev\\w*)?"
              + "|sd|stdev|standard deviation|var(iance)?|p\\d\\d|summe|gesamt|mittelwert|anzahl|somme"
              + "|moyenne|suma|media|promedio|totale)\\b.{0,20}");

  private final Layout layout;
  private final Action action;

  /** Rows unlike the others, which are a footer unless an ordinary row follows. */
  private final List<Held> held = new ArrayList<>();

  private int count;
  private int skipped;
  private int firstSkipped;

  private ColumnScan(Layout layout, Action action) {
    this.layout = layout;
    this.action = action;
  }

  /** A null column stands for every number. What is left out is added to the doubts. */
  static void forEach(
      Stream<Line> lines,
      Layout layout,
      @Nullable Column column,
      List<String> doubts,
      Action action) {
    ColumnScan cells = new ColumnScan(layout, action);
    if (column == null || layout.columns().size() == 1) {
      Separator separator =
          layout.shape() == Shape.NUMBERS_OR_ROWS ? Separator.SEMICOLON_OR_TAB : layout.separator();
      lines
          .filter(line -> column == null || !line.text().equals(column.heading()))
          .forEach(
              line -> separator.split(line.content(), cell -> cells.give(line.number(), cell)));
      return;
    }
    cells.ofTable(lines, column);
    if (cells.skipped > 0) {
      doubts.add(
          "line %s%s left out, as a summary or for want of a value in %s"
              .formatted(
                  cells.firstSkipped,
                  cells.skipped == 1 ? " is" : " and " + (cells.skipped - 1) + " more are",
                  column.title()));
    }
  }

  private void ofTable(Stream<Line> lines, Column column) {
    List<String> header = layout.columns().stream().map(Column::heading).toList();
    List<Column> keys =
        layout.columns().stream()
            .filter(one -> one.kind() == Kind.INDEX || one.holdsTimestamps())
            .toList();
    boolean labelled = keys.isEmpty() && layout.columns().get(0).kind() == Kind.TEXT;
    lines.forEach(
        line -> {
          List<String> row = layout.separator().cells(line.content());
          if (row.equals(header)) {
            return;
          }
          boolean odd = labelled ? isNewStatistic(row) : !keys.isEmpty() && lacksAll(keys, row);
          if (!odd || held.size() == LONGEST_FOOTER) {
            held.forEach(one -> give(one.line, one.cell));
            held.clear();
          }
          String cell = Layout.isSummary(row) ? "" : cell(line, row, column, odd);
          if (cell.isEmpty()) {
            skip(line.number());
          } else if (odd) {
            held.add(new Held(line.number(), cell));
          } else {
            give(line.number(), cell);
          }
        });
    held.forEach(one -> skip(one.line));
  }

  private static boolean lacksAll(List<Column> keys, List<String> row) {
    for (Column key : keys) {
      String cell = key.in(row);
      if (!cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || Layout.isValue(cell))) {
        return false;
      }
    }
    return true;
  }

  /** A label that recurs names a kind of request, even if it is "max". */
  private boolean isNewStatistic(List<String> row) {
    return !row.isEmpty()
        && STATISTIC.matcher(row.get(0)).matches()
        && layout.rows().stream().filter(other -> other.indexOf(row.get(0)) == 0).limit(2).count()
            < 2;
  }

  private String cell(Line line, List<String> row, Column column, boolean odd) {
    boolean shifted =
        layout.separator() == Separator.SPACE
            ? !odd
                && row.size() != layout.rows().get(0).size()
                && layout.columns().stream().noneMatch(Column::holdsText)
            : layout.separator() == Separator.COMMA && row.size() > layout.headed();
    if (shifted) {
      throw new DataException(
          "line %s has %s cells, unlike the others. A cell with a comma or a space needs quotes"
              .formatted(line.number(), row.size()));
    }
    String cell = column.in(row);
    int next = column.number();
    boolean hasUnit =
        !cell.isEmpty()
            && next < Math.min(row.size(), layout.columns().size())
            && layout.columns().get(next).kind() == Kind.UNITS
            && !column.holdsTimestamps()
            && column.kind() != Kind.DURATIONS;
    return hasUnit ? cell + " " + row.get(next) : cell;
  }

  private void skip(int line) {
    firstSkipped = skipped++ == 0 ? line : Math.min(line, firstSkipped);
  }

  private void give(int line, String cell) {
    if (!cell.isEmpty()) {
      if (++count > DataFile.MAX_VALUES) {
        throw new DataException("it has more than " + DataFile.MAX_VALUES + " values");
      }
      action.accept(line, cell);
    }
  }
}
