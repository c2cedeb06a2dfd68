package org.quipu.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Cells assigned to logical processes, none of them empty. */
public final class Assignment {
  private final Cells cells;
  private final Workload workload;
  private final int[] partOfCell;
  private final double[] loads;

  /** Parts that no cell is assigned to are left out, and the others keep their order. */
  public Assignment(Cells cells, Workload workload, int[] partOfCell, double[] loads) {
    this.cells = cells;
    this.workload = workload;
    boolean[] used = new boolean[loads.length];
    used[0] = partOfCell.length == 0;
    for (int part : partOfCell) {
      used[part] = true;
    }
    int[] renumbered = new int[loads.length];
    double[] kept = new double[loads.length];
    int count = 0;
    for (int part = 0; part < loads.length; part++) {
      if (used[part]) {
        kept[count] = loads[part];
        renumbered[part] = count++;
      }
    }
    this.partOfCell = new int[partOfCell.length];
    for (int cell = 0; cell < partOfCell.length; cell++) {
      this.partOfCell[cell] = renumbered[partOfCell[cell]];
    }
    this.loads = Arrays.copyOf(kept, count);
  }

  /** Everything in one process. */
  public static Assignment whole(Cells cells, Workload workload) {
    return new Assignment(cells, workload, new int[cells.count()], new double[1]);
  }

  public int parts() {
    return loads.length;
  }

  public int[] partOfCell() {
    return partOfCell.clone();
  }

  /** The share of all work that the heaviest process has. */
  public double heaviestShare() {
    double heaviest = 0;
    for (int part = 0; part < loads.length; part++) {
      heaviest = Math.max(heaviest, share(part));
    }
    return heaviest;
  }

  /** The tokens that pass between processes, for each event. */
  public double traffic() {
    double traffic = 0;
    for (Partition.Link link : links()) {
      traffic += link.traffic();
    }
    return traffic;
  }

  private double share(int part) {
    double total = 0;
    for (double load : loads) {
      total += load;
    }
    return total > 0 ? loads[part] / total : 1.0 / loads.length;
  }

  /** The assignment in terms of places and transitions. */
  public Partition describe(String reason) {
    List<List<Integer>> places = new ArrayList<>();
    List<List<Integer>> transitions = new ArrayList<>();
    for (int part = 0; part < parts(); part++) {
      places.add(new ArrayList<>());
      transitions.add(new ArrayList<>());
    }
    for (int place = 0; place < cells.net().places().size(); place++) {
      places.get(partOfCell[cells.ofPlace(place)]).add(place);
    }
    for (int transition = 0; transition < cells.net().transitions().size(); transition++) {
      transitions.get(partOfCell[cells.ofTransition(transition)]).add(transition);
    }
    List<Partition.Part> parts = new ArrayList<>();
    for (int part = 0; part < parts(); part++) {
      parts.add(
          new Partition.Part(
              List.copyOf(places.get(part)), List.copyOf(transitions.get(part)), share(part)));
    }
    return new Partition(parts, links(), reason);
  }

  private List<Partition.Link> links() {
    Map<Long, Double> tokens = new TreeMap<>();
    for (CellArc arc : CellArc.regrouped(CellArc.between(cells), partOfCell)) {
      long pair = (long) arc.from() << 32 | arc.to();
      double sent = (double) workload.firings()[arc.mode()] * arc.tokens();
      tokens.put(pair, tokens.getOrDefault(pair, 0.0) + sent);
    }
    List<Partition.Link> links = new ArrayList<>();
    for (Map.Entry<Long, Double> pair : tokens.entrySet()) {
      double traffic = pair.getValue() / (double) Math.max(1, workload.events());
      links.add(new Partition.Link((int) (pair.getKey() >> 32), pair.getKey().intValue(), traffic));
    }
    return links;
  }
}
