package org.quipu.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.quipu.captions.Inscription;
import org.quipu.captions.Mark;
import org.quipu.captions.SharedQueue;
import org.quipu.net.Place;
import org.quipu.net.Position;

/** Paints the marks by which sources, pools, sinks, shared queues and probes are recognised. */
public record MarkNotation(Painter painter, Palette palette, double zoom) {
  private static final double BADGE = 6.5;

  /** Badges sit on the rim, in the corners of the symbol's box. */
  private static final double CORNER = 15;

  private static final int[] QUEUE_TINTS = {
    0xff8250df, 0xff1b7c83, 0xffbf3989, 0xffbc4c00, 0xff4d7c0f, 0xff3f5fcf, 0xff8c564b, 0xff6e7781
  };

  /** The colour with which a place is filled, over its usual one. */
  int tint(Inscription inscription) {
    for (Mark mark : List.of(Mark.SOURCE, Mark.POOL, Mark.SINK, Mark.SHARED_QUEUE)) {
      if (inscription.marks().contains(mark)) {
        return colour(mark, inscription.sharedQueue());
      }
    }
    return Rgb.NONE;
  }

  void paint(NodeShape shape) {
    boolean place = shape.node() instanceof Place;
    for (Mark mark : shape.inscription().marks()) {
      if (mark == Mark.POOL) {
        painter.circle(shape.centre(), NodeShape.RADIUS - 3, Pen.stroke(palette.warning(), 2));
        continue;
      }
      double across = mark == Mark.PROBE_START || mark == Mark.PROBE_END ? 1 : -1;
      double down = mark == Mark.SHARED_QUEUE || mark == Mark.PROBE_END ? 1 : -1;
      Position at =
          place
              ? Points.moved(shape.centre(), across * CORNER, down * CORNER)
              : Points.moved(
                  shape.centre(),
                  (mark == Mark.SINK ? 1 : -1) * (shape.box().width() / 2 + 5),
                  -14);
      badge(mark, at, shape.inscription().sharedQueue());
    }
  }

  /** A mark by itself, as in a legend. */
  public void badge(Mark mark, Position at, SharedQueue sharedQueue) {
    int colour = colour(mark, sharedQueue);
    Pen sign = Pen.fill(palette.background());
    if (mark == Mark.POOL) {
      painter.circle(at, BADGE, Pen.stroke(palette.ink(), 1));
      painter.circle(at, BADGE - 2, Pen.stroke(colour, 2));
      return;
    }
    painter.circle(at, BADGE, Pen.stroke(palette.background(), 1).filled(colour));
    switch (mark) {
      case SOURCE -> painter.path(around(at, -2, -3.4, 3.8, 0, -2, 3.4), sign);
      case SINK -> painter.rectangle(Box.around(at, 5.4, 5.4), 0, sign);
      case PROBE_START ->
          painter.path(around(at, -2, 4, -2, -4, 3.8, -1.6, -0.8, 0.8, -0.8, 4), sign);
      case PROBE_END ->
          painter.path(around(at, -3.2, 0, -1, 2.6, 3.2, -2.6), Pen.stroke(sign.fill(), 1.6));
      default -> {
        if (zoom >= Notation.TEXT_ZOOM) {
          painter.text(sharedQueue.letter(), at, 9, Rgb.WHITE, Painter.Anchor.MIDDLE);
        }
      }
    }
  }

  private int colour(Mark mark, SharedQueue sharedQueue) {
    return switch (mark) {
      case SOURCE -> palette.success();
      case POOL -> palette.warning();
      case SINK -> palette.muted();
      case SHARED_QUEUE -> QUEUE_TINTS[sharedQueue.index() % QUEUE_TINTS.length];
      case PROBE_START, PROBE_END -> palette.accent();
    };
  }

  private static List<Position> around(Position centre, double... offsets) {
    return IntStream.range(0, offsets.length / 2)
        .mapToObj(i -> Points.moved(centre, offsets[2 * i], offsets[2 * i + 1]))
        .toList();
  }
}
