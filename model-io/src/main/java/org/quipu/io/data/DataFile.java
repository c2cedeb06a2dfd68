package org.quipu.io.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.data.Column.Kind;
import org.quipu.io.data.Layout.Shape;
import org.quipu.io.text.Alternatives;
import org.quipu.io.text.DecimalMarks;
import org.quipu.io.text.Numerals;
import org.quipu.net.DataSelection;

/** The text of a data file: a list of numbers, or a table from which one column is taken. */
public final class DataFile {
  public static final int MAX_VALUES = 5_000_000;

  /**
   * The numbers that were taken. The remarks are clauses.
   *
   * @param column null for a list
   * @param selection what was asked for, with whatever had to be chosen filled in
   * @param choice what was taken, where there was a choice; otherwise empty
   * @param doubts what may have been meant otherwise
   */
  @SuppressWarnings("ArrayRecordComponent") // Millions of values, which are handed on once.
  public record Reading(
      double[] values,
      @Nullable Column column,
      DataSelection selection,
      String choice,
      List<String> doubts) {}

  /** As JSON and Python write a list. */
  private static final Pattern ARRAY = Pattern.compile("\\s*+\\[([-+.,\\deE\\s]*+)]\\s*+");

  private final String text;
  private final Layout layout;

  /** Those of the text that are not in the file, for the numbers in messages. */
  private final int addedLines;

  public DataFile(String text) {
    Matcher array = ARRAY.matcher(text);
    String plain = array.matches() ? array.group(1).strip().replaceAll("[,\\s]+", ";") : text;
    Layout asItIs = Layout.of(plain);
    Optional<String> table = NamedValues.table(plain, asItIs);
    this.text = table.orElse(plain);
    this.layout = table.map(Layout::of).orElse(asItIs);
    this.addedLines = table.isPresent() ? 1 : 0;
  }

  /** The columns that can be named. A list has none. */
  public List<Column> columns() {
    return layout.shape() == Shape.LIST
        ? List.of()
        : layout.columns().stream().filter(column -> !column.holdsText()).toList();
  }

  /** Whether it makes sense to take every number, row by row. */
  public boolean mayBeList() {
    return layout.shape() != Shape.TABLE;
  }

  /**
   * Takes the numbers that are asked for, or else the only ones that can be meant.
   *
   * @throws DataException with the line and the cause
   */
  public Reading read(DataSelection asked) {
    if (text.startsWith("PK\u0003\u0004") || text.startsWith("\u00D0\u00CF")) {
      throw new DataException("it is in a spreadsheet's own format. Save it as CSV");
    }
    if (layout.rows().isEmpty() && !text.isBlank()) {
      throw new DataException("it has no line with a number");
    }
    List<String> doubts = new ArrayList<>();
    Column column =
        asked.column().isBlank() ? theOneMeant(asked.gaps(), doubts) : named(asked.column());
    boolean gaps = asked.gaps() || (column != null && column.holdsTimestamps());
    boolean clock =
        column != null && (column.kind() == Kind.DATES || column.kind() == Kind.DURATIONS);
    Units units = new Units();
    double[] values =
        column != null && clock
            ? seconds(column, gaps, doubts)
            : numbers(column, gaps, units, doubts);
    String unit = clock ? "seconds" : units.unify(values);
    if (column != null && column.kind() == Kind.TIMESTAMPS && unit.isEmpty()) {
      unit = DateColumn.epochUnit(column.example());
    }
    if (!gaps) {
      boolean table =
          column != null && (layout.columns().size() > 1 || !column.heading().isEmpty());
      values = withoutSum(values, table, doubts);
    }
    if (gaps && !clock && asked.scale() == 1 && DateColumn.mayBeDays(values)) {
      doubts.add("the timestamps may be a spreadsheet's days. For seconds, multiply by 86400");
    }
    if (gaps) {
      values = DateColumn.gaps(values, doubts::add);
    } else if (column != null && column.kind() == Kind.RISING && !column.heading().isEmpty()) {
      doubts.add("the values never fall. If they are timestamps, ask for the gaps between them");
    }
    for (int i = 0; i < values.length; i++) {
      values[i] *= asked.scale();
    }
    boolean several = column != null && layout.columns().size() > 1;
    String taken = column == null ? "the numbers" : column.title();
    String choice =
        gaps
            ? "the gaps between the timestamps in " + taken + " are taken"
            : several || !unit.isEmpty()
                ? taken + (column == null ? " are" : " is") + " taken"
                : "";
    return new Reading(
        values,
        column,
        new DataSelection(
            asked.column().isBlank() ? nameOf(column) : asked.column(), gaps, asked.scale()),
        unit.isEmpty() ? choice : choice + ", in " + unit,
        doubts);
  }

