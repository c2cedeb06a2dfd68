package org.quipu.drawing;

import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Where a place or transition is drawn, and on which side of it its name. */
public record NodeShape(Node node, Position centre, Side side) {
  public static final double RADIUS = 20;
  public static final double LABEL_SIZE = 12;
  private static final double LABEL_HEIGHT = 15;
  private static final double BAR_HEIGHT = 36;

  public NodeShape(Node node, Position centre) {
    this(node, centre, Side.BELOW);
  }

  NodeShape withSide(Side next) {
    return new NodeShape(node, centre, next);
  }

  /** The symbol alone. */
  public Box box() {
    if (node instanceof Transition transition) {
      return Box.around(centre, transition.timing() == Timing.IMMEDIATE ? 8 : 16, BAR_HEIGHT);
    }
    return Box.around(centre, 2 * RADIUS, 2 * RADIUS);
  }

  public Box labelBox() {
    return labelBox(1);
  }

  /** The name, at a multiple of its usual size. */
  public Box labelBox(double scale) {
    return side.beside(box(), scale * TextWidth.of(node.name(), LABEL_SIZE), scale * LABEL_HEIGHT);
  }

  /** Where a figure goes, some way clear of the symbol: above it, unless the name is there. */
  public Position figureCentre(double gap) {
    return Points.moved(centre, 0, (side.isAbove() ? 1 : -1) * (box().height() / 2 + gap));
  }

  /** The middle of the queue half of a queueing place, and otherwise the centre. */
  public Position queueCentre() {
    return isQueueing() ? Points.moved(centre, -RADIUS * 0.47, 0) : centre;
  }

  /** The middle of the depository of a queueing place, and otherwise the centre. */
  public Position depositoryCentre() {
    return isQueueing() ? Points.moved(centre, RADIUS * 0.47, 0) : centre;
  }

  public boolean isQueueing() {
    return node instanceof Place place && place.kind() instanceof PlaceKind.Queueing;
  }

  /** Whether a point is on the symbol or within a margin of it. Thin bars get some more. */
  public boolean contains(Position point, double margin) {
    return node instanceof Place
        ? Points.distance(point, centre) <= RADIUS + margin
        : Box.around(centre, 20, BAR_HEIGHT).grown(margin).contains(point);
  }

  /** Where a line from the centre toward a point crosses the outline. */
  public Position border(Position toward) {
    if (node instanceof Place) {
      return Points.step(centre, toward, RADIUS + 1, 0);
    }
    Box box = box().grown(1);
    double reach =
        Math.max(
            Math.abs(toward.x() - centre.x()) / box.width(),
            Math.abs(toward.y() - centre.y()) / box.height());
    return reach == 0 ? centre : Points.between(centre, toward, 0.5 / reach);
  }
}
