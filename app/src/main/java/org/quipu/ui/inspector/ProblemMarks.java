package org.quipu.ui.inspector;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Surface;
import org.quipu.editing.Pages;
import org.quipu.editing.Queues;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.ui.canvas.Layer;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.canvas.PointerHandler;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.validation.Problem;

/** A badge on each node that has a problem, whose message shows while the pointer is over it. */
final class ProblemMarks implements Layer, PointerHandler {
  private static final double RADIUS = 7;

  private final DocumentTab tab;
  private final Label message = new Label();

  /** The worst problem of each element, or of anything in it. */
  private final Map<String, Problem> worst = new HashMap<>();

  ProblemMarks(DocumentTab tab) {
    this.tab = tab;
  }

  void install() {
    message.getStyleClass().addAll("floating", "problem-tip");
    message.setWrapText(true);
    message.setMaxWidth(420);
    message.setMouseTransparent(true);
    message.setVisible(false);
    StackPane.setAlignment(message, Pos.BOTTOM_LEFT);
    StackPane.setMargin(message, new Insets(8));
    tab.stack().getChildren().add(message);
    tab.canvas().addOverlay(this);
    tab.canvas().addPointerHandler(this);
    tab.document().problemsProperty().addListener((problems, before, now) -> update(now));
  }

  private void update(List<Problem> problems) {
    worst.clear();
    problems.forEach(problem -> worst.putIfAbsent(problem.elementId(), problem));
    for (Place place : Pages.places(tab.document().net()).toList()) {
      Stream<Node> inside =
          Pages.inside(place).stream().flatMap(Page::andNested).flatMap(Page::nodes);
      Stream.concat(Queues.idOf(place).stream(), inside.map(Node::id))
          .map(worst::get)
          .filter(Objects::nonNull)
          .min(Comparator.comparing(Problem::severity))
          .ifPresent(problem -> worst.putIfAbsent(place.id(), problem));
    }
    left();
    tab.canvas().repaintOverlays();
  }

  @Override
  public void paint(Surface surface) {
    worst.forEach(
        (id, problem) ->
            surface
                .diagram()
                .node(id)
                .filter(shape -> surface.visible().intersects(shape.box()))
                .ifPresent(
                    shape -> {
                      Position at =
                          new Position(
                              shape.box().right() + (shape.node() instanceof Place ? -3 : 4),
                              shape.box().y() + 2);
                      int colour =
                          problem.isError()
                              ? surface.palette().danger()
                              : surface.palette().warning();
                      surface
                          .painter()
                          .circle(
                              at,
                              Math.max(RADIUS, 3 / surface.zoom()),
                              Pen.stroke(surface.palette().background(), 1.5).filled(colour));
                      surface
                          .painter()
                          .text(
                              problem.isError() ? "!" : "?",
                              at,
                              11,
                              Rgb.WHITE,
                              Painter.Anchor.MIDDLE);
                    }));
  }

  @Override
  public boolean hovered(Pointer pointer) {
    Optional<Problem> problem = pointer.element().map(worst::get);
    message.setVisible(problem.isPresent());
    problem
        .filter(found -> !found.message().equals(message.getText()))
        .ifPresent(
            found -> {
              message.setText(found.message());
              message.setGraphic(ProblemsView.icon(found));
            });
    return false;
  }

  @Override
  public void left() {
    message.setVisible(false);
  }
}
