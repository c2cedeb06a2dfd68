package org.quipu.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;
import org.quipu.net.Scope;

/** A distribution whose numbers have been evaluated. */
public record Law(Family family, Map<String, Double> numbers, Map<String, DataSeries> series) {
  /** An exponential time whose rate depends on the marking, so that its moments are unknown. */
  static final Law OF_MARKING = new Law(Family.EXPONENTIAL, Map.of("rate", Double.NaN), Map.of());

  public static final Law UNIT_EXPONENTIAL =
      new Law(Family.EXPONENTIAL, Map.of("rate", 1.0), Map.of());

  /**
   * Evaluates a distribution.
   *
   * @throws QuantityException if one of its numbers has no value
   */
  public static Law of(Distribution distribution, Scope scope) {
    Map<String, Double> numbers = new HashMap<>();
    for (String name : distribution.numberNames()) {
      numbers.put(name, scope.valueOf(distribution.numbers().getOrDefault(name, new Quantity(""))));
    }
    return new Law(distribution.family(), Map.copyOf(numbers), distribution.series());
  }

  public double number(String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }

  /** The numbers called {@code prefix}1, {@code prefix}2 and so on. */
  public double[] numbered(String prefix) {
    return IntStream.iterate(1, i -> numbers.containsKey(prefix + i), i -> i + 1)
        .mapToDouble(i -> number(prefix + i))
        .toArray();
  }

  public double[] data(String name) {
    return Objects.requireNonNull(series.get(name), name).toArray();
  }

  /** Whether the time that is left is independent of the time that has passed. */
  public boolean isMemoryless() {
    return family == Family.EXPONENTIAL;
  }

  /** Whether a time depends on the state in which it is drawn. */
  public boolean dependsOnState() {
    return family.dependsOnQueue();
  }

  /** Whether drawing ahead is safe, and tells more than {@link #leastTime} does. */
  public boolean hasFutureList() {
    return family != Family.REPLAY && family != Family.DETERMINISTIC && !dependsOnState();
  }

  /** A time that no draw is below. */
  public double leastTime() {
    return Math.max(
        0,
        switch (family) {
          case DETERMINISTIC -> number("value");
          case UNIFORM -> number("min");
          case REPLAY, PERIODICAL -> Arrays.stream(data("values")).min().orElse(0);
          case DETERMINISTIC_CONCURRENCY -> Arrays.stream(data("times")).min().orElse(0);
          default -> 0;
        });
  }

  /** Where it stands in its data after so many draws; 0 if the draws are independent. */
  public long position(long drawn) {
    return switch (family) {
      case REPLAY -> drawn;
      case PERIODICAL -> drawn % Objects.requireNonNull(series.get("values")).values().size();
      default -> 0;
    };
  }
}
