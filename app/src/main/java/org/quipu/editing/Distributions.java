package org.quipu.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quipu.captions.NumberText;
import org.quipu.compile.Law;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.sampling.LawShape;

/** Edits distributions of times. */
public final class Distributions {
  public static final Distribution DEFAULT = Distribution.exponential(1);

  /** The families whose mean can be set by stretching them. */
  private static final Set<Family> STRETCHABLE =
      Set.of(
          Family.EXPONENTIAL,
          Family.DETERMINISTIC,
          Family.UNIFORM,
          Family.NORMAL,
          Family.GAMMA,
          Family.ERLANG,
          Family.HYPEREXPONENTIAL,
          Family.COXIAN,
          Family.LOG_NORMAL,
          Family.WEIBULL,
          Family.PARETO);

  private Distributions() {}

  /** The evaluated distribution, unless one of its numbers or files is missing or out of range. */
  public static Optional<Law> law(Distribution distribution, Net net) {
    return NumberText.law(distribution, net);
  }

  /** NaN if it is not known. */
  public static double mean(Distribution distribution, Net net) {
    return law(distribution, net).map(LawShape::mean).orElse(Double.NaN);
  }

  public static boolean acceptsMean(Family family) {
    return STRETCHABLE.contains(family);
  }

  /** A distribution of another family, with the same mean where that family can have it. */
  public static Distribution withFamily(Distribution old, Family family, Net net) {
    if (old.family() == family) {
      return old;
    }
    Distribution typical = Distribution.of(family, typicalNumbers(family));
    for (String series : family.series()) {
      DataSeries data = old.series().get(series);
      typical = data == null ? typical : typical.withSeries(series, data);
    }
    double mean = mean(old, net);
    return acceptsMean(family) && mean > 0 && Double.isFinite(mean)
        ? withMean(typical, rounded(mean), net)
        : typical;
  }

  private static double[] typicalNumbers(Family family) {
    return switch (family) {
      case UNIFORM -> new double[] {0, 2};
      case NORMAL, TRUNCATED_NORMAL -> new double[] {1, 0.1};
      case GAMMA, ERLANG, BETA -> new double[] {2, 2};
      case HYPERBOLIC, WEIBULL -> new double[] {2, 1};
      case CHI_SQUARE, STUDENT_T, VON_MISES, EXPONENTIAL_POWER -> new double[] {3};
      case BREIT_WIGNER, BREIT_WIGNER_MEAN_SQUARE -> new double[] {1, 0.2, 1};
      case LOGARITHMIC -> new double[] {0.5};
      case HYPEREXPONENTIAL -> new double[] {2, 0.8, 1.0 / 3, 0.2};
      case COXIAN -> new double[] {2, 0.5, 1};
      case LOG_NORMAL -> new double[] {0, 0.5};
      case PARETO -> new double[] {3, 1};
      case EMPIRICAL -> new double[] {1, 0};
      case EXPONENTIAL, DETERMINISTIC, LOAD_DEPENDENT -> new double[] {1};
      default -> new double[0];
    };
  }

  /** A hyperexponential or Coxian distribution with more stages, or fewer. */
  public static Distribution withStages(Distribution old, int stages) {
    Map<String, Quantity> numbers = new HashMap<>();
    for (String name : old.family().numbers(stages)) {
      numbers.put(
          name,
          old.numbers().getOrDefault(name, name.startsWith("rate") ? Quantity.ONE : Quantity.ZERO));
    }
    return new Distribution(old.family(), numbers, old.series());
  }

  /**
   * Stretches a distribution to a mean, keeping its shape. A mean that mentions parameters goes
   * into the numbers as arithmetic, so that they follow those parameters.
   */
  public static Distribution withMean(Distribution distribution, Quantity mean, Net net) {
    if (mean.literal().isPresent()
        && !(mean.literal().getAsDouble() > 0)
        && distribution.family() != Family.DETERMINISTIC) {
      throw new EditException("The mean must be above 0.");
    }
    if (distribution.family() == Family.DETERMINISTIC) {
      return distribution.withNumber("value", mean);
    }
    if (distribution.family() == Family.EXPONENTIAL) {
      return distribution.withNumber("rate", over(1, mean));
    }
    Law law =
        law(distribution, net)
            .filter(valid -> LawShape.mean(valid) > 0 && Double.isFinite(LawShape.mean(valid)))
            .orElseThrow(
                () ->
                    new EditException(
                        "The other numbers give no mean that could be changed. Set them first."));
    double old = LawShape.mean(law);
    if (law.family() == Family.LOG_NORMAL) {
      double wanted =
          mean.literal()
              .orElseThrow(
                  () -> new EditException("The mean of a log-normal must be a plain number."));
      return distribution.withNumber("mu", rounded(law.number("mu") + Math.log(wanted / old)));
    }
    Distribution stretched = distribution;
    for (String name : distribution.numberNames()) {
      if (name.startsWith("rate")) {
        stretched = stretched.withNumber(name, over(law.number(name) * old, mean));
      } else if (Set.of("min", "max", "mean", "deviation", "scale").contains(name)) {
        stretched = stretched.withNumber(name, times(law.number(name) / old, mean));
      }
    }
    return stretched;
  }

  /** The mean as it was typed, if it mentions parameters and the numbers still show it. */
  public static Optional<Quantity> symbolicMean(Distribution distribution) {
    Quantity number =
        distribution
            .numbers()
            .getOrDefault(
                distribution.family() == Family.DETERMINISTIC ? "value" : "rate", Quantity.ONE);
    if (number.parameters().isEmpty()) {
      return Optional.empty();
    }
    Matcher reciprocal =
        Pattern.compile("1/(?:\\(([^()]*)\\)|([^-+*/^()]*))").matcher(number.text());
    if (distribution.family() == Family.EXPONENTIAL && reciprocal.matches()) {
      return Optional.of(
          new Quantity(Objects.requireNonNullElse(reciprocal.group(1), reciprocal.group(2))));
    }
    return Optional.of(number).filter(unused -> distribution.family() == Family.DETERMINISTIC);
  }

  private static Quantity over(double numerator, Quantity mean) {
    // A mean typed as 1/5 is meant as the rate 5.
    if (numerator == 1 && mean.text().matches("1/[\\w.]+")) {
      return new Quantity(mean.text().substring("1/".length()));
    }
    return mean.literal().isPresent()
        ? rounded(numerator / mean.literal().getAsDouble())
        : new Quantity(rounded(numerator) + "/" + operand(mean));
  }

  private static Quantity times(double factor, Quantity mean) {
    return mean.literal().isPresent()
        ? rounded(factor * mean.literal().getAsDouble())
        : new Quantity(rounded(factor) + "*" + operand(mean));
  }

  private static String operand(Quantity quantity) {
    return quantity.text().matches("[^-+*/^]*") ? quantity.text() : "(" + quantity + ")";
  }

  private static Quantity rounded(double value) {
    if (!Double.isFinite(value)) {
      throw new EditException("That mean is too extreme for this distribution.");
    }
    return Quantity.of(new BigDecimal(value).round(new MathContext(12)).doubleValue());
  }
}
