package org.quipu.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;

/**
 * Collects problems about the element that the checks are looking at. The words that name the
 * element are joined only once there is something to say about it.
 */
final class ProblemCollector {
  /**
   * The most tokens, servers or phases that a field may ask for. Two of them still add in an int.
   */
  static final int MAX_COUNT = 1_000_000_000;

  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Set<String> unsetParameters = new HashSet<>();
  private final Set<String> ids = new HashSet<>();
  private final Scope scope;

  private String elementId = "";
  private String kind = "";
  private String name = "";
  private @Nullable String partKind;
  private String partName = "";

  ProblemCollector(List<Parameter> declared) {
    scope = new Scope(declared);
    for (Parameter parameter : declared) {
      parameters.putIfAbsent(parameter.name(), parameter);
    }
  }

  List<Problem> problems() {
    return problems;
  }

  void about(String kind, String name, String elementId) {
    this.kind = kind;
    this.name = name;
    this.elementId = elementId;
    partKind = null;
  }

  /** Narrows the subject to a colour or mode of the current element. */
  void aboutPart(String kind, String name) {
    partKind = kind;
    partName = name;
  }

  void claimId(String id) {
    if (!ids.add(id)) {
      error("the id \"" + id + "\" is used twice, but must be unique.");
    }
  }

  void error(String sentence) {
    problems.add(Problem.error(elementId, subject() + ": " + sentence));
  }

  void warning(String sentence) {
    problems.add(Problem.warning(elementId, subject() + ": " + sentence));
  }

  /** Reports a value that breaks a rule, unless it is the NaN of a problem already reported. */
  void require(boolean holds, String field, double value, String rule) {
    if (!holds && !Double.isNaN(value)) {
      error("the " + field + " is " + Quantity.of(value) + ", but must be " + rule + ".");
    }
  }

  /** The value, or NaN after reporting why there is no finite one. */
  double finite(String field, Quantity quantity) {
    try {
      double value = scope.valueOf(quantity);
      if (Double.isFinite(value)) {
        return value;
      }
      String shown = quantity.literal().isPresent() ? "" : ", which gives " + value;
      error("the " + field + " is " + quantity + shown + ", but must be a finite number.");
    } catch (QuantityException noValue) {
      if (!reportUnsetParameters(field, quantity)) {
        error("the " + field + " " + noValue.getMessage() + ".");
      }
    }
    return Double.NaN;
  }

  /** Checks what can be known of a quantity that depends on the marking. */
  void formula(String field, Quantity quantity, ToIntFunction<String> places) {
    try {
      scope.formulaOf(quantity, places);
    } catch (QuantityException noValue) {
      if (!reportUnsetParameters(field, quantity)) {
        error("the " + field + " " + noValue.getMessage() + ".");
      }
    }
  }

  double positive(String field, Quantity quantity) {
    double value = finite(field, quantity);
    require(value > 0, field, value, "above 0");
    return value > 0 ? value : Double.NaN;
  }

  double atLeastZero(String field, Quantity quantity) {
    double value = finite(field, quantity);
    require(value >= 0, field, value, "0 or more");
    return value >= 0 ? value : Double.NaN;
  }

  double whole(String field, Quantity quantity, int least) {
    double value = finite(field, quantity);
    double nearest = Math.rint(value);
    if (nearest < least || nearest > MAX_COUNT) {
      require(false, field, value, nearest < least ? "at least " + least : "at most " + MAX_COUNT);
      return Double.NaN;
    }
    // Arithmetic such as 0.1 * 30 misses the whole number by rounding alone.
    boolean whole = Math.abs(value - nearest) <= 1e-13 * Math.abs(nearest);
    require(whole, field, value, "a whole number");
    doubtThousands(field, quantity);
    return whole ? nearest : Double.NaN;
  }

  /** For a field in which nobody needs three decimals, so that 1.000 may be meant as a thousand. */
  void doubtThousands(String field, Quantity quantity) {
    Quantity typed = quantity;
    if (!parameters.isEmpty()) {
      Parameter named = parameters.get(quantity.text().replace("#", "").strip());
      typed = named == null ? quantity : Objects.requireNonNullElse(named.value(), quantity);
    }
    String text = typed.text().strip();
    if (text.endsWith(".000") && text.matches("[1-9]\\d{0,2}\\.000")) {
      warning(
          "the %s is \"%s\", which is read as %s. If %s was meant, write that."
              .formatted(field, text, text.replace(".000", ""), text.replace(".", "")));
    }
  }

  /** Names each parameter without a value once, however many fields need it. */
  private boolean reportUnsetParameters(String field, Quantity quantity) {
    boolean found = false;
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(quantity.parameters());
    while (!waiting.isEmpty()) {
      String needed = waiting.remove();
      Parameter parameter = parameters.get(needed);
      Quantity value = parameter == null ? null : parameter.value();
      if (value == null) {
        found = true;
        if (unsetParameters.add(needed)) {
          error(
              "the "
                  + field
                  + " needs the parameter \""
                  + needed
                  + "\", which has no value."
                  + " Give it one in the model, or with --set "
                  + needed
                  + "=VALUE.");
        }
      } else if (seen.add(needed)) {
        waiting.addAll(value.parameters());
      }
    }
    return found;
  }

  private String subject() {
    String element = kind + " \"" + name + "\"";
    return partKind == null ? element : element + ", " + partKind + " \"" + partName + "\"";
  }
}
