package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.quipu.net.Place;
import org.quipu.net.Position;

/**
 * Leads arcs around the symbols that lie in their straight way. ELK's routers either move the nodes
 * too or need a native library, and these nodes stay where their author put them.
 */
final class ArcRouter {
  /** An arc that comes nearer than this to a symbol seems to touch it. */
  private static final double TOUCH = 4;

  private static final double CLEARANCE = 11;

  /** For squeezing through a cluster. */
  private static final double LEAST_CLEARANCE = 7;

  private static final double LANE = 12;
  private static final double FIRST_LANE = 44;
  private static final int LANES = 6;

  /** Names hang under their symbols, so a lane under a row starts further out. */
  private static final double UNDER_NAMES = 36;

  private static final int MOST_OBSTACLES = 16;

  /** So many tests of a line bound the work on a tangle. The remaining arcs stay straight. */
  private static final int MOST_TESTS = 400_000;

  private final List<NodeShape> nodes;
  private final BoxGrid symbols;
  private final List<Box> lanes = new ArrayList<>();
  private final int[] passed;
  private int tests;

  ArcRouter(List<NodeShape> nodes) {
    this.nodes = nodes;
    symbols = new BoxGrid(nodes.stream().map(shape -> shape.box().grown(TOUCH)).toList());
    passed = new int[nodes.size()];
  }

  /**
   * The bends that an arc needs; none if its way is free, or if no way is.
   *
   * @param aside how far to the right it would run, if straight
   */
  List<Position> detour(NodeShape source, NodeShape target, double aside) {
    Position from = source.centre();
    Position to = target.centre();
    Set<Integer> blockers =
        tests > MOST_TESTS
            ? Set.of()
            : blockers(List.of(Points.step(from, to, 0, aside), Points.step(to, from, 0, -aside)));
    if (blockers.isEmpty()) {
      return List.of();
    }
    boolean level = Math.abs(from.y() - to.y()) < LANE;
    List<Position> bends = areInLine(from, to) ? alongside(from, to, level) : List.of();
    bends = bends.isEmpty() ? around(from, to, blockers, false) : bends;
    return bends.isEmpty() ? around(from, to, blockers, true) : bends;
  }

  /** A lane of its own beside a row or a column. */
  private List<Position> alongside(Position from, Position to, boolean level) {
    double above = to.x() > from.x() ? -1 : 1;
    double length = Points.distance(from, to);
    for (int lane = 0; lane < 2 * LANES; lane++) {
      boolean first = level ? lane < LANES : lane % 2 == 0;
      double aside =
          FIRST_LANE
              + LANE * (level ? lane % LANES : lane >> 1)
              + (level && !first ? UNDER_NAMES : 0);
      double ahead = Math.min(FIRST_LANE * 0.8, length / 3);
      double sign = first ? above : -above;
      Position out = Points.step(from, to, ahead, sign * aside);
      Position in = Points.step(from, to, length - ahead, sign * aside);
      Box run = Box.of(List.of(out, in)).grown(LANE / 3);
      if (lanes.stream().noneMatch(run::intersects)
          && blockers(List.of(from, out, in, to)).isEmpty()) {
        lanes.add(run);
        return List.of(out, in);
      }
    }
    return List.of();
  }

  /** The shortest way past the symbols met so far, until it meets no further one. */
  private List<Position> around(Position from, Position to, Set<Integer> met, boolean tight) {
    Set<Integer> known = new LinkedHashSet<>(met);
    while (known.size() <= MOST_OBSTACLES) {
      List<Position> way = shortest(from, to, known, tight);
      if (way.isEmpty()) {
        break;
      }
      if (!known.addAll(blockers(way))) {
        known.forEach(index -> passed[index]++);
        return List.copyOf(way.subList(1, way.size() - 1));
      }
    }
    return List.of();
  }

  /** A* on the visibility graph of points around the obstacles. Empty if there is no way. */
  private List<Position> shortest(
      Position from, Position to, Set<Integer> obstacles, boolean tight) {
    List<Position> points = new ArrayList<>(List.of(from, to));
    obstacles.forEach(index -> points.addAll(corners(index, tight)));
    double[] cost = new double[points.size()];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    int[] previous = new int[cost.length];
    boolean[] settled = new boolean[cost.length];
    int at = 0;
    while (at != 1) {
      settled[at] = true;
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 1; i < cost.length; i++) {
        // A bend has a price, so that a way does not hug a symbol for a trifle.
        double via = cost[at] + Points.distance(points.get(at), points.get(i)) + LANE;
        boolean straight = at == 0 && i == 1; // Known to be blocked, if only in its lane.
        if (!straight
            && !settled[i]
            && via < cost[i]
            && isFree(points.get(at), points.get(i), obstacles)) {
          cost[i] = via;
          previous[i] = at;
        }
        double estimate = cost[i] + Points.distance(points.get(i), to);
        if (!settled[i] && estimate < least) {
          least = estimate;
          next = i;
        }
      }
      if (next < 0) {
        return List.of();
      }
      at = next;
    }
    List<Position> way = new ArrayList<>(List.of(to));
    for (; at != 0; at = previous[at]) {
      way.add(0, points.get(previous[at]));
    }
    return way;
  }

  /** Each arc that passes a symbol keeps a little further off, so that they can be told apart. */
  private List<Position> corners(int index, boolean tight) {
    NodeShape shape = nodes.get(index);
    double margin = tight ? LEAST_CLEARANCE : CLEARANCE + passed[index] % 3 * 4;
    if (shape.node() instanceof Place) {
      double radius = NodeShape.RADIUS + margin;
      return IntStream.range(0, 8)
          .mapToDouble(i -> i * Math.PI / 4)
          .mapToObj(
              angle ->
                  Points.moved(shape.centre(), radius * Math.cos(angle), radius * Math.sin(angle)))
          .toList();
    }
    Box box = shape.box().grown(margin - 2);
    return List.of(
        new Position(box.x(), box.y()),
        new Position(box.right(), box.y()),
        new Position(box.x(), box.bottom()),
        new Position(box.right(), box.bottom()));
  }

  boolean isFree(List<Position> way) {
    return blockers(way).isEmpty();
  }

  /** Whether two nodes are in one row or column, beside which their arc gets a lane. */
  static boolean areInLine(Position from, Position to) {
    return Math.abs(from.y() - to.y()) < LANE || Math.abs(from.x() - to.x()) < LANE;
  }

  private boolean isFree(Position a, Position b, Set<Integer> obstacles) {
    for (int index : obstacles) {
      if (hits(index, a, b)) {
        return false;
      }
    }
    return true;
  }

  /** The symbols on a way, but for those at its ends, which it cannot avoid. */
  private Set<Integer> blockers(List<Position> way) {
    Set<Integer> found = new LinkedHashSet<>();
    Position from = way.get(0);
    Position to = way.get(way.size() - 1);
    for (int i = 1; i < way.size(); i++) {
      for (int index : symbols.crossedBy(way.get(i - 1), way.get(i))) {
        Box box = symbols.box(index);
        if (!box.contains(from) && !box.contains(to) && hits(index, way.get(i - 1), way.get(i))) {
          found.add(index);
        }
      }
    }
    return found;
  }

  private boolean hits(int index, Position a, Position b) {
    tests++;
    NodeShape shape = nodes.get(index);
    return shape.node() instanceof Place
        ? Points.distanceToSegment(shape.centre(), a, b) < NodeShape.RADIUS + TOUCH
        : symbols.box(index).isCrossedBy(a, b);
  }
}
