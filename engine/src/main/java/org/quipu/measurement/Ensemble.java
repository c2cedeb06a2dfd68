package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.statistics.Intervals;

/** The average readings of replications, in which a bias that they share stands out from chance. */
final class Ensemble {
  private final List<double[]> sums = new ArrayList<>();
  private int runs;

  /**
   * Takes rows that end with their time. Replications that ended early have none, and are left out.
   */
  void add(List<double[]> rows) {
    if (rows.size() != TimeGrid.INTERVALS + 1) {
      return;
    }
    for (int i = 0; i < rows.size(); i++) {
      if (runs == 0) {
        sums.add(new double[rows.get(i).length]);
      }
      double[] sum = sums.get(i);
      double[] row = rows.get(i);
      for (int column = 0; column < sum.length; column++) {
        sum[column] += row[column];
      }
    }
    runs++;
  }

  /** Null before the first replication. */
  @Nullable Estimator estimator(Intervals intervals) {
    if (runs == 0) {
      return null;
    }
    double[] row = average(0);
    TimeGrid grid = new TimeGrid(row[row.length - 1], row);
    for (int i = 1; i < sums.size(); i++) {
      row = average(i);
      grid.add(row[row.length - 1], row);
    }
    Estimator estimator = new Estimator(grid, row, row[row.length - 1], intervals, true);
    estimator.runs = runs;
    return estimator;
  }

  private double[] average(int row) {
    double[] average = sums.get(row).clone();
    for (int column = 0; column < average.length; column++) {
      average[column] /= runs;
    }
    return average;
  }
}
