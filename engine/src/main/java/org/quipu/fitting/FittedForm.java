package org.quipu.fitting;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.quipu.net.Distribution;

/**
 * A distribution in the forms that judging it takes.
 *
 * @param parameters how many numbers were fitted
 * @param cumulative the distribution function
 */
record FittedForm(
    Distribution distribution,
    int parameters,
    DoubleUnaryOperator logDensity,
    DoubleUnaryOperator cumulative) {
  static FittedForm of(Distribution distribution, int parameters, ContinuousDistribution law) {
    return new FittedForm(distribution, parameters, law::logDensity, law::cumulativeProbability);
  }

  /** By bisection, from any positive guess. A negative time counts as 0, as it does in a run. */
  double quantile(double share, double guess) {
    double low = 0;
    double high = guess;
    while (cumulative.applyAsDouble(high) < share && high < 1e200) {
      low = high;
      high *= 2;
    }
    for (int i = 0; i < 50; i++) {
      double middle = (low + high) / 2;
      if (cumulative.applyAsDouble(middle) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
