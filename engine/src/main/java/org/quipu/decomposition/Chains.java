package org.quipu.decomposition;

import java.util.Arrays;
import java.util.List;

/**
 * Components that only feed each other in a row. Cutting such a chain adds traffic, and gains
 * nothing unless it lightens the heaviest process.
 */
final class Chains {
  /** By component. The members of a chain have consecutive numbers. */
  final int[] chainOf;

  final double[] work;
  final int[] earliest;
  final int[] latest;

  /** Where there would be fewer chains than parts, the heaviest are cut in two. */
  Chains(double[] componentWork, List<CellArc> arcs, Pins pins, int parts) {
    int count = componentWork.length;
    boolean[] joinsPrevious = links(arcs, pins, count);
    chainOf = new int[count];
    double[] sums = number(joinsPrevious, componentWork);
    while (Arrays.stream(sums).filter(sum -> sum > 0).count() < parts
        && cutHeaviest(joinsPrevious, componentWork, sums)) {
      sums = number(joinsPrevious, componentWork);
    }
    work = sums;
    earliest = new int[work.length];
    latest = new int[work.length];
    for (int component = 0; component < count; component++) {
      earliest[chainOf[component]] = pins.earliest[component];
      latest[chainOf[component]] = pins.latest[component];
    }
  }

  private static boolean[] links(List<CellArc> arcs, Pins pins, int count) {
    boolean[] joins = new boolean[count + 1];
    for (CellArc arc : arcs) {
      joins[arc.to()] =
          pins.earliest[arc.from()] == pins.earliest[arc.to()]
              && pins.latest[arc.from()] == pins.latest[arc.to()];
    }
    for (CellArc arc : arcs) {
      if (arc.to() != arc.from() + 1) {
        joins[arc.to()] = false;
        joins[arc.from() + 1] = false;
      }
    }
    return joins;
  }

  private double[] number(boolean[] joinsPrevious, double[] componentWork) {
    double[] sums = new double[chainOf.length];
    int chains = 0;
    for (int component = 0; component < chainOf.length; component++) {
      chainOf[component] = joinsPrevious[component] ? chains - 1 : chains++;
      sums[chainOf[component]] += componentWork[component];
    }
    return Arrays.copyOf(sums, chains);
  }

  /** Makes the cut that takes the most work off a chain, if any does. */
  private boolean cutHeaviest(boolean[] joinsPrevious, double[] componentWork, double[] sums) {
    int best = 0;
    double bestGain = 0;
    double before = 0;
    for (int component = 0; component < chainOf.length; component++) {
      before = joinsPrevious[component] ? before : 0;
      double gain = Math.min(before, sums[chainOf[component]] - before);
      if (gain > bestGain) {
        best = component;
        bestGain = gain;
      }
      before += componentWork[component];
    }
    joinsPrevious[best] = false;
    return bestGain > 0;
  }
}
