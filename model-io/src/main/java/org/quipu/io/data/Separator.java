package org.quipu.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.quipu.io.text.Numerals;

/** What stands between the cells of a line. */
enum Separator {
  /** Those of QPME's lists, which leave commas and spaces to the numbers. */
  SEMICOLON_OR_TAB(";\t"),
  BAR("|"),
  COMMA(","),
  SPACE(" \t");

  /** A space before a time of day, its half or its zone is within a timestamp. */
  private static final Pattern REST_OF_TIMESTAMP =
      Pattern.compile(
          "(?i)(?<=[-./]\\d{2}|[./]\\d{4}) \\d\\d?:|(?<=:\\d\\d) ([AP]M|UTC|[+-]\\d{4})");

  /** Logs write milliseconds after a comma. */
  private static final Pattern MILLISECONDS =
      Pattern.compile("(?<=\\d:\\d\\d:\\d\\d),\\d{3}]?\\h+[^\\h,]");

  private final String characters;

  Separator(String characters) {
    this.characters = characters;
  }

  /** The cells of a line, without the empty ones at its end. */
  List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    split(line, cells::add);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** One cell at a time, since a list may have millions on its one line. */
  void split(String line, Consumer<String> action) {
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i < line.length() && line.charAt(i) == '"') {
        quoted = !quoted && line.indexOf('"', i + 1) > 0;
      } else if (i == line.length() || (!quoted && separates(line, i))) {
        String cell = Numerals.trim(line.substring(start, i).replace("\"", ""));
        if (this != SPACE || i > start) {
          action.accept(cell);
        }
        start = i + 1;
      }
    }
  }

  private boolean separates(String line, int at) {
    if (characters.indexOf(line.charAt(at)) < 0) {
      return false;
    }
    boolean afterClock = this == COMMA && at > 3 && line.charAt(at - 3) == ':';
    return !((this == SPACE || afterClock)
        && (afterClock ? MILLISECONDS : REST_OF_TIMESTAMP)
            .matcher(line)
            .region(at, line.length())
            .useTransparentBounds(true)
            .lookingAt());
  }
}
