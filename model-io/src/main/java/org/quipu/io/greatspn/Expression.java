package org.quipu.io.greatspn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quipu.io.text.Numerals;
import org.quipu.net.Quantity;

/** Translates one of GreatSPN's expressions into Quipu's arithmetic. */
final class Expression {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|[\\p{L}_][\\p{L}\\p{N}_]*+|&&|\\|\\||[<>=!]=|\\S)");
  private static final Set<String> JOINS =
      Set.of("+", "-", "<", "<=", ">", ">=", "==", "!=", "&&", "||");
  private static final Set<String> SAME_FUNCTIONS =
      Set.of("Min", "Max", "Mod", "Abs", "Exp", "Log", "Sqrt", "If");
  private static final Set<String> ROUNDINGS = Set.of("Ceil", "Floor", "Round");
  private static final int MAX_DEPTH = 30;
  private static final int MAX_LENGTH = 20_000;

  /** A call at the top of an expression, such as the density {@code Uniform[1, 2]}. */
  record Call(String name, List<Quantity> arguments) {}

  /** The expression uses something that Quipu's arithmetic lacks. */
  private static final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final List<String> tokens;
  private int at;
  private int depth;

  private Expression(String text) {
    tokens =
        text.length() > MAX_LENGTH
            ? List.of()
            : TOKEN.matcher(text).results().map(found -> found.group(1)).toList();
  }

  /**
   * Empty if it cannot be translated.
   *
   * @param whole whether it stands for an integer, in which division rounds down
   */
  static Optional<Quantity> of(String text, boolean whole) {
    if (Numerals.parse(text).isPresent()) {
      return Optional.of(new Quantity(Numerals.plain(text)));
    }
    Expression parser = new Expression(text);
    return parser.all(() -> new Quantity(parser.sum(whole)));
  }

  static Optional<Call> call(String text) {
    Expression parser = new Expression(text);
    return parser.all(
        () ->
            new Call(parser.next(), parser.arguments(false).stream().map(Quantity::new).toList()));
  }

  private <T> Optional<T> all(Supplier<T> rule) {
    try {
      T parsed = rule.get();
      return at == tokens.size() ? Optional.of(parsed) : Optional.empty();
    } catch (Untranslatable lacking) {
      return Optional.empty();
    }
  }

  /** The looser operators bind as Quipu's do, so they are copied in their order. */
  private String sum(boolean whole) {
    StringBuilder text = new StringBuilder(product(whole));
    while (JOINS.contains(peek())) {
      text.append(' ').append(next()).append(' ').append(product(whole));
    }
    return text.toString();
  }

  private String product(boolean whole) {
    String text = operand(whole);
    while (peek().equals("*") || peek().equals("/")) {
      String sign = next();
      text += " " + sign + " " + operand(whole);
      text = whole && sign.equals("/") ? "floor(" + text + ")" : text;
    }
    return text;
  }

  private String operand(boolean whole) {
    if (++depth > MAX_DEPTH) {
      throw new Untranslatable();
    }
    String token = next();
    String text =
        switch (token) {
          case "-" -> "-" + operand(whole);
          case "!" -> "!(" + negated(whole) + ")";
          case "(" -> "(" + before(")", whole) + ")";
          case "#" -> "#(" + name(next()) + ")";
          case "True" -> "1";
          case "False" -> "0";
          case "when" -> when(whole);
          default ->
              peek().equals("[")
                  ? function(token, whole)
                  : new Quantity(token).literal().isPresent() ? token : name(token);
        };
    depth--;
    return text;
  }

  /** GreatSPN negates a whole comparison, where Quipu would negate its left side. */
  private String negated(boolean whole) {
    StringBuilder text = new StringBuilder(product(whole));
    while (JOINS.contains(peek()) && !peek().equals("&&") && !peek().equals("||")) {
      text.append(' ').append(next()).append(' ').append(product(whole));
    }
    return text.toString();
  }

  private String when(boolean whole) {
    String condition = before(":", whole);
    String value = before(";", whole);
    if (peek().equals("when")) {
      return "if(" + condition + ", " + value + ", " + operand(whole) + ")";
    }
    expect("ever");
    return "if(" + condition + ", " + value + ", " + before(";", whole) + ")";
  }

  private String function(String name, boolean whole) {
    List<String> values = arguments(whole && !ROUNDINGS.contains(name));
    if (SAME_FUNCTIONS.contains(name) || ROUNDINGS.contains(name)) {
      return name.toLowerCase(Locale.ROOT) + "(" + String.join(", ", values) + ")";
    }
    if (values.size() != 2 || !(name.equals("Pow") || name.equals("Fract"))) {
      throw new Untranslatable();
    }
    String text =
        "(("
            + values.get(0)
            + ") "
            + (name.equals("Pow") ? "^" : "/")
            + " ("
            + values.get(1)
            + "))";
    return whole ? "floor" + text : text;
  }

  private List<String> arguments(boolean whole) {
    expect("[");
    List<String> values = new ArrayList<>(List.of(sum(whole)));
    while (peek().equals(",")) {
      next();
      values.add(sum(whole));
    }
    expect("]");
    return values;
  }

  private String before(String end, boolean whole) {
    String text = sum(whole);
    expect(end);
    return text;
  }

  private static String name(String token) {
    if (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
      throw new Untranslatable();
    }
    return token;
  }

  private void expect(String token) {
    if (!next().equals(token)) {
      throw new Untranslatable();
    }
  }

  private String peek() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private String next() {
    if (at == tokens.size()) {
      throw new Untranslatable();
    }
    return tokens.get(at++);
  }
}
