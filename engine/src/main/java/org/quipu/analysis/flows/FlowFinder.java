package org.quipu.analysis.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Color;

/** Groups the entries of each origin into flows, traces them and names them. */
final class FlowFinder {
  /**
   * A token carries a timestamp for each flow that shares its place, so their number is limited.
   */
  private static final int MOST_SHARING = 32;

  /** Keeps the work linear where thousands of sources feed one long line. */
  private static final int MOST_SLOTS_TRACED = 2_000_000;

  private final NetGraph graph;
  private final Pools pools;
  private final Origins origins;
  private final List<FlowDefinition> flows = new ArrayList<>();
  private long traced;

  FlowFinder(NetGraph graph, Pools pools, Origins origins) {
    this.graph = graph;
    this.pools = pools;
    this.origins = origins;
    for (Origins.Origin origin : origins.all) {
      if (traced < MOST_SLOTS_TRACED) {
        add(new RouteTracer.Context(graph, pools, origins, origin, CompiledNet.NONE));
      }
    }
    poolPoissonStreams();
    limitSharing();
  }

  boolean isComplete() {
    return traced < MOST_SLOTS_TRACED;
  }

  private void add(RouteTracer.Context context) {
    Origins.Origin origin = context.origin();
    Color own = graph.net.slots().get(origin.slot()).color();
    if (origin.thinks() && graph.isQueueing(origin.slot()) && !passesAllAtOnce(origin.slot())) {
      add(context, own, List.of());
      return;
    }
    Map<String, List<Integer>> byColor = new LinkedHashMap<>();
    Map<String, Color> colors = new HashMap<>();
    List<Integer> refusals = new ArrayList<>();
    for (int mode : origin.entries()) {
      List<Tokens> outputs = RouteTracer.outputs(context, mode);
      if (graph.isLoss(mode)) {
        refusals.add(mode);
      } else if (!outputs.isEmpty() && !returnsToPool(origin, outputs)) {
        Color color = graph.net.slots().get(outputs.get(0).slot()).color();
        colors.put(color.id(), color);
        byColor.putIfAbsent(color.id(), new ArrayList<>());
        byColor.get(color.id()).add(mode);
      }
    }
    for (Map.Entry<String, List<Integer>> group : byColor.entrySet()) {
      boolean alone = byColor.size() == 1;
      for (int mode : refusals) {
        boolean ownColor = alone;
        for (Tokens output : graph.mode(mode).outputs()) {
          ownColor |=
              output.slot() != origin.slot() && graph.colorId(output.slot()).equals(group.getKey());
        }
        if (ownColor && (origin.thinks() || origins.isSource(origin.slot()))) {
          group.getValue().add(mode);
        }
      }
      add(
          context,
          alone && origin.thinks() ? own : Objects.requireNonNull(colors.get(group.getKey())),
          group.getValue());
    }
  }

  private boolean passesAllAtOnce(int slot) {
    boolean immediate = true;
    for (int mode : graph.consumers(slot)) {
      immediate &= graph.mode(mode).delay() == null;
    }
    return immediate && graph.isLeftAtOnce(slot);
  }

  /** A closed flow may send a pool's token back by a way of its own, which is no request. */
  private boolean returnsToPool(Origins.Origin origin, List<Tokens> outputs) {
    boolean held = !origin.thinks() && origins.isThinkSlot(origin.slot());
    for (Tokens output : outputs) {
      held &= pools.isHolder(output.slot());
    }
    return held;
  }

  private void add(RouteTracer.Context context, Color color, List<Integer> entries) {
    Route whole = RouteTracer.trace(context, entries);
    traced += whole.slots.size();
    List<Tokens> branches =
        whole.hasClearEnd() || entries.size() != 1 || context.origin().thinks()
            ? List.of()
            : RouteTracer.outputs(context, entries.get(0));
    // A source that feeds several lines which never meet begins a request in each.
    List<Route> apart = new ArrayList<>();
    for (Tokens branch : branches.size() > 1 ? branches : List.<Tokens>of()) {
      Route route = RouteTracer.trace(context.along(branch.slot()), entries);
      traced += route.slots.size();
      if (!route.hasClearEnd() || route.shared) {
        break;
      }
      apart.add(route);
    }
    if (apart.isEmpty() || apart.size() < branches.size()) {
      add(context, color, whole);
      return;
    }
    for (int i = 0; i < apart.size(); i++) {
      int slot = branches.get(i).slot();
      add(context.along(slot), graph.net.slots().get(slot).color(), apart.get(i));
    }
  }

