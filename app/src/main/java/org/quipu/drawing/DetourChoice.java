package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import org.quipu.net.Position;

/**
 * Weighs the shortest way past some symbols against longer ones that are easier to follow: those
 * that cross fewer arcs and captions, graze nothing, and do not run along another arc.
 */
final class DetourChoice {
  /** In a larger net every way crosses much, and the search would hold up each edit. */
  static final int MOST_ARCS = 100;

  // Prices, as lengths of way.
  private static final double CROSSING = 160;
  private static final double GRAZING = 70;
  private static final double THROUGH_NAME = 90;
  private static final double THROUGH_CAPTION = 25;
  private static final double ALONG = 2;

  /** For each unit by which it makes the page taller, and so smaller on a screen. */
  private static final double TALLER = 3;

  private static final double NEAR_SYMBOL = 13;
  private static final double NEAR_ARC = 9;

  /** Arcs of one node are bound to be close for so long. */
  private static final double FAN = 70;

  /** How far a way runs across for each unit that it rises. */
  private static final double[] SLANTS = {0, 0.5, 1, 2};

  private final List<NodeShape> nodes;
  private final List<Box> labels;
  private final List<Box> summaries;
  private final Box page;
  private final ArcRouter router;

  DetourChoice(List<NodeShape> nodes, ArcRouter router) {
    this.nodes = nodes;
    this.router = router;
    labels = nodes.stream().map(NodeShape::labelBox).toList();
    summaries = nodes.stream().map(node -> node.labelBox(1, Detail.SUMMARY)).toList();
    page = Box.of(nodes.stream().map(NodeShape::centre).toList()).grown(FAN);
  }

  /** The bends of the best way for an arc, which may be those that it has. */
  List<Position> bends(ArcShape arc, NodeShape source, NodeShape target, List<ArcShape> all) {
    Position from = source.centre();
    Position to = target.centre();
    List<Position> best = arc.points().subList(1, arc.points().size() - 1);
    List<ArcShape> others = new ArrayList<>(all);
    others.removeIf(other -> other.arc().id().equals(arc.arc().id()));
    double least = cost(source, best, target, others);
    List<List<Position>> alternatives = lanes(from, to, summaries);
    alternatives.addAll(lanes(from, to, labels));
    singleBends(from, to, best).forEach(bend -> alternatives.add(List.of(bend)));
    for (List<Position> bends : alternatives) {
      List<Position> way = through(from, bends, to);
      if (Points.length(way) < least && router.isFree(way)) {
        double cost = cost(source, bends, target, others);
        if (cost < least - 1) {
          least = cost;
          best = bends;
        }
      }
    }
    return best;
  }

  private static List<Position> through(Position from, List<Position> bends, Position to) {
    List<Position> way = new ArrayList<>(bends);
    way.add(0, from);
    way.add(to);
    return way;
  }

  /** Ways along a level line over or under all that lies between the ends, with its labels. */
  private List<List<Position>> lanes(Position from, Position to, List<Box> text) {
    Box between = Box.of(List.of(from, to));
    double top = between.y();
    double bottom = between.bottom();
    for (int i = 0; i < nodes.size(); i++) {
      Box symbol = nodes.get(i).box();
      boolean end = symbol.contains(from) || symbol.contains(to);
      if (!end
          && symbol
              .grown(NEAR_SYMBOL)
              .intersects(
                  new Box(
                      between.x(), between.y() - FAN, between.width(), between.height() + FAN))) {
        top = Math.min(top, symbol.y() - text.get(i).height() - NEAR_SYMBOL);
        bottom = Math.max(bottom, text.get(i).bottom() + NEAR_ARC);
      }
    }
    double ahead = Math.signum(to.x() - from.x());
    List<List<Position>> lanes = new ArrayList<>();
    for (double y : new double[] {top, bottom, top - 2 * NEAR_ARC, bottom + 2 * NEAR_ARC}) {
      for (double out : SLANTS) {
        for (double in : SLANTS) {
          Position first = new Position(from.x() + ahead * out * Math.abs(y - from.y()), y);
          Position last = new Position(to.x() - ahead * in * Math.abs(y - to.y()), y);
          if (ahead * (last.x() - first.x()) > FAN
              && Math.min(Math.abs(y - from.y()), Math.abs(y - to.y())) > NodeShape.RADIUS) {
            lanes.add(List.of(first, last));
          }
        }
      }
    }
    return lanes;
  }

