package org.quipu.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.quipu.compile.CompiledNet;

/** One output of a mode that leads from one group of cells into another. */
public record CellArc(int from, int to, int mode, int tokens) {
  /** The arcs between cells. */
  public static List<CellArc> between(Cells cells) {
    List<CellArc> arcs = new ArrayList<>();
    List<CompiledNet.FlatMode> modes = cells.net().modes();
    for (int mode = 0; mode < modes.size(); mode++) {
      for (CompiledNet.Tokens output : modes.get(mode).outputs()) {
        int to = cells.ofSlot(output.slot());
        if (to != cells.ofMode(mode)) {
          arcs.add(new CellArc(cells.ofMode(mode), to, mode, output.count()));
        }
      }
    }
    return arcs;
  }

  /** The arcs that are left when their ends are gathered into groups. */
  public static List<CellArc> regrouped(List<CellArc> arcs, int[] groupOf) {
    List<CellArc> left = new ArrayList<>();
    for (CellArc arc : arcs) {
      if (groupOf[arc.from] != groupOf[arc.to]) {
        left.add(new CellArc(groupOf[arc.from], groupOf[arc.to], arc.mode, arc.tokens));
      }
    }
    return left;
  }

  /** For each group, the arcs that leave it or, if not {@code outgoing}, that reach it. */
  public static CellArc[][] byGroup(List<CellArc> arcs, int groups, boolean outgoing) {
    int[] degree = new int[groups];
    for (CellArc arc : arcs) {
      degree[outgoing ? arc.from : arc.to]++;
    }
    CellArc[][] lists = new CellArc[groups][];
    for (int group = 0; group < groups; group++) {
      lists[group] = new CellArc[degree[group]];
    }
    for (CellArc arc : arcs) {
      int group = outgoing ? arc.from : arc.to;
      lists[group][--degree[group]] = arc;
    }
    return lists;
  }
}
