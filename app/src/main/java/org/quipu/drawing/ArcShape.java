package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import org.quipu.net.Arc;
import org.quipu.net.Position;

/**
 * The course of an arc.
 *
 * @param points from the outline of the source, through the bends, to the outline of the target
 * @param label the number of tokens unless that is 1, and the probability of a branch
 * @param station how far along the arc the label stands, from 0 to 1
 * @param used whether any mode moves tokens along it, or is stopped by it
 */
public record ArcShape(
    Arc arc,
    List<Position> points,
    Box box,
    String label,
    boolean used,
    double station,
    boolean labelOnRight) {
  static final double LABEL_SIZE = 11;

  /** How far to the right of the middle each of two opposite arcs runs. */
  static final double LANE = 0.22 * NodeShape.RADIUS;

  /** With {@code paired}, a straight arc keeps right to leave room for the one coming back. */
  static ArcShape of(
      Arc arc,
      NodeShape source,
      NodeShape target,
      List<Position> bends,
      boolean paired,
      String label,
      boolean used) {
    Position first = bends.isEmpty() ? target.centre() : bends.get(0);
    Position last = bends.isEmpty() ? source.centre() : bends.get(bends.size() - 1);
    List<Position> points = new ArrayList<>(bends.size() + 2);
    points.add(source.border(first));
    points.addAll(bends);
    points.add(target.border(last));
    if (paired && bends.isEmpty()) {

      points =
          List.of(
              Points.step(points.get(0), first, 0, LANE),
              Points.step(points.get(1), last, 0, -LANE));
    }
    // Names hang below, so a label goes above, unless the arc coming back runs there.
    boolean right = paired || target.centre().x() < source.centre().x();
    Box box = Box.of(points).grown(label.isEmpty() ? 8 : 16);
    return new ArcShape(arc, List.copyOf(points), box, label, used, 0.5, right);
  }

  ArcShape withLabelAt(double fraction, boolean right) {
    return new ArcShape(arc, points, box, label, used, fraction, right);
  }

  public Box labelBox() {
    return labelBox(1);
  }

  Box labelBox(double scale) {
    double size = scale * LABEL_SIZE;
    Position at = pointAt(station);
    Position ahead = pointAt(station + 0.01);
    Position unit = Points.step(at, ahead, 1, 0);
    double width = TextWidth.of(label, size);
    double aside =
        3 + (Math.abs(unit.y() - at.y()) * width + Math.abs(unit.x() - at.x()) * size) / 2;
    return Box.around(Points.step(at, ahead, 0, labelOnRight ? aside : -aside), width, size);
  }

  public double length() {
    return Points.length(points);
  }

  /** The point at a fraction, from 0 to 1, of the arc's length. */
  public Position pointAt(double fraction) {
    return Points.along(points, fraction);
  }

  /** Where among the arc's own bends one at a point would go. A detour has none of its own. */
  public int bendIndexAt(Position point) {
    return Math.min(arc.bends().size(), nearestSegment(point));
  }

  private int nearestSegment(Position point) {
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
