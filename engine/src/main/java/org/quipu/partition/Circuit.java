package org.quipu.partition;

import java.util.List;
import java.util.Optional;
import org.quipu.graph.FlowOrder;

/**
 * A net with long cycles, cut into short legs that are numbered in the direction of its tokens.
 * Short cycles stay within one leg.
 */
public final class Circuit {
  /** Queues and timed modes to a leg. */
  private static final int LEG_SIZE = 7;

  /** A cycle through fewer cells is not cut, since the lookahead along it would be too short. */
  private static final int SHORTEST_CUT_CYCLE = 64;

  /** Of all queues and timed modes, in one component. The rest would do better as a pipeline. */
  private static final double LEAST_SHARE_IN_CYCLES = 0.8;

  /** Of all arcs between cells. With more, the net is a tangle or a star, and not a line. */
  private static final double GREATEST_SHARE_CUT = 0.5;

  private final int[] legOfCell;
  private final int legs;

  private Circuit(int[] legOfCell, int legs) {
    this.legOfCell = legOfCell;
    this.legs = legs;
  }

  /** A quick test that a net must pass to be cut. */
  public static boolean isPossible(Components components) {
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
   * @param hasLookahead by cell; only such a cell ends a leg
   */
  public static Optional<Circuit> of(Components components, boolean[] hasLookahead) {
    Cells cells = components.cells();
    List<Flow> flows = components.cellFlows();
    int[] order = FlowOrder.of(new FlowGraph(flows, cells.count()));
    int[] shortCycles = shortCyclesBegunLessEnded(order, flows);
    int[] sources = cells.sourceCounts();
    int[] legOfCell = new int[order.length];
    int leg = 0;
    int filled = 0;
    int openCycles = 0;
    for (int at = 0; at < order.length; at++) {
      legOfCell[order[at]] = leg;
      filled += sources[order[at]];
      openCycles += shortCycles[at];
      boolean mayEnd = openCycles == 0 && hasLookahead[order[at]] && at + 1 < order.length;
      if (mayEnd && filled >= LEG_SIZE) {
        leg++;
        filled = 0;
      }
    }
    boolean isLine = Flow.regrouped(flows, legOfCell).size() <= GREATEST_SHARE_CUT * flows.size();
    return leg > 0 && isLine ? Optional.of(new Circuit(legOfCell, leg + 1)) : Optional.empty();
  }

  /** By position in the order, how many short cycles begin there, less those that end there. */
  private static int[] shortCyclesBegunLessEnded(int[] order, List<Flow> flows) {
    int[] position = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      position[order[at]] = at;
    }
    int[] balance = new int[order.length];
    for (Flow flow : flows) {
      int back = position[flow.from()] - position[flow.to()];
      if (back > 0 && back < SHORTEST_CUT_CYCLE) {
        balance[position[flow.to()]]++;
        balance[position[flow.from()]]--;
      }
    }
    return balance;
  }

  public int[] legOfCell() {
    return legOfCell;
  }

  public int legs() {
    return legs;
  }
}
