package org.quipu.sampling;

import java.util.Arrays;
import org.quipu.compile.Law;
import org.quipu.net.Family;

/** A hyperexponential or Coxian law as a row of exponential phases. */
final class Phases {
  private static final int TAYLOR_TERMS = 12;

  private final double[] rates;
  private final double[] start;
  private final double[] onward;

  Phases(Law law) {
    rates = law.numbered("rate");
    onward = Arrays.copyOf(law.numbered("continue"), rates.length);
    onward[rates.length - 1] = 0;
    double[] weights =
        law.family() == Family.COXIAN
            ? Arrays.copyOf(new double[] {1}, rates.length)
            : law.numbered("probability");
    double total = Arrays.stream(weights).sum();
    start = Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  double mean() {
    double mean = 0;
    double carried = 0;
    for (int i = 0; i < rates.length; i++) {
      double reached = start[i] + carried;
      mean += reached / rates[i];
      carried = reached * onward[i];
    }
    return mean;
  }

  /**
   * From each phase, a moment is its order times the one before, spread over the phases to come.
   */
  double moment(int order) {
    double[] from = new double[rates.length + 1];
    Arrays.fill(from, 1);
    for (int k = 1; k <= order; k++) {
      for (int i = rates.length - 1; i >= 0; i--) {
        from[i] = k * from[i] / rates[i] + onward[i] * from[i + 1];
      }
    }
    double moment = 0;
    for (int i = 0; i < rates.length; i++) {
      moment += start[i] * from[i];
    }
    return moment;
  }

  double density(double time) {
    if (time < 0) {
      return 0;
    }
    double[][] moves = transitionsWithin(time);
    double density = 0;
    for (int from = 0; from < rates.length; from++) {
      for (int to = from; to < rates.length; to++) {
        density += start[from] * moves[from][to] * rates[to] * (1 - onward[to]);
      }
    }
    return density;
  }

  /** The exponential of the generator, by scaling and squaring, which allows equal rates. */
  private double[][] transitionsWithin(double time) {
    int size = rates.length;
    int halvings = Math.max(0, Math.getExponent(time * Arrays.stream(rates).max().orElse(0)) + 4);
    double step = Math.scalb(time, -halvings);
    double[][] generator = new double[size][size];
    for (int i = 0; i < size; i++) {
      generator[i][i] = -rates[i] * step;
      if (i + 1 < size) {
        generator[i][i + 1] = rates[i] * onward[i] * step;
      }
    }
    double[][] moves = new double[size][size];
    for (int term = TAYLOR_TERMS; term > 0; term--) {
      moves = product(generator, moves, 1.0 / term);
      for (int i = 0; i < size; i++) {
        moves[i][i]++;
      }
    }
    for (int i = 0; i < halvings; i++) {
      moves = product(moves, moves, 1);
    }
    return moves;
  }

  /** Both matrices are upper triangular. */
  private static double[][] product(double[][] left, double[][] right, double factor) {
    double[][] product = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int k = i; k < left.length; k++) {
        for (int j = k; j < left.length; j++) {
          product[i][j] += factor * left[i][k] * right[k][j];
        }
      }
    }
    return product;
  }
}
