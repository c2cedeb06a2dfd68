package org.quipu.decomposition;

import java.util.Arrays;
import java.util.List;

/**
 * Assigns components to logical processes so that tokens only arc forwards and the heaviest process
 * is light. It cuts the topological order, as the paper does, and then moves single components
 * while that helps, counting what it costs to pass tokens between threads.
 */
final class Balancer {
  /** The work of sending, and again of receiving, one token between processes. */
  static final double MESSAGE_WORK = 0.15;

  private static final int MOST_PASSES = 8;

  private final int parts;
  private final long[] firings;
  private final double[] work;
  private final CellArc[][] outgoing;
  private final CellArc[][] incoming;
  private final int[] partOf;
  private final double[] load;

  /** The components, or groups of them, must be numbered so that all arcs lead forwards. */
  Balancer(double[] work, List<CellArc> arcs, long[] firings, int parts) {
    this.parts = parts;
    this.firings = firings;
    this.work = work;
    outgoing = CellArc.byGroup(arcs, work.length, true);
    incoming = CellArc.byGroup(arcs, work.length, false);
    partOf = new int[work.length];
    load = new double[parts];
  }

  /** The part of each component, within the given bounds, which must themselves rise along arcs. */
  int[] assign(int[] earliest, int[] latest) {
    cutEvenly();
    settle(partOf, earliest, latest);
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
      moved = false;
      for (int i = 0; i < work.length; i++) {
        int component = pass % 2 == 0 ? i : work.length - 1 - i;
        moved |= improve(component, earliest[component], latest[component]);
      }
    }
    return partOf;
  }

  /** Takes an assignment as it is, but for the components that the bounds move. */
  int[] settle(int[] wanted, int[] earliest, int[] latest) {
    for (int component = 0; component < work.length; component++) {
      partOf[component] =
          Math.max(earliest[component], Math.min(latest[component], wanted[component]));
      load[partOf[component]] += work[component];
      for (CellArc arc : incoming[component]) {
        charge(arc, 1);
      }
    }
    return partOf;
  }

  double heaviest() {
    return Arrays.stream(load).max().orElse(0);
  }

  long partsWithWork() {
    return Arrays.stream(load).filter(each -> each > 0.5).count();
  }

  double[] loads() {
    return load;
  }

  /** Bisects for the lowest ceiling under which consecutive components fit into the parts. */
  private void cutEvenly() {
    double low = 0;
    double high = 1;
    for (double each : work) {
      high += each;
    }
    for (int step = 0; step < 24; step++) {
      double middle = (low + high) / 2;
      if (fill(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    fill(high);
  }

  private boolean fill(double ceiling) {
    int working = 0;
    for (double each : work) {
      working += each > 0 ? 1 : 0;
    }
    int part = 0;
    double filled = 0;
    for (int component = 0; component < work.length; component++) {
      boolean restNeedsIt = working < parts - part;
      if (work[component] > 0
          && filled > 0
          && (restNeedsIt || filled + work[component] > ceiling)) {
        part++;
        filled = 0;
      }
      if (part == parts || work[component] > ceiling) {
        return false;
      }
      filled += work[component];
      working -= work[component] > 0 ? 1 : 0;
      partOf[component] = part;
    }
    return true;
  }

  private boolean improve(int component, int earliest, int latest) {
    int first = earliest;
    int last = latest;
    for (CellArc arc : incoming[component]) {
      first = Math.max(first, partOf[arc.from()]);
    }
    for (CellArc arc : outgoing[component]) {
      last = Math.min(last, partOf[arc.to()]);
    }
    int home = partOf[component];
    for (int part = first; part <= last; part++) {
      if (part != home) {
        double before = Math.max(load[home], load[part]);
        move(component, part);
        if (Math.max(load[home], load[part]) < before * (1 - 1e-9)) {
          return true;
        }
        move(component, home);
      }
    }
    return false;
  }

  private void move(int component, int part) {
    account(component, -1);
    partOf[component] = part;
    account(component, 1);
  }

  private void account(int component, int sign) {
    load[partOf[component]] += sign * work[component];
    for (CellArc arc : incoming[component]) {
      charge(arc, sign);
    }
    for (CellArc arc : outgoing[component]) {
      charge(arc, sign);
    }
  }

  private void charge(CellArc arc, int sign) {
    if (partOf[arc.from()] != partOf[arc.to()]) {
      double cost = sign * MESSAGE_WORK * (double) firings[arc.mode()];
      load[partOf[arc.from()]] += cost;
      load[partOf[arc.to()]] += cost;
    }
  }
}
