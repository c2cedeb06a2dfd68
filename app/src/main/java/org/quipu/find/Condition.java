package org.quipu.find;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quipu.io.results.Figures;
import org.quipu.io.text.Numerals;

/**
 * A limit on a figure of a flow, probe, resource or place.
 *
 * @param subject null to look it up by the name
 */
public record Condition(
    String name, Figure figure, boolean atMost, double limit, @Nullable Subject subject) {
  private static final Pattern FORM = Pattern.compile("(.+):([^:<>=≤≥]+)(<=?|>=?|≤|≥)(.*)");

  /** Exact figures that miss the limit by less than this share meet it but for rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * Reads {@code NAME:FIGURE<=X} or {@code NAME:FIGURE>=X}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Condition parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "A condition is NAME:FIGURE<=X or NAME:FIGURE>=X, not \""
              + text
              + "\". Put it in quotes, so that the shell leaves < and > alone.");
    }
    boolean atMost = parts.group(3).startsWith("<") || parts.group(3).equals("≤");
    return of(parts.group(1).strip(), Figure.parse(parts.group(2)), atMost, parts.group(4));
  }

  /** As {@link #parse}, with a limit such as {@code 0.75} or {@code 75%}. */
  public static Condition of(String name, Figure figure, boolean atMost, String limit) {
    String typed = limit.strip();
    boolean percent = figure.isShare() && typed.endsWith("%");
    double value =
        Numerals.parse(percent ? typed.substring(0, typed.length() - 1).strip() : typed)
                .orElse(Double.NaN)
            / (percent ? 100 : 1);
    if (!(value >= 0 && value <= (figure.isShare() ? 1 : Double.MAX_VALUE))) {
      throw new IllegalArgumentException(
          "The limit of "
              + name
              + ":"
              + figure.label()
              + " is "
              + (typed.isEmpty() ? "missing" : "\"" + typed + "\"")
              + ", but must be "
              + (figure.isShare()
                  ? "a share, such as 0.75 or 75%."
                  : "a plain number, 0 or more."));
    }
    return new Condition(name, figure, atMost, value, null);
  }

  /** For a subject that was chosen from a list, where two can have one name. */
  public Condition about(Subject chosen) {
    return new Condition(name, figure, atMost, limit, chosen);
  }

  /** By how much a value misses the limit; 0 or less if it meets it. */
  double excess(double value) {
    return (atMost ? value - limit : limit - value) - ROUNDING * limit;
  }

  public String title() {
    return name + ":" + figure.label();
  }

  public String limitText() {
    return Figures.of(figure.isShare() ? 100 * limit : limit, 10) + (figure.isShare() ? "%" : "");
  }

  public String text() {
    return title() + (atMost ? " <= " : " >= ") + limitText();
  }
}
