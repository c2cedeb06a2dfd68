package org.quipu.ui.canvas;

import org.quipu.drawing.Surface;

/** Something painted under or over the net. */
@FunctionalInterface
public interface Layer {
  void paint(Surface surface);
}
