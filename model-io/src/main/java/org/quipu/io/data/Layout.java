package org.quipu.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.io.text.Dates;
import org.quipu.io.text.Numerals;

/**
 * How a data file is laid out, judged by its first lines.
 *
 * @param separator the one between columns
 * @param firstLine where the data start, below any titles and headings
 * @param headed the number of columns that the header names, or else that the first row has
 * @param rows the first rows of data
 */
record Layout(
    Separator separator,
    Shape shape,
    int firstLine,
    int headed,
    List<Column> columns,
    List<List<String>> rows) {
  /** Whether the columns mean anything. */
  enum Shape {
    LIST,
    /** Rows of equal length with no sign of being a table, as a wrapped list has too. */
    BLOCK,
    TABLE,
    /** Each line is either one number or a row, as {@code 1,20} is. */
    NUMBERS_OR_ROWS
  }

  private static final int SAMPLE_LINES = 400;
  private static final int SAMPLE_WIDTH = 20_000;
  private static final Pattern NO_HEADING =
      Pattern.compile(
          "(?i)[-+.,\u2212]?\\d(?!.*\\p{L}{3}).*|nan|n/?a|null|[-+]?inf(inity)?|#.*[!?A]");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[-\\[(].*|[mnu\u00B5]?s|sec(onds)?|min|h|utc|");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|mean|average|median|count):?");

  static Layout of(String text) {
    List<Line> sample =
        Line.of(text)
            .filter(line -> !line.isComment())
            .limit(SAMPLE_LINES)
            .map(line -> new Line(line.number(), start(line.content())))
            .toList();
    List<String> lines = sample.stream().map(Line::text).toList();
    Separator separator = separator(lines);
    int first = firstRow(lines, separator);
    List<String> body = lines.subList(first, lines.size());
    int firstLine = body.isEmpty() ? Integer.MAX_VALUE : sample.get(first).number();
    if (separator != Separator.SEMICOLON_OR_TAB || body.isEmpty()) {
      return of(text, separator, firstLine, body);
    }
    for (Separator inner : List.of(Separator.COMMA, Separator.SPACE)) {
      boolean dated = inner == Separator.COMMA && Dates.parse(body.get(0)).isPresent();
      if (body.stream().allMatch(line -> inner.cells(line).size() > 1)
          && (dated || isNumber(body.get(0)))) {
        Layout split = of(text, inner, firstLine, body);
        if (split.hasHeadings() || (body.size() == 1 && split.isListOfHundreds())) {
          return split;
        }
        if (dated) {
          // Logs write milliseconds after a comma.
          boolean millis = body.stream().allMatch(line -> line.matches("[^,]*,\\d{3}"));
          return millis ? of(text, separator, firstLine, body) : split;
        }
        if (split.mayBeRows()) {
          return new Layout(
              inner, Shape.NUMBERS_OR_ROWS, firstLine, split.headed, split.columns, split.rows);
        }
      }
    }
    return of(text, separator, firstLine, body);
  }

  private static Layout of(String text, Separator separator, int firstLine, List<String> body) {
    List<List<String>> rows =
        body.stream().map(separator::cells).filter(row -> !isSummary(row)).toList();
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    List<String> headings = headings(text, separator, firstLine, width);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String heading = i < headings.size() ? headings.get(i) : "";
      columns.add(Column.of(i + 1, heading, cells(rows, i), width == 1));
    }
    int headed = headings.isEmpty() && !rows.isEmpty() ? rows.get(0).size() : headings.size();
    Layout table = new Layout(separator, Shape.TABLE, firstLine, headed, columns, rows);
    boolean even = 10 * rows.stream().filter(row -> row.size() == width).count() > 7L * rows.size();
    if (width == 1 || table.hasHeadings() || (rows.size() > 1 && table.isTable(even))) {
      return table;
    }
    Shape shape = even && rows.size() > 2 ? Shape.BLOCK : Shape.LIST;
    return new Layout(separator, shape, firstLine, headed, columns, rows);
  }

  private static String start(String line) {
    return line.substring(0, Math.min(line.length(), SAMPLE_WIDTH));
  }

  /** The first that leaves values in most cells. Where none is needed, that of QPME's lists. */
  private static Separator separator(List<String> lines) {
    Separator best = Separator.SEMICOLON_OR_TAB;
    long most = 0;
    for (Separator separator : Separator.values()) {
      long rows =
          lines.stream()
              .map(separator::cells)
              .filter(row -> row.stream().anyMatch(Layout::isValue))
              .count();
      // Spaces also find the numbers in a title, and a part of those in a row with commas.
      if (rows > (separator == Separator.SPACE ? 2 * most + lines.size() / 3 : 1.2 * most)) {
        best = separator;
        most = rows;
      }
    }
    return best;
  }

  /** The row after the last line of words that comes before the first full row of values. */
  private static int firstRow(List<String> lines, Separator separator) {
    List<List<String>> rows = lines.stream().map(separator::cells).toList();
    List<Long> counts =
        rows.stream().map(row -> row.stream().filter(Layout::isValue).count()).toList();
    List<Long> filled = counts.stream().filter(count -> count > 0).sorted().toList();
    long usual = filled.isEmpty() ? 1 : filled.get(filled.size() / 2);
    if (rows.size() > 1 && numbersColumns(rows.get(0)) && rows.get(1).indexOf("0") == 0) {
      return 1;
    }
    int first = 0;
    for (int i = 0; i < rows.size(); i++) {
      List<String> row = rows.get(i);
      boolean words = i + 1 < rows.size() && row.size() > 1 && isWords(rows.get(i + 1));
      // Under a header, a row like later ones is no title, even if the next has a word for a value.
      boolean headed =
          first == i
              && i > 0
              && i + 2 < rows.size()
              && rows.get(i - 1).size() == row.size()
              && numbersIn(row).equals(numbersIn(rows.get(i + 2)));
      if (counts.get(i) >= usual && (headed || !words || isValue(row.get(0)))) {
        break;
      }
      first = isWords(row) ? i + 1 : first;
    }
    return first;
  }

  /** Pandas heads its row numbers with nothing, and columns without a name with 0, 1 and so on. */
  private static boolean numbersColumns(List<String> row) {
    return row.size() > 1
        && IntStream.range(0, row.size())
            .allMatch(i -> row.get(i).equals(i == 0 ? "" : Integer.toString(i - 1)));
  }

  private static List<Boolean> numbersIn(List<String> row) {
    return row.stream().map(cell -> isNumber(Units.number(cell))).toList();
  }

  private static boolean isWords(List<String> row) {
    return row.stream().noneMatch(cell -> isValue(cell) || NO_HEADING.matcher(cell).matches());
  }

  /** From the line above the data, which may be a comment, or that above a line of units. */
  private static List<String> headings(String text, Separator separator, int firstLine, int width) {
    List<Line> above =
        Line.of(text)
            .takeWhile(line -> line.number() < firstLine)
            .limit(SAMPLE_LINES)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(above);
    List<String> headings = List.of();
    for (Line line : above) {
      List<String> cells = separator.cells(start(line.content()));
      boolean prose = line.isComment() && (width == 1 || separator == Separator.SPACE);
      boolean wider = cells.size() > width && !line.isComment() && separator != Separator.SPACE;
      boolean better =
          headings.isEmpty()
              || (!line.isComment() && headings.stream().allMatch(UNIT.asMatchPredicate()));
      if ((cells.size() == width || wider) && !prose && isWords(cells) && better) {
        headings = cells;
      } else if (!line.isComment() || !headings.isEmpty()) {
        break;
      }
    }
    return headings;
  }

  private boolean hasHeadings() {
    return columns.stream().anyMatch(column -> !column.heading().isEmpty());
  }

  private boolean isTable(boolean even) {
    Predicate<Column> numbers =
        column -> column.kind() == Column.Kind.NUMBERS || column.kind() == Column.Kind.RISING;
    boolean sorted = Column.rises(Column.numbers(rows.stream().flatMap(List::stream).toList()));
    if (columns.stream().anyMatch(Column::holdsTimestamps)) {
      return !sorted;
    }
    return columns.stream().anyMatch(column -> column.kind() == Column.Kind.INDEX)
        || (even && !columns.stream().allMatch(numbers))
        || (even && rows.size() >= Column.SURELY_ORDERED && !sorted && firstStandsApart());
  }

  /** In a wrapped list, the first column is like the second. */
  private boolean firstStandsApart() {
    var one = Arrays.stream(Column.numbers(cells(rows, 0))).summaryStatistics();
    var two = Arrays.stream(Column.numbers(cells(rows, 1))).summaryStatistics();
    return columns.get(0).kind() == Column.Kind.RISING
        || (one.getMin() < one.getMax()
            && (one.getMax() < two.getMin() || two.getMax() < one.getMin()));
  }

  /** Row numbers before halves, as in 1,5 2,5 3,5, are rather decimal numbers. */
  private boolean mayBeRows() {
    Column first = columns.get(0);
    return rows.size() > 1
        && ((rows.size() > 2
                && (first.kind() == Column.Kind.INDEX || first.holdsTimestamps())
                && cells(rows, 1).stream().distinct().count() > 1)
            || (isListOfHundreds() && columns.size() > 2));
  }

  /** Whether no group starts with a zero, as those of round thousands do. */
  private boolean isListOfHundreds() {
    return separator == Separator.SPACE
        && rows.stream().flatMap(List::stream).allMatch(cell -> cell.matches("[1-9][\\d.]*"))
        && (rows.size() == 1 || rows.stream().allMatch(row -> row.get(0).length() == 3));
  }

  private static List<String> cells(List<List<String>> rows, int column) {
    return IntStream.range(0, rows.size())
        .filter(i -> column < rows.get(i).size() && !rows.get(i).get(column).isEmpty())
        .mapToObj(i -> rows.get(i).get(column))
        .toList();
  }

  /** A spreadsheet's total, which is no measurement. */
  static boolean isSummary(List<String> row) {
    return row.size() > 1
        && !row.get(0).isEmpty()
        && Character.isLetter(row.get(0).charAt(0))
        && SUMMARY.matcher(row.get(0)).matches();
  }

  private static boolean isNumber(String cell) {
    return Numerals.parse(cell).isPresent() || Numerals.isAmbiguous(cell);
  }

  static boolean isValue(String cell) {
    return isNumber(Units.number(cell)) || Dates.parse(cell).isPresent();
  }
}
