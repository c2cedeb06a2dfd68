package org.quipu.decomposition;

import java.util.Map;

/** Components assigned to logical processes so that tokens only arc forwards. */
public final class Plan {
  private final Components components;
  private final Assignment assignment;
  private final int[] partOf;
  private final int asked;

  /**
   * Splits a net into at most {@code asked} processes.
   *
   * @param pins for places chosen by hand, their part
   * @throws ModelException if the pins cannot all hold
   */
  public Plan(Components components, Workload workload, int asked, Map<Integer, Integer> pins) {
    this.components = components;
    this.asked = asked;
    int parts = Math.min(asked, components.mostParts());
    Pins bounds = new Pins(components, parts, pins);
    Balancer balancer = new Balancer(components, workload, parts);
    partOf = balancer.assign(bounds.earliest, bounds.latest);
    int[] partOfCell = new int[components.cells().count()];
    for (int cell = 0; cell < partOfCell.length; cell++) {
      partOfCell[cell] = partOf[components.ofCell(cell)];
    }
    assignment = new Assignment(components.cells(), workload, partOfCell, balancer.loads());
    partOfCell = assignment.partOfCell();
    for (int cell = 0; cell < partOfCell.length; cell++) {
      partOf[components.ofCell(cell)] = partOfCell[cell];
    }
  }

  public Assignment assignment() {
    return assignment;
  }

  public int parts() {
    return assignment.parts();
  }

  public int partOf(int component) {
    return partOf[component];
  }

  /** For each process, the longest chain of others that its tokens have come through. */
  public int[] depths() {
    int[] depths = new int[parts()];
    for (CellArc[] arcs :
        CellArc.byGroup(CellArc.regrouped(components.arcs(), partOf), parts(), true)) {
      for (CellArc arc : arcs) {
        depths[arc.to()] = Math.max(depths[arc.to()], depths[arc.from()] + 1);
      }
    }
    return depths;
  }

  public Partition describe() {
    return assignment.describe(parts() < asked ? reasonForFewer() : "");
  }

  private String reasonForFewer() {
    if (components.mostParts() == 1) {
      return new Decomposition(components).obstacle().sentence();
    }
    return parts() == components.mostParts()
        ? "The net has only " + parts() + " pieces with work that no cycle or shared queue joins."
        : "The pinned places leave no work for the other processes.";
  }
}
