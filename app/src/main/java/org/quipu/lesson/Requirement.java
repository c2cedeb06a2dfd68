package org.quipu.lesson;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quipu.find.Condition;
import org.quipu.io.text.Numerals;

/** One of the conditions that a net is to meet. */
public sealed interface Requirement {
  /** As the student reads it. */
  String text();

  /** Something that holds in all reachable markings, or does not. */
  enum Property implements Requirement {
    NO_DEADLOCK,
    LIVE,
    BOUNDED;

    @Override
    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** What a {@link Count} counts. */
  enum Counted {
    SERVERS,
    /** Those at the start. */
    TOKENS,
    /** The most tokens that a place can ever hold. */
    BOUND,
    PLACES,
    TRANSITIONS,
    CELLS,
    /** The most logical processes that the pipeline can make. */
    PROCESSES,
    /** The most that the window engine can make, which also cuts cycles. */
    WINDOW_PROCESSES;

    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A limit on something that can be counted.
   *
   * @param name of a queue or place; empty for the whole net
   */
  record Count(String name, Counted counted, boolean atMost, double limit) implements Requirement {
    private static final Pattern FORM =
        Pattern.compile(
            "(?:(.+):)?\\s*(servers|tokens|bound|places|transitions|cells|(?:window-)?processes)"
                + "\\s*(<=|>=|≤|≥|<|>)(.*)",
            Pattern.CASE_INSENSITIVE);

    public boolean allows(double count) {
      return atMost ? count <= limit : count >= limit;
    }

    @Override
    public String text() {
      return (name.isEmpty() ? "" : name + ":")
          + counted.text()
          + (atMost ? " <= " : " >= ")
          + Numerals.spell(limit);
    }
  }

  /** A limit on a figure of the steady state, as in a search. */
  record OfFigure(Condition condition) implements Requirement {
    @Override
    public String text() {
      return condition.text();
    }
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Requirement parse(String text) {
    for (Property property : Property.values()) {
      if (property.text().equalsIgnoreCase(text.strip())) {
        return property;
      }
    }
    Matcher count = Count.FORM.matcher(text.strip());
    if (count.matches()) {
      double limit = Numerals.parse(count.group(4)).orElse(Double.NaN);
      if (!(limit >= 0)) {
        throw new IllegalArgumentException(
            "The limit in \"" + text + "\" must be a number, 0 or more.");
      }
      String sign = count.group(3);
      return new Count(
          count.group(1) == null ? "" : count.group(1).strip(),
          Counted.valueOf(count.group(2).toUpperCase(Locale.ROOT).replace('-', '_')),
          sign.startsWith("<") || sign.equals("≤"),
          switch (sign) {
            case "<" -> Math.ceil(limit) - 1;
            case ">" -> Math.floor(limit) + 1;
            default -> limit;
          });
    }
    if (!text.matches(".+:[^:]+[<>≤≥].*")) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is no condition. Write \"no deadlock\", \"live\", \"bounded\", a count such as"
              + " servers<=6, or a figure such as CPU:p95<=2.");
    }
    return new OfFigure(Condition.parse(text));
  }

  /** Reads {@code NAME:FIGURE}, as a condition whose limit means nothing. */
  static Condition figure(String text) {
    if (!text.matches(".+:[^:<>=≤≥]+")) {
      throw new IllegalArgumentException(
          "A figure is NAME:FIGURE, such as CPU:utilisation, not \"" + text + "\".");
    }
    return Condition.parse(text + ">=0");
  }
}
