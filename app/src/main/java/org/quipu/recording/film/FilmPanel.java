package org.quipu.recording.film;

import java.util.List;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;

/**
 * One of the views that a film shows side by side.
 *
 * @param name what a screen reader calls it
 * @param layers from the bottom up
 */
public record FilmPanel(Role role, String name, Box area, List<CueLayer> layers) {
  /** Where a panel goes. */
  public enum Role {
    /** On top, as large as there is room for. */
    MAIN,
    /** Under it, except on a narrow screen. */
    WIDE,
    /** What a narrow screen shows in place of the wide panel. */
    NARROW,
    /** Beside the wide panel, or under it. */
    SMALL
  }

  /** Paints it as it is at some second. */
  public void paint(Painter painter, double second) {
    layers.forEach(layer -> layer.paint(painter, second));
  }
}
