package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.quipu.net.Arc;
import org.quipu.net.Position;

/**
 * The course of an arc.
 *
 * @param points from the outline of the source, through the bends, to the outline of the target
 * @param label the number of tokens, where every mode agrees on one other than 1
 * @param used whether any mode moves tokens along it, or is stopped by it
 */
public record ArcShape(Arc arc, List<Position> points, Box box, String label, boolean used) {
  static final double LABEL_SIZE = 11;
  private static final double LANE = 0.22;

  /** With {@code paired}, a straight arc keeps right to leave room for the one coming back. */
  static ArcShape of(
      Arc arc, NodeShape source, NodeShape target, boolean paired, Set<String> counts) {
    List<Position> bends = arc.bends();
    Position first = bends.isEmpty() ? target.centre() : bends.get(0);
    Position last = bends.isEmpty() ? source.centre() : bends.get(bends.size() - 1);
    List<Position> points = new ArrayList<>(bends.size() + 2);
    points.add(source.border(first));
    points.addAll(bends);
    points.add(target.border(last));
    if (paired && bends.isEmpty()) {
      double aside = LANE * NodeShape.RADIUS;
      points =
          List.of(
              Points.step(points.get(0), first, 0, aside),
              Points.step(points.get(1), last, 0, -aside));
    }
    String label = counts.size() == 1 && !counts.contains("1") ? counts.iterator().next() : "";
    return new ArcShape(
        arc, List.copyOf(points), Box.of(points).grown(8), label, !counts.isEmpty());
  }

  Box labelBox() {
    return Box.around(
        Points.step(pointAt(0.5), pointAt(0.6), 0, 10),
        TextWidth.of(label, LABEL_SIZE),
        LABEL_SIZE);
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += Points.distance(points.get(i - 1), points.get(i));
    }
    return length;
  }

  /** The point at a fraction, from 0 to 1, of the arc's length. */
  public Position pointAt(double fraction) {
    double left = fraction * length();
    for (int i = 1; i < points.size(); i++) {
      double segment = Points.distance(points.get(i - 1), points.get(i));
      if (left <= segment) {
        return Points.step(points.get(i - 1), points.get(i), left, 0);
      }
      left -= segment;
    }
    return points.get(points.size() - 1);
  }

  /** The index of the segment nearest to a point, which is where a bend there would go. */
  public int nearestSegment(Position point) {
    int nearest = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      if (distance(point, i) < distance(point, nearest)) {
        nearest = i;
      }
    }
    return nearest;
  }

  boolean passes(Position point, double margin) {
    return box.grown(margin).contains(point) && distance(point, nearestSegment(point)) <= margin;
  }

  private double distance(Position point, int segment) {
    return Points.distanceToSegment(point, points.get(segment), points.get(segment + 1));
  }
}
