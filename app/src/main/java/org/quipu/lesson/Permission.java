package org.quipu.lesson;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Numerals;

/** Something that a student may change in a net. */
public sealed interface Permission {
  /** As the student reads it. */
  String text();

  /** Changes that are more than a value. */
  enum Structure implements Permission {
    ARCS("arcs"),
    ADDITIONS("new elements, with their arcs"),
    REMOVALS("deleting elements"),
    ANYTHING("anything");

    private final String text;

    Structure(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }
  }

  /**
   * The values of targets.
   *
   * @param pattern a target, in which {@code *} stands for any text
   */
  record Values(String pattern, double from, double to) implements Permission {
    public boolean covers(String target) {
      return Pattern.matches(
          Arrays.stream(pattern.split("\\*", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*")),
          target);
    }

    public boolean hasRange() {
      return Double.isFinite(from);
    }

    @Override
    public String text() {
      return TargetWords.of(pattern)
          + (hasRange() ? ", from " + Numerals.spell(from) + " to " + Numerals.spell(to) : "");
    }
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Permission parse(String text) {
    for (Structure structure : Structure.values()) {
      if (structure.name().equals(text.strip().toUpperCase(Locale.ROOT))) {
        return structure;
      }
    }
    int sign = text.lastIndexOf('=');
    if (sign < 0) {
      return new Values(
          Targets.canonical(text), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double[] ends =
        Arrays.stream(text.substring(sign + 1).split("\\.\\.", -1))
            .mapToDouble(end -> Numerals.parse(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || !(ends[0] <= ends[1])) {
      throw new IllegalArgumentException(
          "The range in \"" + text + "\" must be FROM..TO, as in 1..8.");
    }
    return new Values(Targets.canonical(text.substring(0, sign)), ends[0], ends[1]);
  }
}
