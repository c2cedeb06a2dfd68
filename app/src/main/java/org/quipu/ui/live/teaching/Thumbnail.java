package org.quipu.ui.live.teaching;

import javafx.scene.canvas.GraphicsContext;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Marking;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.TokenNotation;
import org.quipu.net.Net;
import org.quipu.ui.canvas.FxPainter;
import org.quipu.ui.canvas.View;
import org.quipu.ui.live.animation.CanvasLabels;
import org.quipu.ui.live.chart.Sketch;

/** A net in small, without its names. */
final class Thumbnail extends Sketch {
  private static final double MOST_ZOOM = 0.6;

  private final Diagram diagram;

  Thumbnail(Net net) {
    diagram = new Diagram(net, net.page());
    getStyleClass().add("live-thumbnail");
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    View view = View.fitting(diagram.bounds().grown(10), width, height, MOST_ZOOM);
    g.transform(view.zoom(), 0, 0, view.zoom(), view.offsetX(), view.offsetY());
    int paper = FxPainter.argb(ink(Ink.PAPER));
    int line = FxPainter.argb(ink(Ink.MUTED));
    int accent = FxPainter.argb(ink(Ink.ACCENT));
    Palette palette =
        new Palette(
            paper,
            paper,
            FxPainter.argb(ink(Ink.TEXT)),
            paper,
            CanvasLabels.blend(paper, accent, 0.25),
            line,
            line,
            paper,
            accent,
            accent,
            accent,
            accent);
    FxPainter painter = new FxPainter(g);
    Notation notation = new Notation(painter, palette, Math.max(view.zoom(), 0.3));
    diagram
        .arcs()
        .forEach(
            arc ->
                notation.arrow(
                    arc.points(), Pen.stroke(line, 0.8 / view.zoom()), arc.arc().inhibitor()));
    diagram.nodes().forEach(notation::symbol);
    new TokenNotation(painter, palette, 1)
        .paint(diagram, Marking.initial(diagram.net()), diagram.bounds());
  }
}
