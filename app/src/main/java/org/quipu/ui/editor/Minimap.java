package org.quipu.ui.editor;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Notation;
import org.quipu.net.Position;
import org.quipu.ui.canvas.FxPainter;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.View;

/** The whole page in small, while the canvas shows only a part. Dragging in it pans. */
final class Minimap extends Pane {
  private static final double WIDTH = 160;
  private static final double HEIGHT = 104;
  private static final double INSET = 8;

  private final NetCanvas canvas;
  private final Canvas picture = new Canvas(WIDTH, HEIGHT);
  private final Rectangle frame = new Rectangle();
  private final BooleanProperty needed = new SimpleBooleanProperty();
  private View view = new View(1, 0, 0);
  private boolean stale = true;

  Minimap(NetCanvas canvas, BooleanProperty wanted) {
    this.canvas = canvas;
    getStyleClass().add("floating");
    setAccessibleText("Minimap");
    setMinSize(WIDTH, HEIGHT);
    setMaxSize(WIDTH, HEIGHT);
    StackPane.setAlignment(this, Pos.TOP_RIGHT);
    StackPane.setMargin(this, new Insets(8));
    frame.getStyleClass().add("minimap-frame");
    frame.setManaged(false);
    getChildren().addAll(picture, frame);
    visibleProperty().bind(needed.and(wanted));
    setOnMousePressed(this::pan);
    setOnMouseDragged(this::pan);
    canvas
        .diagramProperty()
        .addListener(
            (diagram, before, now) -> {
              // A drag's previews are not worth a second painting.
              stale |= now.page().equals(canvas.document().page()) || canvas.showsExcerpt();
              update();
            });
    canvas
        .paletteProperty()
        .addListener(
            (palette, before, now) -> {
              stale = true;
              update();
            });
    canvas.viewProperty().addListener((mapping, before, now) -> update());
    canvas.layoutBoundsProperty().addListener((bounds, before, now) -> update());
    visibleProperty().addListener((visible, before, now) -> update());
  }

  private void update() {
    Diagram diagram = canvas.diagram();
    Box visible = canvas.visible();
    needed.set(
        !diagram.nodes().isEmpty() && !diagram.liesIn(visible.grown(30), canvas.view().zoom()));
    if (!isVisible()) {
      return;
    }
    if (stale) {
      stale = false;
      view =
          View.fitting(diagram.bounds(), WIDTH - 2 * INSET, HEIGHT - 2 * INSET, 0.15)
              .panned(INSET, INSET);
      new Notation(new FxPainter(view.begin(picture)), canvas.paletteProperty().get(), view.zoom())
          .paint(diagram, diagram.bounds());
    }
    Point2D corner = inside(new Position(visible.x(), visible.y()));
    Point2D opposite = inside(new Position(visible.right(), visible.bottom()));
    frame.setX(corner.getX());
    frame.setY(corner.getY());
    frame.setWidth(opposite.getX() - corner.getX());
    frame.setHeight(opposite.getY() - corner.getY());
  }

  private Point2D inside(Position position) {
    Point2D point = view.toScreen(position);
    return new Point2D(
        Math.max(3, Math.min(WIDTH - 3, point.getX())),
        Math.max(3, Math.min(HEIGHT - 3, point.getY())));
  }

  private void pan(MouseEvent event) {
    canvas.setView(
        canvas
            .view()
            .centredOn(
                view.toNet(event.getX(), event.getY()), canvas.getWidth(), canvas.getHeight()));
  }
}
