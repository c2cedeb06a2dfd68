package org.quipu.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.Figures;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Lesson.Step;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;

/**
 * A lesson as one student gets it: with that student's numbers in its texts, conditions and nets.
 */
public final class Variant {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
  private static final int SHOWN_DIGITS = 4;

  private final OpenedLesson source;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Lesson lesson;

  /** Throws {@link IllegalArgumentException} if arithmetic in the lesson has no value. */
  public Variant(OpenedLesson source, String student) {
    this.source = source;
    source.lesson().variables().forEach(each -> values.put(each.name(), each.valueFor(student)));
    List<Step> steps = new ArrayList<>();
    for (Step step : source.lesson().steps()) {
      try {
        steps.add(
            values.isEmpty()
                ? step
                : TeachingFiles.JSON.convertValue(
                    filled(TeachingFiles.JSON.valueToTree(step), false), Step.class));
      } catch (IllegalArgumentException wrong) {
        throw new IllegalArgumentException(
            "Step " + (steps.size() + 1) + ": " + wrong.getMessage(), wrong);
      }
    }
    lesson = source.lesson().withSteps(steps);
  }

  /** One spelling of an id, whatever its letter case and white space. */
  public static String canonical(String student) {
    return Normalizer.normalize(student, Normalizer.Form.NFKC)
        .replaceAll("\\s", "")
        .toLowerCase(Locale.ROOT);
  }

  public OpenedLesson source() {
    return source;
  }

  public Lesson lesson() {
    return lesson;
  }

  /** Those of the variables, by name. */
  public Map<String, Double> values() {
    return values;
  }

  /** Throws {@link IllegalArgumentException} if arithmetic over the variables has no value. */
  public double valueOf(String arithmetic) {
    List<Parameter> parameters = new ArrayList<>();
    values.forEach((name, value) -> parameters.add(new Parameter(name, Quantity.of(value), "")));
    try {
      double value = new Scope(parameters).valueOf(new Quantity(Numerals.plain(arithmetic)));
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("\"" + arithmetic + "\" has no finite value.");
      }
      return value;
    } catch (QuantityException wrong) {
      throw new IllegalArgumentException(
          "\"" + arithmetic + "\" " + wrong.getMessage() + ".", wrong);
    }
  }

  /** The net of a step, as the lesson sets it up. */
  public Net netAt(int step) {
    return Targets.set(named(lesson.netAt(step)), valuesAt(step));
  }

  /**
   * A solution that is a net of its own gets those of the step's values that it has targets for.
   */
  public Net solution(int step, Question.Solution solution) {
    if (solution.net().isEmpty()) {
      return Targets.set(netAt(step), solution.set());
    }
    Net own = named(solution.net());
    Map<String, String> given = Targets.of(named(lesson.netAt(step)));
    Map<String, String> drawn = Targets.of(own);
    Map<String, String> set = valuesAt(step);
    // A value that the lecturer has changed in the solution is part of it.
    set.keySet()
        .removeIf(
            target ->
                !Objects.equals(given.get(target), drawn.get(target))
                    || !drawn.containsKey(target));
    set.putAll(solution.set());
    return Targets.set(own, set);
  }

  private Map<String, String> valuesAt(int step) {
    Map<String, String> set = new LinkedHashMap<>();
    for (Step earlier : lesson.steps().subList(0, step + 1)) {
      if (earlier.setup().net() != null) {
        set.clear();
      }
      set.putAll(earlier.setup().set());
    }
    return set;
  }

  /** A named net, or for no name that of the step, with further values. */
  public Net net(int step, String name, Map<String, String> set) {
    return Targets.set(name.isEmpty() ? netAt(step) : named(name), set);
  }

  /** A variable sets the parameter of its name. */
  private Net named(String name) {
    Net net = source.model(name).net();
    Map<String, String> set = new LinkedHashMap<>();
    values.forEach((variable, value) -> set.put(variable, Numerals.spell(value)));
    set.keySet().retainAll(Targets.of(net).keySet());
    return Targets.set(net, set);
  }

  private JsonNode filled(JsonNode node, boolean exact) {
    if (node instanceof ObjectNode object) {
      object
          .properties()
          .forEach(
              field ->
                  field.setValue(
                      filled(
                          field.getValue(), exact || field.getKey().matches("set|answer|value"))));
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, filled(array.get(i), exact));
      }
    } else if (node.isTextual()) {
      return new TextNode(
          PLACEHOLDER
              .matcher(node.asText())
              .replaceAll(found -> Matcher.quoteReplacement(spelt(found.group(1), exact))));
    }
    return node;
  }

  /** A variable is shown in full, since the student calculates with it. */
  private String spelt(String arithmetic, boolean exact) {
    double value = valueOf(arithmetic);
    return exact || values.containsKey(arithmetic.strip()) || value == Math.rint(value)
        ? Numerals.spell(value)
        : Figures.of(value, SHOWN_DIGITS);
  }
}