  private void add(RouteTracer.Context context, Color color, Route route) {
    int start = context.origin().slot();
    Set<String> placeIds = new LinkedHashSet<>();
    placeIds.add(graph.net.placeOf(start).id());
    for (int slot : route.slots.keySet()) {
      placeIds.add(graph.net.placeOf(slot).id());
    }
    boolean thinks = context.origin().thinks();
    String id =
        graph.net.slots().get(start).id()
            + (thinks || origins.isSource(start) ? "/" : "/side/")
            + (context.branch() == CompiledNet.NONE
                ? color.id()
                : graph.net.slots().get(context.branch()).id());
    for (FlowDefinition earlier :
        flows.subList(Math.max(0, flows.size() - MOST_SHARING), flows.size())) {
      id += earlier.id().equals(id) ? "+" : "";
    }
    flows.add(
        new FlowDefinition(
            id,
            graph
                .net
                .placeOf(context.branch() == CompiledNet.NONE ? start : context.branch())
                .name(),
            start,
            color,
            thinks ? origins.population(start) : 0,
            route,
            List.copyOf(placeIds)));
  }

  /** Poisson arrivals see time averages, so streams that enter at one place need no timestamps. */
  private void poolPoissonStreams() {
    Map<Integer, List<FlowDefinition>> byEntrance = new LinkedHashMap<>();
    for (FlowDefinition flow : flows) {
      int entrance =
          flow.route().shared && flow.route().losses.isEmpty() && flow.route().hasClearEnd()
              ? poissonEntrance(flow)
              : CompiledNet.NONE;
      if (entrance != CompiledNet.NONE) {
        byEntrance.putIfAbsent(entrance, new ArrayList<>());
        byEntrance.get(entrance).add(flow);
      }
    }
    for (List<FlowDefinition> streams : byEntrance.values()) {
      List<Integer> entries = new ArrayList<>();
      for (FlowDefinition flow : streams) {
        entries.addAll(flow.route().entries.keySet());
      }
      Origins.Origin together = new Origins.Origin(streams.get(0).start(), false, entries);
      if (!RouteTracer.trace(
              new RouteTracer.Context(graph, pools, origins, together, CompiledNet.NONE), entries)
          .shared) {
        for (FlowDefinition flow : streams) {
          flow.route().shared = false;
          flow.route().pooled = true;
        }
      }
    }
  }

  /** The one slot that a flow enters, if it does so as a Poisson stream; else {@code NONE}. */
  private int poissonEntrance(FlowDefinition flow) {
    int source = flow.start();
    Law service = graph.net.slots().get(source).service();
    boolean poisson =
        origins.isSource(source)
            && origins.cycleOf(source).length == 1
            && service != null
            && service.isMemoryless()
            && graph.net.slotsOfQueue(graph.net.placeOf(source).queue()).size() == 1
            && graph.isLeftAtOnce(source);
    Set<Integer> entrances = new HashSet<>();
    for (int mode : graph.consumers(source)) {
      FlatMode flat = graph.mode(mode);
      poisson &=
          flat.inputs().size() == 1
              && flat.inhibitors().isEmpty()
              && graph.net.effectsOnRoom(flat).isEmpty();
      for (Tokens output :
          flow.route().entries.containsKey(mode) ? flat.outputs() : List.<Tokens>of()) {
        poisson &= output.count() == 1;
        entrances.add(output.slot());
      }
    }
    entrances.remove(source);
    return poisson && entrances.size() == 1 ? entrances.iterator().next() : CompiledNet.NONE;
  }

  private void limitSharing() {
    int[] sharing = new int[graph.net.slots().size()];
    for (FlowDefinition flow : flows) {
      for (int slot : flow.route().stamped) {
        sharing[slot]++;
      }
    }
    for (FlowDefinition flow : flows) {
      Route route = flow.route();
      for (int slot : route.stamped) {
        if (sharing[slot] > MOST_SHARING && route.hasClearEnd()) {
          route.ambiguity =
              "More than "
                  + MOST_SHARING
                  + " flows share "
                  + graph.net.describe(slot)
                  + ". Give this one a colour of its own, or add a probe.";
        }
      }
      if (route.needsTimestamps() && !route.canBeStamped()) {
        route.ambiguity =
            "One firing ends several requests, which cannot be told from other tokens in the same places. Add a probe.";
      }
    }
  }

  /** Named by colour where that is unique, else by their first place as so far, else by both. */
  List<FlowDefinition> named() {
    Map<String, Integer> colors = new HashMap<>();
    Map<String, Integer> starts = new HashMap<>();
    for (FlowDefinition flow : flows) {
      colors.put(flow.color().name(), colors.getOrDefault(flow.color().name(), 0) + 1);
      starts.put(flow.name(), starts.getOrDefault(flow.name(), 0) + 1);
    }
    Set<String> taken = new HashSet<>();
    List<FlowDefinition> named = new ArrayList<>();
    for (FlowDefinition flow : flows) {
      String name = flow.color().name();
      if (colors.getOrDefault(name, 0) > 1) {
        name = flow.name() + (starts.getOrDefault(flow.name(), 0) > 1 ? " (" + name + ")" : "");
      }
      name = graph.net.annotations().flowNames().getOrDefault(flow.id(), name);
      String unique = name;
      for (int number = 2; !taken.add(unique); number++) {
        unique = name + " " + number;
      }
      named.add(
          new FlowDefinition(
              flow.id(),
              unique,
              flow.start(),
              flow.color(),
              flow.population(),
              flow.route(),
              flow.placeIds()));
    }
    return named;
  }
}