  /** At or before a corner of the box of the ends, and beside the present ones. */
  private static List<Position> singleBends(Position from, Position to, List<Position> present) {
    List<Position> bends = new ArrayList<>();
    double slant = Math.signum(to.x() - from.x()) * Math.abs(to.y() - from.y());
    for (double run : SLANTS) {
      if (Math.abs(run * slant) < Math.abs(to.x() - from.x())) {
        bends.add(new Position(to.x() - run * slant, from.y()));
        bends.add(new Position(from.x() + run * slant, to.y()));
      }
    }
    for (Position bend : List.of(present.get(0), present.get(present.size() - 1))) {
      Position ahead = Points.moved(bend, to.x() - from.x(), to.y() - from.y());
      for (double aside : new double[] {14, 28, 56, 70, 84}) {
        bends.add(Points.step(bend, ahead, 0, aside));
        bends.add(Points.step(bend, ahead, 0, -aside));
      }
    }
    return bends;
  }

  private double cost(
      NodeShape source, List<Position> bends, NodeShape target, List<ArcShape> others) {
    List<Position> way = through(source.centre(), bends, target.centre());
    double cost = Points.length(way);
    way.set(0, source.border(bends.get(0)));
    way.set(way.size() - 1, target.border(bends.get(bends.size() - 1)));
    for (int i = 0; i < nodes.size(); i++) {
      NodeShape node = nodes.get(i);
      boolean end = node.centre().equals(source.centre()) || node.centre().equals(target.centre());
      cost += !end && crosses(way, node.box().grown(NEAR_SYMBOL)) ? GRAZING : 0;
      cost += crosses(way, summaries.get(i)) ? THROUGH_NAME : 0;
      cost += crosses(way, labels.get(i)) ? THROUGH_CAPTION * node.inscription().lines().size() : 0;
    }
    Box reach = Box.of(way);
    cost += TALLER * (page.union(reach).height() - page.height());
    for (ArcShape other : others) {
      if (other.box().intersects(reach)) {
        cost += meeting(way, other.points());
      }
    }
    return cost;
  }

  private static boolean crosses(List<Position> way, Box box) {
    for (int i = 1; i < way.size(); i++) {
      if (box.isCrossedBy(way.get(i - 1), way.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static double meeting(List<Position> way, List<Position> other) {
    double cost = 0;
    double together = 0;
    for (int i = 1; i < way.size(); i++) {
      Position a = way.get(i - 1);
      Position b = way.get(i);
      double length = Points.distance(a, b);
      for (int j = 1; j < other.size() && length > 0; j++) {
        // The other segment, in coordinates along this one and to its side.
        double x0 = along(a, b, other.get(j - 1)) / length;
        double y0 = aside(a, b, other.get(j - 1)) / length;
        double x1 = along(a, b, other.get(j)) / length;
        double y1 = aside(a, b, other.get(j)) / length;
        if (Math.min(y0, y1) > NEAR_ARC || Math.max(y0, y1) < -NEAR_ARC) {
          continue;
        }
        double run = y0 == y1 ? 0 : (x1 - x0) / (y1 - y0);
        double crossing = x0 - y0 * run;
        cost += y0 * y1 < 0 && crossing > 0 && crossing < length ? CROSSING : 0;
        double enters = x0 + (Math.max(-NEAR_ARC, Math.min(NEAR_ARC, y0)) - y0) * run;
        double leaves = x1 + (Math.max(-NEAR_ARC, Math.min(NEAR_ARC, y1)) - y1) * run;
        together +=
            Math.max(
                0,
                Math.min(length, Math.max(enters, leaves)) - Math.max(0, Math.min(enters, leaves)));
      }
    }
    return cost + ALONG * Math.max(0, together - FAN);
  }

  private static double along(Position a, Position b, Position point) {
    return (point.x() - a.x()) * (b.x() - a.x()) + (point.y() - a.y()) * (b.y() - a.y());
  }

  private static double aside(Position a, Position b, Position point) {
    return (point.y() - a.y()) * (b.x() - a.x()) - (point.x() - a.x()) * (b.y() - a.y());
  }
}
