package org.quipu.recording.film;

import java.util.List;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Points;
import org.quipu.drawing.ShiftedPainter;
import org.quipu.drawing.Strokes.Stroke;
import org.quipu.net.Position;

/**
 * A picture that shows from one second of a film until just before another.
 *
 * @param track the line along which its origin moves at an even speed; empty if it stays
 */
public record Cue(List<Stroke> picture, double from, double to, List<Position> track) {
  boolean isAlways() {
    return from == 0 && to == Double.POSITIVE_INFINITY;
  }

  /** Paints it as it is at some second, if it shows then. */
  void paint(Painter painter, double second) {
    if (from <= second && second < to) {
      Position at =
          track.isEmpty() ? Points.ORIGIN : Points.along(track, (second - from) / (to - from));
      Painter moved = track.isEmpty() ? painter : new ShiftedPainter(painter, at.x(), at.y());
      picture.forEach(stroke -> stroke.paint(moved));
    }
  }
}
