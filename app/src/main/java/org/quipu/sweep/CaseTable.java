package org.quipu.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.TextFile;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Csv;
import org.quipu.io.text.Csv.Row;
import org.quipu.io.text.Dates;
import org.quipu.io.text.DecimalMarks;
import org.quipu.io.text.Nearest;
import org.quipu.io.text.Numerals;

/** Reads a table of cases as any spreadsheet may have saved it. */
public final class CaseTable {
  private static final int MAX_MILLIONS = 4;
  private static final String TOO_LARGE =
      "It has more than the limit of "
          + MAX_MILLIONS
          + " million characters for a table of cases. Use --vary for a grid.";
  private static final int HEADER_SEARCH_ROWS = 50;

  private final TextFile file;
  private final Set<String> targets;
  private final Map<String, List<String>> byFoldedName;
  private final Consumer<String> warnings;
  private final Set<String> doubted = new HashSet<>();

  private CaseTable(TextFile file, Set<String> targets, Consumer<String> warnings) {
    this.warnings = warnings;
    this.byFoldedName = targets.stream().collect(Collectors.groupingBy(CaseTable::folded));
    this.file = file;
    this.targets = targets;
  }

  /**
   * The header is the first row that names one of the model's {@code targets}, and the separator is
   * the one that makes it so.
   *
   * @throws FileException with the line, for a missing value or a column that is no target
   */
  public static SweepAxis read(Path path, Set<String> targets, Consumer<String> warnings) {
    // No encoding spends more than four bytes on a character.
    TextFile file = TextFile.read(path, 4 * MAX_MILLIONS, TOO_LARGE);
    if (file.text().startsWith("PK\u0003\u0004") || file.text().startsWith("\u00D0\u00CF")) {
      throw file.error("It is a spreadsheet's own format. Save it as CSV.");
    }
    if (file.text().length() > MAX_MILLIONS << 20) {
      throw file.error(TOO_LARGE);
    }
    if (file.guessed()) {
      warnings.accept(path + ": " + TextFile.GUESS_WARNING);
    }
    return new CaseTable(file, targets, warnings).read();
  }

  private SweepAxis read() {
    List<Row> best = List.of();
    long mostTargets = 0;
    char bestSeparator = ';';
    for (char separator : new char[] {';', '\t', ',', '|'}) {
      List<Row> rows = new ArrayList<>(Csv.parse(file.text(), separator));
      rows.removeIf(row -> row.cells().stream().allMatch(cell -> Numerals.trim(cell).isEmpty()));
      for (int i = 0; i < Math.min(rows.size(), HEADER_SEARCH_ROWS); i++) {
        long named = rows.get(i).cells().stream().filter(cell -> target(cell) != null).count();
        if (named > mostTargets) {
          mostTargets = named;
          best = rows.subList(i, rows.size());
          bestSeparator = separator;
        }
      }
    }
    if (best.isEmpty()) {
      String start = file.text().strip();
      String first =
          start
              .substring(0, Math.min(start.length(), 80))
              .split("[,;\t\r\n]", 2)[0]
              .replace("\"", "");
      throw file.error(
          "No row names a target of the model. The first cell is \""
              + first
              + "\"."
              + Nearest.suggestion(first, targets));
    }
    if (best.size() == 1) {
      throw file.error(best.get(0).line(), "There are no cases under the header.");
    }
    return table(best.get(0), best.subList(1, best.size()), bestSeparator);
  }

  /** The target that a cell names, in another letter case or spacing if that leaves no doubt. */
  private @Nullable String target(String cell) {
    String name = Targets.canonical(Csv.unguard(Numerals.trim(cell)));
    if (targets.contains(name)) {
      return name;
    }
    List<String> alike = byFoldedName.getOrDefault(folded(name), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
  }

  /**
   * A column is taken as remarks if it holds words and its heading resembles no target. A column of
   * numbers is not, since its heading may be a mistyped target.
   */
  private static boolean isRemarks(String heading, List<Row> body, int column) {
    return !heading.contains(":")
        && body.stream()
            .noneMatch(
                row ->
                    column < row.cells().size()
                        && Numerals.parse(row.cells().get(column).replace(',', '.')).isPresent());
  }

  private SweepAxis table(Row header, List<Row> body, char separator) {
    Map<Integer, String> columns = new LinkedHashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String cell = Numerals.trim(header.cells().get(i));
      String target = target(cell);
      if (target != null && columns.containsValue(target)) {
        throw file.error(header.line(), "There are two columns \"" + target + "\".");
      } else if (target != null) {
        columns.put(i, target);
      } else if (!cell.isEmpty() && isRemarks(cell, body, i)) {
        warnings.accept(
            file.name()
                + ": The column \""
                + cell
                + "\" has no numbers and is no target, so it is ignored.");
      } else if (!cell.isEmpty()) {
        throw file.error(
            header.line(),
            "The column \""
                + cell
                + "\" is no target of the model."
                + Nearest.suggestion(cell, targets));
      }
    }
    DecimalMarks marks = new DecimalMarks(body.stream().flatMap(row -> row.cells().stream()));
    // Spreadsheets write semicolons where commas are decimal and points separate thousands.
    boolean continental =
        separator == ';' && header.cells().size() > 1 && !marks.hasDecimalPoints();
    List<List<String>> rows = new ArrayList<>();
    for (Row row : body) {
      checkWidth(row, header, separator);
      List<String> values = new ArrayList<>();
      columns.forEach(
          (column, target) -> values.add(value(row, column, target, marks, continental)));
      rows.add(List.copyOf(values));
    }
    return new SweepAxis.Listed(List.copyOf(columns.values()), rows);
  }

  private void checkWidth(Row row, Row header, char separator) {
    for (int i = header.cells().size(); i < row.cells().size(); i++) {
      if (!row.cells().get(i).isBlank()) {
        throw file.error(
            row.line(),
            "There are more values than columns."
                + (separator == ','
                    ? " A decimal comma needs quotes, or semicolons between the cells."
                    : ""));
      }
    }
  }

  private String value(
      Row row, int column, String target, DecimalMarks marks, boolean continental) {
    String cell =
        column < row.cells().size() ? Numerals.trim(Csv.unguard(row.cells().get(column))) : "";
    if (cell.isEmpty()) {
      throw file.error(row.line(), "There is no value for " + target + ".");
    }
    if (Dates.isDateOrTime(cell) && !targets.contains(cell.replaceAll("[^\\p{L}]", ""))) {
      throw file.error(
          row.line(),
          ("%s is \"%s\", which is a date or a time. A spreadsheet may have made it of a number:"
                  + " format the column as numbers. If arithmetic is meant, put it in brackets.")
              .formatted(target, cell));
    }
    String plain = marks.plain(cell);
    if (Numerals.isAmbiguous(plain)) {
      throw file.error(row.line(), target + " " + Numerals.ambiguity(cell));
    }
    if (marks.contradicts(cell) || (continental && marks.keepsPoint(cell))) {
      throw file.error(
          row.line(),
          "%s is \"%s\", which could mean %s or %s0. Write one of these."
              .formatted(target, cell, cell.replace(".", ""), cell));
    }
    if (marks.doubts(cell) && doubted.add(target)) {
      warnings.accept(
          file.name() + ", line " + row.line() + ": " + target + " " + DecimalMarks.reading(cell));
    }
    return plain;
  }
}
