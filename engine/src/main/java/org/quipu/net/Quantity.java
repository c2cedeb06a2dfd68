package org.quipu.net;

import java.util.LinkedHashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A numeric field as the user wrote it: a number such as {@code 5E6}, or arithmetic over parameters
 * such as {@code 1/thinkTime} or {@code #users#}. {@link Scope} gives its value.
 */
public record Quantity(String text) {
  public static final Quantity ZERO = of(0);
  public static final Quantity ONE = of(1);

  public static Quantity of(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return new Quantity(whole ? Long.toString((long) value) : Double.toString(value));
  }

  /** The value, if the text is a plain number. */
  public OptionalDouble literal() {
    return Arithmetic.literal(text);
  }

  /** The parameters that the text mentions; none if it cannot be parsed. */
  public Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>();
    try {
      Arithmetic.parse(
          text,
          name -> {
            names.add(name);
            return 1;
          },
          place -> 0);
    } catch (QuantityException malformed) {
      return Set.of();
    }
    return names;
  }

  /** Whether the text counts the tokens of a place, as {@code 2 * #(Busy)} does. */
  public boolean dependsOnMarking() {
    return text.contains("#(") && !withCounts(place -> "").text.equals(text);
  }

  /** Replaces each {@code #(place)} by the text that a function gives for its inside. */
  public Quantity withCounts(UnaryOperator<String> replacement) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (int start = text.indexOf("#("); start >= 0; start = text.indexOf("#(", done)) {
      int end = Arithmetic.endOfCount(text, start);
      if (end < 0) {
        break;
      }
      changed
          .append(text, done, start)
          .append(replacement.apply(text.substring(start + 2, end - 1).strip()));
      done = end;
    }
    return done == 0 ? this : new Quantity(changed + text.substring(done));
  }

  @Override
  public String toString() {
    return text;
  }
}
