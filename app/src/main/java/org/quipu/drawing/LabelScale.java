package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The size of names. Zoomed out they stay readable as far as there is room, and zoomed in on a
 * crowded page they stay small, so that zooming parts them.
 *
 * @param room the factor by which the names of a page can grow before they crowd it
 * @param captionRoom that by which they can with all their captions; 0 if there are none
 * @param summaryRoom that by which half of them can with the summaries of their captions
 */
record LabelScale(double room, double captionRoom, double summaryRoom) {
  /** Below this size on screen, as a share of their usual one, captions are left out. */
  private static final double CAPTION_ZOOM = 0.64;

  /** Below this zoom there are no summaries either. */
  private static final double SUMMARY_ZOOM = 0.45;

  /** Captions that an arc crosses wait for a closer zoom, but no longer than this scale of text. */
  private static final double CROSSED = 0.6;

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
      return new LabelScale(1, 1, 0);
    }
    double[] names = rooms(nodes, node -> Detail.NAME);
    Arrays.sort(names);
    List<NodeShape> captioned = nodes.stream().filter(node -> node.captionWidth() > 0).toList();
    double room = names[(int) (CROWDED * names.length)];
    if (captioned.isEmpty()) {
      return new LabelScale(room, 0, 0);
    }
    double captionRoom = names[0];
    double[] summaries = new double[captioned.size()];
    for (int i = 0; i < summaries.length; i++) {
      captionRoom = Math.min(captionRoom, captioned.get(i).captionRoom());
      summaries[i] = captioned.get(i).summaryRoom();
    }
    Arrays.sort(summaries);
    return new LabelScale(room, Math.max(0.01, captionRoom), summaries[summaries.length / 2]);
  }

  /** Tells each node how large the text can be for its captions to fit, and for their summary. */
  static List<NodeShape> withRoomForCaptions(List<NodeShape> nodes, ArcGrid lines) {
    if (nodes.size() > MOST_NODES || nodes.stream().allMatch(node -> node.captionWidth() == 0)) {
      return nodes;
    }
    double[] full = rooms(nodes, node -> Detail.CAPTIONS);
    double[] brief =
        rooms(nodes, node -> node.detailAt(1) == Detail.NAME ? Detail.NAME : Detail.SUMMARY);
    List<NodeShape> told = new ArrayList<>();
    for (int i = 0; i < full.length; i++) {
      NodeShape node = nodes.get(i);
      double room = node.hasRoomAt(1) ? Math.max(1, full[i]) : Math.min(0.9, full[i]);
      while (room < 1
          && room > CROSSED
          && lines.crossings(node.labelBox(room, Detail.CAPTIONS)) > 0) {
        room = Math.max(CROSSED, room - 0.1);
      }
      told.add(
          node.captionWidth() == 0
              ? node
              : node.withRoom(room, node.detailAt(1) == Detail.NAME ? 0 : Math.max(1, brief[i])));
    }
    return told;
  }

  private static double[] rooms(List<NodeShape> nodes, Function<NodeShape, Detail> detail) {
    List<Growth> names =
        nodes.stream()
            .map(
                node ->
                    new Growth(
                        node.labelBox(0, detail.apply(node)),
                        node.labelBox(1, detail.apply(node)).grown(1).widened(2)))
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

  /** The most that is large enough to read at a zoom. */
  private Detail detail(double zoom) {
    if (captionRoom > 0 && zoom * at(zoom, captionRoom) >= CAPTION_ZOOM) {
      return Detail.CAPTIONS;
    }
    return zoom >= SUMMARY_ZOOM && zoom * Math.min(room, summaryRoom) >= CAPTION_ZOOM
        ? Detail.SUMMARY
        : Detail.NAME;
  }

  /** How much of a node's label is written at a zoom. */
  Detail detail(NodeShape shape, double zoom) {
    return switch (detail(zoom)) {
      case CAPTIONS -> shape.detailAt(at(zoom));
      case SUMMARY -> at(zoom) <= shape.summaryRoom() ? Detail.SUMMARY : Detail.NAME;
      case NAME -> Detail.NAME;
    };
  }

  double at(double zoom) {
    return switch (detail(zoom)) {
      case CAPTIONS -> at(zoom, captionRoom);
      case SUMMARY -> CAPTION_ZOOM / zoom;
      case NAME -> at(zoom, room);
    };
  }

  private static double at(double zoom, double room) {
    double wanted = READABLE_PIXELS / (NodeShape.LABEL_SIZE * zoom);
    // Zoomed far in, even the most crowded text grows again, though more slowly than the net.
    double least = Math.min(1, Math.max(1, 0.7 + zoom / 5) / zoom);
    double most = Math.max(1, Math.min(wanted, 2.5));
    return Math.max(least, Math.min(most, room));
  }
}
