package org.quipu.graph;

import java.util.BitSet;

/** The nodes of a graph in an order in which only the edges that close a cycle lead backwards. */
public final class ForwardOrder {
  private ForwardOrder() {}

  /** The reverse of the order in which a depth-first search is done with the nodes. */
  public static int[] of(Digraph graph) {
    int size = graph.size();
    int[] order = new int[size];
    int[] path = new int[size];
    int[] nextEdge = new int[size];
    BitSet seen = new BitSet(size);
    int unplaced = size;
    for (int root = seen.nextClearBit(0); root < size; root = seen.nextClearBit(root)) {
      path[0] = root;
      for (int depth = 0; depth >= 0; ) {
        int node = path[depth];
        if (!seen.get(node)) {
          seen.set(node);
          nextEdge[depth] = graph.firstEdge(node);
        }
        if (nextEdge[depth] == graph.endEdge(node)) {
          order[--unplaced] = node;
          depth--;
        } else {
          int target = graph.target(nextEdge[depth]++);
          if (!seen.get(target)) {
            path[++depth] = target;
          }
        }
      }
    }
    return order;
  }
}
