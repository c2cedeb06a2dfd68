package org.quipu.analysis.flows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Timing;

/** Follows the tokens of one kind of request from its entry modes to where they end. */
final class RouteTracer {
  private static final double ROUNDING = 1e-9;

  /** The ways to read a firing that gives several tokens, in the order in which they are tried. */
  private enum Reading {
    /** They are parts of one request, which a join puts together again. */
    PARTS,
    /** Several tokens that arrive in one place are so many requests. */
    BATCH,
    /** The request goes on in its own colour, and the others are side effects. */
    SAME_COLOR
  }

  private final Context context;
  private final NetGraph graph;
  private final Pools pools;
  private final Origins origins;
  private final Origins.Origin origin;
  private final List<Integer> entries;
  private final Reading reading;
  private final Route route = new Route();
  private final Set<Integer> members = new LinkedHashSet<>();
  private final Map<Integer, List<Tokens>> onward = new LinkedHashMap<>();

  private RouteTracer(
      Context context, List<Integer> entries, Reading reading, Set<Integer> counters) {
    this.context = context;
    graph = context.graph();
    pools = context.pools();
    origins = context.origins();
    origin = context.origin();
    this.entries = entries;
    this.reading = reading;
    route.counters = counters;
  }

  /**
   * The net, and the origin of the request.
   *
   * @param branch the only output of the entry modes to follow; {@code NONE} for all
   */
  record Context(NetGraph graph, Pools pools, Origins origins, Origins.Origin origin, int branch) {
    Context along(int slot) {
      return new Context(graph, pools, origins, origin, slot);
    }
  }

  /** Without entries, requests begin in the depository of the origin. */
  static Route trace(Context context, List<Integer> entries) {
    RouteTracer whole = clearest(context, entries, Set.of());
    Set<Integer> counters = whole.counters();
    Route shorter = counters.isEmpty() ? whole.route : clearest(context, entries, counters).route;
    return shorter.hasClearEnd() ? shorter : whole.route;
  }

  private static RouteTracer clearest(
      Context context, List<Integer> entries, Set<Integer> counters) {
    RouteTracer first = new RouteTracer(context, entries, Reading.PARTS, counters);
    for (Reading reading :
        first.follow().hasClearEnd()
            ? List.<Reading>of()
            : List.of(Reading.BATCH, Reading.SAME_COLOR)) {
      RouteTracer other = new RouteTracer(context, entries, reading, counters);
      if (other.follow().hasClearEnd()) {
        return other;
      }
    }
    return first;
  }

  /**
   * The ordinary places in which an open flow's tokens gather in a new colour and hold nothing,
   * such as a log. A request that itself waits for a batch keeps its colour.
   */
  private Set<Integer> counters() {
    Set<Integer> counters = new LinkedHashSet<>();
    for (int slot : route.batches) {
      boolean counts =
          !origin.thinks()
              && !graph.isQueueing(slot)
              && !pools.isHolder(slot)
              && graph.declared(slot) == null;
      for (int mode : graph.producers(slot)) {
        counts &= !entries.contains(mode);
        for (Tokens input : origins.taken(mode)) {
          counts &= !graph.colorId(input.slot()).equals(graph.colorId(slot));
        }
      }
      if (counts) {
        counters.add(slot);
      }
    }
    return counters;
  }

  /** The outputs of a mode in which a request from this origin can go on. */
  static List<Tokens> outputs(Context context, int mode) {
    Origins origins = context.origins();
    int start = context.origin().slot();
    boolean staysOnCycle = context.origin().thinks() && origins.isOnClosedCycle(start);
    List<Tokens> outputs = new ArrayList<>();
    for (Tokens output : origins.given(mode)) {
      int slot = output.slot();
      boolean elsewhere =
          origins.isOnClosedCycle(start) && origins.shareCycle(start, slot) != staysOnCycle;
      if (!elsewhere
          && !origins.isSource(slot)
          && !origins.isThinkSlot(slot)
          && !context.graph().isSink(slot)) {
        outputs.add(output);
      }
    }
    return outputs;
  }

