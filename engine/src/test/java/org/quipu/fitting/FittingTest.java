package org.quipu.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.compile.Law;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Scope;
import org.quipu.sampling.LawShape;
import org.quipu.sampling.Samplers;

/** Each check for a caveat raises a false alarm in about one sample of 500. */
class FittingTest {
  private static Law law(Distribution distribution) {
    return Law.of(distribution, new Scope(List.of()));
  }

  private static Fitting fit(double... values) {
    return Fitting.of(new Sample(values));
  }

  private static double[] draw(int count, ToDoubleFunction<Random> draw) {
    Random random = new Random(1);
    return DoubleStream.generate(() -> draw.applyAsDouble(random)).limit(count).toArray();
  }

  private static Law of(Fitting fitting, Family family) {
    return fitting.fits().stream()
        .filter(fit -> fit.distribution().family() == family)
        .map(fit -> law(fit.distribution()))
        .findFirst()
        .orElseThrow();
  }

  static Stream<Distribution> truths() {
    return Stream.of(
        Distribution.exponential(2e6),
        Distribution.gamma(2.5, 0.01),
        Distribution.gamma(0.3, 4),
        Distribution.logNormal(1, 0.8),
        Distribution.weibull(1.7, 30),
        Distribution.pareto(2.5, 3),
        Distribution.uniform(2, 5),
        Distribution.normal(100, 7),
        Distribution.hyperexponential(0.7, 10, 0.5),
        Distribution.of(Family.COXIAN, 5, 0.97, 1));
  }

  @ParameterizedTest
  @MethodSource("truths")
  void theTrueFamilyRanksFirstWithItsParameters(Distribution truth) {
    double[] values = new double[100_000];
    Samplers.of(law(truth), new SplitMix64(1L)).fill(values);
    Fitting fitting = fit(values);
    Fit best = fitting.fits().get(0);
    assertThat(best.distribution().numberNames()).isEqualTo(truth.numberNames());
    assertThat(best.distribution().family()).isEqualTo(truth.family());
    for (String name : truth.numberNames()) {
      assertThat(law(best.distribution()).number(name))
          .isCloseTo(law(truth).number(name), withinPercentage(8));
    }
    assertThat(best.verdict()).isEqualTo(Fit.Verdict.GOOD);
    assertThat(fitting.caveats()).isEmpty();
  }

  @Test
  void closedFormsAreMetExactly() {
    Fitting fitting = fit(1, 2, 4, 8, 16);
    assertThat(of(fitting, Family.EXPONENTIAL).number("rate")).isCloseTo(5 / 31.0, within(1e-7));
    assertThat(of(fitting, Family.LOG_NORMAL).number("mu")).isCloseTo(Math.log(4), within(1e-7));
    assertThat(of(fitting, Family.LOG_NORMAL).number("sigma"))
        .isCloseTo(Math.log(2) * Math.sqrt(2), within(1e-7));
    assertThat(of(fitting, Family.PARETO).number("shape")).isCloseTo(1 / Math.log(4), within(1e-7));
    assertThat(fitting.caveats()).extracting(Caveat::kind).containsExactly(Caveat.Kind.FEW_VALUES);
  }

  @Test
  void aMixtureOfErlangBranchesAndItsCoxianHaveOneDensity() {
    FittedForm mixture =
        new HyperErlang(new double[] {2, 5, 3}, new double[] {3, 1, 4}, new double[] {9, 0.5, 3})
            .candidate();
    DoubleUnaryOperator coxian = LawShape.density(law(mixture.distribution())).orElseThrow();
    for (double x : new double[] {0.01, 0.7, 3, 25}) {
      assertThat(coxian.applyAsDouble(x))
          .isCloseTo(Math.exp(mixture.logDensity().applyAsDouble(x)), within(1e-9));
    }
  }

  @Test
  void twoHumpsGetAPhaseTypeWithTheirMean() {
    double[] values =
        draw(
            20_000,
            random ->
                (random.nextDouble() < 0.6 ? 0.2 : 3)
                    * IntStream.range(0, 5).mapToDouble(i -> random.nextExponential()).sum());
    Fitting fitting = fit(values);
    Fit best = fitting.fits().get(0);
    assertThat(best.phases()).isEqualTo(10);
    assertThat(best.verdict()).isEqualTo(Fit.Verdict.GOOD);
    assertThat(best.mean()).isCloseTo(fitting.sample().mean(), withinPercentage(0.1));
  }

  @Test
  void roundingAndItsZerosDoNotHideAnExponential() {
    Fitting fitting = fit(draw(100_000, random -> Math.rint(3 * random.nextExponential())));
    assertThat(fitting.fits().get(0).distribution().family()).isEqualTo(Family.EXPONENTIAL);
    assertThat(fitting.fits().get(0).mean()).isCloseTo(3, withinPercentage(1.5));
    assertThat(fitting.caveats()).isEmpty();
  }

  @Test
  void saysWhenNoneFitsOrTheValuesDriftOrAreCorrelated() {
    assertThat(
            fit(draw(2000, random -> (random.nextBoolean() ? 1 : 9) + random.nextDouble() / 10))
                .caveats())
        .extracting(Caveat::kind)
        .containsExactly(Caveat.Kind.NONE_FITS);
    double[] state = {0};
    assertThat(
            fit(draw(6000, random -> (1 + state[0]++ / 12_000) * random.nextExponential()))
                .caveats())
        .extracting(Caveat::kind)
        .containsExactly(Caveat.Kind.DRIFT);
    state[0] = 0;
    assertThat(
            fit(draw(6000, random -> Math.exp(state[0] = 0.5 * state[0] + random.nextGaussian())))
                .caveats())
        .extracting(Caveat::kind)
        .containsExactly(Caveat.Kind.CORRELATION);
  }

  @Test
  void oddSamplesGiveAFitOrAReason() {
    assertThat(fit(0.1, 0.1, 0.1).fits().get(0).distribution())
        .isEqualTo(Distribution.deterministic(0.1));
    assertThatThrownBy(() -> fit(3)).hasMessageContaining("two values");
    assertThatThrownBy(() -> fit(3, -1, 2)).hasMessageContaining("negative");
    for (double[] values :
        List.of(
            new double[] {0, 1},
            draw(200, random -> random.nextInt(2)),
            draw(200, random -> random.nextInt(6)),
            draw(200, random -> random.nextDouble() < 0.02 ? 1e9 : 0),
            draw(200, random -> 1e9 + 1e4 * random.nextDouble()),
            draw(200, random -> Math.exp(30 * random.nextGaussian())))) {
      assertThat(fit(values).fits()).as(Arrays.toString(values)).isNotEmpty();
    }
  }

  @Test
  void theAreaOfAHistogramIsTheShareThatItShows() {
    Sample sample = new Sample(draw(5000, random -> 3 + random.nextInt(25)));
    assertThat(
            sample.histogram().stream()
                .mapToDouble(bar -> bar.density() * (bar.to() - bar.from()))
                .sum())
        .isCloseTo(1, within(1e-12));
  }
}
