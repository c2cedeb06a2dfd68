package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;
import org.quipu.io.text.DecimalMarks;
import org.quipu.io.text.Numerals;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.validation.Problem;

/** Turns the attributes of one file into values, and collects what had to be assumed. */
final class FieldReader {
  private static final int MAX_WARNINGS = 200;

  private static final String NO_NUMBERS =
      "(?i).*(name|id|ref|text|description|bends|file|column|version)";

  private final TextFile file;
  private final Element root;
  private final List<Problem> warnings = new ArrayList<>();
  private final Set<String> placeholders = new TreeSet<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Scope scope;
  private @Nullable DecimalMarks marks;
  private int unlisted;

  FieldReader(TextFile file, Element root) {
    this.file = file;
    this.root = root;
    for (Element element : root.items("quipu:parameter")) {
      String value = element.get("value");
      parameters.add(
          new Parameter(
              element.get("name", ""),
              value == null ? null : new Quantity(withoutCommas(element, "value", value)),
              element.get("description", "")));
    }
    this.scope = new Scope(parameters);
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters);
  }

  List<Problem> warnings() {
    List<Problem> all = new ArrayList<>(warnings);
    if (file.guessed()) {
      all.add(0, Problem.warning("", TextFile.GUESS_WARNING));
    }
    if (unlisted > 0) {
      all.add(Problem.warning("", "There are " + unlisted + " more warnings about the file."));
    }
    return all;
  }

  Set<String> placeholders() {
    return placeholders;
  }

  /** Adds a warning, made of the element's name and the clause. */
  void warn(Element element, String clause) {
    if (warnings.size() == MAX_WARNINGS) {
      unlisted++;
      return;
    }
    String message = "Line " + element.line() + ", " + describe(element) + ": " + clause;
    warnings.add(Problem.warning(element.token("id"), message));
  }

  FileException error(Element element, String clause) {
    return file.error(element.line(), "In " + describe(element) + ", " + clause);
  }

  private static String describe(Element element) {
    String name = element.get("name", element.get("configuration-name", ""));
    if (element.name().equals("meta-attribute")) {
      return name.isEmpty() ? "a position" : "a setting of configuration \"" + name + "\"";
    }
    return element.name() + " \"" + (name.isEmpty() ? element.token("id") : name) + "\"";
  }

  String name(Element element) {
    if (!element.has("name")) {
      warn(element, "it has no name, so it goes by its id.");
    }
    return element.get("name", element.token("id"));
  }

  static String rgb(Element element) {
    return element.get("real-color", "#808080").strip();
  }

  Quantity quantity(Element element, String attribute, Quantity fallback) {
    Quantity value = quantity(element, attribute);
    return value == null ? fallback : value;
  }

  /** Prefers the arithmetic in the {@code quipu:} attribute to the plain value in QPME's. */
  @Nullable Quantity quantity(Element element, String attribute) {
    Quantity exact = verbatim(element, "quipu:" + attribute);
    String text = element.get(attribute, "");
    if (exact != null) {
      warnIfStale(element, attribute, exact, text);
      return exact;
    }
    if (text.isBlank()) {
      return null;
    }
    String plain = plain(element, attribute, text);
    if (Numerals.isAmbiguous(plain)) {
      warn(element, attribute + " " + Numerals.ambiguity(text));
    }
    Spellings.collectPlaceholders(text, placeholders);
    return switch (plain) {
      case "0" -> Quantity.ZERO;
      case "1" -> Quantity.ONE;
      default -> new Quantity(plain);
    };
  }

  /** An attribute in our namespace. Beside a value for QPME, it is exactly what was typed. */
  @Nullable Quantity verbatim(Element element, String attribute) {
    String text = element.get(attribute);
    if (text == null) {
      return null;
    }
    Spellings.collectPlaceholders(text, placeholders);
    return new Quantity(
        hasStandIn(element, attribute) ? text : withoutCommas(element, attribute, text));
  }

  private static boolean hasStandIn(Element element, String attribute) {
    return attribute.startsWith("quipu:") && element.has(attribute.substring("quipu:".length()));
  }

  /** Respells a number that has a comma or groups. Arithmetic stays as it was typed. */
  private String withoutCommas(Element element, String attribute, String text) {
    String plain = plain(element, attribute, text);
    boolean respelt = !plain.equals(Numerals.trim(text)) && Numerals.parse(plain).isPresent();
    return respelt ? plain : text;
  }

  private String plain(Element element, String attribute, String text) {
    if (!DecimalMarks.couldBeThousands(text)) {
      return Numerals.plain(text);
    }
    if (marks == null) {
      marks = new DecimalMarks(numbersOf(root).stream());
    }
    if (marks.contradicts(text)) {
      warn(element, attribute + " " + DecimalMarks.reading(text));
    }
    return marks.plain(text);
  }

  private static List<String> numbersOf(Element root) {
    Pattern noNumbers = Pattern.compile(NO_NUMBERS);
    List<String> values = new ArrayList<>();
    root.walk(
        element -> {
          for (String attribute : element.attributeNames()) {
            if (!noNumbers.matcher(attribute).matches() && !hasStandIn(element, attribute)) {
              values.add(element.get(attribute, ""));
            }
          }
        });
    return values;
  }

  private void warnIfStale(Element element, String attribute, Quantity exact, String standIn) {
    OptionalDouble stated = Numerals.parse(standIn);
    OptionalDouble value = valueIn(scope, exact);
    if (stated.isPresent() && value.isPresent() && stated.getAsDouble() != value.getAsDouble()) {
      warn(
          element,
          "%s is %s for QPME, but \"%s\" gives %s, which is used."
              .formatted(attribute, standIn, exact, Numerals.spell(value.getAsDouble())));
    }
  }

  /** The value of a quantity, if it has a finite one. */
  static OptionalDouble valueIn(Scope scope, Quantity quantity) {
    try {
      double value = scope.valueOf(quantity);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (QuantityException noValue) {
      return OptionalDouble.empty();
    }
  }

  /** A setting that must be a plain number. */
  double number(Element element, String attribute, double fallback) {
    String text = element.get(attribute, "");
    if (text.isBlank()) {
      return fallback;
    }
    if (text.indexOf('#') >= 0) {
      warn(
          element,
          attribute + " cannot be a parameter, so " + Numerals.spell(fallback) + " is used.");
      return fallback;
    }
    String plain = plain(element, attribute, text);
    if (Numerals.isAmbiguous(plain)) {
      throw error(element, attribute + " " + Numerals.ambiguity(text));
    }
    OptionalDouble value = Numerals.parse(plain);
    if (value.isEmpty() || !Double.isFinite(value.getAsDouble())) {
      throw error(element, attribute + " is \"" + text + "\", but must be a finite number.");
    }
    return value.getAsDouble();
  }

  int whole(Element element, String attribute, int fallback) {
    double value = number(element, attribute, fallback);
    if (value != (int) value) {
      throw error(
          element,
          "%s is %s, but must be a whole number up to %s."
              .formatted(attribute, element.get(attribute, ""), Integer.MAX_VALUE));
    }
    String text = element.get(attribute, "");
    if (marks != null && marks.keepsPoint(text) && !marks.contradicts(text)) {
      warn(element, attribute + " " + DecimalMarks.reading(text));
    }
    return (int) value;
  }

  /** The index of the attribute's value among the options, in any letter case; -1 if absent. */
  int choice(Element element, String attribute, List<String> options) {
    String text = Numerals.trim(element.get(attribute, ""));
    if (text.isEmpty()) {
      return -1;
    }
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).equalsIgnoreCase(text)) {
        return i;
      }
    }
    throw error(
        element,
        attribute + " is \"" + text + "\", but must be one of " + String.join(", ", options) + ".");
  }

  <E extends Enum<E>> E choice(Element element, String attribute, E fallback) {
    E[] constants = fallback.getDeclaringClass().getEnumConstants();
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      names.add(constant.name());
    }
    int index = choice(element, attribute, names);
    return index < 0 ? fallback : constants[index];
  }

  boolean flag(Element element, String attribute) {
    return choice(element, attribute, List.of("false", "true")) == 1;
  }
}
