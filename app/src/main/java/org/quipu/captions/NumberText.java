package org.quipu.captions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Law;
import org.quipu.io.results.Figures;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.net.Strategy;
import org.quipu.sampling.LawShape;
import org.quipu.validation.Validator;

/** Spells the numbers and distributions of one net briefly. For one thread. */
public final class NumberText {
  private final Net net;
  private final Scope scope;
  private final Map<Distribution, Double> means = new HashMap<>();

  public NumberText(Net net) {
    this.net = net;
    scope = new Scope(net.parameters());
  }

  /** The evaluated distribution, unless one of its numbers or files is missing or out of range. */
  public static Optional<Law> law(Distribution distribution, Net net) {
    Net trial =
        new NetBuilder()
            .queueingPlace("trial", Strategy.IS, 1)
            .service(distribution)
            .build()
            .withParameters(net.parameters());
    String placeId = trial.page().places().get(0).id();
    boolean faulty =
        Validator.check(trial).stream()
            .anyMatch(problem -> problem.isError() && problem.elementId().equals(placeId));
    return faulty
        ? Optional.empty()
        : Optional.of(Law.of(distribution, new Scope(net.parameters())));
  }

  /** NaN if it has none. */
  public double value(Quantity quantity) {
    try {
      return scope.valueOf(quantity);
    } catch (QuantityException noValue) {
      return Double.NaN;
    }
  }

  /** The value, or the arithmetic as it was typed while that has none. */
  public String of(Quantity quantity) {
    double value = value(quantity);
    return Double.isNaN(value) ? quantity.text() : of(value);
  }

  static String of(double value) {
    return Figures.of(value, 4);
  }

  /** NaN if it is not known. */
  double mean(Distribution time) {
    return switch (time.family()) {
      case EXPONENTIAL -> 1 / value(number(time, "rate"));
      case DETERMINISTIC -> value(number(time, "value"));
      default ->
          means.computeIfAbsent(time, any -> law(time, net).map(LawShape::mean).orElse(Double.NaN));
    };
  }

  /** Such as "Exp 0.125": the family and the mean. */
  Caption time(@Nullable Distribution time, String ownerId) {
    if (time == null) {
      return Caption.of("no time given", Caption.Topic.TIME, ownerId);
    }
    double mean = mean(time);
    String text = family(time) + (Double.isFinite(mean) ? " " + of(mean) : "");
    String numbers =
        Stream.concat(
                time.numberNames().stream().map(name -> name + " " + of(number(time, name))),
                time.family().series().stream().map(name -> series(time, name)))
            .collect(Collectors.joining(", ", " (", ")"));
    return switch (time.family()) {
      case EXPONENTIAL, DETERMINISTIC, ERLANG ->
          Caption.of(Double.isFinite(mean) ? text : text + numbers, Caption.Topic.TIME, ownerId);
      case UNIFORM ->
          Caption.of(
              "Uniform " + of(number(time, "min")) + " to " + of(number(time, "max")),
              Caption.Topic.TIME,
              ownerId);
      default -> new Caption(text, text + numbers, List.of(), Caption.Topic.TIME, ownerId);
    };
  }

  String family(Distribution time) {
    return switch (time.family()) {
      case EXPONENTIAL -> "Exp";
      case DETERMINISTIC -> "Det";
      case ERLANG -> "Erlang-" + of(number(time, "phases"));
      case HYPEREXPONENTIAL -> "Hyperexp";
      case DETERMINISTIC_CONCURRENCY -> "By concurrency";
      case DISCRETE_EMPIRICAL, CONTINUOUS_EMPIRICAL -> "Empirical";
      default -> time.family().title();
    };
  }

  /** Only the file's name, since a picture goes where the folder means nothing. */
  private static String series(Distribution time, String name) {
    DataSeries data = time.series().get(name);
    return data == null || data.path().isEmpty()
        ? (data == null ? "no" : data.values().size()) + " " + name
        : name + " from " + data.path().replaceAll(".*[/\\\\]", "");
  }

  private static Quantity number(Distribution time, String name) {
    return time.numbers().getOrDefault(name, new Quantity("?"));
  }
}
