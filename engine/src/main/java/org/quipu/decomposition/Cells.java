package org.quipu.decomposition;

import org.quipu.compile.CompiledNet;

/**
 * The smallest pieces of a net that can decide alone: the minimum regions of Chiola and Ferscha. A
 * transition shares a cell with every place that it tests or fills at once, and places share one
 * with their queue. Only arcs into unbounded queues are left between cells.
 */
public final class Cells {
  private final CompiledNet net;
  private final int places;

  /** Places, then transitions. A forest of representatives until the cells are numbered. */
  private final int[] cellOf;

  private final int count;

  public Cells(CompiledNet net) {
    this.net = net;
    places = net.places().size();
    cellOf = new int[places + net.transitions().size()];
    for (int node = 0; node < cellOf.length; node++) {
      cellOf[node] = node;
    }
    for (CompiledNet.FlatQueue queue : net.queues()) {
      for (int place : queue.places()) {
        join(queue.places().get(0), place);
      }
    }
    for (CompiledNet.FlatMode mode : net.modes()) {
      joinWithPlaces(mode);
    }
    int numbered = 0;
    for (int node = 0; node < cellOf.length; node++) {
      // A representative is never after its members, so it has its number by now.
      cellOf[node] = cellOf[node] == node ? numbered++ : cellOf[cellOf[node]];
    }
    count = numbered;
  }

  private void joinWithPlaces(CompiledNet.FlatMode mode) {
    int transition = places + mode.transition();
    for (CompiledNet.Tokens input : mode.inputs()) {
      join(transition, net.slots().get(input.slot()).place());
    }
    for (CompiledNet.Tokens inhibitor : mode.inhibitors()) {
      join(transition, net.slots().get(inhibitor.slot()).place());
    }
    for (CompiledNet.Tokens output : mode.outputs()) {
      CompiledNet.Slot slot = net.slots().get(output.slot());
      if (slot.capacity() > 0 || !net.places().get(slot.place()).isQueueing()) {
        join(transition, slot.place());
      }
    }
  }

  private void join(int one, int other) {
    int first = representative(one);
    int second = representative(other);
    cellOf[Math.max(first, second)] = Math.min(first, second);
  }

  private int representative(int member) {
    int node = member;
    while (cellOf[node] != node) {
      cellOf[node] = cellOf[cellOf[node]];
      node = cellOf[node];
    }
    return node;
  }

  public CompiledNet net() {
    return net;
  }

  public int count() {
    return count;
  }

  public int ofPlace(int place) {
    return cellOf[place];
  }

  public int ofSlot(int slot) {
    return cellOf[net.slots().get(slot).place()];
  }

  public int ofQueue(int queue) {
    return cellOf[net.queues().get(queue).places().get(0)];
  }

  public int ofTransition(int transition) {
    return cellOf[places + transition];
  }

  public int ofMode(int mode) {
    return ofTransition(net.modes().get(mode).transition());
  }

  /** By cell, how many queues and timed modes it has. */
  public int[] sourceCounts() {
    int[] counts = new int[count()];
    for (int queue = 0; queue < net.queues().size(); queue++) {
      counts[ofQueue(queue)]++;
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      if (net.modes().get(mode).delay() != null) {
        counts[ofMode(mode)]++;
      }
    }
    return counts;
  }
}
