package org.quipu.drawing;

import java.util.List;
import java.util.Objects;
import org.quipu.captions.Caption;
import org.quipu.captions.Inscription;
import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/**
 * Where a place or transition is drawn, and on which side of it its name and captions.
 *
 * @param captionWidth that of the widest caption at its usual size
 * @param captionRoom the greatest scale of text at which the captions cover nothing
 * @param summaryRoom that at which their summary does
 */
public record NodeShape(
    Node node,
    Position centre,
    Side side,
    Inscription inscription,
    double captionWidth,
    double captionRoom,
    double summaryRoom) {
  public static final double RADIUS = 20;
  public static final double LABEL_SIZE = 12;
  static final double CAPTION_SIZE = 10.5;
  static final double CAPTION_HEIGHT = 13;

  /** What the dot of one colour takes before a caption. */
  static final double DOT_WIDTH = 9;

  private static final int MOST_DOTS = 6;
  private static final double LABEL_HEIGHT = 15;
  private static final double BAR_HEIGHT = 36;

  public NodeShape(Node node, Position centre) {
    this(node, centre, Side.BELOW, Inscription.NONE, 0, 0, 0);
  }

  static NodeShape of(Node node, Inscription inscription) {
    double width = 0;
    for (Caption line : inscription.lines()) {
      width = Math.max(width, width(line));
    }
    return new NodeShape(
        node,
        Objects.requireNonNullElse(node.position(), Points.ORIGIN),
        Side.BELOW,
        inscription,
        width,
        width > 0 ? Double.POSITIVE_INFINITY : 0,
        width > 0 ? Double.POSITIVE_INFINITY : 0);
  }

  static double width(Caption line) {
    return TextWidth.of(line.text(), CAPTION_SIZE) + DOT_WIDTH * dots(line);
  }

  /** How many of its colours a caption shows. */
  static int dots(Caption line) {
    return Math.min(MOST_DOTS, line.colorIds().size());
  }

  NodeShape withSide(Side next) {
    return new NodeShape(node, centre, next, inscription, captionWidth, captionRoom, summaryRoom);
  }

  NodeShape withRoom(double forCaptions, double forSummary) {
    return new NodeShape(node, centre, side, inscription, captionWidth, forCaptions, forSummary);
  }

  /** With the next smaller label: the summary for several captions, and else the name alone. */
  NodeShape shortened() {
    return withRoom(0, hasRoomAt(1) && inscription.captions().size() > 1 ? summaryRoom : 0);
  }

  /** The same, for a node that has been moved. */
  NodeShape following(Node moved) {
    Position at = Objects.requireNonNullElse(moved.position(), Points.ORIGIN);
    return new NodeShape(moved, at, side, inscription, captionWidth, captionRoom, summaryRoom);
  }

  /** The symbol alone. */
  public Box box() {
    if (node instanceof Transition transition) {
      return Box.around(centre, transition.timing() == Timing.IMMEDIATE ? 8 : 16, BAR_HEIGHT);
    }
    return Box.around(centre, 2 * RADIUS, 2 * RADIUS);
  }

  /** The name, with the captions if they have room. */
  public Box labelBox() {
    return labelBox(1, detailAt(1));
  }

  /** The name alone, at a multiple of its usual size. */
  public Box labelBox(double scale) {
    return labelBox(scale, Detail.NAME);
  }

  Box labelBox(double scale, Detail detail) {
    List<Caption> lines = detail.lines(inscription);
    double widest =
        lines.isEmpty() ? 0 : detail == Detail.CAPTIONS ? captionWidth : width(lines.get(0));
    double width = Math.max(TextWidth.of(node.name(), LABEL_SIZE), widest);
    return side.beside(
        box(), scale * width, scale * (LABEL_HEIGHT + CAPTION_HEIGHT * lines.size()));
  }

  /** The most that has room at a scale of text. */
  Detail detailAt(double scale) {
    return hasRoomAt(scale) ? Detail.CAPTIONS : scale <= summaryRoom ? Detail.SUMMARY : Detail.NAME;
  }

  boolean hasRoomAt(double scale) {
    return scale <= captionRoom;
  }

  /** The row of a label that holds the name, for line -1, or a caption. */
  static Box row(Box label, double scale, int line) {
    double top = line < 0 ? 0 : LABEL_HEIGHT + line * CAPTION_HEIGHT;
    double height = line < 0 ? LABEL_HEIGHT : CAPTION_HEIGHT;
    return new Box(label.x(), label.y() + scale * top, label.width(), scale * height);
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
