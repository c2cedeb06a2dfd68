package org.quipu.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Nelder and Mead's simplex search, for a log-likelihood. NaN counts as the worst value. */
final class NelderMead {
  private static final double FIRST_STEP = 0.1;
  private static final double TOLERANCE = 1e-4;
  private static final int STEPS_A_DIMENSION = 120;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Vertex(double[] at, double value) {}

  private final ToDoubleFunction<double[]> function;
  private final List<Vertex> simplex = new ArrayList<>();

  private NelderMead(ToDoubleFunction<double[]> function) {
    this.function = function;
  }

  static double[] maximum(ToDoubleFunction<double[]> function, double[] start) {
    return new NelderMead(function).search(start);
  }

  private double[] search(double[] start) {
    int size = start.length;
    simplex.add(vertex(start));
    for (int i = 0; i < size; i++) {
      double[] at = start.clone();
      at[i] += FIRST_STEP;
      simplex.add(vertex(at));
    }
    for (int step = 0; ; step++) {
      simplex.sort(Comparator.comparingDouble(vertex -> -vertex.value()));
      if (step == STEPS_A_DIMENSION * size
          || !(simplex.get(0).value() - simplex.get(size).value() > TOLERANCE)) {
        return simplex.get(0).at();
      }
      replaceWorst(size);
    }
  }

  private void replaceWorst(int size) {
    Vertex best = simplex.get(0);
    Vertex worst = simplex.get(size);
    double[] centre = new double[size];
    Arrays.setAll(
        centre, i -> simplex.stream().limit(size).mapToDouble(one -> one.at()[i]).sum() / size);
    Vertex next = along(centre, worst, -1);
    if (next.value() > best.value()) {
      Vertex further = along(centre, worst, -2);
      next = further.value() > next.value() ? further : next;
    } else if (next.value() <= simplex.get(size - 1).value()) {
      double toBeat = Math.max(next.value(), worst.value());
      next = along(centre, worst, next.value() > worst.value() ? -0.5 : 0.5);
      if (next.value() <= toBeat) {
        simplex.subList(1, size + 1).replaceAll(one -> along(best.at(), one, 0.5));
        return;
      }
    }
    simplex.set(size, next);
  }

  private Vertex along(double[] from, Vertex towards, double share) {
    double[] at = new double[from.length];
    Arrays.setAll(at, i -> from[i] + share * (towards.at()[i] - from[i]));
    return vertex(at);
  }

  private Vertex vertex(double[] at) {
    double value = function.applyAsDouble(at);
    return new Vertex(at, Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY);
  }
}
