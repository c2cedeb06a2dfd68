package org.quipu.fitting;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.quipu.net.Distribution;

/** The maximum likelihood estimates of the families with one or two parameters. */
final class StandardFamilies {
  /** As many as the exact methods take. */
  private static final int MOST_PHASES = 1000;

  private static final double LEAST_SHAPE = 1e-3;
  private static final double MOST_SHAPE = 1e6;

  private final Sample sample;
  private final Likelihood likelihood;
  private final double mean;
  private final double meanLog;

  StandardFamilies(Sample sample, Likelihood likelihood) {
    this.sample = sample;
    this.likelihood = likelihood;
    mean = likelihood.exactMean(x -> x);
    meanLog = likelihood.exactMean(Math::log);
  }

  List<FittedForm> fitted() {
    List<FittedForm> all = new ArrayList<>(List.of(exponential(), normal(), uniform()));
    if (!(log(mean) - meanLog > 1e-12)) {
      return all;
    }
    all.addAll(List.of(logNormal(), weibull(), pareto()));
    double shape = shapeWhere(k -> log(k) - Digamma.value(k) - (log(mean) - meanLog));
    all.add(likelihood.adjusted(at -> gamma(exp(at[0]), exp(at[1]), false), log(shape), log(mean)));
    FittedForm fewer = erlang(Math.floor(shape));
    FittedForm more = erlang(Math.ceil(shape));
    FittedForm erlang = likelihood.of(more) > likelihood.of(fewer) ? more : fewer;
    if (erlang.parameters() > 1) {
      all.add(erlang);
    }
    return all;
  }

  private FittedForm exponential() {
    return likelihood.adjusted(
        at ->
            FittedForm.of(
                Distribution.exponential(exp(-at[0])), 1, ExponentialDistribution.of(exp(at[0]))),
        log(mean));
  }

  private FittedForm normal() {
    double spread = sample.deviation() * Math.sqrt(1 - 1.0 / sample.count());
    return likelihood.adjusted(
        at -> {
          double centre = sample.mean() + at[0] * spread;
          double deviation = spread * exp(at[1]);
          return FittedForm.of(
              Distribution.normal(centre, deviation), 2, NormalDistribution.of(centre, deviation));
        },
        0,
        0);
  }

  /** Of the intervals at the two ends, only the part that their counts show is covered. */
  private FittedForm uniform() {
    double min = sample.min();
    double max = sample.max();
    if (likelihood.isRounded()) {
      double step = sample.resolution();
      double first = likelihood.weights[0];
      double last = likelihood.weights[likelihood.weights.length - 1];
      double perValue = (max - min - step) / (sample.count() - first - last);
      min = Math.max(0, min + step / 2 - Math.min(step, first * perValue));
      max = max - step / 2 + Math.min(step, last * perValue);
    }
    return FittedForm.of(
        Distribution.uniform(min, max), 2, UniformContinuousDistribution.of(min, max));
  }

  private FittedForm logNormal() {
    double spread = Math.sqrt(likelihood.exactMean(x -> Math.pow(log(x) - meanLog, 2)));
    return likelihood.adjusted(
        at -> {
          double mu = meanLog + at[0] * spread;
          double sigma = spread * exp(at[1]);
          return FittedForm.of(
              Distribution.logNormal(mu, sigma), 2, LogNormalDistribution.of(mu, sigma));
        },
        0,
        0);
  }

  /** Powers are taken of shares of the largest value, so that none overflows. */
  private FittedForm weibull() {
    double top = sample.max();
    double centre = likelihood.mean(x -> log(x / top));
    DoubleUnaryOperator power = k -> likelihood.mean(x -> Math.pow(x / top, k));
    double shape =
        shapeWhere(
            k ->
                1 / k
                    + centre
                    - likelihood.mean(x -> Math.pow(x / top, k) * log(x / top))
                        / Math.max(Double.MIN_NORMAL, power.applyAsDouble(k)));
    return likelihood.adjusted(
        at ->
            FittedForm.of(
                Distribution.weibull(exp(at[0]), exp(at[1])),
                2,
                WeibullDistribution.of(exp(at[0]), exp(at[1]))),
        log(shape),
        log(top) + log(Math.max(Double.MIN_NORMAL, power.applyAsDouble(shape))) / shape);
  }

  private FittedForm pareto() {
    double least = likelihood.positive(sample.min());
    return likelihood.adjusted(
        at -> {
          double scale = least * exp(at[1]);
          return FittedForm.of(
              Distribution.pareto(exp(at[0]), scale), 2, ParetoDistribution.of(scale, exp(at[0])));
        },
        -log(meanLog - log(least)),
        0);
  }

  private FittedForm erlang(double phases) {
    double whole = Math.max(1, Math.min(MOST_PHASES, phases));
    return likelihood.adjusted(at -> gamma(whole, exp(at[0]), true), log(mean));
  }

  private static FittedForm gamma(double shape, double mean, boolean erlang) {
    double rate = shape / mean;
    double constant = log(rate) - LogGamma.value(shape);
    return new FittedForm(
        erlang ? Distribution.erlang((int) shape, rate) : Distribution.gamma(shape, rate),
        erlang && shape == 1 ? 1 : 2,
        x -> constant + (shape - 1) * log(rate * x) - rate * x,
        x -> x > 0 ? RegularizedGamma.P.value(shape, rate * x) : 0);
  }

  /** The root of a falling function, or the end of the range that is nearest to it. */
  private static double shapeWhere(DoubleUnaryOperator falling) {
    if (!(falling.applyAsDouble(LEAST_SHAPE) > 0)) {
      return LEAST_SHAPE;
    }
    if (!(falling.applyAsDouble(MOST_SHAPE) < 0)) {
      return MOST_SHAPE;
    }
    return exp(
        new BrentSolver(1e-12, 1e-10, 0)
            .findRoot(at -> falling.applyAsDouble(exp(at)), log(LEAST_SHAPE), log(MOST_SHAPE)));
  }
}
