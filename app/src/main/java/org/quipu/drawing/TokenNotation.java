package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** Paints tokens: a dot each while they are few, and otherwise their number for each colour. */
public record TokenNotation(Painter painter, Palette palette, double zoom) {
  private record Heap(int colour, long count) {}

  private static final int MOST_DOTS = 4;
  private static final int MOST_CHIPS = 5;
  private static final double CHIP_TEXT = 9.5;
  private static final double CHIP_HEIGHT = 13;

  public void paint(Diagram diagram, Marking marking, Box area) {
    if (zoom < Notation.SYMBOL_ZOOM) {
      return;
    }
    Box near = area.grown(3 * NodeShape.RADIUS);
    for (NodeShape shape : diagram.nodes()) {
      if (shape.node() instanceof Place place
          && near.contains(shape.centre())
          && !diagram.isFaded(place.id())) {
        List<Heap> available = heaps(diagram, place, marking::available);
        List<Heap> queued = shape.isQueueing() ? heaps(diagram, place, marking::queued) : List.of();
        boolean summed = inside(available, shape.depositoryCentre(), shape.isQueueing());
        summed |= inside(queued, shape.queueCentre(), true);
        if (summed && zoom >= Notation.TEXT_ZOOM) {
          row(
              diagram,
              shape,
              heaps(diagram, place, color -> marking.available(color) + marking.queued(color)));
        }
      }
    }
  }

  private static List<Heap> heaps(Diagram diagram, Place place, Function<PlaceColor, Long> counts) {
    List<Heap> heaps = new ArrayList<>();
    for (PlaceColor color : place.colors()) {
      long count = counts.apply(color);
      if (count > 0) {
        heaps.add(new Heap(diagram.tokenColour(color.colorId()), count));
      }
    }
    return heaps;
  }

  /** Returns whether several colours had to be shown as one sum. */
  private boolean inside(List<Heap> heaps, Position centre, boolean narrow) {
    long total =
        heaps.stream()
            .mapToLong(Heap::count)
            .reduce(0, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
    if (total > (narrow ? MOST_DOTS - 1 : MOST_DOTS)) {
      Heap sum = new Heap(heaps.size() == 1 ? heaps.get(0).colour() : palette.muted(), total);
      chip(sum, centre, Math.max(1, Math.min(1.5, (narrow ? 19 : 34) / width(sum))));
      return heaps.size() > 1;
    }
    int index = 0;
    for (Heap heap : heaps) {
      for (int i = 0; i < heap.count(); i++, index++) {
        double angle =
            2 * Math.PI * index / total + Math.PI / (total == 2 ? 1 : total == 3 ? 6 : 4);
        double reach = total == 1 ? 0 : 7.5;
        Position at =
            narrow
                ? Points.moved(centre, 0, (index - (total - 1) / 2.0) * 9.5)
                : Points.moved(centre, reach * Math.cos(angle), reach * Math.sin(angle));
        painter.circle(
            at, narrow ? 4 : 4.5, Pen.stroke(palette.muted(), 0.6).filled(heap.colour()));
      }
    }
    return false;
  }

  /** Where the counts of each colour may come to stand, for a place that has several. */
  static Optional<Box> rowBox(NodeShape shape, boolean running) {
    long colours =
        shape.node() instanceof Place place
            ? place.colors().stream()
                .filter(entry -> running || !entry.initial().equals(Quantity.ZERO))
                .count()
            : 0;
    Box box =
        Box.around(
            shape.figureCentre(10), Math.min(colours, MOST_CHIPS) * (CHIP_HEIGHT + 6), CHIP_HEIGHT);
    return Optional.of(box).filter(any -> colours > 1);
  }

  /** The counts of each colour beside a place, unless they would cover a symbol or a label. */
  private void row(Diagram diagram, NodeShape shape, List<Heap> heaps) {
    List<Heap> shown = heaps.subList(0, Math.min(heaps.size(), MOST_CHIPS));
    double length = shown.stream().mapToDouble(heap -> width(heap) + 2).sum();
    Position centre = shape.figureCentre(10);
    if (diagram.isTaken(Box.around(centre, length, CHIP_HEIGHT - 1), zoom)) {
      return;
    }
    double x = centre.x() - length / 2;
    double y = centre.y();
    for (Heap heap : shown) {
      chip(heap, new Position(x + 1 + width(heap) / 2, y), 1);
      x += width(heap) + 2;
    }
    if (heaps.size() > shown.size()) {
      painter.text("…", new Position(x + 1, y), CHIP_TEXT, palette.muted(), Painter.Anchor.START);
    }
  }

  private void chip(Heap heap, Position centre, double scale) {
    painter.rectangle(
        Box.around(centre, width(heap) * scale, CHIP_HEIGHT * scale),
        CHIP_HEIGHT * scale / 2,
        Pen.stroke(palette.muted(), 0.6).filled(heap.colour()));
    if (zoom * scale >= Notation.TEXT_ZOOM) {
      painter.text(
          brief(heap.count()),
          centre,
          CHIP_TEXT * scale,
          Rgb.textOn(heap.colour()),
          Painter.Anchor.MIDDLE);
    }
  }

  private static double width(Heap heap) {
    return Math.max(CHIP_HEIGHT, TextWidth.of(brief(heap.count()), CHIP_TEXT) + 4);
  }

  private static String brief(long count) {
    if (count < 10_000) {
      return Long.toString(count);
    }
    int thousands = (Long.toString(count).length() - 1) / 3;
    return count / (long) Math.pow(1000, thousands) + "kMGTPE".substring(thousands - 1, thousands);
  }
}
