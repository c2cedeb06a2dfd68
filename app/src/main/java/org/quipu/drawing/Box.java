package org.quipu.drawing;

import java.util.List;
import org.quipu.net.Position;

/** An upright rectangle, by its top left corner and its size. */
public record Box(double x, double y, double width, double height) {
  public static Box around(Position centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  /** The smallest box that holds the points, of which there must be at least one. */
  public static Box of(List<Position> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Position point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Box(left, top, right - left, bottom - top);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Position centre() {
    return new Position(x + width / 2, y + height / 2);
  }

  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  Box widened(double margin) {
    return new Box(x - margin, y, width + 2 * margin, height);
  }

  /** Moved as little as it takes to lie inside a larger box. */
  public Box within(Box outer) {
    return new Box(
        Math.max(outer.x, Math.min(outer.right() - width, x)),
        Math.max(outer.y, Math.min(outer.bottom() - height, y)),
        width,
        height);
  }

  public Box union(Box other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Box(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  public boolean contains(Position point) {
    return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
  }

  public boolean contains(Box other) {
    return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
  }

  /** Whether some of the line between two points lies inside. */
  boolean isCrossedBy(Position a, Position b) {
    if (Math.max(a.x(), b.x()) < x
        || Math.min(a.x(), b.x()) > right()
        || Math.max(a.y(), b.y()) < y
        || Math.min(a.y(), b.y()) > bottom()) {
      return false;
    }
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double offLine = dx * (y + height / 2 - a.y()) - dy * (x + width / 2 - a.x());
    return 2 * Math.abs(offLine) <= Math.abs(dx) * height + Math.abs(dy) * width;
  }

  public boolean intersects(Box other) {
    return other.x <= right() && other.right() >= x && other.y <= bottom() && other.bottom() >= y;
  }
}
