package org.quipu.drawing;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The size of names. Zoomed out they stay readable as far as there is room, and zoomed in on a
 * crowded page they stay small, so that zooming parts them.
 *
 * @param room the factor by which the names of a page can grow before they crowd it
 */
record LabelScale(double room) {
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
      return new LabelScale(1);
    }
    List<Growth> names =
        nodes.stream().map(node -> new Growth(node.labelBox(0), node.labelBox().grown(1))).toList();
    List<Growth> symbols = nodes.stream().map(node -> new Growth(node.box(), node.box())).toList();
    double[] room =
        IntStream.range(0, nodes.size())
            .mapToDouble(i -> room(i, names, symbols))
            .sorted()
            .toArray();
    return new LabelScale(room[(int) (CROWDED * room.length)]);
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

  double at(double zoom) {
    double wanted = READABLE_PIXELS / (NodeShape.LABEL_SIZE * zoom);
    double least = Math.min(1, 1 / zoom);
    double most = Math.max(1, Math.min(wanted, 2.5));
    return Math.max(least, Math.min(most, room));
  }
}
