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
      return switch (this) {
        case NO_DEADLOCK -> "the net has no deadlock";
        case LIVE -> "the net is live: every transition can always fire again";
        case BOUNDED -> "the net is bounded: no place fills without end";
      };
    }

    private String spelling() {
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
    WINDOW_PROCESSES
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

    /** What is counted, in words. */
    public String subject() {
      return switch (counted) {
        case SERVERS -> "the number of servers" + (name.isEmpty() ? "" : " of " + name);
        case TOKENS -> "the number of initial tokens" + (name.isEmpty() ? "" : " in " + name);
        case BOUND ->
            "the greatest number of tokens ever in " + (name.isEmpty() ? "one place" : name);
        case PLACES -> "the number of places";
        case TRANSITIONS -> "the number of transitions";
        case CELLS -> "the number of cells";
        case PROCESSES -> "the number of LPs that the pipeline can make";
        case WINDOW_PROCESSES -> "the number of LPs that the window engine can make";
      };
    }

    @Override
    public String text() {
      return subject() + (atMost ? " is at most " : " is at least ") + Numerals.spell(limit);
    }
  }

  /** A limit on a figure of the steady state, as in a search. */
  record OfFigure(Condition condition) implements Requirement {
    /** The figure, in words. */
    public String subject() {
      return switch (condition.figure().kind()) {
            case MEAN -> "the mean response time of ";
            case PERCENTILE ->
                "the "
                    + Numerals.spell(condition.figure().percent())
                    + "% quantile of the response time of ";
            case UTILISATION -> "the utilisation of ";
            case THROUGHPUT -> "the throughput of ";
            case LOSS -> "the lost share of ";
            case POPULATION -> "the mean number of tokens in ";
          }
          + condition.name();
    }

    @Override
    public String text() {
      return subject()
          + (condition.atMost() ? " is at most " : " is at least ")
          + condition.limitText();
    }
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Requirement parse(String text) {
    for (Property property : Property.values()) {
      if (property.spelling().equalsIgnoreCase(text.strip())) {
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
