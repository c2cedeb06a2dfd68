package org.quipu.ui.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import javafx.scene.transform.Affine;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.net.Position;

/** Paints on a JavaFX canvas. */
public final class FxPainter implements Painter {
  private final GraphicsContext graphics;
  private final Affine transform = new Affine();
  private final Map<Integer, Color> colours = new HashMap<>();
  private final Map<Double, Font> fonts = new HashMap<>();

  public FxPainter(GraphicsContext graphics) {
    this.graphics = graphics;
    graphics.setLineCap(StrokeLineCap.BUTT);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setTextBaseline(VPos.BASELINE);
  }

  public static Color color(int argb) {
    return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, Rgb.opacity(argb));
  }

  public static int argb(Color color) {
    int rgb =
        (int) Math.round(color.getRed() * 255) << 16
            | (int) Math.round(color.getGreen() * 255) << 8
            | (int) Math.round(color.getBlue() * 255);
    return Rgb.withOpacity(rgb, color.getOpacity());
  }

  @Override
  public void circle(Position centre, double radius, Pen pen) {
    if (fills(pen.fill())) {
      graphics.fillOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
    if (strokes(pen)) {
      graphics.strokeOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
  }

  @Override
  public void rectangle(Box box, double cornerRadius, Pen pen) {
    double arc = 2 * cornerRadius;
    if (fills(pen.fill())) {
      if (arc == 0) {
        graphics.fillRect(box.x(), box.y(), box.width(), box.height());
      } else {
        graphics.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
      }
    }
    if (strokes(pen)) {
      graphics.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }
  }

  @Override
  public void path(List<Position> points, Pen pen) {
    double[] xs = new double[points.size()];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = points.get(i).x();
      ys[i] = points.get(i).y();
    }
    if (fills(pen.fill())) {
      graphics.fillPolygon(xs, ys, xs.length);
      if (strokes(pen)) {
        graphics.strokePolygon(xs, ys, xs.length);
      }
    } else if (strokes(pen)) {
      graphics.strokePolyline(xs, ys, xs.length);
    }
  }

  @Override
  public void text(String text, Position at, double size, int colour, Anchor anchor) {
    if (fills(colour)) {
      // Software rendering caches glyphs only for unscaled text, and traces their outlines
      // otherwise.
      graphics.getTransform(transform);
      double pixels = Math.rint(2 * size * transform.getMxx()) / 2;
      Point2D start = transform.transform(at.x(), at.y());
      graphics.setFont(fonts.computeIfAbsent(pixels, points -> Font.font("Inter", points)));
      graphics.setTransform(1, 0, 0, 1, 0, 0);
      graphics.setTextAlign(
          switch (anchor) {
            case START -> TextAlignment.LEFT;
            case MIDDLE -> TextAlignment.CENTER;
            case END -> TextAlignment.RIGHT;
          });
      graphics.fillText(text, start.getX(), Math.rint(start.getY() + 0.36 * pixels));
      graphics.setTransform(transform);
    }
  }

  private boolean fills(int colour) {
    if (colour != Rgb.NONE) {
      graphics.setFill(colours.computeIfAbsent(colour, FxPainter::color));
    }
    return colour != Rgb.NONE;
  }

  private boolean strokes(Pen pen) {
    if (pen.stroke() == Rgb.NONE) {
      return false;
    }
    graphics.setStroke(colours.computeIfAbsent(pen.stroke(), FxPainter::color));
    graphics.setLineWidth(pen.width());
    graphics.setLineDashes(pen.dashed() ? new double[] {5, 4} : new double[0]);
    return true;
  }
}