  private Route follow() {
    findMembers();
    weigh();
    if (route.hasClearEnd()) {
      findSharing();
      findLosses();
      chooseStampedBranch();
    }
    for (int slot : members) {
      route.slots.putIfAbsent(slot, 0.0);
      int taken = graph.leastTaken(slot);
      if (taken > 1 && taken * route.slots.getOrDefault(slot, 0.0) > 1 + ROUNDING) {
        route.batches.add(slot);
      }
    }
    return route;
  }

  private void findMembers() {

    Deque<Integer> frontier = new ArrayDeque<>();
    if (entries.isEmpty()) {
      route.waitsAt = origin.slot();
      reach(List.of(new Tokens(origin.slot(), 1)), frontier);
    }
    for (int mode : entries) {
      List<Tokens> outputs = graph.isLoss(mode) ? new ArrayList<>() : outputs(context, mode);
      outputs.removeIf(
          output -> context.branch() != CompiledNet.NONE && output.slot() != context.branch());
      onward.put(mode, outputs);
      reach(outputs, frontier);
    }
    while (!frontier.isEmpty()) {
      int slot = frontier.remove();
      for (int mode : graph.consumers(slot)) {
        if (!onward.containsKey(mode) && NetGraph.count(origins.taken(mode), slot) > 0) {
          List<Tokens> given = outputs(context, mode);
          given.removeIf(output -> route.counters.contains(output.slot()));
          List<Tokens> outputs = graph.isLoss(mode) ? List.of() : narrow(mode, slot, given);
          onward.put(mode, outputs);
          reach(outputs, frontier);
        }
      }
    }
  }

  private void reach(List<Tokens> outputs, Deque<Integer> frontier) {
    for (Tokens output : outputs) {
      if (members.add(output.slot())) {
        frontier.add(output.slot());
      }
    }
  }

  /**
   * A sink beside other outputs only counts firings, unless those others hold a pool's token. Then
   * they may as well be that token's way back, and only the colours can tell.
   */
  private List<Tokens> narrow(int mode, int from, List<Tokens> outputs) {
    boolean holds = false;
    boolean ends = false;
    boolean endsInOwnColor = false;
    List<Tokens> sameColor = new ArrayList<>();
    for (Tokens output : outputs) {
      holds |= pools.isHolder(output.slot());
      if (graph.colorId(output.slot()).equals(graph.colorId(from))) {
        sameColor.add(output);
      }
    }
    for (Tokens output : origins.given(mode)) {
      boolean end =
          origin.thinks()
              ? origins.isThinkSlot(output.slot())
              : holds && graph.isSink(output.slot());
      ends |= end;
      endsInOwnColor |= end && graph.colorId(output.slot()).equals(graph.colorId(from));
    }
    if (reading == Reading.SAME_COLOR
        && (endsInOwnColor ? sameColor.isEmpty() : !sameColor.isEmpty())) {
      return sameColor;
    }
    if (ends && !outputs.isEmpty()) {
      refuse(mode, "both ends a request and sends a token on");
    }
    return outputs;
  }

  private void weigh() {
    Deque<Integer> frontier = new ArrayDeque<>();
    if (entries.isEmpty()) {
      route.slots.put(origin.slot(), 1.0);
      frontier.add(origin.slot());
    }
    for (int mode : entries) {
      List<Tokens> outputs = onward.getOrDefault(mode, List.of());
      double requests =
          reading == Reading.BATCH && outputs.size() == 1 ? outputs.get(0).count() : 1;
      route.entries.put(mode, requests);
      pass(mode, requests, frontier);
    }
    while (!frontier.isEmpty()) {
      for (int mode : graph.consumers(frontier.remove())) {
        double weight =
            onward.containsKey(mode)
                    && !route.entries.containsKey(mode)
                    && !route.steps.containsKey(mode)
                ? weightTaken(mode)
                : Double.NaN;
        if (!Double.isNaN(weight)) {
          route.steps.put(mode, weight);
          pass(mode, weight, frontier);
        }
      }
    }
    for (int mode : onward.keySet()) {
      if (!route.steps.containsKey(mode) && !route.entries.containsKey(mode)) {
        refuse(mode, "joins a request with a token that it has itself sent on");
      }
    }
    if (route.exits.isEmpty() && route.hasClearEnd()) {
      route.ambiguity = "Its tokens never end, so it has no response time.";
    }
  }

