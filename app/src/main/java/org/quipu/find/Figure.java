package org.quipu.find;

import java.util.Locale;
import org.quipu.io.results.Figures;
import org.quipu.io.text.Numerals;
import org.quipu.results.Estimate;

/**
 * What a condition is about.
 *
 * @param percent that of a percentile, such as 99.9; otherwise 0
 */
public record Figure(Kind kind, double percent) {
  public static final Figure MEAN = new Figure(Kind.MEAN, 0);
  public static final Figure UTILISATION = new Figure(Kind.UTILISATION, 0);
  public static final Figure THROUGHPUT = new Figure(Kind.THROUGHPUT, 0);
  public static final Figure LOSS = new Figure(Kind.LOSS, 0);
  public static final Figure POPULATION = new Figure(Kind.POPULATION, 0);

  /** A mean and a percentile are those of a response time or a residence time. */
  public enum Kind {
    MEAN,
    PERCENTILE,
    UTILISATION,
    THROUGHPUT,
    LOSS,
    /** The mean number of tokens. */
    POPULATION
  }

  public static Figure percentile(double percent) {
    return new Figure(Kind.PERCENTILE, percent);
  }

  static Figure parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("p\\d+(\\.\\d+)?")) {
      double percent = Double.parseDouble(word.substring(1));
      if (percent <= 0 || percent >= 100) {
        throw new IllegalArgumentException(
            "The percentile \"" + word + "\" must lie between p0 and p100, as p99.9 does.");
      }
      return percentile(percent);
    }
    return switch (word) {
      case "mean" -> MEAN;
      case "utilisation", "utilization" -> UTILISATION;
      case "throughput" -> THROUGHPUT;
      case "loss" -> LOSS;
      case "population" -> POPULATION;
      default ->
          throw new IllegalArgumentException(
              "There is no figure \""
                  + text.strip()
                  + "\". The figures are mean, a percentile such as p95, utilisation, throughput, loss and population.");
    };
  }

  public boolean isShare() {
    return kind == Kind.UTILISATION || kind == Kind.LOSS;
  }

  public boolean isTime() {
    return kind == Kind.MEAN || kind == Kind.PERCENTILE;
  }

  /** As it is typed. */
  public String label() {
    return kind == Kind.PERCENTILE
        ? "p" + Numerals.spell(percent)
        : kind.name().toLowerCase(Locale.ROOT);
  }

  /** A value of this figure for people, with shares in percent. */
  public String format(Estimate estimate) {
    double scale = isShare() ? 100 : 1;
    double half = estimate.halfWidth() > 0 ? scale * estimate.halfWidth() : Double.NaN;
    return Figures.of(new Estimate(scale * estimate.value(), half, estimate.confidence()), "±")
        + (isShare() ? "%" : "");
  }
}
