package org.quipu.ui.canvas;

import javafx.scene.canvas.Canvas;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Marking;
import org.quipu.drawing.Palette;
import org.quipu.drawing.TokenNotation;

/** A net as a {@link NetCanvas} first shows it, but without a document or a style sheet. */
public final class StillPicture {
  private StillPicture() {}

  public static Canvas of(Diagram diagram, Palette palette, double width, double height) {
    View view = NetCanvas.fitting(diagram, width, height);
    StaticLayer picture = new StaticLayer();
    picture.show(diagram, palette, view, width, height);
    new TokenNotation(new FxPainter(picture.getGraphicsContext2D()), palette, view.zoom())
        .paint(diagram, Marking.initial(diagram.net()), view.visible(width, height));
    return picture;
  }
}