  /** NaN while one of the inputs on the route has no weight yet. */
  private double weightTaken(int mode) {
    double weight = 0;
    for (Tokens input : origins.taken(mode)) {
      if (members.contains(input.slot())) {
        weight += input.count() * route.slots.getOrDefault(input.slot(), Double.NaN);
      }
    }
    return weight;
  }

  /** Shares the weight of a firing out over its outputs, or ends that many requests. */
  private void pass(int mode, double weight, Deque<Integer> frontier) {
    List<Tokens> outputs = onward.getOrDefault(mode, List.of());
    double tokens = 0;
    for (Tokens output : outputs) {
      tokens += output.count();
    }
    route.forks |= tokens > Math.rint(weight) && tokens > 1;
    if (outputs.isEmpty()) {
      if (weight < 1 - ROUNDING || Math.abs(weight - Math.rint(weight)) > ROUNDING) {
        refuse(mode, "ends only one branch of a fork, and no join waits for the others");
      }
      (graph.isLoss(mode) ? route.losses : route.exits).put(mode, Math.rint(weight));
    }
    for (Tokens output : outputs) {
      Double known = route.slots.putIfAbsent(output.slot(), weight / tokens);
      if (known == null) {
        frontier.add(output.slot());
      } else if (Math.abs(known - weight / tokens) > ROUNDING * known) {
        refuse(
            mode,
            "mixes whole requests, or different parts of them, in "
                + graph.net.describe(output.slot()));
      }
    }
  }

  private void refuse(int mode, String what) {
    if (route.hasClearEnd()) {
      route.ambiguity =
          "Where a request ends is ambiguous: transition \""
              + graph.net.modeName(mode)
              + "\" "
              + what
              + ". Add a probe to the place that you mean.";
    }
  }

  private void findSharing() {
    for (int slot : members) {
      for (int mode : slot == route.waitsAt ? List.<Integer>of() : graph.producers(slot)) {
        route.shared |=
            NetGraph.count(onward.getOrDefault(mode, List.of()), slot) == 0
                && NetGraph.count(origins.given(mode), slot) > 0
                && !graph.isFinite(mode);
      }
    }
  }

  private void findLosses() {
    Deque<Integer> modes = new ArrayDeque<>(route.losses.keySet());
    while (!modes.isEmpty()) {
      int mode = modes.remove();
      if (route.entries.containsKey(mode)) {
        continue;
      }
      route.delayedBeforeLoss |= graph.net.transitionOf(mode).timing() == Timing.CONSUME_AT_START;
      for (Tokens input : origins.taken(mode)) {
        int slot = input.slot();
        if (members.contains(slot) && route.beforeLoss.add(slot)) {
          route.waitsBeforeLoss |=
              !graph.isLeftAtOnce(slot) || (graph.isQueueing(slot) && slot != route.waitsAt);
          for (int producer : slot == route.waitsAt ? List.<Integer>of() : graph.producers(slot)) {
            if (onward.containsKey(producer)) {
              modes.add(producer);
            }
          }
        }
      }
    }
    route.waitsBeforeLoss |= route.delayedBeforeLoss;
  }

  /** With one timestamp to a request, the times add up to what Little's law gives. */
  private void chooseStampedBranch() {
    Deque<Integer> modes = new ArrayDeque<>(entries);
    if (entries.isEmpty()) {
      route.stamped.add(origin.slot());
      modes.addAll(graph.consumers(origin.slot()));
    }
    while (!modes.isEmpty()) {
      int chosen = CompiledNet.NONE;
      for (Tokens output : onward.getOrDefault(modes.remove(), List.of())) {
        if (chosen == CompiledNet.NONE
            || (onlyWaitsForJoin(chosen) && !onlyWaitsForJoin(output.slot()))) {
          chosen = output.slot();
        }
      }
      if (chosen != CompiledNet.NONE && route.stamped.add(chosen)) {
        modes.addAll(graph.consumers(chosen));
      }
    }
  }

  private boolean onlyWaitsForJoin(int slot) {
    boolean waits = !graph.isQueueing(slot);
    for (int mode : graph.consumers(slot)) {
      waits &= origins.taken(mode).size() > 1;
    }
    return waits;
  }
}