  /** Empty for what needs no name, which is what every version of Quipu reads alike. */
  public String nameOf(@Nullable Column column) {
    if (column == null) {
      return layout.separator() == Separator.SEMICOLON_OR_TAB ? "" : DataSelection.ALL;
    }
    if (layout.columns().size() == 1) {
      return "";
    }
    return withHeading(column.heading()).equals(List.of(column))
        ? column.heading()
        : Integer.toString(column.number());
  }

  /** Null for a list. */
  private @Nullable Column theOneMeant(boolean gaps, List<String> doubts) {
    if (layout.shape() == Shape.NUMBERS_OR_ROWS) {
      throw new DataException(
          "line %s could be one number, or a row of %s columns. The column \"%s\" takes each line as one number"
              .formatted(layout.firstLine(), layout.rows().get(0).size(), DataSelection.ALL),
          true);
    }
    if (layout.shape() == Shape.BLOCK) {
      doubts.add(
          "its rows of %s numbers are read as one list. If it is a table, name the column"
              .formatted(layout.columns().size()));
    }
    if (layout.shape() != Shape.TABLE) {
      return null;
    }
    Column first = layout.columns().get(0);
    if (layout.columns().size() == 1 && first.kind() != Kind.INDEX) {
      if (first.heading().matches("(.*[ ~<>=])?\\d[\\d.,]*( .*)?")) {
        doubts.add(DataException.quoted(first.heading()) + " is taken as a heading, not a value");
      }
      return first;
    }
    List<Column> usable = columns().stream().filter(one -> one.kind() != Kind.INDEX).toList();
    List<Column> clocks = usable.stream().filter(one -> isClock(one, usable)).toList();
    List<Column> others = usable.stream().filter(one -> !clocks.contains(one)).toList();
    List<Column> meant = (gaps && !clocks.isEmpty()) || others.isEmpty() ? clocks : others;
    if (meant.size() == 1) {
      if (meant.get(0).heading().matches("(.*[ ~<>=])?\\d+[.,]\\d+( .*)?")) {
        doubts.add(
            DataException.quoted(meant.get(0).heading()) + " is taken as a heading, not a value");
      }
      return meant.get(0);
    }
    throw new DataException(
        meant.isEmpty()
            ? "no column holds anything but row numbers and text"
            : titles(meant) + " could be meant",
        !meant.isEmpty());
  }

  /** Numbers in order are a clock if they come first, and are called nothing else. */
  private static boolean isClock(Column column, List<Column> usable) {
    return column.holdsTimestamps()
        || (column.kind() == Kind.RISING
            && column.equals(usable.get(0))
            && column.heading().matches("(?i)|t|(time|clock|start)\\b.*"));
  }

  private @Nullable Column named(String name) {
    List<Column> alike = withHeading(name);
    String bare = name.strip();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    if (bare.equalsIgnoreCase(DataSelection.ALL)) {
      return null;
    }
    int number = bare.matches("\\d{1,6}") ? Integer.parseInt(bare) : 0;
    if (number >= 1 && number <= layout.columns().size()) {
      return layout.columns().get(number - 1);
    }
    throw new DataException(
        "it has %s column %s. Take %s"
            .formatted(
                alike.isEmpty() ? "no" : "more than one",
                DataException.quoted(bare),
                columns().isEmpty() ? "\"" + DataSelection.ALL + "\"" : titles(columns())));
  }

