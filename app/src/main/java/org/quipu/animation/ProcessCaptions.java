package org.quipu.animation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.quipu.drawing.Box;
import org.quipu.drawing.Surface;
import org.quipu.net.Position;

/**
 * The captions of the logical processes on a canvas. They move only when what is around them does.
 */
public final class ProcessCaptions {
  private List<Object> surroundings = List.of();
  private Map<Integer, Position> feet = Map.of();

  /** Paints them clear of the net and of its tags. */
  public void paint(
      Surface surface, List<Set<String>> parts, List<Box> tags, IntFunction<String> caption) {
    List<Object> now = List.of(surface.diagram(), surface.visible(), parts, tags);
    if (!now.equals(surroundings)) {
      surroundings = now;
      feet = NodeGroups.captionFeet(surface, parts, tags, caption);
    }
    NodeGroups.captions(surface, feet, caption);
  }
}
