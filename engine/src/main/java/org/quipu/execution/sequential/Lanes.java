package org.quipu.execution.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Components;
import org.quipu.decomposition.Decomposition;
import org.quipu.decomposition.Partition;
import org.quipu.decomposition.Plan;
import org.quipu.decomposition.Weight;
import org.quipu.decomposition.Workload;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.firing.Delivery;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.firing.FixedRoute;
import org.quipu.kernel.state.NetState;
import org.quipu.queueing.JobClass;

/** Finds the components of a net that can be stops of a {@link Lane}, and which follows which. */
public final class Lanes {
  /** What an event costs in a lane, as a share of its cost on an agenda. */
  public static final double LANE_WORK = 0.25;

  /** Queues and timed modes to a region. Small regions have shallow agendas and stay in cache. */
  private static final int REGION_SIZE = 7;

  private static final int NONE = -1;

  private final NetState state;
  private final Components components;

  // By component.
  private final Lane.@Nullable Stop[] stops;
  private final int[] before;

  public Lanes(NetState state, Components components) {
    this.state = state;
    this.components = components;
    stops = new Lane.Stop[components.count()];
    before = new int[stops.length];
    Arrays.fill(before, NONE);
    int[] waysIn = new int[stops.length];
    boolean[] feedsItself = new boolean[stops.length];
    CompiledNet net = state.net();
    for (int mode = 0; mode < net.modes().size(); mode++) {
      int from = components.ofCell(components.cells().ofMode(mode));
      for (CompiledNet.Tokens output : net.modes().get(mode).outputs()) {
        if (net.placeOf(output.slot()).isQueueing()) {
          waysIn[ofSlot(output.slot())]++;
          feedsItself[from] |= ofSlot(output.slot()) == from;
        }
      }
    }
    for (int slot = 0; slot < net.slots().size(); slot++) {
      int component = ofSlot(slot);
      if (net.placeOf(slot).isQueueing() && components.sources(component) == 1) {
        stops[component] = stopAt(state.depository(slot), feedsItself[component]);
      }
    }
    for (int component = 0; component < stops.length; component++) {
      int next = soleReceiver(component);
      if (next != NONE && stops[next] != null && waysIn[next] == 1) {
        before[next] = component;
      }
    }
  }

  private int ofSlot(int slot) {
    return components.ofCell(components.cells().ofSlot(slot));
  }

  private Lane.@Nullable Stop stopAt(Depository depository, boolean feedsItself) {
    JobClass queue = state.queued(depository.slot);
    if (!LindleyRecursion.suits(queue)) {
      return null;
    }
    FixedRoute route = FixedRoute.from(depository);
    long returning = 0;
    for (Delivery delivery : route == null ? List.<Delivery>of() : route.deliveries) {
      returning += delivery.slot == depository.slot ? delivery.tokens : 0;
    }
    return feedsItself && returning != 1
        ? null
        : new Lane.Stop(queue, depository, route, feedsItself);
  }

  /** The one other component that gets one token for each that is served at a stop. */
  private int soleReceiver(int component) {
    Lane.Stop stop = stops[component];
    FixedRoute route = stop == null ? null : stop.route();
    int receiver = NONE;
    long tokens = 0;
    for (Delivery delivery : route == null ? List.<Delivery>of() : route.deliveries) {
      if (ofSlot(delivery.slot) != component) {
        receiver = ofSlot(delivery.slot);
        tokens += delivery.tokens;
      }
    }
    return tokens == 1 ? receiver : NONE;
  }

  private boolean isStop(int component) {
    return stops[component] != null;
  }

  /** The stop that a stop follows, if both are in one process; negative if it begins a lane. */
  private int before(int component, Plan plan) {
    int other = before[component];
    return other != NONE && plan.partOf(other) == plan.partOf(component) ? other : NONE;
  }

  /** What the run so far would have cost with lanes. */
  public Workload workload() {
    Workload workload = state.workload();
    for (int cell = 0; cell < workload.cellWork().length; cell++) {
      workload.cellWork()[cell] *= isStop(components.ofCell(cell)) ? LANE_WORK : 1;
    }
    return workload;
  }

  /** The pieces of the net that have work, in the order in which tokens flow. */
  public List<Weight> weights() {
    double[] cellWork = workload().cellWork();
    double[] work = new double[components.count()];
    for (int cell = 0; cell < cellWork.length; cell++) {
      work[components.ofCell(cell)] += cellWork[cell];
    }
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(work).sum());
    double events = (double) Math.max(1, state.events());
    Decomposition decomposition = new Decomposition(components);
    List<Weight> weights = new ArrayList<>();
    for (int component = 0; component < work.length; component++) {
      if (components.sources(component) > 0) {
        Decomposition.Merge piece = decomposition.piece(component);
        long own = state.events(new Partition.Part(piece.places(), piece.transitions(), 0));
        weights.add(
            new Weight(piece, (double) own / events, work[component] / total, isStop(component)));
      }
    }
    return weights;
  }

  /** Each process of a plan, cut into lanes, and regions of a few queues and timed modes. */
  public RegionLayout layout(Plan plan) {

    int[] regionOfComponent = new int[components.count()];
    int[] processOfRegion = new int[components.count() + 1];
    int[] openRegion = new int[plan.parts()];
    int[] filled = new int[plan.parts()];
    Arrays.fill(openRegion, -1);
    int regions = 0;
    for (int component = 0; component < components.count(); component++) {
      int process = plan.partOf(component);
      int size = components.sources(component);
      if (isStop(component)) {
        int before = before(component, plan);
        if (before < 0) {
          processOfRegion[regions++] = process;
          // What comes next may get tokens from this lane, so it cannot join an earlier region.
          openRegion[process] = -1;
        }
        regionOfComponent[component] = before < 0 ? regions - 1 : regionOfComponent[before];
        continue;
      }
      if (openRegion[process] < 0
          || (filled[process] > 0 && filled[process] + size > REGION_SIZE)) {
        processOfRegion[regions] = process;
        openRegion[process] = regions++;
        filled[process] = 0;
      }
      filled[process] += size;
      regionOfComponent[component] = openRegion[process];
    }
    int[] regionOfCell = new int[components.cells().count()];
    for (int cell = 0; cell < regionOfCell.length; cell++) {
      regionOfCell[cell] = regionOfComponent[components.ofCell(cell)];
    }
    return new RegionLayout(
        regionOfCell, Arrays.copyOf(processOfRegion, Math.max(1, regions)), plan.depths());
  }

  /** Arranges the net in a layout that was made with these lanes. */
  public List<Region> arrange(RegionLayout layout) {
    List<Region> regions = state.arrange(layout);
    Map<Integer, List<Lane.Stop>> byRegion = new HashMap<>();
    for (Lane.Stop stop : stops) {
      if (stop != null) {
        int region = layout.regionOfCell()[components.cells().ofSlot(stop.depository().slot)];
        byRegion.putIfAbsent(region, new ArrayList<>());
        byRegion.get(region).add(stop);
      }
    }
    LindleyRecursion[] recursions = new LindleyRecursion[layout.depthOfProcess().length];
    for (int process = 0; process < recursions.length; process++) {
      recursions[process] = new LindleyRecursion();
    }
    for (Map.Entry<Integer, List<Lane.Stop>> lane : byRegion.entrySet()) {
      LindleyRecursion recursion = recursions[layout.processOfRegion()[lane.getKey()]];
      regions.get(lane.getKey()).accelerate(new Lane(lane.getValue(), recursion));
    }
    return regions;
  }
}
