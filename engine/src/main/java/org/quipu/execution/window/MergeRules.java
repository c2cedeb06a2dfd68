package org.quipu.execution.window;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.CellArc;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Workload;

/**
 * Merges cells into logical processes that may have cycles between them, by the rules of Walter
 * (2013), section 5.2.2. The thesis compares service times with the time between arrivals; by
 * Little's law, that is to compare the mean number of tokens present with 1.
 */
final class MergeRules {
  private static final double TOLERATED_IMBALANCE = 1.2;

  private final Cells cells;
  private final List<CellArc> arcs;
  private final int[] parent;
  private final double[] work;
  private final double[] tokens;
  private int groups;

  /**
   * Merges each cell without lookahead with those that it feeds, so that it need promise nothing.
   *
   * @param hasLookahead by cell
   */
  MergeRules(Cells cells, boolean[] hasLookahead) {
    this.cells = cells;
    arcs = CellArc.between(cells);
    groups = cells.count();
    parent = IntStream.range(0, groups).toArray();
    work = new double[groups];
    tokens = new double[groups];
    for (CellArc arc : arcs) {
      if (!hasLookahead[arc.from()]) {
        merge(arc.from(), arc.to());
      }
    }
  }

  /** How many of the groups so far have a queue or a timed mode. */
  int workingGroups() {
    CompiledNet net = cells.net();
    IntStream timed =
        IntStream.range(0, net.modes().size())
            .filter(mode -> net.modes().get(mode).delay() != null)
            .map(cells::ofMode);
    IntStream queues = IntStream.range(0, net.queues().size()).map(cells::ofQueue);
    return (int) IntStream.concat(timed, queues).map(this::group).distinct().count();
  }

  /**
   * Merges on until there are at most so many processes.
   *
   * @param meanTokens by cell, in its queues
   */
  Assignment assign(Workload workload, double[] meanTokens, int parts) {
    for (int cell = 0; cell < parent.length; cell++) {
      work[group(cell)] += workload.cellWork()[cell] + 1;
      tokens[group(cell)] += meanTokens[cell];
    }
    double ceiling = TOLERATED_IMBALANCE * Arrays.stream(work).sum() / parts;
    CellArc[][] outgoing = CellArc.byGroup(arcs, parent.length, true);
    CellArc[][] incoming = CellArc.byGroup(arcs, parent.length, false);
    int[] targets = new int[parent.length];
    int[] origins = new int[parent.length];
    Arrays.setAll(targets, cell -> distinct(outgoing[cell], CellArc::to));
    Arrays.setAll(origins, cell -> distinct(incoming[cell], CellArc::from));
    Map<Integer, Long> branches =
        arcs.stream().collect(Collectors.groupingBy(CellArc::mode, Collectors.counting()));
    // Rule 7: what a distributor feeds works in parallel, so it is never merged along that arc.
    List<CellArc> mergeable =
        arcs.stream()
            .filter(arc -> branches.getOrDefault(arc.mode(), 0L) == 1)
            .sorted(Comparator.comparingLong(arc -> -workload.firings()[arc.mode()]))
            .toList();
    for (CellArc arc : mergeable) {
      boolean lane = targets[arc.from()] == 1 && origins[arc.to()] == 1;
      // Rule 6: a lane that is done with each token before the next comes has no parallelism.
      boolean quickLane = lane && tokens[group(arc.from())] + tokens[group(arc.to())] <= 1;
      // Rule 8: nor have the branches of a choice that fires seldom.
      boolean rareChoice =
          targets[arc.from()] > 1 && meanTokens[arc.to()] * targets[arc.from()] <= 1;
      if (quickLane || rareChoice) {
        mergeIfLight(arc, parts, ceiling);
      }
    }
    mergeable.forEach(arc -> mergeIfLight(arc, parts, ceiling));
    return pack(workload, parts);
  }

  private static int distinct(CellArc[] some, ToIntFunction<CellArc> end) {
    return (int) Arrays.stream(some).mapToInt(end).distinct().count();
  }

  private void mergeIfLight(CellArc arc, int parts, double ceiling) {
    if (groups > parts && work[group(arc.from())] + work[group(arc.to())] <= ceiling) {
      merge(arc.from(), arc.to());
    }
  }

  /** The heaviest group first, each into the process that is lightest so far. */
  private Assignment pack(Workload workload, int parts) {
    double[] loads = new double[parts];
    int[] partOfGroup = new int[parent.length];
    IntStream.range(0, parent.length)
        .filter(cell -> parent[cell] == cell)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> -work[group]))
        .forEachOrdered(
            group -> {
              int lightest = 0;
              for (int part = 1; part < parts; part++) {
                lightest = loads[part] < loads[lightest] ? part : lightest;
              }
              partOfGroup[group] = lightest;
              loads[lightest] += work[group];
            });
    int[] partOfCell = new int[parent.length];
    Arrays.setAll(partOfCell, cell -> partOfGroup[group(cell)]);
    return new Assignment(cells, workload, partOfCell, loads);
  }

  private void merge(int one, int other) {
    int kept = group(one);
    int gone = group(other);
    if (kept != gone) {
      parent[gone] = kept;
      work[kept] += work[gone];
      tokens[kept] += tokens[gone];
      groups--;
    }
  }

  private int group(int member) {
    int cell = member;
    while (parent[cell] != cell) {
      parent[cell] = parent[parent[cell]];
      cell = parent[cell];
    }
    return cell;
  }
}
