package org.quipu.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Surface;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.document.Document;

/** Selects what a rubber band touches, in addition to what was selected at its start. */
final class BandGesture implements Gesture {
  private final NetCanvas canvas;
  private final Position start;
  private Box band;

  BandGesture(NetCanvas canvas, Position start) {
    this.canvas = canvas;
    this.start = start;
    band = Box.of(List.of(start));
  }

  @Override
  public void drag(Pointer pointer) {
    band = Box.of(List.of(start, pointer.at()));
  }

  @Override
  public void finish(Pointer pointer) {
    drag(pointer);
    Document document = canvas.document();
    document.select(
        Stream.concat(document.selection().stream(), canvas.diagram().elementsIn(band).stream())
            .toList());
  }

  @Override
  public void paint(Surface surface) {
    int accent = surface.palette().accent();
    surface.diagram().elementsIn(band).forEach(id -> surface.halo(id, accent));
    surface
        .painter()
        .rectangle(
            band, 0, Pen.stroke(accent, 1 / surface.zoom()).filled(Rgb.withOpacity(accent, 0.08)));
  }
}
