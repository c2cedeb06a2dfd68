package org.quipu.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.compile.Law;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Scope;

/**
 * By the Dvoretzky-Kiefer-Wolfowitz inequality a correct sampler fails its fit with a chance of at
 * most 1e-5, and it misses its mean by 5 standard errors about once in a million. Over all laws the
 * false-alarm rate is below 1 in 2,000 seeds.
 */
class SamplersTest {
  private static final int SAMPLES = 100_000;
  private static final double BAND = Math.sqrt(Math.log(2 / 1e-5) / (2 * SAMPLES));

  record Case(Law law, DoubleUnaryOperator cdf) {
    @Override
    public String toString() {
      return law.family() + " " + law.numbers();
    }
  }

  static Stream<Case> cases() {
    return Stream.of(standard(), rare(), fromData()).flatMap(List::stream);
  }

  private static List<Case> standard() {
    return List.of(
        new Case(law(Family.EXPONENTIAL, 4), x -> 1 - Math.exp(-4 * x)),
        new Case(law(Family.DETERMINISTIC, 2), x -> x < 2 ? 0 : 1),
        new Case(law(Family.UNIFORM, -1, 3), x -> (x + 1) / 4),
        new Case(law(Family.NORMAL, 1, 2), NormalDistribution.of(1, 2)::cumulativeProbability),
        new Case(
            law(Family.TRUNCATED_NORMAL, 1, 2),
            TruncatedNormalDistribution.of(1, 2, 0, Double.POSITIVE_INFINITY)
                ::cumulativeProbability),
        new Case(law(Family.GAMMA, 0.4, 5), GammaDistribution.of(0.4, 0.2)::cumulativeProbability),
        new Case(law(Family.GAMMA, 3, 0.5), GammaDistribution.of(3, 2)::cumulativeProbability),
        new Case(law(Family.ERLANG, 2, 3), x -> 1 - Math.exp(-3 * x) * (1 + 3 * x)),
        new Case(law(Family.BETA, 2, 5), BetaDistribution.of(2, 5)::cumulativeProbability),
        new Case(law(Family.BETA, 3, 0.8), BetaDistribution.of(3, 0.8)::cumulativeProbability),
        new Case(law(Family.CHI_SQUARE, 3), ChiSquaredDistribution.of(3)::cumulativeProbability),
        new Case(law(Family.STUDENT_T, 5), TDistribution.of(5)::cumulativeProbability),
        new Case(
            law(Family.LOG_NORMAL, 1, 0.5),
            LogNormalDistribution.of(1, 0.5)::cumulativeProbability),
        new Case(law(Family.WEIBULL, 1.5, 2), x -> 1 - Math.exp(-Math.pow(x / 2, 1.5))),
        new Case(law(Family.PARETO, 5, 2), x -> x < 2 ? 0 : 1 - Math.pow(2 / x, 5)),
        new Case(
            law(Family.HYPEREXPONENTIAL, 1, 0.3, 5, 0.7),
            x -> 1 - 0.3 * Math.exp(-x) - 0.7 * Math.exp(-5 * x)),
        new Case(law(Family.COXIAN, 2, 0.4, 2), x -> 1 - Math.exp(-2 * x) * (1 + 0.4 * 2 * x)));
  }

  private static List<Case> rare() {
    DoubleUnaryOperator line = CauchyDistribution.of(2, 0.5)::cumulativeProbability;
    DoubleUnaryOperator square = CauchyDistribution.of(4, 2)::cumulativeProbability;
    return List.of(
        new Case(
            law(Family.HYPERBOLIC, 2, 1),
            integrated(x -> Math.exp(x - 2 * Math.sqrt(1 + x * x)), 30)),
        new Case(
            law(Family.HYPERBOLIC, 1, -0.3),
            integrated(x -> Math.exp(-0.3 * x - Math.sqrt(1 + x * x)), 30)),
        new Case(law(Family.VON_MISES, 2), integrated(x -> Math.exp(2 * Math.cos(x)), Math.PI)),
        new Case(
            law(Family.EXPONENTIAL_POWER, 3),
            x -> 0.5 + GammaDistribution.of(1.0 / 3, 1).cumulativeProbability(x * x * x) / 2),
        new Case(law(Family.EXPONENTIAL_POWER, 1), x -> 1 - Math.exp(-x) / 2),
        new Case(law(Family.BREIT_WIGNER, 2, 1, 3), truncated(line, -1, 5)),
        new Case(
            law(Family.BREIT_WIGNER_MEAN_SQUARE, 2, 1, 1.5),
            truncated(x -> square.applyAsDouble(x * x), 0.5, 3.5)),
        new Case(law(Family.LOGARITHMIC, 0.6), logarithmic(0.6)),
        new Case(law(Family.LOGARITHMIC, 0.99), logarithmic(0.99)));
  }

