package org.quipu.ui.canvas;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Strokes;
import org.quipu.net.Position;

/**
 * The net itself, kept as a picture somewhat larger than the screen so that panning only moves it.
 * After an edit, only the part that differs is painted again.
 */
final class StaticLayer extends Canvas {
  private static final double MARGIN = 320;
  private static final double GRID = 40;

  /** The pixels by which smoothing and the rounding of text can spill over a stroke's extent. */
  private static final double SPILL = 2;

  private static final Box NOTHING = new Box(0, 0, 0, 0);

  /** What the canvas holds: an area of a diagram, in a view. */
  private record Picture(Diagram diagram, Palette palette, View view, Box area, Strokes strokes) {
    static Picture of(Diagram diagram, Palette palette, View view, Box area) {
      Strokes strokes = new Strokes();
      new Notation(strokes, palette, view.zoom()).paint(diagram, area);
      return new Picture(diagram, palette, view, area, strokes);
    }

    boolean serves(Diagram wanted, Box visible) {
      return area.grown(0.01).contains(visible)
          || (area.contains(wanted.bounds()) && !hasGrid(view));
    }
  }

  private @Nullable Picture painted;

  void invalidate() {
    painted = null;
  }

  void show(Diagram diagram, Palette palette, View view, double width, double height) {
    Picture last = painted;
    if (last == null || last.view().zoom() != view.zoom() || !last.palette().equals(palette)) {
      // While the net is zoomed each picture lasts one frame, so a margin would be wasted.
      paintWhole(diagram, palette, view, width, height, 0);
    } else if (!last.serves(diagram, view.visible(width, height))) {
      paintWhole(diagram, palette, view, width, height, MARGIN);
    } else {
      relocate(view.offsetX() - last.view().offsetX(), view.offsetY() - last.view().offsetY());
      if (!diagram.equals(last.diagram())) {
        Picture next = Picture.of(diagram, palette, last.view(), last.area());
        painted = next;
        Box changed =
            next.strokes()
                .difference(last.strokes())
                .map(area -> pixelsOf(area, next.view()))
                .orElse(NOTHING);
        if (changed.width() * changed.height() >= width * height) {
          paintWhole(diagram, palette, view, width, height, 0);
        } else if (changed.width() * changed.height() > 0) {
          patch(next, changed);
        }
      }
    }
  }

  private void paintWhole(
      Diagram diagram, Palette palette, View view, double width, double height, double margin) {
    setWidth(width + 2 * margin);
    setHeight(height + 2 * margin);
    relocate(-margin, -margin);
    View wider = view.panned(margin, margin);
    Picture next = Picture.of(diagram, palette, wider, wider.visible(getWidth(), getHeight()));
    painted = next;
    paint(wider.begin(this), next, new Box(0, 0, getWidth(), getHeight()));
  }

  /** The whole pixels of the canvas that strokes in an area can touch. */
  private Box pixelsOf(Box area, View view) {
    Point2D from = view.toScreen(new Position(area.x(), area.y()));
    Point2D to = view.toScreen(new Position(area.right(), area.bottom()));
    double left = Math.max(0, Math.floor(from.getX() - SPILL));
    double top = Math.max(0, Math.floor(from.getY() - SPILL));
    double right = Math.ceil(Math.min(getWidth(), to.getX() + SPILL));
    double bottom = Math.ceil(Math.min(getHeight(), to.getY() + SPILL));
    return new Box(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  private void patch(Picture picture, Box pixels) {
    GraphicsContext graphics = getGraphicsContext2D();
    graphics.save();
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    // JavaFX clips to whole pixels for nothing, and to any other shape through a mask.
    graphics.beginPath();
    graphics.rect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    graphics.clip();
    graphics.clearRect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    paint(graphics, picture, pixels);
    graphics.restore();
  }

  private static void paint(GraphicsContext graphics, Picture picture, Box pixels) {
    View view = picture.view();
    Box near = pixels.grown(SPILL);
    if (hasGrid(view)) {
      grid(graphics, picture, near);
    }
    view.apply(graphics);
    picture
        .strokes()
        .paint(
            new FxPainter(graphics),
            Box.of(
                List.of(view.toNet(near.x(), near.y()), view.toNet(near.right(), near.bottom()))));
  }

  private static boolean hasGrid(View view) {
    return view.zoom() >= 0.7;
  }

  private static void grid(GraphicsContext graphics, Picture picture, Box pixels) {
    View view = picture.view();
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    graphics.setFill(FxPainter.color(picture.palette().grid()));
    double step = GRID * view.zoom();
    for (double x = view.offsetX() % step; x < pixels.right(); x += step) {
      for (double y = view.offsetY() % step; y < pixels.bottom(); y += step) {
        if (x >= pixels.x() && y >= pixels.y()) {
          graphics.fillRect(Math.rint(x) - 1, Math.rint(y) - 1, 2, 2);
        }
      }
    }
  }
}
