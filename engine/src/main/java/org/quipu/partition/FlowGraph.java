package org.quipu.partition;

import java.util.List;
import org.quipu.graph.Digraph;

/** Flows as the edges between groups of cells. */
final class FlowGraph implements Digraph {
  private final int[] starts;
  private final int[] targets;

  FlowGraph(List<Flow> flows, int groups) {
    starts = new int[groups + 1];
    targets = new int[flows.size()];
    Flow[][] leaving = Flow.byGroup(flows, groups, true);
    int edge = 0;
    for (int group = 0; group < groups; group++) {
      for (Flow flow : leaving[group]) {
        targets[edge++] = flow.to();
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