  private static List<Case> fromData() {
    Map<String, DataSeries> table =
        Map.of("values", DataSeries.of(1, 3), "probabilities", DataSeries.of(0.25, 0.75));
    return List.of(
        new Case(
            new Law(
                Family.EMPIRICAL,
                Map.of("scale", 4.0, "offset", 1.0),
                Map.of("weights", DataSeries.of(1, 3))),
            x -> x < 3 ? (x - 1) / 8 : 0.25 + 3 * (x - 3) / 8),
        new Case(
            new Law(Family.DISCRETE_EMPIRICAL, Map.of(), table), x -> x < 1 ? 0 : x < 3 ? 0.25 : 1),
        new Case(
            new Law(Family.CONTINUOUS_EMPIRICAL, Map.of(), table),
            x -> x < 1 ? x / 4 : 0.25 + 3 * (x - 1) / 8),
        new Case(listed(Family.PERIODICAL, -1, 2), x -> x < 2 ? 0.5 : 1));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void timesFollowTheirDistribution(Case known) {
    double[] times = draw(known.law(), SAMPLES);
    Arrays.sort(times);
    assertThat(times[0]).isGreaterThanOrEqualTo(0);
    assertThat(times[SAMPLES - 1]).isFinite();
    for (int i = 0; i < SAMPLES; i += 100) {
      int atMost = i + 1;
      while (atMost < SAMPLES && times[atMost] == times[i]) {
        atMost++;
      }
      assertThat((double) atMost / SAMPLES)
          .isCloseTo(known.cdf().applyAsDouble(times[i]), within(BAND));
    }
    double mean = Arrays.stream(times).sum() / SAMPLES;
    double error =
        Math.sqrt(Arrays.stream(times).map(x -> (x - mean) * (x - mean)).sum()) / SAMPLES;
    assertThat(LawShape.mean(known.law())).isCloseTo(mean, within(5 * error));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theDensityIsTheSlopeOfTheDistribution(Case known) {
    double[] times = LawShape.typicalTimes(known.law());
    Optional<DoubleUnaryOperator> density = LawShape.density(known.law());
    assertThat(density.isPresent()).isEqualTo(Arrays.stream(times).distinct().count() > 500);
    if (density.isPresent()) {
      for (double x : new double[] {times[1500], times[1800]}) {
        double rise = known.cdf().applyAsDouble(x + 1e-5) - known.cdf().applyAsDouble(x - 1e-5);
        assertThat(density.get().applyAsDouble(x)).isCloseTo(rise / 2e-5, withinPercentage(0.5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void neitherBlockSizesNorOtherSamplersChangeTheSequence(Case known) {
    Sampler sampler = Samplers.of(known.law(), new SplitMix64(1L));
    Sampler other = Samplers.of(known.law(), new SplitMix64(2L));
    double[] pieced = new double[55];
    for (int size = 1; size <= 10; size++) {
      double[] block = new double[size];
      other.fill(block);
      assertThat(sampler.fill(block)).isEqualTo(size);
      System.arraycopy(block, 0, pieced, size * (size - 1) / 2, size);
    }
    assertThat(pieced).containsExactly(draw(known.law(), 55));
  }

  @Test
  void aReplayRunsOut() {
    Sampler sampler = Samplers.of(listed(Family.REPLAY, 3, -1, 2), new SplitMix64(1L));
    double[] block = new double[2];
    assertThat(sampler.fill(block)).isEqualTo(2);
    assertThat(block).containsExactly(3, 0);
    assertThat(sampler.fill(block)).isEqualTo(1);
    assertThat(block[0]).isEqualTo(2);
    assertThat(sampler.fill(block)).isZero();
  }

  @Test
  void everyFamilyThatCanBeDrawnHasACase() {
    Set<Family> untested = EnumSet.allOf(Family.class);
    cases().forEach(known -> untested.remove(known.law().family()));
    assertThat(untested)
        .containsOnly(
            Family.REPLAY,
            Family.DETERMINISTIC_CONCURRENCY,
            Family.LOAD_DEPENDENT,
            Family.MARS,
            Family.WEKA);
  }

  private static double[] draw(Law law, int count) {
    double[] times = new double[count];
    assertThat(Samplers.of(law, new SplitMix64(1L)).fill(times)).isEqualTo(count);
    return times;
  }

  private static Law law(Family family, double... numbers) {
    return Law.of(Distribution.of(family, numbers), new Scope(List.of()));
  }

  private static Law listed(Family family, double... values) {
    return new Law(family, Map.of(), Map.of("values", DataSeries.of(values)));
  }

  private static DoubleUnaryOperator logarithmic(double p) {
    return x ->
        IntStream.rangeClosed(1, (int) x).mapToDouble(k -> Math.pow(p, k) / k).sum()
            / -Math.log(1 - p);
  }

  private static DoubleUnaryOperator truncated(DoubleUnaryOperator cdf, double from, double to) {
    double below = cdf.applyAsDouble(from);
    return x -> (cdf.applyAsDouble(x) - below) / (cdf.applyAsDouble(to) - below);
  }

  private static DoubleUnaryOperator integrated(DoubleUnaryOperator height, double reach) {
    int steps = 60_000;
    double width = 2 * reach / steps;
    double[] area = new double[steps + 1];
    for (int i = 0; i < steps; i++) {
      area[i + 1] = area[i] + height.applyAsDouble((i + 0.5) * width - reach);
    }
    return x -> {
      double at = (x + reach) / width;
      int i = (int) at;
      return (area[i] + (at - i) * (area[i + 1] - area[i])) / area[steps];
    };
  }
}
