package org.quipu.io.pnml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;

/**
 * A named distribution in a tool's annotation.
 *
 * @param values its numbers, in the tool's order
 */
record StochasticAnnotation(String name, List<Quantity> values) {
  /** As ProM means it: with a mean, with bounds, and with shapes and scales. */
  @Nullable Distribution ofProm() {
    return switch (name + values.size()) {
      case "exponential1" -> of(Family.EXPONENTIAL, inverse(0));
      case "uniform2" -> of(Family.UNIFORM, values.get(0), values.get(1));
      default -> common();
    };
  }

  /** As pm4py means it: with a rate, and otherwise SciPy's shape, location and scale. */
  @Nullable Distribution ofPm4py() {
    boolean unshifted = values.size() == 3 && values.get(1).literal().orElse(1) == 0;
    return switch (name + values.size()) {
      case "uniform2" ->
          of(Family.UNIFORM, values.get(0), new Quantity(values.get(0) + " + " + values.get(1)));
      case "gamma3" -> unshifted ? of(Family.GAMMA, values.get(0), inverse(2)) : null;
      case "lognormal3" ->
          unshifted
              ? of(Family.LOG_NORMAL, new Quantity("log(" + values.get(2) + ")"), values.get(0))
              : null;
      default -> common();
    };
  }

  /** Null if Quipu has no such distribution. */
  @Nullable Distribution common() {
    return switch (name + values.size()) {
      case "exponential1" -> of(Family.EXPONENTIAL, values.get(0));
      case "deterministic1", "constant1" -> of(Family.DETERMINISTIC, values.get(0));
      case "uniform2" -> of(Family.UNIFORM, values.get(0), values.get(1));
      case "normal2" -> of(Family.NORMAL, values.get(0), values.get(1));
      case "lognormal2", "log normal2" -> of(Family.LOG_NORMAL, values.get(0), values.get(1));
      case "beta2" -> of(Family.BETA, values.get(0), values.get(1));
      case "weibull2" -> of(Family.WEIBULL, values.get(0), values.get(1));
      case "gamma2" -> of(Family.GAMMA, values.get(0), inverse(1));
      case "erlang2" -> of(Family.ERLANG, values.get(0), inverse(1));
      default -> null;
    };
  }

  private Quantity inverse(int index) {
    Quantity value = values.get(index);
    return new Quantity(value.literal().isPresent() ? "1/" + value : "1/(" + value + ")");
  }

  private static Distribution of(Family family, Quantity... numbers) {
    Map<String, Quantity> named = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      named.put(family.numbers(1).get(i), numbers[i]);
    }
    return new Distribution(family, named, Map.of());
  }
}
