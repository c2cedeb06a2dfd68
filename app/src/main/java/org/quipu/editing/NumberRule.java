package org.quipu.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;

/** What a numeric field accepts, and how typed text becomes its quantity. */
public enum NumberRule {
  ANY("a finite number", Double.NEGATIVE_INFINITY, false),
  NOT_NEGATIVE("0 or more", 0, false),
  POSITIVE("above 0", Double.MIN_VALUE, false),
  FRACTION("between 0 and 1", Double.MIN_VALUE, false),
  WHOLE("a whole number", -NumberRule.MOST, true),
  COUNT("a whole number from 0 to a billion", 0, true),
  POSITIVE_COUNT("a whole number from 1 to a billion", 1, true);

  private static final double MOST = 1e9;
  private static final Pattern WITH_COMMA = Pattern.compile("(?<![\\p{L}_\\d.])[\\d.]*,[\\d.,]*");

  /** In a text with a function or a count of tokens, commas separate values. */
  private static final Pattern CALL = Pattern.compile("[\\p{L}#]\\s*\\(");

  private final String demand;
  private final double least;
  private final boolean whole;

  NumberRule(String demand, double least, boolean whole) {
    this.demand = demand;
    this.least = least;
    this.whole = whole;
  }

  /** The two ways to read a text with a number such as 1,000 in it, or none if it is clear. */
  public static List<String> readings(String text) {
    boolean ambiguous =
        !CALL.matcher(text).find()
            && WITH_COMMA
                .matcher(text)
                .results()
                .anyMatch(number -> Numerals.isAmbiguous(number.group()));
    return ambiguous && Numerals.parse(text).isEmpty()
        ? Stream.of("", ".")
            .map(
                mark ->
                    WITH_COMMA
                        .matcher(text)
                        .replaceAll(
                            number ->
                                Numerals.isAmbiguous(number.group())
                                    ? number.group().replace(",", mark)
                                    : number.group()))
            .toList()
        : List.of();
  }

  /** A value to six digits, spelt alike under any locale. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : "∞";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(value) < 1e9
        ? new BigDecimal(rounded.toPlainString()).toString()
        : rounded.toString();
  }

  /**
   * Reads a number in any common spelling, or arithmetic over the net's parameters.
   *
   * @throws EditException for anything else, or for a value that the rule forbids
   */
  public Quantity read(String text, Net net) {
    if (!readings(text).isEmpty()) {
      throw new EditException("This could mean " + String.join(" or ", readings(text)) + ".");
    }
    Quantity quantity =
        new Quantity(
            CALL.matcher(text).find()
                ? text.strip()
                : WITH_COMMA
                    .matcher(Numerals.plain(text))
                    .replaceAll(number -> Numerals.plain(number.group())));
    for (String name : quantity.parameters()) {
      if (Parameters.find(net, name).isEmpty()) {
        throw new EditException(
            "\""
                + name
                + "\" is neither a number nor a parameter. Parameters are defined in the Parameters panel.");
      }
    }
    try {
      Scope scope = new Scope(net.parameters());
      if (this == POSITIVE && quantity.dependsOnMarking()) {
        scope.formulaOf(
            quantity, place -> 0); // Validation says whether it may, and finds the places.
      } else {
        check(scope.valueOf(quantity));
      }
    } catch (QuantityException noValue) {
      // Well-formed arithmetic may wait for a parameter that gets its value later.
      if (quantity.parameters().isEmpty()) {
        throw new EditException("This " + noValue.getMessage() + ".");
      }
    }
    return quantity;
  }

  /** As {@link #read}, for a field that stores the value, and so could not follow a parameter. */
  public double value(String text, Net net) {
    Quantity quantity = read(text, net);
    if (!quantity.parameters().isEmpty() || quantity.dependsOnMarking()) {
      throw new EditException("This setting cannot follow a parameter. Type a number.");
    }
    return new Scope(List.of()).valueOf(quantity);
  }

  private void check(double value) {
    boolean outside = !Double.isFinite(value) || value < least || (this == FRACTION && value >= 1);
    if (outside || (whole && (value != Math.rint(value) || value > MOST))) {
      throw new EditException("This must be " + demand + ".");
    }
  }
}
