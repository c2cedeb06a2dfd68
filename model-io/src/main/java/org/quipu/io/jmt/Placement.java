package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quipu.net.Annotations;
import org.quipu.net.Arc;
import org.quipu.net.Position;

/**
 * Keeps JMT's drawing, enlarged until a transition fits between two stations, and finds each
 * element that JMT does not draw a free spot near its station.
 */
final class Placement {
  private static final int MOST_NODES = 600;
  private static final double LINK = 190;
  private static final double GAP = 95;
  private static final double MOST_SCALE = 3;
  private static final double STEP = 20;
  private static final int STEPS = 9;
  private static final double CLEAR_OF_NODES = 80;
  private static final double CLEAR_OF_ARCS = 32;

  private final JmtDraft draft;
  private final Map<String, Position> positions = new LinkedHashMap<>();
  private final Map<String, Set<String>> neighbours = new HashMap<>();

  private Placement(JmtDraft draft) {
    this.draft = draft;
    for (Arc arc : draft.arcs()) {
      neighbours.computeIfAbsent(arc.sourceId(), id -> new LinkedHashSet<>()).add(arc.targetId());
      neighbours.computeIfAbsent(arc.targetId(), id -> new LinkedHashSet<>()).add(arc.sourceId());
    }
  }

  /** By the ids of places and transitions. Empty if JMT has no drawing, as JSIMwiz has none. */
  static Map<String, Position> of(QueueingNetwork network, JmtDraft draft) {
    Collection<JmtNode> stations = network.stations.values();
    if (stations.size() > MOST_NODES
        || stations.stream().anyMatch(station -> station.position == null)
        || stations.stream().map(Placement::drawn).distinct().count() <= stations.size() / 2) {
      return Map.of();
    }
    Map<String, JmtNode> owners = new LinkedHashMap<>();
    draft.places().stream()
        .filter(it -> it.role == null)
        .forEach(it -> owners.put(it.id, it.station));
    draft.transitions().forEach(it -> owners.put(it.id, it.station));
    draft.places().forEach(it -> owners.putIfAbsent(it.id, it.station));
    return owners.size() > 4 * MOST_NODES
        ? Map.of()
        : new Placement(draft).place(owners, scale(stations));
  }

  private static Position drawn(JmtNode station) {
    return Objects.requireNonNull(station.position);
  }

  private static double scale(Collection<JmtNode> stations) {
    double scale = 1;
    for (JmtNode one : stations) {
      for (JmtNode other : stations) {
        boolean needsTransition =
            one.targets.contains(other)
                && one.kind != JmtNode.Kind.TRANSITION
                && other.kind != JmtNode.Kind.TRANSITION;
        double room =
            !needsTransition ? GAP : one.isLimited() || other.isLimited() ? 1.5 * LINK : LINK;
        scale =
            one.equals(other) ? scale : Math.max(scale, room / distance(drawn(one), drawn(other)));
      }
    }
    return Math.min(MOST_SCALE, scale);
  }

  private Map<String, Position> place(Map<String, JmtNode> owners, double scale) {
    Function<JmtNode, Position> scaled =
        it -> new Position(Math.rint(drawn(it).x() * scale), Math.rint(drawn(it).y() * scale));
    owners.forEach(
        (id, station) -> {
          if (id.equals(station.id)) {
            positions.put(id, scaled.apply(station));
          }
        });
    Map<String, Position> wishes = wishes(owners, scaled);
    wishes.forEach((id, wish) -> positions.put(id, freeSpot(id, wish)));
    // Those that came first can now see all their arcs.
    wishes.forEach((id, wish) -> positions.put(id, freeSpot(id, wish)));
    return positions;
  }

  /** Each added element is pulled towards its neighbours, and a little towards its station. */
  private Map<String, Position> wishes(
      Map<String, JmtNode> owners, Function<JmtNode, Position> scaled) {
    Set<String> counters =
        draft.places().stream()
            .filter(it -> it.role == Annotations.Role.CONTROL || it.role == Annotations.Role.POOL)
            .map(it -> it.id)
            .collect(Collectors.toSet());
    Map<String, Position> wishes = new LinkedHashMap<>();
    owners.forEach((id, station) -> wishes.put(id, scaled.apply(station)));
    wishes.keySet().removeAll(positions.keySet());
    for (int round = 0; round < 30; round++) {
      for (String id : List.copyOf(wishes.keySet())) {
        Position home = scaled.apply(Objects.requireNonNull(owners.get(id)));
        List<Position> pulls =
            neighbours.getOrDefault(id, Set.of()).stream()
                .filter(other -> counters.contains(id) || !counters.contains(other))
                .map(other -> positions.getOrDefault(other, wishes.getOrDefault(other, home)))
                .toList();
        double own = pulls.isEmpty() ? 1 : Math.max(0, pulls.size() - 2);
        wishes.put(
            id,
            new Position(
                (own * home.x() + pulls.stream().mapToDouble(Position::x).sum())
                    / (own + pulls.size()),
                (own * home.y() + pulls.stream().mapToDouble(Position::y).sum())
                    / (own + pulls.size())));
      }
    }
    return wishes;
  }

  private Position freeSpot(String id, Position wish) {
    positions.remove(id);
    double reach = STEP * STEPS * Math.sqrt(2) + CLEAR_OF_NODES;
    List<Position> ends =
        neighbours.getOrDefault(id, Set.of()).stream()
            .map(positions::get)
            .filter(Objects::nonNull)
            .toList();
    List<Position> near =
        positions.values().stream().filter(at -> distance(at, wish) < 2 * reach).toList();
    List<List<Position>> lines = new ArrayList<>();
    for (Arc arc : draft.arcs()) {
      Position from = positions.get(arc.sourceId());
      Position to = positions.get(arc.targetId());
      if (from != null && to != null && distance(wish, from, to) < reach) {
        lines.add(List.of(from, to));
      }
    }
    Position best = wish;
    double least = Double.POSITIVE_INFINITY;
    for (int down = -STEPS; down <= STEPS; down++) {
      for (int across = -STEPS; across <= STEPS; across++) {
        Position spot =
            new Position(Math.rint(wish.x() + STEP * across), Math.rint(wish.y() + STEP * down));
        double cost = distance(spot, wish);
        cost += cost < least ? crowding(spot, near, lines, ends) : 0;
        if (cost < least) {
          least = cost;
          best = spot;
        }
      }
    }
    return best;
  }

  private static double crowding(
      Position spot, List<Position> near, List<List<Position>> lines, List<Position> ends) {
    double cost = 0;
    for (Position node : near) {
      cost += 12 * Math.max(0, CLEAR_OF_NODES - distance(spot, node));
      for (Position end : ends) {
        cost += end.equals(node) ? 0 : 5 * Math.max(0, CLEAR_OF_ARCS - distance(node, spot, end));
      }
    }
    for (List<Position> line : lines) {
      cost += 5 * Math.max(0, CLEAR_OF_ARCS - distance(spot, line.get(0), line.get(1)));
    }
    return cost;
  }

  private static double distance(Position one, Position other) {
    double dx = one.x() - other.x();
    double dy = one.y() - other.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** From a point to the line between two others. */
  private static double distance(Position point, Position from, Position to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along =
        ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy)
            / Math.max(1, dx * dx + dy * dy);
    double share = Math.max(0, Math.min(1, along));
    return distance(point, new Position(from.x() + share * dx, from.y() + share * dy));
  }
}
