package org.quipu.net;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToIntFunction;

/** The parameters of a net, in which its quantities are evaluated. For one thread. */
public final class Scope {
  private static final int MAX_CHAIN = 50;

  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<String, Double> known = new HashMap<>();
  private final Set<String> evaluating = new HashSet<>();

  public Scope(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      this.parameters.putIfAbsent(parameter.name(), parameter);
    }
  }

  /**
   * Evaluates a quantity.
   *
   * @throws QuantityException if it is malformed, or needs a parameter that has no value
   */
  public double valueOf(Quantity quantity) {
    OptionalDouble literal = quantity.literal();
    return literal.isPresent()
        ? literal.getAsDouble()
        : formulaOf(quantity, Scope::refuseCount).at(place -> 0);
  }

  /**
   * Parses a quantity that may depend on the marking.
   *
   * @param places gives a number to what is written inside {@code #( )}
   * @throws QuantityException as {@link #valueOf} does
   */
  public Formula formulaOf(Quantity quantity, ToIntFunction<String> places) {
    return Arithmetic.parse(quantity.text(), this::lookUp, places);
  }

  private static int refuseCount(String place) {
    throw new QuantityException(
        "counts the tokens of \""
            + place
            + "\", but only the rate of a racing exponential delay and the weight of a transition can depend on the marking");
  }

  /** Evaluates a quantity that validation has found to be a whole number. */
  public int wholeValueOf(Quantity quantity) {
    return (int) Math.rint(valueOf(quantity));
  }

  private double lookUp(String name) {
    Double cached = known.get(name);
    if (cached != null) {
      return cached;
    }
    Parameter parameter = parameters.get(name);
    if (parameter == null || parameter.value() == null) {
      throw new QuantityException("needs a value for the parameter \"" + name + "\"");
    }
    if (evaluating.size() >= MAX_CHAIN) {
      throw new QuantityException("goes through more than " + MAX_CHAIN + " parameters");
    }
    if (!evaluating.add(name)) {
      throw new QuantityException("uses the parameter \"" + name + "\", which depends on itself");
    }
    try {
      double value = valueOf(parameter.value());
      known.put(name, value);
      return value;
    } finally {
      evaluating.remove(name);
    }
  }
}
