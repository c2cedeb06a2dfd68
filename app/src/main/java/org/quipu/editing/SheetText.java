package org.quipu.editing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text that spreadsheets put on the clipboard: a line for each row, with tabs between cells.
 */
final class SheetText {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,/ ]*([eE][-+]?\\d+)?");

  private SheetText() {}

  static List<List<String>> of(String text) {
    return text.stripTrailing()
        .lines()
        .map(line -> Stream.of(line.split("\t", -1)).map(SheetText::unquoted).toList())
        .toList();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** A spreadsheet would take some texts for formulas, unless an apostrophe comes first. */
  static String asText(String text) {
    return text.matches("[-+=@'].*") ? "'" + text : text;
  }

  static String fromText(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  private static String unquoted(String cell) {
    String bare = cell.strip();
    return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
        ? bare.substring(1, bare.length() - 1).replace("\"\"", "\"")
        : bare;
  }
}
