package org.quipu.drawing;

import org.quipu.net.Place;

/**
 * What a layer paints on. The painter uses the net's coordinates.
 *
 * @param visible the part of the net on screen
 * @param zoom pixels for each unit of the net
 */
public record Surface(Painter painter, Diagram diagram, Palette palette, Box visible, double zoom) {
  public Notation notation() {
    return new Notation(painter, palette, zoom);
  }

  /** Rings a node or note, or repaints an arc, in a colour. Any other id is passed over. */
  public void halo(String id, int colour) {
    if (diagram.box(id).filter(visible.grown(10)::intersects).isEmpty()) {
      return;
    }
    double width = Math.max(2, 1.5 / zoom);
    // Zoomed in, names may stay small and close to their symbols, and so must the ring.
    double shrink = Math.max(0.5, Math.min(1, 1 / zoom));
    Pen pen = Pen.stroke(colour, width * shrink).filled(Rgb.withOpacity(colour, 0.13));
    diagram
        .arc(id)
        .ifPresent(arc -> notation().arc(arc, colour, width, diagram.arcLabelScale(zoom)));
    diagram.note(id).ifPresent(note -> painter.rectangle(note.box().grown(2), 5, pen));
    diagram
        .node(id)
        .ifPresent(
            shape -> {
              if (shape.node() instanceof Place) {
                painter.circle(shape.centre(), NodeShape.RADIUS + 4 * shrink, pen);
              } else {
                painter.rectangle(shape.box().grown(4 * shrink), 4 * shrink, pen);
              }
            });
  }
}
