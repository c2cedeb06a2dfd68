package org.quipu.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a table of a log that names its values, as in {@code took=12ms} or a line of JSON. */
final class NamedValues {
  private static final int SAMPLE_LINES = 400;
  private static final int MOST_COLUMNS = 60;
  private static final int LONGEST_LINE = 20_000;
  private static final Pattern PAIR =
      Pattern.compile(
          "(?:(?<!\\S)([A-Za-z_][\\w.-]*+)=|\"([A-Za-z_@][\\w. -]*+)\"\\h*+:\\h*+(?![{\\[]))"
              + "(\"[^\"]*+\"|(?:[^\\s,}]|,(?=\\d)){0,200}+)(\\h[mnu\u00B5]?s(?![\\w=]))?");

  /** The words that have no name, and the values that have one. */
  private record Row(List<String> words, Map<String, String> named) {
    static Row of(String line) {
      Map<String, String> named = new LinkedHashMap<>();
      StringBuilder rest = new StringBuilder();
      Matcher pair = PAIR.matcher(line);
      while (pair.find()) {
        String unit = pair.group(4) == null ? "" : pair.group(4);
        named.putIfAbsent(pair.group(pair.group(1) != null ? 1 : 2), pair.group(3) + unit);
        pair.appendReplacement(rest, " ");
      }
      boolean json = line.stripLeading().startsWith("{");
      return new Row(
          json ? List.of() : Separator.SPACE.cells(pair.appendTail(rest).toString()), named);
    }
  }

  private NamedValues() {}

  /** The same lines, under one more with the names. Empty unless most lines name a number. */
  static Optional<String> table(String text, Layout layout) {
    if (!layout.rows().isEmpty()
        && layout.separator() != Separator.SPACE
        && !text.stripLeading().startsWith("{")) {
      return Optional.empty();
    }
    List<Row> sample =
        Line.of(text)
            .filter(line -> !line.isComment() && line.text().length() < LONGEST_LINE)
            .limit(SAMPLE_LINES)
            .map(line -> Row.of(line.text()))
            .toList();
    long naming =
        sample.stream()
            .filter(row -> row.named.values().stream().anyMatch(Layout::isValue))
            .count();
    if (sample.size() < 2 || 2 * naming <= sample.size()) {
      return Optional.empty();
    }
    Set<String> all = new LinkedHashSet<>();
    sample.forEach(row -> all.addAll(row.named.keySet()));
    List<String> names = all.stream().limit(MOST_COLUMNS).toList();
    int words =
        Math.min(MOST_COLUMNS, sample.stream().mapToInt(row -> row.words.size()).max().orElse(0));
    StringBuilder table = new StringBuilder("\t".repeat(words) + String.join("\t", names));
    text.lines()
        .forEach(
            line -> {
              table.append('\n');
              if (!new Line(0, line).isComment()) {
                table.append(cells(Row.of(line), words, names));
              }
            });
    return Optional.of(table.toString());
  }

  private static String cells(Row row, int words, List<String> names) {
    List<String> cells = new ArrayList<>(row.words.subList(0, Math.min(words, row.words.size())));
    cells.addAll(Collections.nCopies(words - cells.size(), ""));
    names.forEach(name -> cells.add(row.named.getOrDefault(name, "")));
    // Nothing within a cell may pass for a separator or a remark.
    cells.replaceAll(cell -> cell.replaceAll("[\";\t#%]|//", " "));
    return String.join("\t", cells);
  }
}
