package org.quipu.sampling;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.quipu.compile.Law;
import org.quipu.net.Family;

/** What the times of a valid law look like, for estimates of load and for plots. */
public final class LawShape {
  private static final int PLOT_SAMPLES = 2000;

  private LawShape() {}

  /**
   * The mean time, with negative draws counted as 0: infinite if it diverges, and NaN if the law
   * alone does not determine it.
   */
  public static double mean(Law law) {
    return switch (law.family()) {
      case EXPONENTIAL -> 1 / law.number("rate");
      case DETERMINISTIC -> Samplers.asTime(law.number("value"));
      case UNIFORM -> Bins.meanTime(law.number("min"), law.number("max"));
      case NORMAL -> normalMean(law.number("mean"), law.number("deviation"));
      case TRUNCATED_NORMAL ->
          normalMean(law.number("mean"), law.number("deviation")) / positiveShare(law);
      case GAMMA -> law.number("shape") / law.number("rate");
      case ERLANG -> law.number("phases") / law.number("rate");
      case CHI_SQUARE -> law.number("freedom");
      case BETA -> law.number("alpha") / (law.number("alpha") + law.number("beta"));
      case STUDENT_T -> studentMean(law);
      case LOG_NORMAL -> Math.exp(law.number("mu") + Math.pow(law.number("sigma"), 2) / 2);
      case WEIBULL -> law.number("scale") * Gamma.value(1 + 1 / law.number("shape"));
      case PARETO ->
          law.number("shape") > 1
              ? law.number("scale") * law.number("shape") / (law.number("shape") - 1)
              : Double.POSITIVE_INFINITY;
      case LOGARITHMIC -> law.number("p") / ((law.number("p") - 1) * Math.log1p(-law.number("p")));
      case HYPEREXPONENTIAL, COXIAN -> new Phases(law).mean();
      case EMPIRICAL, DISCRETE_EMPIRICAL, CONTINUOUS_EMPIRICAL -> Bins.of(law).meanTime();
      case REPLAY, PERIODICAL ->
          Arrays.stream(law.data("values")).map(Samplers::asTime).average().orElse(Double.NaN);
      case HYPERBOLIC, VON_MISES, BREIT_WIGNER, BREIT_WIGNER_MEAN_SQUARE, EXPONENTIAL_POWER ->
          UnnormalisedDensity.of(law).meanTime();
      case DETERMINISTIC_CONCURRENCY, LOAD_DEPENDENT, MARS, WEKA -> Double.NaN;
    };
  }

  /**
   * The density at positive times, if the law has one. What it lacks of 1 is the chance of a
   * negative draw.
   */
  public static Optional<DoubleUnaryOperator> density(Law law) {
    return Optional.ofNullable(Densities.of(law));
  }

  /**
   * Sorted sample times, the same on each call: enough to pick the range of a plot, or to draw a
   * law that has no density. None if the times cannot be drawn in advance.
   */
  public static double[] typicalTimes(Law law) {
    if (law.dependsOnState() || EnumSet.of(Family.MARS, Family.WEKA).contains(law.family())) {
      return new double[0];
    }
    double[] times = new double[PLOT_SAMPLES];
    int count = Samplers.of(law, new SplitMix64(1L)).fill(times);
    Arrays.sort(times, 0, count);
    return Arrays.copyOf(times, count);
  }

  private static double normalMean(double mean, double deviation) {
    if (deviation == 0) {
      return Samplers.asTime(mean);
    }
    double z = mean / deviation;
    return mean * Erfc.value(-z / Math.sqrt(2)) / 2
        + deviation * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The chance that a normal sample is kept. */
  static double positiveShare(Law law) {
    return Erfc.value(-law.number("mean") / law.number("deviation") / Math.sqrt(2)) / 2;
  }

  private static double studentMean(Law law) {
    double freedom = law.number("freedom");
    return freedom > 1
        ? density(law).orElseThrow().applyAsDouble(0) * freedom / (freedom - 1)
        : Double.POSITIVE_INFINITY;
  }
}
