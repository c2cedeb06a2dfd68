package org.quipu.fitting;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The likelihood of a sample. Close neighbours are merged into weighted points, so that a million
 * values cost no more than a few thousand. Where values are coarsely rounded, each stands for its
 * interval, since a density would reward a spike on a value that occurs often.
 */
final class Likelihood {
  private static final int FINE_POINTS = 1500;
  private static final int COARSE_POINTS = 120;

  private final Sample sample;
  private final boolean rounded;

  /** What a 0 stands for, since most families give it no density. */
  private final double nearZero;

  final double[] points;
  final double[] weights;

  Likelihood(Sample sample) {
    this(sample, FINE_POINTS);
  }

  private Likelihood(Sample sample, int detail) {
    this.sample = sample;
    rounded = detail == FINE_POINTS && sample.resolution() > sample.deviation() / 150;
    double leastPositive = sample.ranked(sample.below(Double.MIN_VALUE));
    nearZero = sample.resolution() > 0 ? sample.resolution() / 4 : leastPositive / 2;
    int mostValues = rounded ? 1 : Math.max(1, sample.count() / detail);
    double mostRatio = 1 + 40.0 / detail;
    DoubleStream.Builder means = DoubleStream.builder();
    DoubleStream.Builder counts = DoubleStream.builder();
    for (int first = 0, end = 0; first < sample.count(); first = end) {
      double least = sample.ranked(first);
      double mostValue = Math.min(least * mostRatio, least + 30 * sample.deviation() / detail);
      double sum = 0;
      while (end < sample.count()
          && (sample.ranked(end) <= least * (1 + 1e-9)
              || (end - first < mostValues && sample.ranked(end) <= mostValue))) {
        sum += positive(sample.ranked(end++)) - positive(least);
      }
      means.add(positive(least) + sum / (end - first));
      counts.add(end - first);
    }
    points = means.build().toArray();
    weights = counts.build().toArray();
  }

  /** With fewer points, for trying many starts. */
  Likelihood coarse() {
    return new Likelihood(sample, COARSE_POINTS);
  }

  boolean isRounded() {
    return rounded;
  }

  double positive(double value) {
    return value > 0 ? value : nearZero;
  }

  /** The mean of a function of the values themselves, for estimates that have a closed form. */
  double exactMean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < sample.count(); i++) {
      sum += function.applyAsDouble(positive(sample.ranked(i)));
    }
    return sum / sample.count();
  }

  double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * function.applyAsDouble(points[i]);
    }
    return sum / sample.count();
  }

  /** The logarithm of the likelihood. */
  double of(FittedForm candidate) {
    return sample.count()
        * mean(rounded ? x -> logOfInterval(candidate, x) : candidate.logDensity());
  }

  private double logOfInterval(FittedForm candidate, double point) {
    double step = sample.resolution();
    double centre = step * Math.rint(point / step);
    double chance =
        candidate.cumulative().applyAsDouble(centre + step / 2)
            - (centre == 0 ? 0 : candidate.cumulative().applyAsDouble(centre - step / 2));
    // Far out in the tail, the difference has lost its digits.
    return chance > 1e-9 ? Math.log(chance / step) : candidate.logDensity().applyAsDouble(point);
  }

  /** The likeliest member of a family, whose parameters may be any real numbers, near a start. */
  FittedForm maximised(Function<double[], FittedForm> family, double... start) {
    return family.apply(
        NelderMead.maximum(
            at ->
                Arrays.stream(at).allMatch(x -> Math.abs(x) < 300)
                    ? of(family.apply(at))
                    : Double.NaN,
            start));
  }

  /** For a start that is the maximum already, unless the values are rounded. */
  FittedForm adjusted(Function<double[], FittedForm> family, double... estimate) {
    return rounded ? maximised(family, estimate) : family.apply(estimate);
  }
}
