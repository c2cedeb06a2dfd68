package org.quipu.net;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Formula.Constant;

/**
 * Parses operators, brackets, functions, numbers, names, {@code #names#} and {@code #(places)} by
 * recursive descent.
 */
final class Arithmetic {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+|#([^#]++)#");
  private static final int MAX_DEPTH = 40;
  private static final int MAX_OPERATIONS = 500;

  /** The binary operators, from the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("<=", ">=", "==", "!=", "<", ">"),
          List.of("+", "-"),
          List.of("*", "/"));

  private final String text;
  private final ToDoubleFunction<String> names;
  private final ToIntFunction<String> places;
  private int operations;
  private int at;
  private int depth;

  private Arithmetic(String text, ToDoubleFunction<String> names, ToIntFunction<String> places) {
    this.places = places;
    this.text = text;
    this.names = names;
  }

  static OptionalDouble literal(String text) {
    if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
      return OptionalDouble.of(text.charAt(0) - '0'); // Most fields of most nets.
    }
    String bare = text.strip();
    return NUMBER.matcher(bare).matches()
        ? OptionalDouble.of(Double.parseDouble(bare))
        : OptionalDouble.empty();
  }

  /**
   * Parses a text.
   *
   * @param names gives the value of a parameter
   * @param places gives a number to what is written inside {@code #( )}
   */
  static Formula parse(String text, ToDoubleFunction<String> names, ToIntFunction<String> places) {
    OptionalDouble literal = literal(text);
    if (literal.isPresent()) {
      return new Constant(literal.getAsDouble());
    }
    if (text.isBlank()) {
      throw new QuantityException("is empty, but must be a number");
    }
    Arithmetic parser = new Arithmetic(text.strip(), names, places);
    Formula value = parser.level(0);
    if (parser.at < parser.text.length()) {
      throw parser.malformed();
    }
    return value;
  }

  /** The end of the count of tokens that starts at an index, or -1 if none does. */
  static int endOfCount(String text, int start) {
    if (!text.startsWith("#(", start)) {
      return -1;
    }
    int open = 0;
    for (int i = start + 1; i < text.length(); i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (open == 0) {
        return text.startsWith("#", i + 1) ? -1 : i + 1; // #(name)# is a parameter.
      }
    }
    return -1;
  }

  private Formula level(int level) {
    if (level == LEVELS.size()) {
      return signed();
    }
    Formula value = level(level + 1);
    for (String sign = next(level); sign != null; sign = next(level)) {
      value = join(sign, value, level(level + 1));
    }
    return value;
  }

  private @Nullable String next(int level) {
    for (String sign : LEVELS.get(level)) {
      if (accept(sign)) {
        return sign;
      }
    }
    return null;
  }

  private Formula join(String sign, Formula left, Formula right) {
    DoubleBinaryOperator operator = operator(sign);
    if (left instanceof Constant one && right instanceof Constant other) {
      return new Constant(operator.applyAsDouble(one.value(), other.value()));
    }
    if (++operations > MAX_OPERATIONS) {
      throw new QuantityException("has more than " + MAX_OPERATIONS + " operations on the marking");
    }
    return tokens -> operator.applyAsDouble(left.at(tokens), right.at(tokens));
  }

  private static DoubleBinaryOperator operator(String sign) {
    return switch (sign) {
      case "+" -> (a, b) -> a + b;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "/" -> (a, b) -> a / b;
      case "^" -> StrictMath::pow;
      case "<" -> (a, b) -> a < b ? 1 : 0;
      case "<=" -> (a, b) -> a <= b ? 1 : 0;
      case ">" -> (a, b) -> a > b ? 1 : 0;
      case ">=" -> (a, b) -> a >= b ? 1 : 0;
      case "==" -> (a, b) -> a == b ? 1 : 0;
      case "!=" -> (a, b) -> a != b ? 1 : 0;
      case "&&" -> (a, b) -> a != 0 && b != 0 ? 1 : 0;
      default -> (a, b) -> a != 0 || b != 0 ? 1 : 0;
    };
  }

  private Formula signed() {
    if (++depth > MAX_DEPTH) {
      throw new QuantityException("is nested more than " + MAX_DEPTH + " deep");
    }
    Formula value;
    if (accept("-")) {
      value = join("*", new Constant(-1), signed());
    } else if (accept("+")) {
      value = signed();
    } else if (accept("!")) {
      value = join("==", new Constant(0), signed());
    } else {
      Formula base = operand();
      value = accept("^") ? join("^", base, signed()) : base;
    }
    depth--;
    return value;
  }

  private Formula operand() {
    if (accept("(")) {
      return closed(level(0));
    }
    int end = endOfCount(text, at);
    if (end >= 0) {
      int place = places.applyAsInt(text.substring(at + 2, end - 1).strip());
      at = end;
      return tokens -> tokens.applyAsDouble(place);
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      return new Constant(Double.parseDouble(number.group()));
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw malformed();
    }
    at = name.end();
    if (Set.of("NaN", "INF", "Infinity").contains(name.group())) {
      throw new QuantityException("is " + name.group() + ", but must be a finite number");
    }
    if (name.group(1) == null && accept("(")) {
      return call(name.group());
    }
    return new Constant(names.applyAsDouble(name.group(1) == null ? name.group() : name.group(1)));
  }

  private Formula call(String function) {
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(level(0));
    } while (accept(","));
    Formula value = closed(Functions.call(function, List.copyOf(arguments)));
    return arguments.stream().allMatch(Constant.class::isInstance)
        ? new Constant(value.at(place -> 0))
        : value;
  }

  private Formula closed(Formula value) {
    if (!accept(")")) {
      throw malformed();
    }
    return value;
  }

  private boolean accept(String symbol) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private QuantityException malformed() {
    String where = at < text.length() ? "at character " + (at + 1) : "at its end";
    return new QuantityException(
        "is \"" + text + "\", which is neither a number nor arithmetic (" + where + ")");
  }
}
