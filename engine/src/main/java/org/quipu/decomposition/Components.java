package org.quipu.decomposition;

import java.util.List;
import org.quipu.graph.StrongComponents;

/**
 * Cells merged until no cycle is left between them: first the workload generators, then each
 * strongly connected set. Tokens only arc to components with higher numbers.
 */
public final class Components {
  private final Cells cells;
  private final List<CellArc> cellArcs;
  private final boolean[] generator;
  private final int[] componentOf;
  private final int count;
  private final List<CellArc> arcs;
  private final int[] sources;

  public Components(Cells cells) {
    this.cells = cells;
    cellArcs = CellArc.between(cells);
    generator = new boolean[cells.count()];
    for (CellArc arc : cellArcs) {
      generator[arc.from()] = true;
    }
    for (CellArc arc : cellArcs) {
      generator[arc.to()] = false;
    }
    int[] node = new int[cells.count()];
    int nodes = 0;
    int generators = -1;
    for (int cell = 0; cell < node.length; cell++) {
      if (generator[cell] && generators < 0) {
        generators = nodes++;
      }
      node[cell] = generator[cell] ? generators : nodes++;
    }
    StrongComponents cycles =
        new StrongComponents(new CellGraph(CellArc.regrouped(cellArcs, node), nodes), () -> {});
    count = cycles.count();
    componentOf = new int[node.length];
    for (int cell = 0; cell < node.length; cell++) {
      // Reversed, the order is that of a depth-first search, which keeps a chain together.
      componentOf[cell] = count - 1 - cycles.of(node[cell]);
    }
    arcs = CellArc.regrouped(cellArcs, componentOf);
    sources = new int[count];
    int[] sourcesOfCell = cells.sourceCounts();
    for (int cell = 0; cell < node.length; cell++) {
      sources[componentOf[cell]] += sourcesOfCell[cell];
    }
  }

  public Cells cells() {
    return cells;
  }

  public int count() {
    return count;
  }

  public int ofCell(int cell) {
    return componentOf[cell];
  }

  /** How many queues and timed modes a component has. Without any, it has no work of its own. */
  public int sources(int component) {
    return sources[component];
  }

  /** The most logical processes that can all have work. */
  public int mostParts() {
    int working = 0;
    for (int each : sources) {
      working += each > 0 ? 1 : 0;
    }
    return Math.max(1, working);
  }

  boolean isGenerator(int cell) {
    return generator[cell];
  }

  public List<CellArc> cellArcs() {
    return cellArcs;
  }

  List<CellArc> arcs() {
    return arcs;
  }
}
