package org.quipu.sampling;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Gamma;
import org.quipu.compile.Law;

/** The higher moments of a law, which tell how much of a mean is due to its rare long times. */
public final class LawMoments {
  private LawMoments() {}

  /** The order from which its moments are infinite; itself infinite if all exist. */
  public static double tailIndex(Law law) {
    return switch (law.family()) {
      case PARETO -> law.number("shape");
      case STUDENT_T -> law.number("freedom");
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /** Whether every time is the same. */
  public static boolean isConstant(Law law) {
    return law.leastTime() >= LawShape.mean(law);
  }

  /**
   * The mean of the times to a power of 2 or more. The families with light tails and no simple
   * formula count as exponential. NaN if the law alone does not determine it.
   */
  public static double moment(Law law, int order) {
    if (tailIndex(law) <= order) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (law.family()) {
      case DETERMINISTIC -> Math.pow(LawShape.mean(law), order);
      case UNIFORM -> ofUniform(law.number("min"), law.number("max"), order);
      case GAMMA -> ofGamma(law.number("shape"), law.number("rate"), order);
      case ERLANG -> ofGamma(law.number("phases"), law.number("rate"), order);
      case LOG_NORMAL ->
          Math.exp(order * law.number("mu") + Math.pow(order * law.number("sigma"), 2) / 2);
      case WEIBULL ->
          Math.pow(law.number("scale"), order) * Gamma.value(1 + order / law.number("shape"));
      case PARETO ->
          Math.pow(law.number("scale"), order)
              * law.number("shape")
              / (law.number("shape") - order);
      case HYPEREXPONENTIAL, COXIAN -> new Phases(law).moment(order);
      case EMPIRICAL, DISCRETE_EMPIRICAL, CONTINUOUS_EMPIRICAL -> ofBins(Bins.of(law), order);
      case REPLAY, PERIODICAL ->
          Arrays.stream(law.data("values"))
              .map(time -> Math.pow(Samplers.asTime(time), order))
              .average()
              .orElse(Double.NaN);
      default -> ofGamma(1, 1 / LawShape.mean(law), order);
    };
  }

  /** The coefficient of variation, as far as {@link #moment} knows it. */
  public static double variation(Law law) {
    double mean = LawShape.mean(law);
    double square = moment(law, 2);
    if (square == 0 || Double.isInfinite(square)) {
      return square;
    }
    return Math.sqrt(Math.max(0, square / (mean * mean) - 1));
  }

  private static double ofGamma(double shape, double rate, int order) {
    double moment = 1;
    for (int i = 0; i < order; i++) {
      moment *= (shape + i) / rate;
    }
    return moment;
  }

  private static double ofUniform(double lower, double upper, int order) {
    return lower == upper
        ? Math.pow(Samplers.asTime(upper), order)
        : (Math.pow(Samplers.asTime(upper), order + 1)
                - Math.pow(Samplers.asTime(lower), order + 1))
            / ((order + 1) * (upper - lower));
  }

  private static double ofBins(Bins bins, int order) {
    double moment = 0;
    for (int i = 0; i < bins.lower.length; i++) {
      moment += bins.probabilities[i] * ofUniform(bins.lower[i], bins.upper[i], order);
    }
    return moment;
  }
}
