package org.quipu.sampling;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Law;

/** The density of each family. */
final class Densities {
  private Densities() {}

  /** Null for a law whose times take separate values. */
  static @Nullable DoubleUnaryOperator of(Law law) {
    return switch (law.family()) {
      case EXPONENTIAL -> ExponentialDistribution.of(1 / law.number("rate"))::density;
      case UNIFORM ->
          law.number("min") < law.number("max")
              ? UniformContinuousDistribution.of(law.number("min"), law.number("max"))::density
              : null;
      case NORMAL ->
          law.number("deviation") > 0
              ? NormalDistribution.of(law.number("mean"), law.number("deviation"))::density
              : null;
      case TRUNCATED_NORMAL -> {
        NormalDistribution whole =
            NormalDistribution.of(law.number("mean"), law.number("deviation"));
        double kept = LawShape.positiveShare(law);
        yield time -> time < 0 ? 0 : whole.density(time) / kept;
      }
      case LOG_NORMAL ->
          law.number("sigma") > 0
              ? LogNormalDistribution.of(law.number("mu"), law.number("sigma"))::density
              : null;
      case GAMMA -> GammaDistribution.of(law.number("shape"), 1 / law.number("rate"))::density;
      case ERLANG -> GammaDistribution.of(law.number("phases"), 1 / law.number("rate"))::density;
      case CHI_SQUARE -> ChiSquaredDistribution.of(law.number("freedom"))::density;
      case BETA -> BetaDistribution.of(law.number("alpha"), law.number("beta"))::density;
      case STUDENT_T -> TDistribution.of(law.number("freedom"))::density;
      case WEIBULL -> WeibullDistribution.of(law.number("shape"), law.number("scale"))::density;
      case PARETO -> ParetoDistribution.of(law.number("scale"), law.number("shape"))::density;
      case HYPEREXPONENTIAL, COXIAN -> new Phases(law)::density;
      case EMPIRICAL, CONTINUOUS_EMPIRICAL -> Bins.of(law)::density;
      case HYPERBOLIC, VON_MISES, BREIT_WIGNER, BREIT_WIGNER_MEAN_SQUARE, EXPONENTIAL_POWER ->
          UnnormalisedDensity.of(law).density();
      default -> null;
    };
  }
}
