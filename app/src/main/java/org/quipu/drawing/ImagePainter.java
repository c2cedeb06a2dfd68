package org.quipu.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.quipu.net.Position;

/** Paints into an image of pixels, without a display. */
public final class ImagePainter implements Painter {
  private static final double MOST_PIXELS = 24e6;
  private static final double MOST_SIDE = 16_000;

  private final BufferedImage image;
  private final Graphics2D graphics;

  /** At twice the size, unless that would be too large. */
  ImagePainter(Box area) {
    this(
        area,
        Math.min(
            Math.min(2, MOST_SIDE / Math.max(area.width(), area.height())),
            Math.sqrt(MOST_PIXELS / (area.width() * area.height()))));
  }

  /** A white image of an area, with so many pixels to a unit. */
  public ImagePainter(Box area, double scale) {
    System.setProperty("java.awt.headless", "true");
    image =
        new BufferedImage(
            (int) Math.ceil(area.width() * scale),
            (int) Math.ceil(area.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(scale, scale);
    graphics.translate(-area.x(), -area.y());
  }

  @Override
  public void circle(Position centre, double radius, Pen pen) {
    shape(
        new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius),
        pen);
  }

  @Override
  public void rectangle(Box box, double cornerRadius, Pen pen) {
    shape(
        new RoundRectangle2D.Double(
            box.x(), box.y(), box.width(), box.height(), 2 * cornerRadius, 2 * cornerRadius),
        pen);
  }

  @Override
  public void path(List<Position> points, Pen pen) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    if (pen.fill() != Rgb.NONE) {
      path.closePath();
    }
    shape(path, pen);
  }

  @Override
  public void text(String text, Position at, double size, int colour, Anchor anchor) {
    // A logical font falls back on others for the scripts that it lacks.
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) (size * 0.92)));
    graphics.setColor(new Color(colour, true));
    double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    double shift = anchor.share() * width;
    graphics.drawString(text, (float) (at.x() - shift), (float) (at.y() + 0.35 * size));
  }

  /** Replaces all that was painted by an image of the same size. */
  public void paste(BufferedImage background) {
    image.getRaster().setDataElements(0, 0, background.getRaster());
  }

  /** Ends the painting. */
  public BufferedImage image() {
    graphics.dispose();
    return image;
  }

  byte[] png() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image(), "png", bytes);
    return bytes.toByteArray();
  }

  private void shape(Shape shape, Pen pen) {
    if (pen.fill() != Rgb.NONE) {
      graphics.setColor(new Color(pen.fill(), true));
      graphics.fill(shape);
    }
    if (pen.stroke() != Rgb.NONE) {
      graphics.setColor(new Color(pen.stroke(), true));
      graphics.setStroke(
          new BasicStroke(
              (float) pen.width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              pen.dashed() ? new float[] {5, 4} : null,
              0));
      graphics.draw(shape);
    }
  }
}
