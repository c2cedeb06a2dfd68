package org.quipu.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The size of names. Zoomed out they stay readable as far as there is room, and zoomed in on a
 * crowded page they stay small, so that zooming parts them.
 *
 * @param room the factor by which the names of a page can grow before they crowd it
 * @param captionRoom that by which they can with all their captions; 0 if there are none
 */
record LabelScale(double room, double captionRoom) {
  /** Below this size on screen, as a share of their usual one, captions are left out. */
  private static final double CAPTION_ZOOM = 0.66;

  private static final double READABLE_PIXELS = 10;
  private static final int MOST_NODES = 400;

  /** The share of names that may touch something, so that one tight spot does not decide. */
  private static final double CROWDED = 0.1;

  /** A box whose edges move outward in proportion to the scale. */
  private record Growth(Box atZero, Box atOne) {
    /** The scale from which this overlaps another. */
    double meets(Growth other) {
      return Math.max(reaches(other), other.reaches(this));
    }

    /** The scale from which the right and bottom edges are past the other's left and top. */
    private double reaches(Growth other) {
      return Math.max(
          closes(other.atZero.x() - atZero.right(), other.atOne.x() - atOne.right()),
          closes(other.atZero.y() - atZero.bottom(), other.atOne.y() - atOne.bottom()));
    }

    private static double closes(double gapAtZero, double gapAtOne) {
      return gapAtZero <= 0 ? 0 : gapAtZero / Math.max(0, gapAtZero - gapAtOne);
    }
  }

  static LabelScale of(List<NodeShape> nodes) {
    if (nodes.isEmpty() || nodes.size() > MOST_NODES) {
      return new LabelScale(1, 1);
    }
    double[] names = rooms(nodes, false);
    Arrays.sort(names);
    boolean captioned = nodes.stream().anyMatch(node -> node.captionWidth() > 0);
    return new LabelScale(
        names[(int) (CROWDED * names.length)],
        captioned ? Math.max(0.01, Arrays.stream(rooms(nodes, true)).min().orElse(1)) : 0);
  }

  /** Tells each node whose captions had no room how small the text must be for them to fit. */
  static List<NodeShape> withRoomForCaptions(List<NodeShape> nodes) {
    IntPredicate waits = i -> nodes.get(i).captionWidth() > 0 && !nodes.get(i).hasRoomAt(1);
    if (nodes.size() > MOST_NODES || IntStream.range(0, nodes.size()).noneMatch(waits)) {
      return nodes;
    }
    double[] rooms = rooms(nodes, true);
    return IntStream.range(0, nodes.size())
        .mapToObj(
            i ->
                waits.test(i)
                    ? nodes.get(i).withCaptionRoom(Math.min(0.9, rooms[i]))
                    : nodes.get(i))
        .toList();
  }

  private static double[] rooms(List<NodeShape> nodes, boolean captioned) {
    List<Growth> names =
        nodes.stream()
            .map(
                node ->
                    new Growth(
                        node.labelBox(0, captioned),
                        node.labelBox(1, captioned).grown(1).widened(2)))
            .toList();
    List<Growth> symbols = nodes.stream().map(node -> new Growth(node.box(), node.box())).toList();
    return IntStream.range(0, nodes.size()).mapToDouble(i -> room(i, names, symbols)).toArray();
  }

  /** The factor at which a name meets another name or a symbol. */
  private static double room(int index, List<Growth> names, List<Growth> symbols) {
    Growth own = names.get(index);
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < names.size(); i++) {
      if (i != index) {
        room = Math.min(room, Math.min(own.meets(names.get(i)), own.meets(symbols.get(i))));
      }
    }
    return room;
  }

  /** Whether captions are large enough to read at a zoom. */
  boolean showsCaptions(double zoom) {
    return captionRoom > 0 && zoom * at(zoom, captionRoom) >= CAPTION_ZOOM;
  }

  double at(double zoom) {
    return at(zoom, showsCaptions(zoom) ? captionRoom : room);
  }

  private static double at(double zoom, double room) {
    double wanted = READABLE_PIXELS / (NodeShape.LABEL_SIZE * zoom);
    double least = Math.min(1, 1 / zoom);
    double most = Math.max(1, Math.min(wanted, 2.5));
    return Math.max(least, Math.min(most, room));
  }
}
