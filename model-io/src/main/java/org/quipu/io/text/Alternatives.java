package org.quipu.io.text;

import java.util.List;
import java.util.stream.Stream;

/** Lists choices in a message, as in "a, b or c". */
public final class Alternatives {
  private Alternatives() {}

  public static String of(Stream<String> choices) {
    List<String> all = choices.toList();
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
  }
}
