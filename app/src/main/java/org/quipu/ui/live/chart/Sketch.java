package org.quipu.ui.live.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** A canvas that fills its space, and takes its colours and type size from the style sheet. */
public abstract class Sketch extends Region {
  /** The colours that the style sheet names, each as the class {@code sketch-}name. */
  public enum Ink {
    TEXT,
    MUTED,
    GRID,
    PAPER,
    ACCENT,
    GOOD
  }

  private final Canvas canvas = new Canvas();

  /** Unseen text nodes, since only nodes are styled. */
  private final List<Text> swatches = new ArrayList<>();

  private boolean stale = true;

  protected Sketch() {
    canvas.setManaged(false);
    getChildren().add(canvas);
    for (Ink ink : Ink.values()) {
      Text swatch = new Text();
      swatch.getStyleClass().addAll("sketch-ink", "sketch-" + ink.name().toLowerCase(Locale.ROOT));
      swatch.setManaged(false);
      swatch.setVisible(false);
      swatch.fillProperty().addListener((property, before, after) -> redraw());
      swatch.fontProperty().addListener((property, before, after) -> redraw());
      swatches.add(swatch);
    }
    getChildren().addAll(swatches);
    setMinSize(0, 0);
  }

  /** Draws again before the next frame. */
  public final void redraw() {
    stale = true;
    setNeedsLayout(true);
  }

  protected abstract void draw(GraphicsContext g, double width, double height);

  @Override
  protected final void layoutChildren() {
    if (!stale && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
      return;
    }
    stale = false;
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    GraphicsContext g = canvas.getGraphicsContext2D();
    g.clearRect(0, 0, getWidth(), getHeight());
    g.save();
    g.setFont(font());
    g.setTextBaseline(VPos.CENTER);
    g.setLineCap(StrokeLineCap.BUTT);
    g.setLineJoin(StrokeLineJoin.ROUND);
    draw(g, getWidth(), getHeight());
    g.restore();
  }

  public final Color ink(Ink ink) {
    return swatches.get(ink.ordinal()).getFill() instanceof Color color ? color : Color.GRAY;
  }

  public final Font font() {
    return swatches.get(0).getFont();
  }

  /** The type size, in which sketches measure their margins. */
  public final double em() {
    return font().getSize();
  }

  /** Close enough for margins and pills, and far cheaper than laying the text out. */
  public final double widthOf(String text) {
    return 0.6 * em() * text.length();
  }

  public final void write(
      GraphicsContext g, String text, double x, double y, TextAlignment alignment, Ink ink) {
    g.setFill(ink(ink));
    g.setTextAlign(alignment);
    // The label of the last tick on an axis would reach over the edge.
    double half = alignment == TextAlignment.CENTER ? Math.min(widthOf(text), getWidth()) / 2 : 0;
    double inside = half == 0 ? x : Math.max(half, Math.min(getWidth() - half, x));
    g.fillText(text, Math.rint(inside), Math.rint(y));
  }

  /** Says why there is nothing to show. */
  protected final void explain(GraphicsContext g, String text) {
    write(g, text, getWidth() / 2, getHeight() / 2, TextAlignment.CENTER, Ink.MUTED);
  }
}
