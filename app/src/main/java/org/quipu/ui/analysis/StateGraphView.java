package org.quipu.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.states.Step;
import org.quipu.compile.CompiledNet;
import org.quipu.ui.shell.Buttons;

/**
 * A small reachability graph. Pointing at a marking shows its moves; clicking plays the way there.
 */
final class StateGraphView extends BorderPane {
  private static final double HEAD = 8;
  private static final double LEAST_FIT = 0.6;

  private final Pane drawing = new Pane();
  private final ScrollPane scroll = new ScrollPane(new StackPane(new Group(drawing)));
  private final Label caption = Views.remark("");
  private final String legend;

  StateGraphView(CompiledNet net, StateSpace.Picture picture, Consumer<List<Step>> replay) {
    GraphLayout layout = GraphLayout.of(net, picture);
    boolean timed =
        picture.markings().stream()
            .anyMatch(marking -> !marking.vanishing() && !marking.deadlock());
    legend =
        "Blue is the initial marking, red a deadlock"
            + (timed ? ", dashed a marking in which no time passes" : "")
            + ". Point at one to see its moves, or click it to play the way there.";
    List<Button> buttons = new ArrayList<>();
    for (StateSpace.Marking marking : picture.markings()) {
      Button button = button(marking, layout.markings().get(buttons.size()), timed);
      button.setText(
          layout.labelled()
              ? String.join("\n", GraphLayout.lines(marking))
              : Integer.toString(buttons.size()));
      button
          .getStyleClass()
          .addAll(
              buttons.isEmpty() ? "initial" : "later", layout.labelled() ? "written" : "numbered");
      button.setOnAction(event -> replay.accept(marking.path()));
      buttons.add(button);
    }
    layout.arrows().forEach(arrow -> draw(arrow, buttons.get(arrow.from()), layout.labelled()));
    drawing.getChildren().addAll(buttons);
    drawing.setPrefSize(layout.width(), layout.height());
    frame();
  }

  private Button button(StateSpace.Marking marking, GraphLayout.Box box, boolean timed) {
    Button button = new Button();
    button.setMnemonicParsing(false);
    button.setAccessibleText(marking.text());
    String kind = timed && marking.vanishing() ? "vanishing" : "tangible";
    button.getStyleClass().setAll("marking", marking.deadlock() ? "deadlock" : kind);
    button.setAlignment(Pos.CENTER);
    button.relocate(box.x(), box.y());
    button.setPrefSize(box.width(), box.height());
    whenPointedAt(button, pointed -> caption.setText(pointed ? marking.text() : legend));
    return button;
  }

  private static void whenPointedAt(Button button, Consumer<Boolean> action) {
    button.hoverProperty().addListener((hover, before, now) -> action.accept(now));
    button.focusVisibleProperty().addListener((focus, before, now) -> action.accept(now));
  }

  private void frame() {
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    scroll.setPannable(true);
    scroll
        .heightProperty()
        .addListener(
            (height, before, now) -> {
              if (before.doubleValue() == 0) {
                double fit =
                    Math.min(
                        (now.doubleValue() - 20) / drawing.getPrefHeight(),
                        (scroll.getWidth() - 20) / drawing.getPrefWidth());
                zoom(Math.max(LEAST_FIT, Math.min(1, fit)));
                scroll.setHvalue(0.5);
              }
            });
    caption.setText(legend);
    caption.setWrapText(false);
    HBox bar =
        new HBox(
            Buttons.icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE, "Smaller", () -> zoom(0.8)),
            Buttons.icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE, "Larger", () -> zoom(1.25)),
            caption);
    bar.getStyleClass().add("analysis-bar");
    getStyleClass().add("state-graph");
    setTop(bar);
    setCenter(scroll);
  }

  private void zoom(double factor) {
    drawing.setScaleX(Math.max(0.1, Math.min(3, drawing.getScaleX() * factor)));
    drawing.setScaleY(drawing.getScaleX());
  }

  private void draw(GraphLayout.Arrow arrow, Button source, boolean labelled) {
    List<Point2D> points = arrow.points();
    Polyline line =
        new Polyline(
            points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                .toArray());
    line.getStyleClass().add("move");
    Point2D tip = points.get(points.size() - 1);
    Point2D back = points.get(points.size() - 2).subtract(tip).normalize().multiply(HEAD);
    Point2D side = new Point2D(back.getY(), -back.getX()).multiply(0.4);
    Point2D left = tip.add(back).add(side);
    Point2D right = tip.add(back).subtract(side);
    Polygon head =
        new Polygon(tip.getX(), tip.getY(), left.getX(), left.getY(), right.getX(), right.getY());
    head.getStyleClass().add("move-head");
    Label label = new Label(arrow.steps());
    label.getStyleClass().add("move-label");
    label.relocate(arrow.label().getX(), arrow.label().getY());
    label.setVisible(labelled);
    Group whole = new Group(line, head, label);
    whole.setMouseTransparent(true);
    whole.setOpacity(labelled ? 1 : 0.4);
    drawing.getChildren().add(whole);
    whenPointedAt(
        source,
        pointed -> {
          whole.getStyleClass().setAll(pointed ? "pointed" : "resting");
          whole.setViewOrder(pointed ? -1 : 0);
          whole.setOpacity((pointed || labelled) ? 1 : 0.4);
          label.setVisible(pointed || labelled);
        });
  }
}
