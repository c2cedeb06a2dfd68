package org.quipu.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.partition.Components;
import org.quipu.partition.Plan;
import org.quipu.partition.Workload;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Sweep;

/** Finds the components of a net that can be stops of a {@link Lane}, and which follows which. */
public final class Lanes {
  /** What an event costs in a lane, as a share of its cost on an agenda. */
  private static final double SWEPT_WORK = 0.25;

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
    for (Firing firing : state.parts.firings) {
      int from = components.ofCell(components.cells().ofMode(firing.mode));
      for (Delivery delivery = firing.deliveries; delivery != null; delivery = delivery.next) {
        waysIn[ofSlot(delivery.slot)]++;
        feedsItself[from] |= ofSlot(delivery.slot) == from;
      }
    }
    for (Depot depot : state.parts.depots) {
      int component = ofSlot(depot.slot);
      if (state.parts.entrances[depot.slot] != null && components.sources(component) == 1) {
        stops[component] = stopAt(depot, feedsItself[component]);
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

  private Lane.@Nullable Stop stopAt(Depot depot, boolean feedsItself) {
    JobClass queue = state.queued(depot.slot);
    if (!Sweep.suits(queue.station())) {
      return null;
    }
    FixedRoute route = FixedRoute.from(depot);
    long returning = 0;
    for (Delivery delivery : route == null ? List.<Delivery>of() : route.deliveries) {
      returning += delivery.slot == depot.slot ? delivery.tokens : 0;
    }
    return feedsItself && returning != 1 ? null : new Lane.Stop(queue, depot, route, feedsItself);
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

  boolean isStop(int component) {
    return stops[component] != null;
  }

  /** The stop that a stop follows, if both are in one process; negative if it begins a lane. */
  int before(int component, Plan plan) {
    int other = before[component];
    return other != NONE && plan.partOf(other) == plan.partOf(component) ? other : NONE;
  }

  /** What the run so far would have cost with lanes. */
  public Workload workload() {
    Workload workload = state.workload();
    for (int cell = 0; cell < workload.cellWork().length; cell++) {
      workload.cellWork()[cell] *= isStop(components.ofCell(cell)) ? SWEPT_WORK : 1;
    }
    return workload;
  }

  /** Arranges the net in a layout that was made with these lanes, and has them swept. */
  public List<Region> arrange(Layout layout) {
    List<Region> regions = state.arrange(layout);
    Map<Integer, List<Lane.Stop>> byRegion = new HashMap<>();
    for (Lane.Stop stop : stops) {
      if (stop != null) {
        int region = layout.regionOfCell()[components.cells().ofSlot(stop.depot().slot)];
        byRegion.putIfAbsent(region, new ArrayList<>());
        byRegion.get(region).add(stop);
      }
    }
    Sweep[] sweeps = new Sweep[layout.depthOfProcess().length];
    for (int process = 0; process < sweeps.length; process++) {
      sweeps[process] = new Sweep();
    }
    for (Map.Entry<Integer, List<Lane.Stop>> lane : byRegion.entrySet()) {
      Sweep sweep = sweeps[layout.processOfRegion()[lane.getKey()]];
      regions.get(lane.getKey()).sweepAs(new Lane(lane.getValue(), sweep));
    }
    return regions;
  }
}
