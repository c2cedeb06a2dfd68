package org.quipu.decomposition;

/**
 * What a stretch of a run cost.
 *
 * @param cellWork by cell, in units of about one plain event
 * @param firings by mode
 */
@SuppressWarnings("ArrayRecordComponent") // Large, made for one use, and never compared.
public record Workload(double[] cellWork, long[] firings, long events) {
  public double total() {
    double total = 0;
    for (double work : cellWork) {
      total += work;
    }
    return total;
  }
}
