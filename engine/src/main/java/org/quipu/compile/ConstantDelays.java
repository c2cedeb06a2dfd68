package org.quipu.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.quipu.net.DataSeries;
import org.quipu.net.Strategy;

/** The times that a net gives as numbers, which can tie, and their common unit. */
public final class ConstantDelays {
  /** With more ticks than this in the shortest constant, a long run would run out of them. */
  private static final double MOST_TICKS = 1e7;

  /** The unit of a data series shows in its first values. */
  private static final int VALUES_PER_SERIES = 200;

  /** Arithmetic over parameters may leave a value this far from its fraction, relatively. */
  private static final double ROUNDING = 5e-16;

  private final TreeSet<Double> values = new TreeSet<>();
  private boolean hasRandomTimes;
  private final double perUnit;

  public ConstantDelays(CompiledNet net) {
    net.modes().forEach(mode -> add(mode.delay()));
    for (int slot = 0; slot < net.slots().size(); slot++) {
      if (add(net.slots().get(slot).service())) {
        CompiledNet.FlatQueue queue = net.queues().get(net.placeOf(slot).queue());
        if (queue.strategy() == Strategy.ROUND_ROBIN) {
          values.add(queue.quantum());
        }
      }
    }
    values.removeIf(value -> !(value > 0));
    perUnit = commonDenominator();
  }

  /** Whether a law only gives times that were written down. */
  public static boolean isConstant(Law law) {
    return switch (law.family()) {
      case DETERMINISTIC, REPLAY, PERIODICAL, DISCRETE_EMPIRICAL, DETERMINISTIC_CONCURRENCY -> true;
      case UNIFORM -> law.number("min") == law.number("max");
      case NORMAL -> law.number("deviation") == 0;
      default -> false;
    };
  }

  private boolean add(@Nullable Law law) {
    if (law == null || !isConstant(law)) {
      hasRandomTimes |= law != null;
      return false;
    }
    DataSeries series = law.series().getOrDefault("times", law.series().get("values"));
    if (series == null) {
      values.add(law.number(law.family().numbers(0).get(0)));
    } else {
      series.values().stream().limit(VALUES_PER_SERIES).forEach(values::add);
    }
    return true;
  }

  /** Takes the simplest fractions first, so that one odd value does not spoil the others' ties. */
  private double commonDenominator() {
    record Fraction(double value, double denominator) {}
    List<Fraction> fractions = new ArrayList<>();
    values.forEach(value -> fractions.add(new Fraction(value, denominator(value, MOST_TICKS))));
    fractions.removeIf(each -> !(each.denominator() < Long.MAX_VALUE));
    fractions.sort(Comparator.comparingDouble(Fraction::denominator));
    BigInteger common = BigInteger.ONE;
    double shortest = Double.POSITIVE_INFINITY;
    for (Fraction each : fractions) {
      BigInteger own = BigInteger.valueOf((long) each.denominator());
      BigInteger wider = common.multiply(own).divide(common.gcd(own));
      if (wider.doubleValue() * Math.min(shortest, each.value()) <= MOST_TICKS) {
        common = wider;
        shortest = Math.min(shortest, each.value());
      }
    }
    return common.doubleValue();
  }

  /**
   * The least denominator of a positive value, by its continued fraction. Infinite if that takes a
   * larger numerator than the given one.
   */
  public static double denominator(double value, double largestNumerator) {
    double previous = 0;
    double denominator = 1;
    double rest = value - Math.floor(value);
    while (value * denominator <= largestNumerator) {
      double numerator = value * denominator;
      if (Math.abs(numerator - Math.rint(numerator)) <= ROUNDING * numerator) {
        return denominator;
      }
      double term = Math.floor(1 / rest);
      rest = 1 / rest - term;
      double next = term * denominator + previous;
      previous = denominator;
      denominator = next;
    }
    return Double.POSITIVE_INFINITY;
  }

  public boolean hasRandomTimes() {
    return hasRandomTimes;
  }

  /** Whether there are different constants, whose sums could meet. */
  public boolean canTie() {
    return values.size() > 1;
  }

  /** How many of the common unit make one unit of time. */
  public double perUnit() {
    return perUnit;
  }

  /** Whether a time is a whole number of the common unit. */
  public boolean isWhole(double time) {
    double ticks = time * perUnit;
    return Math.abs(ticks - Math.rint(ticks)) <= 2 * ROUNDING * ticks;
  }

  /**
   * Whether sums must be taken in the common unit. Halves and quarters add exactly as they are, and
   * a single constant among random times is added in the same way on every path.
   */
  public boolean needsTicks() {
    return perUnit != Math.scalb(1.0, Math.getExponent(perUnit)) && (canTie() || !hasRandomTimes);
  }
}
