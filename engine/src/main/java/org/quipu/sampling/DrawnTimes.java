package org.quipu.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.quipu.compile.Law;

/** The families off the hot path, drawn one value at a time. */
final class DrawnTimes implements Sampler {
  private final ContinuousSampler source;

  private DrawnTimes(ContinuousSampler source) {
    this.source = source;
  }

  static Sampler of(Law law, UniformRandomProvider stream) {
    return new DrawnTimes(source(law, stream));
  }

  @Override
  public int fill(double[] block) {
    for (int i = 0; i < block.length; i++) {
      block[i] = Samplers.asTime(source.sample());
    }
    return block.length;
  }

  private static ContinuousSampler source(Law law, UniformRandomProvider stream) {
    return switch (law.family()) {
      case NORMAL -> normal(law.number("mean"), law.number("deviation"), stream);
      case TRUNCATED_NORMAL -> redrawn(normal(law.number("mean"), law.number("deviation"), stream));
      case LOAD_DEPENDENT -> ofUnitMean(law.number("variation"), stream);
      case GAMMA -> gamma(law.number("shape"), law.number("rate"), stream);
      case ERLANG -> gamma(law.number("phases"), law.number("rate"), stream);
      case CHI_SQUARE -> gamma(law.number("freedom") / 2, 0.5, stream);
      case BETA -> ChengBetaSampler.of(stream, law.number("alpha"), law.number("beta"));
      case STUDENT_T -> TSampler.of(stream, law.number("freedom"));
      case LOG_NORMAL -> {
        ContinuousSampler logarithm = normal(law.number("mu"), law.number("sigma"), stream);
        yield () -> Math.exp(logarithm.sample());
      }
      case WEIBULL -> weibull(law.number("shape"), law.number("scale"), stream);
      case PARETO -> pareto(law.number("shape"), law.number("scale"), stream);
      case LOGARITHMIC -> logarithmic(law.number("p"), stream);
      case HYPEREXPONENTIAL ->
          hyperexponential(law.numbered("rate"), law.numbered("probability"), stream);
      case COXIAN -> coxian(law.numbered("rate"), law.numbered("continue"), stream);
      case EMPIRICAL, DISCRETE_EMPIRICAL, CONTINUOUS_EMPIRICAL -> binned(Bins.of(law), stream);
      default -> ColtDraws.of(law, stream);
    };
  }

  private static ContinuousSampler normal(
      double mean, double deviation, UniformRandomProvider stream) {
    ContinuousSampler standard = ZigguratSampler.NormalizedGaussian.of(stream);
    return () -> mean + deviation * standard.sample();
  }

  private static ContinuousSampler redrawn(ContinuousSampler source) {
    return () -> {
      double time = source.sample();
      while (time < 0) {
        time = source.sample();
      }
      return time;
    };
  }

  /** The queue multiplies these by the mean for its load. */
  private static ContinuousSampler ofUnitMean(double variation, UniformRandomProvider stream) {
    double shape = 1 / (variation * variation);
    return Double.isFinite(shape) ? gamma(shape, shape, stream) : () -> 1;
  }

  private static ContinuousSampler gamma(double shape, double rate, UniformRandomProvider stream) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(stream, shape, 1 / rate);
  }

  private static ContinuousSampler weibull(
      double shape, double scale, UniformRandomProvider stream) {
    ContinuousSampler unit = ZigguratSampler.Exponential.of(stream);
    return () -> scale * Math.pow(unit.sample(), 1 / shape);
  }

  private static ContinuousSampler pareto(
      double shape, double scale, UniformRandomProvider stream) {
    ContinuousSampler unit = ZigguratSampler.Exponential.of(stream);
    return () -> scale * Math.exp(unit.sample() / shape);
  }

  /**
   * A mixture of geometric distributions. Colt's sampler is wrong for p near 1: at 0.99 it gives
   * the value 1 a tenth of its probability.
   */
  private static ContinuousSampler logarithmic(double p, UniformRandomProvider stream) {
    ContinuousSampler unit = ZigguratSampler.Exponential.of(stream);
    double logOfRest = Math.log1p(-p);
    return () -> {
      double onward = -Math.expm1(logOfRest * stream.nextDouble());
      return Math.floor(1 - unit.sample() / Math.log(onward));
    };
  }

  private static ContinuousSampler hyperexponential(
      double[] rates, double[] probabilities, UniformRandomProvider stream) {
    DiscreteSampler branch = GuideTableDiscreteSampler.of(stream, probabilities);
    ContinuousSampler unit = ZigguratSampler.Exponential.of(stream);
    return () -> unit.sample() / rates[branch.sample()];
  }

  private static ContinuousSampler coxian(
      double[] rates, double[] onward, UniformRandomProvider stream) {
    ContinuousSampler unit = ZigguratSampler.Exponential.of(stream);
    return () -> {
      double time = unit.sample() / rates[0];
      for (int i = 1; i < rates.length && stream.nextDouble() < onward[i - 1]; i++) {
        time += unit.sample() / rates[i];
      }
      return time;
    };
  }

  private static ContinuousSampler binned(Bins bins, UniformRandomProvider stream) {
    DiscreteSampler choice = GuideTableDiscreteSampler.of(stream, bins.probabilities);
    return () -> {
      int bin = choice.sample();
      return bins.lower[bin] + (bins.upper[bin] - bins.lower[bin]) * stream.nextDouble();
    };
  }
}
