package org.quipu.execution.sequential;

import java.util.List;
import java.util.Optional;
import org.quipu.decomposition.CellArc;
import org.quipu.decomposition.CellGraph;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Components;
import org.quipu.graph.ForwardOrder;

/**
 * A net with long cycles, cut into short segments that are numbered in the direction of its tokens.
 * Short cycles stay within one segment.
 */
final class CycleCut {
  /** Queues and timed modes to a segment. */
  private static final int SEGMENT_SIZE = 7;

  /** A cycle through fewer cells is not cut, since the lookahead along it would be too short. */
  private static final int SHORTEST_CUT_CYCLE = 64;

  /** Of all queues and timed modes, in one component. The rest would do better as a pipeline. */
  private static final double LEAST_SHARE_IN_CYCLES = 0.8;

  /** Of all arcs between cells. With more, the net is a tangle or a star, and not a line. */
  private static final double GREATEST_SHARE_CUT = 0.5;

  private final int[] segmentOfCell;
  private final int segments;

  private CycleCut(int[] segmentOfCell, int segments) {
    this.segmentOfCell = segmentOfCell;
    this.segments = segments;
  }

  /** A quick test that a net must pass to be cut. */
  static boolean isPossible(Components components) {
    int all = 0;
    int most = 0;
    for (int component = 0; component < components.count(); component++) {
      all += components.sources(component);
      most = Math.max(most, components.sources(component));
    }
    return most > SHORTEST_CUT_CYCLE && most >= LEAST_SHARE_IN_CYCLES * all;
  }

  /**
   * Cuts a net, if it has that shape.
   *
   * @param hasLookahead by cell; only such a cell ends a segment
   */
  static Optional<CycleCut> of(Components components, boolean[] hasLookahead) {
    Cells cells = components.cells();
    List<CellArc> arcs = components.cellArcs();
    int[] order = ForwardOrder.of(new CellGraph(arcs, cells.count()));
    int[] shortCycles = shortCyclesBegunLessEnded(order, arcs);
    int[] sources = cells.sourceCounts();
    int[] segmentOfCell = new int[order.length];
    int segment = 0;
    int filled = 0;
    int openCycles = 0;
    for (int at = 0; at < order.length; at++) {
      segmentOfCell[order[at]] = segment;
      filled += sources[order[at]];
      openCycles += shortCycles[at];
      boolean mayEnd = openCycles == 0 && hasLookahead[order[at]] && at + 1 < order.length;
      if (mayEnd && filled >= SEGMENT_SIZE) {
        segment++;
        filled = 0;
      }
    }
    boolean isLine =
        CellArc.regrouped(arcs, segmentOfCell).size() <= GREATEST_SHARE_CUT * arcs.size();
    return segment > 0 && isLine
        ? Optional.of(new CycleCut(segmentOfCell, segment + 1))
        : Optional.empty();
  }

  /** By position in the order, how many short cycles begin there, less those that end there. */
  private static int[] shortCyclesBegunLessEnded(int[] order, List<CellArc> arcs) {
    int[] position = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      position[order[at]] = at;
    }
    int[] balance = new int[order.length];
    for (CellArc arc : arcs) {
      int back = position[arc.from()] - position[arc.to()];
      if (back > 0 && back < SHORTEST_CUT_CYCLE) {
        balance[position[arc.to()]]++;
        balance[position[arc.from()]]--;
      }
    }
    return balance;
  }

  int[] segmentOfCell() {
    return segmentOfCell;
  }

  int segments() {
    return segments;
  }
}