  private List<Column> withHeading(String name) {
    return layout.columns().stream()
        .filter(column -> !name.isBlank() && folded(column.heading()).equals(folded(name)))
        .toList();
  }

  private static String folded(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\h_-]", "");
  }

  private static String titles(List<Column> columns) {
    return Alternatives.of(columns.stream().limit(12).map(Column::titleOrExample));
  }

  private Stream<Line> lines() {
    return Line.of(text)
        .filter(line -> line.number() >= layout.firstLine() && !line.isComment())
        .map(line -> addedLines == 0 ? line : new Line(line.number() - addedLines, line.text()));
  }

  private double[] seconds(Column column, boolean clock, List<String> doubts) {
    DateColumn stamps = new DateColumn(clock);
    ColumnScan.forEach(lines(), layout, column, doubts, stamps::add);
    return stamps.seconds();
  }

  private double[] numbers(
      @Nullable Column column, boolean stamps, Units units, List<String> doubts) {
    DecimalMarks marks = new DecimalMarks(Stream.empty());
    boolean[] learnt = {false};
    DoubleStream.Builder values = DoubleStream.builder();
    List<String> misread = new ArrayList<>();
    BigDecimal[] origin = new BigDecimal[1];
    ColumnScan.forEach(
        lines(),
        layout,
        column,
        doubts,
        (line, whole) -> {
          String cell = Units.number(whole);
          if (!learnt[0] && DecimalMarks.couldBeThousands(cell)) {
            // This takes a second pass, which most files do not need.
            ColumnScan.forEach(
                lines(),
                layout,
                column,
                new ArrayList<>(),
                (at, other) -> marks.learnFrom(Units.number(other)));
            learnt[0] = true;
          }
          String plain = marks.plain(cell);
          OptionalDouble value = Numerals.parse(plain);
          if (value.isEmpty() || !Double.isFinite(value.getAsDouble())) {
            throw new DataException(complaint(line, cell));
          }
          units.add(line, whole);
          if (misread.isEmpty() && marks.doubts(cell)) {
            misread.add("a value on line " + line + " " + withoutStop(DecimalMarks.reading(cell)));
          }
          if (stamps && value.getAsDouble() > 1e6) {
            // A double has too few digits for nanoseconds since 1970.
            BigDecimal exact = new BigDecimal(Numerals.plain(plain), MathContext.DECIMAL128);
            origin[0] = origin[0] == null ? exact : origin[0];
            values.add(exact.subtract(origin[0]).doubleValue());
          } else {
            origin[0] = origin[0] == null ? BigDecimal.ZERO : origin[0];
            values.add(value.getAsDouble() - (stamps ? origin[0].doubleValue() : 0));
          }
        });
    doubts.addAll(misread);
    return values.build().toArray();
  }

  /** A spreadsheet's sum may stand under its column with no label. A bare list is kept whole. */
  private static double[] withoutSum(double[] values, boolean table, List<String> doubts) {
    int last = values.length - 1;
    if (last < Column.SURELY_ORDERED
        || Arrays.stream(values).filter(value -> value > 0).limit(3).count() < 3
        || Math.abs(Arrays.stream(values, 0, last).sum() - values[last]) > 1e-4 * values[last]) {
      return values;
    }
    doubts.add(
        "the last value is the sum of the others"
            + (table ? ", and is left out" : ". If it is a total, delete it"));
    return table ? Arrays.copyOf(values, last) : values;
  }

  private static String complaint(int line, String cell) {
    return Numerals.isAmbiguous(cell)
        ? "a value on line " + line + " " + withoutStop(Numerals.ambiguity(cell))
        : "line %s has %s, which is no finite number. Correct it, or start the line with # to leave it out"
            .formatted(line, DataException.quoted(cell));
  }

  private static String withoutStop(String sentence) {
    return sentence.replaceFirst("\\.$", "");
  }
}
