package org.quipu.ui.canvas;

import java.util.Comparator;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.quipu.captions.Mark;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.net.Position;

/** How the net maps to the screen: a pixel is {@code zoom} times a position, plus the offset. */
public record View(double zoom, double offsetX, double offsetY) {
  /** From here on, names and captions can be read. */
  static final double READABLE_ZOOM = 0.7;

  private static final double LEAST_ZOOM = 0.01;
  private static final double MOST_ZOOM = 6;

  /** The view that shows an area in the middle of a screen, enlarged no further than a limit. */
  public static View fitting(Box area, double width, double height, double mostZoom) {
    double zoom =
        Math.min(
            mostZoom,
            Math.min(width / Math.max(1, area.width()), height / Math.max(1, area.height())));
    return new View(Math.max(LEAST_ZOOM, zoom), 0, 0).centredOn(area.centre(), width, height);
  }

  /**
   * The view that shows a page as it is drawn at that very zoom. Where the whole would be too small
   * to read, it shows the part in focus.
   */
  static View fitting(Diagram diagram, double width, double height, double mostZoom) {
    boolean part =
        diagram.style().focus() != null
            && fitting(diagram.bounds(), width, height, mostZoom).zoom < READABLE_ZOOM;
    double most = part ? 1 : mostZoom;
    Box area = diagram.bounds(fitting(diagram.bounds(1, part), width, height, most).zoom, part);
    // Captions come and names grow with the zoom, so what the second guess draws must fit too.
    area = area.union(diagram.bounds(fitting(area, width, height, most).zoom, part));
    return fitting(area, width, height, most);
  }

  /** The view that shows where a part begins, and as much of the rest as can be read. */
  static View ofStart(Diagram diagram, double width, double height) {
    View near = new View(READABLE_ZOOM, 0, 0);
    Box screen = near.visible(width, height);
    Box all = diagram.bounds().grown(40);
    Position start =
        diagram.nodes().stream()
            .min(
                Comparator.comparing(
                        (NodeShape shape) -> !shape.inscription().marks().contains(Mark.SOURCE))
                    .thenComparingDouble(shape -> shape.centre().x()))
            .map(NodeShape::centre)
            .orElse(all.centre());
    Box room = all.union(Box.around(all.centre(), screen.width(), screen.height()));
    return near.centredOn(
        Box.around(start, screen.width(), screen.height()).within(room).centre(), width, height);
  }

  public Position toNet(double x, double y) {
    return new Position((x - offsetX) / zoom, (y - offsetY) / zoom);
  }

  public Point2D toScreen(Position position) {
    return new Point2D(position.x() * zoom + offsetX, position.y() * zoom + offsetY);
  }

  public Box visible(double width, double height) {
    return new Box(-offsetX / zoom, -offsetY / zoom, width / zoom, height / zoom);
  }

  /** Offsets stay whole, so that a cached picture moves without being resampled. */
  public View panned(double dx, double dy) {
    return new View(zoom, Math.rint(offsetX + dx), Math.rint(offsetY + dy));
  }

  public View centredOn(Position centre, double width, double height) {
    Point2D now = toScreen(centre);
    return panned(width / 2 - now.getX(), height / 2 - now.getY());
  }

  /** Zooms so that what is under a pixel stays there. */
  public View zoomed(double factor, double x, double y) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    Position fixed = toNet(x, y);
    return new View(next, 0, 0).panned(x - fixed.x() * next, y - fixed.y() * next);
  }

  /** Wipes a canvas, and makes it paint in the net's coordinates. */
  public GraphicsContext begin(Canvas canvas) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    apply(graphics);
    return graphics;
  }

  void apply(GraphicsContext graphics) {
    graphics.setTransform(zoom, 0, 0, zoom, offsetX, offsetY);
  }
}
