package org.quipu.analysis.chain;

import java.util.Arrays;
import org.quipu.analysis.limits.Budget;

/**
 * Takes a small chain far ahead, by squaring the matrix of a short time again and again. It never
 * subtracts, so moves that are far slower than the rest keep their digits.
 */
final class Squaring {
  /** The product of two smaller entries would be subnormal, and slow. */
  private static final double NEGLIGIBLE = 1e-150;

  private Squaring() {}

  /** The distribution after 2 to the power of {@code doublings} times the matrix's time. */
  static double[] advance(double[] start, double[][] matrix, int doublings, Budget budget) {
    double[][] power = matrix;
    for (int i = 0; i < doublings; i++) {
      double[][] square = new double[power.length][];
      for (int row = 0; row < power.length; row++) {
        budget.checkCancelled();
        square[row] = times(power[row], power);
      }
      power = square;
    }
    return times(start, power);
  }

  /** Scales the product to a sum of 1, since each squaring would double what rounding adds. */
  private static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[row.length];
    for (int via = 0; via < row.length; via++) {
      double share = row[via];
      double[] onward = matrix[via];
      if (share > 0) {
        for (int to = 0; to < product.length; to++) {
          product[to] += share * onward[to];
        }
      }
    }
    double total = Arrays.stream(product).sum();
    Arrays.setAll(product, to -> product[to] < NEGLIGIBLE ? 0 : product[to] / total);
    return product;
  }
}
