package org.quipu.io.jmt;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Law;
import org.quipu.net.Distribution;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.sampling.LawShape;

/** The mean of a distribution, and ways to change it. */
final class MeanTimes {
  private MeanTimes() {}

  /** NaN if it depends on a parameter or on the load. */
  static double mean(Distribution time) {
    try {
      return LawShape.mean(Law.of(time, new Scope(List.of())));
    } catch (QuantityException open) {
      return Double.NaN;
    }
  }

  /** The times multiplied by a factor; null if they are given by data. */
  static @Nullable Distribution stretched(Distribution time, Quantity factor) {
    if (!time.series().isEmpty()) {
      return null;
    }
    Distribution stretched = time;
    for (Map.Entry<String, Quantity> number : time.numbers().entrySet()) {
      String name = number.getKey();
      if (name.startsWith("rate")) {
        stretched = stretched.withNumber(name, Terms.over(number.getValue(), factor));
      } else if (name.equals("mu")) {
        Quantity shift = new Quantity("log(" + factor + ")");
        stretched = stretched.withNumber(name, Terms.sum(List.of(number.getValue(), shift)));
      } else if (Set.of("value", "min", "max", "mean", "deviation", "scale").contains(name)) {
        stretched = stretched.withNumber(name, Terms.times(number.getValue(), factor));
      }
    }
    return stretched;
  }

  /** The same shape with a mean of {@code time / count}; null as for {@link #stretched}. */
  static @Nullable Distribution withMean(Distribution old, Quantity time, Quantity count) {
    double mean = mean(old);
    return switch (old.family()) {
      case EXPONENTIAL -> old.withNumber("rate", Terms.over(count, time));
      case DETERMINISTIC -> old.withNumber("value", Terms.over(time, count));
      default ->
          mean > 0 && Double.isFinite(mean)
              ? stretched(old, Terms.over(time, Terms.times(count, Terms.tidy(mean))))
              : null;
    };
  }
}
