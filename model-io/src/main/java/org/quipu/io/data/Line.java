package org.quipu.io.data;

import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quipu.io.text.Numerals;

/** A line that is not blank, with the number that an editor shows for it. */
record Line(int number, String text) {
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]).*");
  private static final Pattern REMARK = Pattern.compile("\\s(#|//)(\\s[^\"]*|\\p{Ll}[^\";,\t]*)?$");
  private static final int MOST_LINES_OF_A_CELL = 50;

  /** A quoted cell that goes on over several lines stays on the first of them. */
  static Stream<Line> of(String text) {
    Iterator<String> lines = text.lines().iterator();
    int[] count = {0};
    return Stream.generate(
            () -> {
              if (!lines.hasNext()) {
                return null;
              }
              Line line = new Line(++count[0], lines.next());
              for (int i = 0; i < MOST_LINES_OF_A_CELL && line.isOpen() && lines.hasNext(); i++) {
                line = new Line(line.number, line.text + " " + lines.next());
                count[0]++;
              }
              return line;
            })
        .takeWhile(Objects::nonNull)
        .filter(Line::hasContent);
  }

  private boolean hasContent() {
    for (int i = 0; i < text.length(); i++) {
      if (";,\t\" \u00A0\u001A".indexOf(text.charAt(i)) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isOpen() {
    int last = text.lastIndexOf('"');
    return last >= 0
        && !isComment()
        && (last == 0 || ";,\t".indexOf(text.charAt(last - 1)) >= 0)
        && text.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  boolean isComment() {
    String bare = text.stripLeading();
    return bare.startsWith("//")
        || bare.startsWith("%")
        || bare.startsWith("```")
        || (bare.startsWith("#") && !SPREADSHEET_ERROR.matcher(bare).matches());
  }

  /** Without a comment's mark, or without a remark at its end. */
  String content() {
    if (isComment()) {
      return text.replaceFirst("^\\s*(//|[#%]) *", "");
    }
    boolean remark = text.indexOf('#') > 0 || text.contains("//");
    return remark ? Numerals.trim(REMARK.matcher(text).replaceFirst("")) : text;
  }
}
