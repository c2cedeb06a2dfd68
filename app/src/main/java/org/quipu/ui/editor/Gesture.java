package org.quipu.ui.editor;

import org.quipu.drawing.Surface;
import org.quipu.ui.canvas.Layer;
import org.quipu.ui.canvas.Pointer;

/** A drag on the canvas. It changes the document once, at its end, so it is one step of undo. */
interface Gesture extends Layer {
  void drag(Pointer pointer);

  void finish(Pointer pointer);

  @Override
  default void paint(Surface surface) {}
}
