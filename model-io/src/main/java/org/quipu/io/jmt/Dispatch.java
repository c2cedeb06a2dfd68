package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quipu.io.jmt.JmtDraft.DraftTransition;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.io.jmt.JmtNode.Routing.Rule;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Color;
import org.quipu.net.Quantity;

/** The routing rules. One that has a state keeps it in a single place beside its station. */
final class Dispatch {
  private static final int LONGEST_ROUND = 1000;

  /** A move that has decided where to go. */
  record Choice(ModeDraft move, JmtNode target) {}

  /** The stations whose queues one router compares. */
  private record Comparison(JmtNode router, List<JmtNode> queues) {}

  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Map<JmtNode, Set<Comparison>> watchers = new HashMap<>();
  private final Map<Comparison, String> placeNames = new HashMap<>();

  Dispatch(QueueingNetwork network, JmtDraft draft) {
    this.network = network;
    this.draft = draft;
    for (JmtNode router : network.stations.values()) {
      for (CustomerClass of : network.classes.values()) {
        if (router.routingOf(of).rule() == Rule.SHORTEST_QUEUE && router.choices(of).size() > 1) {
          Comparison comparison = new Comparison(router, List.copyOf(router.choices(of).keySet()));
          comparison.queues().stream()
              .filter(queue -> queue.kind != JmtNode.Kind.SINK)
              .forEach(
                  queue ->
                      watchers.computeIfAbsent(queue, q -> new LinkedHashSet<>()).add(comparison));
        }
      }
    }
  }

  static boolean comparesQueues(JmtNode station) {
    return station.targets.size() > 1
        && station.routing.values().stream().anyMatch(way -> way.rule() == Rule.SHORTEST_QUEUE);
  }

  boolean isWatched(JmtNode station) {
    return watchers.containsKey(station);
  }

  boolean comparesItself(JmtNode station) {
    return watchers.getOrDefault(station, Set.of()).stream()
        .anyMatch(comparison -> comparison.router().equals(station));
  }

  List<Choice> choose(ModeDraft move, JmtNode from, CustomerClass of) {
    Map<JmtNode, Quantity> weights = from.choices(of);
    if (weights.size() < 2) {
      return weights.keySet().stream().map(only -> new Choice(move, only)).toList();
    }
    JmtNode.Routing routing = from.routingOf(of);
    if (routing.rule() == Rule.ROUND_ROBIN) {
      return inTurn(move, from, of, weights);
    }
    if (routing.rule() == Rule.UNKNOWN) {
      network.lacks(
          from,
          "class \"%s\" is routed by \"%s\", which Quipu lacks. In the net it picks at random."
              .formatted(of.name(), routing.title()));
    }
    Quantity total = Terms.sum(weights.values());
    Comparison comparison = new Comparison(from, List.copyOf(weights.keySet()));
    List<Choice> choices = new ArrayList<>();
    weights.forEach(
        (target, weight) -> {
          ModeDraft chosen = move.called("to " + target.name).withChance(Terms.over(weight, total));
          if (routing.rule() == Rule.SHORTEST_QUEUE) {
            chosen = chosen.unless(excess(comparison, target), Quantity.ONE);
          }
          choices.add(new Choice(chosen, target));
        });
    return choices;
  }

  /** Each class has a token whose colour says whose turn it is. */
  private List<Choice> inTurn(
      ModeDraft move, JmtNode from, CustomerClass of, Map<JmtNode, Quantity> weights) {
    List<JmtNode> round = new ArrayList<>();
    weights.forEach(
        (target, weight) -> {
          double turns = weight.literal().orElse(0);
          if (turns < 1 || turns != Math.rint(turns) || turns > LONGEST_ROUND) {
            network.lacks(
                from, "a round-robin weight must be whole, from 1 to " + LONGEST_ROUND + ".");
            turns = 1;
          }
          round.addAll(Collections.nCopies((int) turns, target));
        });
    List<Slot> turns = new ArrayList<>();
    for (int turn = 1; turn <= round.size(); turn++) {
      Color color = draft.marker(of.name() + " turn " + turn);
      Quantity initial = turn == 1 ? Quantity.ONE : Quantity.ZERO;
      turns.add(draft.counter(from, from.name + " turn", Role.CONTROL, color, initial));
    }
    List<Choice> choices = new ArrayList<>();
    for (int i = 0; i < round.size(); i++) {
      ModeDraft taken = move.take(turns.get(i)).give(turns.get((i + 1) % round.size()));
      choices.add(new Choice(taken.called("to " + round.get(i).name), round.get(i)));
    }
    return choices;
  }

  /** Tells the routers that watch a station of jobs that enter it. */
  ModeDraft entered(ModeDraft move, JmtNode station, Quantity count) {
    ModeDraft counted = move;
    for (Comparison comparison : watchers.getOrDefault(station, Set.of())) {
      counted = counted.give(excess(comparison, station), count);
    }
    return counted;
  }

  /** One job fewer here is, by comparison, one more everywhere else. */
  ModeDraft left(ModeDraft move, JmtNode station, Quantity count) {
    ModeDraft counted = move;
    for (Comparison comparison : watchers.getOrDefault(station, Set.of())) {
      for (JmtNode other : comparison.queues()) {
        counted = other.equals(station) ? counted : counted.give(excess(comparison, other), count);
      }
    }
    return counted;
  }

  /**
   * By how many jobs a queue is longer than the shortest. A mode takes one from each while all have
   * some, and until then no way is open.
   */
  private Slot excess(Comparison comparison, JmtNode queue) {
    JmtNode router = comparison.router();
    if (!placeNames.containsKey(comparison)) {
      // Closed classes skip sinks, so one router can make two comparisons.
      boolean second = placeNames.keySet().stream().anyMatch(it -> it.router().equals(router));
      placeNames.put(comparison, router.name + (second ? " other excess" : " excess"));
      ModeDraft level = ModeDraft.named("level");
      for (JmtNode each : comparison.queues()) {
        level = level.take(excess(comparison, each));
      }
      DraftTransition transition = draft.transition(router, "level " + router.name);
      draft.add(transition, level, null);
    }
    return draft.counter(
        router,
        Objects.requireNonNull(placeNames.get(comparison)),
        Role.CONTROL,
        draft.marker("at " + queue.name),
        Quantity.ZERO);
  }
}
