package org.quipu.drawing;

import java.util.List;
import org.quipu.net.Position;

/** Plane geometry on positions. */
public final class Points {
  public static final Position ORIGIN = new Position(0, 0);

  private Points() {}

  public static Position moved(Position point, double dx, double dy) {
    return new Position(point.x() + dx, point.y() + dy);
  }

  public static double distance(Position a, Position b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The point at a fraction of the way from one point to another. */
  public static Position between(Position from, Position to, double fraction) {
    return moved(from, (to.x() - from.x()) * fraction, (to.y() - from.y()) * fraction);
  }

  /** From one point, goes some way toward another and then some way to the right of that line. */
  public static Position step(Position from, Position toward, double ahead, double aside) {
    double length = distance(from, toward);
    if (length == 0) {
      return from;
    }
    double dx = (toward.x() - from.x()) / length;
    double dy = (toward.y() - from.y()) / length;
    return moved(from, dx * ahead - dy * aside, dy * ahead + dx * aside);
  }

  public static double distanceToSegment(Position point, Position a, Position b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double squared = dx * dx + dy * dy;
    double along =
        squared == 0 ? 0 : ((point.x() - a.x()) * dx + (point.y() - a.y()) * dy) / squared;
    return distance(point, between(a, b, Math.max(0, Math.min(1, along))));
  }

  static double length(List<Position> points) {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += distance(points.get(i - 1), points.get(i));
    }
    return length;
  }

  /** The point at a fraction, from 0 to 1, of the length of a line. */
  public static Position along(List<Position> points, double fraction) {
    double left = fraction * length(points);
    for (int i = 1; i < points.size(); i++) {
      double segment = distance(points.get(i - 1), points.get(i));
      if (left <= segment) {
        return step(points.get(i - 1), points.get(i), left, 0);
      }
      left -= segment;
    }
    return points.get(points.size() - 1);
  }
}
