package org.quipu.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.validation.ModelException;

/** Components assigned to logical processes so that tokens only arc forwards. */
public final class Plan {
  /** Chains stay whole unless cutting them lightens the heaviest process by more than this. */
  private static final double WORTH_A_CUT = 1.02;

  private final Components components;
  private final Workload workload;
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
    this(components, workload, asked, pins, null);
  }

  /**
   * The plan without pins, painted over. Other places only move where tokens would otherwise flow
   * backwards.
   *
   * @throws ModelException if the paint cannot hold, or leaves a process empty
   */
  public static Plan painted(
      Components components, Workload workload, int asked, Map<Integer, Integer> paint) {
    Plan plain = new Plan(components, workload, asked, Map.of());
    Plan painted = new Plan(components, workload, plain.parts(), paint, plain.partOf);
    if (painted.parts() < plain.parts()) {
      throw new ModelException(
          "",
          "That would leave an LP without any place, since tokens may only flow to later LPs and"
              + " the places before or after must follow. Choose fewer LPs instead.");
    }
    return paint.isEmpty() ? plain : painted;
  }

  private Plan(
      Components components,
      Workload workload,
      int asked,
      Map<Integer, Integer> pins,
      int @Nullable [] under) {
    this.workload = workload;
    this.components = components;
    this.asked = asked;
    int parts = Math.min(asked, components.mostParts());
    Pins bounds = new Pins(components, parts, pins);
    double[] work = work(components, workload);
    Balancer balancer = new Balancer(work, components.arcs(), workload.firings(), parts);
    partOf =
        under == null
            ? balancer.assign(bounds.earliest, bounds.latest)
            : balancer.settle(under, bounds.earliest, bounds.latest);
    if (under == null && parts > 1) {
      Chains chains = new Chains(work, components.arcs(), bounds, parts);
      List<CellArc> between = CellArc.regrouped(components.arcs(), chains.chainOf);
      Balancer whole = new Balancer(chains.work, between, workload.firings(), parts);
      int[] partOfChain = whole.assign(chains.earliest, chains.latest);
      if (whole.partsWithWork() >= balancer.partsWithWork()
          && whole.heaviest() <= WORTH_A_CUT * balancer.heaviest()) {
        Arrays.setAll(partOf, component -> partOfChain[chains.chainOf[component]]);
        balancer = whole;
      }
    }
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

  private static double[] work(Components components, Workload workload) {
    double[] work = new double[components.count()];
    for (int cell = 0; cell < workload.cellWork().length; cell++) {
      work[components.ofCell(cell)] += workload.cellWork()[cell];
    }
    for (int component = 0; component < work.length; component++) {
      // A queue that the pilot never reached will have work later.
      work[component] += components.sources(component);
    }
    return work;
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
    Partition plain = assignment.describe(parts() < asked ? reasonForFewer() : "");
    double[] passing = new double[parts()];
    for (CellArc arc : CellArc.regrouped(components.arcs(), partOf)) {
      double cost = Balancer.MESSAGE_WORK * (double) workload.firings()[arc.mode()];
      passing[arc.from()] += cost;
      passing[arc.to()] += cost;
    }
    double total = Arrays.stream(work(components, workload)).sum() + Arrays.stream(passing).sum();
    List<Partition.Part> parts = new ArrayList<>();
    for (Partition.Part part : plain.parts()) {
      double share = total > 0 ? passing[parts.size()] / total : 0;
      parts.add(new Partition.Part(part.places(), part.transitions(), part.load(), share));
    }
    return new Partition(parts, plain.links(), plain.reason());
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
