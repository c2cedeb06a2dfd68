package org.quipu.decomposition;

import java.util.List;
import org.quipu.graph.Digraph;

/** Flows as the edges between groups of cells. */
public final class CellGraph implements Digraph {
  private final int[] starts;
  private final int[] targets;

  public CellGraph(List<CellArc> arcs, int groups) {
    starts = new int[groups + 1];
    targets = new int[arcs.size()];
    CellArc[][] leaving = CellArc.byGroup(arcs, groups, true);
    int edge = 0;
    for (int group = 0; group < groups; group++) {
      for (CellArc arc : leaving[group]) {
        targets[edge++] = arc.to();
      }
      starts[group + 1] = edge;
    }
  }

  @Override
  public int size() {
    return starts.length - 1;
  }

  @Override
  public int firstEdge(int node) {
    return starts[node];
  }

  @Override
  public int endEdge(int node) {
    return starts[node + 1];
  }

  @Override
  public int target(int edge) {
    return targets[edge];
  }
}
