package org.quipu.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm without recursion. Edges
 * between components lead from higher numbers to lower ones.
 */
public final class StrongComponents {
  private final int[] component;
  private final int[] members;
  private final IntList starts = new IntList();
  private final BitSet left = new BitSet();

  /** Calls {@code checkCancelled} now and then, which may throw to end a long search. */
  public StrongComponents(Digraph graph, Runnable checkCancelled) {
    int size = graph.size();
    component = new int[size];
    members = new int[size];
    starts.add(0);
    search(graph, checkCancelled);
    for (int node = 0; node < size; node++) {
      component[node] = -1 - component[node];
    }
    for (int node = 0; count() > 1 && node < size; node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (component[graph.target(edge)] != component[node]) {
          left.set(component[node]);
        }
      }
    }
  }

  /** Meanwhile {@code component} holds 0 if unseen, the low link if open, and -1 - c when done. */
  private void search(Digraph graph, Runnable checkCancelled) {
    int size = graph.size();
    int[] path = new int[size];
    int[] nextEdge = new int[size];
    BitSet lowered = new BitSet();
    int open = size;
    int done = 0;
    int visited = 0;
    for (int root = 0; root < size; root++) {
      int depth = component[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (component[node] == 0) {
          component[node] = ++visited;
          nextEdge[depth] = graph.firstEdge(node);
          members[--open] = node; // The open nodes are stacked from the far end.
          if ((visited & 0xffff) == 0) {
            checkCancelled.run();
          }
        }
        if (nextEdge[depth] < graph.endEdge(node)) {
          int target = graph.target(nextEdge[depth]);
          if (component[target] == 0) {
            path[++depth] = target;
            continue;
          }
          nextEdge[depth]++;
          if (component[target] > 0 && component[target] < component[node]) {
            component[node] = component[target];
            lowered.set(node);
          }
          continue;
        }
        depth--;
        if (!lowered.get(node)) {
          int member;
          do {
            member = members[open++];
            members[done++] = member;
            component[member] = -1 - count();
          } while (member != node);
          starts.add(done);
        }
      }
    }
  }

  public int count() {
    return starts.size() - 1;
  }

  public int of(int node) {
    return component[node];
  }

  /** The nodes of a component, in rising order. */
  public int[] members(int index) {
    int[] nodes = Arrays.copyOfRange(members, starts.get(index), starts.get(index + 1));
    Arrays.sort(nodes);
    return nodes;
  }

  /** Whether no edge leaves the component. */
  public boolean isBottom(int index) {
    return !left.get(index);
  }

  public int[] bottoms() {
    return IntStream.range(0, count()).filter(this::isBottom).toArray();
  }
}
