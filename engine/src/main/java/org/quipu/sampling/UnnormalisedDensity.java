package org.quipu.sampling;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Law;
import org.quipu.net.Family;

/**
 * A density known up to a factor, which is found by quadrature.
 *
 * @param centre where the height peaks
 * @param spread roughly how wide the peak is
 */
record UnnormalisedDensity(
    DoubleUnaryOperator height, double lower, double upper, double centre, double spread) {
  private static final int STEPS = 4000;

  static UnnormalisedDensity of(Law law) {
    return switch (law.family()) {
      case HYPERBOLIC -> hyperbolic(law.number("alpha"), law.number("beta"));
      case VON_MISES -> {
        double k = law.number("concentration");
        yield new UnnormalisedDensity(
            x -> Math.exp(k * (Math.cos(x) - 1)), -Math.PI, Math.PI, 0, 1 / Math.sqrt(k));
      }
      case EXPONENTIAL_POWER -> {
        double tau = law.number("tau");
        yield new UnnormalisedDensity(x -> Math.exp(-Math.pow(Math.abs(x), tau)), -50, 50, 0, 1);
      }
      default -> breitWigner(law);
    };
  }

  private static UnnormalisedDensity hyperbolic(double alpha, double beta) {
    double gamma = Math.sqrt(alpha * alpha - beta * beta);
    double reach = 50 / (alpha - Math.abs(beta)) + 50;
    return new UnnormalisedDensity(
        x -> Math.exp(gamma - alpha * Math.hypot(1, x) + beta * x),
        -reach,
        reach,
        beta / gamma,
        1 / Math.sqrt(alpha));
  }

  private static UnnormalisedDensity breitWigner(Law law) {
    double mean = law.number("mean");
    double gamma = law.number("gamma");
    double cut = Math.abs(law.number("cut"));
    if (law.family() == Family.BREIT_WIGNER) {
      return new UnnormalisedDensity(
          x -> 1 / (1 + Math.pow(2 * (x - mean) / gamma, 2)), mean - cut, mean + cut, mean, gamma);
    }
    return new UnnormalisedDensity(
        x -> x / (1 + Math.pow((x * x - mean * mean) / (mean * gamma), 2)),
        Math.max(0, mean - cut),
        mean + cut,
        mean,
        gamma);
  }

  double meanTime() {
    if (isPoint()) {
      return Samplers.asTime(centre);
    }
    return upper <= 0
        ? 0
        : integral(x -> x * height.applyAsDouble(x), Math.max(0, lower)) / integral(height, lower);
  }

  /** Null if all the mass lies on one point. */
  @Nullable DoubleUnaryOperator density() {
    if (isPoint()) {
      return null;
    }
    double area = integral(height, lower);
    return x -> x < lower || x > upper ? 0 : height.applyAsDouble(x) / area;
  }

  private boolean isPoint() {
    return lower == upper || spread == 0;
  }

  /** The midpoint rule after substituting a tangent, which crowds the points around the peak. */
  private double integral(DoubleUnaryOperator function, double from) {
    double first = Math.atan((from - centre) / spread);
    double step = (Math.atan((upper - centre) / spread) - first) / STEPS;
    double sum = 0;
    for (int i = 0; i < STEPS; i++) {
      double tangent = Math.tan(first + (i + 0.5) * step);
      sum += function.applyAsDouble(centre + spread * tangent) * (1 + tangent * tangent);
    }
    return sum * step * spread;
  }
}
