package org.quipu.recording.film;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Strokes;
import org.quipu.drawing.Strokes.Stroke;
import org.quipu.net.Position;

/** The cues at one depth of a panel. A layer takes either pictures in turn, or moving ones. */
public final class CueLayer {
  private final List<Cue> cues = new ArrayList<>();

  /** A layer that never changes. */
  public static CueLayer of(Consumer<Painter> picture) {
    CueLayer layer = new CueLayer();
    layer.show(0, picture);
    return layer;
  }

  /** Replaces the picture, at a second that is not before that of the last call. */
  public void show(double second, Consumer<Painter> picture) {
    List<Stroke> strokes = Strokes.of(picture);
    if (!cues.isEmpty()) {
      Cue last = cues.get(cues.size() - 1);
      if (last.picture().equals(strokes)) {
        return;
      }
      cues.remove(cues.size() - 1);
      if (last.from() < second) {
        cues.add(new Cue(last.picture(), last.from(), second, last.track()));
      }
    }
    cues.add(new Cue(strokes, second, Double.POSITIVE_INFINITY, List.of()));
  }

  /** Moves a picture, which is painted around the origin, along a track. */
  public void move(double from, double to, List<Position> track, Consumer<Painter> picture) {
    if (from < to) {
      cues.add(new Cue(Strokes.of(picture), from, to, List.copyOf(track)));
    }
  }

  public List<Cue> cues() {
    return Collections.unmodifiableList(cues);
  }

  boolean isStill() {
    return cues.stream().allMatch(Cue::isAlways);
  }

  void paint(Painter painter, double second) {
    cues.forEach(cue -> cue.paint(painter, second));
  }
}
