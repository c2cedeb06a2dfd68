package org.quipu.io.jmt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtDraft.DraftTransition;
import org.quipu.io.jmt.JmtNode.FiringMode;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.jmt.JmtNode.Tokens;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Color;
import org.quipu.net.Family;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;

/**
 * Translates JMT's own transitions. There each mode has its own timing, priority and weight, so
 * modes share a transition only where that changes nothing.
 */
final class PetriNodes {
  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Routes routes;

  PetriNodes(QueueingNetwork network, JmtDraft draft, Routes routes) {
    this.network = network;
    this.draft = draft;
    this.routes = routes;
  }

  void add(JmtNode station) {
    boolean together =
        station.modes.size() < 2
            || (station.modes.stream()
                        .map(mode -> List.of(timing(mode), mode.priority()))
                        .distinct()
                        .count()
                    == 1
                && (station.modes.get(0).delay() != null || !hasImmediateRival(station)));
    for (FiringMode mode : station.modes) {
      DraftTransition transition =
          together
              ? draft.transition(station)
              : draft.transition(station, station.name + " " + mode.name());
      transition.timing = timing(mode);
      transition.priority = mode.priority();
      ModeDraft move = move(station, mode);
      if (mode.delay() == null && (!together || station.modes.size() == 1)) {
        transition.weight = mode.weight();
      } else if (mode.delay() == null) {
        move = move.withChance(mode.weight());
      }
      draft.add(transition, move, mode.delay());
      checkTimers(station, mode);
    }
    if (station.region != null && !station.region.limits.isEmpty()) {
      network.lacks(station, "it is a transition inside a region, whose jobs Quipu cannot count.");
    }
  }

  private static Timing timing(FiringMode mode) {
    if (mode.delay() == null) {
      return Timing.IMMEDIATE;
    }
    return Quantity.ONE.equals(mode.servers()) ? Timing.SINGLE_SERVER : Timing.INFINITE_SERVER;
  }

  private static boolean hasImmediateRival(JmtNode transition) {
    return transition.senders.stream()
        .flatMap(place -> place.targets.stream())
        .anyMatch(
            other ->
                !other.equals(transition) && other.modes.stream().anyMatch(m -> m.delay() == null));
  }

  private ModeDraft move(JmtNode station, FiringMode mode) {
    ModeDraft move = ModeDraft.named(mode.name());
    for (Tokens input : mode.inputs()) {
      JmtNode place = place(station, input);
      if (place != null) {
        move = move.take(slot(place, input), input.count());
        move = routes.admission.release(move, place, input.customerClass(), input.count());
      }
    }
    for (Tokens inhibitor : mode.inhibitors()) {
      JmtNode place = place(station, inhibitor);
      move = place == null ? move : move.unless(slot(place, inhibitor), inhibitor.count());
    }
    for (Tokens output : mode.outputs()) {
      JmtNode target = network.stations.get(output.station());
      if (target == null) {
        network.lacks(
            station, "it sends tokens to \"" + output.station() + "\", which is missing.");
      } else {
        move =
            routes.sendAll(move, station, target, Job.of(output.customerClass()), output.count());
      }
    }
    Quantity servers = mode.servers();
    if (servers != null
        && mode.delay() != null
        && (timing(mode) == Timing.INFINITE_SERVER || mode.inputs().isEmpty())) {
      Color color = draft.marker(station.modes.size() == 1 ? "server" : mode.name() + " server");
      JmtDraft.Slot idle =
          draft.counter(station, station.name + " servers", Role.POOL, color, servers);
      move = move.take(idle).give(idle);
    }
    return move;
  }

  private @Nullable JmtNode place(JmtNode transition, Tokens tokens) {
    JmtNode place = network.stations.get(tokens.station());
    if (place == null || place.kind != Kind.PLACE) {
      network.lacks(transition, "it looks at \"" + tokens.station() + "\", which is no place.");
      return null;
    }
    return place;
  }

  private JmtDraft.Slot slot(JmtNode place, Tokens tokens) {
    return draft.slot(draft.place(place), draft.color(Job.of(tokens.customerClass())));
  }

  /** Which of several timers is lost matters, unless they have no memory. */
  private void checkTimers(JmtNode station, FiringMode mode) {
    if (mode.delay() == null
        || mode.delay().family() == Family.EXPONENTIAL
        || timing(mode) == Timing.SINGLE_SERVER) {
      return;
    }
    for (Tokens input : mode.inputs()) {
      long takers =
          network.stations.values().stream()
              .flatMap(other -> other.modes.stream())
              .flatMap(other -> other.inputs().stream())
              .filter(it -> it.station().equals(input.station()))
              .filter(it -> it.customerClass().equals(input.customerClass()))
              .count();
      if (takers > 1 && !isAlone(input)) {
        network.lacks(
            station,
            "when mode \"%s\" loses a token of \"%s\", JMT drops a random timer, and Quipu the youngest."
                .formatted(mode.name(), input.station()));
      }
    }
  }

  /** Whether there is only ever one such token, as far as the class tells. */
  private boolean isAlone(Tokens tokens) {
    return tokens.customerClass().closed()
        && network.closedPopulation() <= 1
        && network.stations.values().stream()
            .flatMap(station -> station.modes.stream())
            .allMatch(
                mode ->
                    mode.outputs().size() == 1
                        && mode.outputs().get(0).count().equals(Quantity.ONE));
  }
}
