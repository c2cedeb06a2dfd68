package org.quipu.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.quipu.editing.Addition;
import org.quipu.editing.Blank;
import org.quipu.editing.Connections;
import org.quipu.editing.Elements;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.results.Results;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.run.RunModel;

/** Adds to a window the moves of somebody who draws: all are real mouse and key events. */
abstract class EditorTest extends WindowTest {
  protected void keys(KeyCode... together) {
    robot.push(together);
    settle();
  }

  protected void drag(Point2D from, Point2D to) {
    robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
    settle();
  }

  protected void click(Point2D point) {
    robot.clickOn(point);
    settle();
  }

  protected void click(String accessibleText) {
    click(centre(control(accessibleText)));
  }

  protected void showPanel(String title) {
    click(
        centre(
            get(
                () ->
                    robot
                        .lookup(".dock-tab")
                        .match((ToggleButton tab) -> tab.getText().startsWith(title))
                        .query())));
  }

  protected static Point2D centre(javafx.scene.Node node) {
    Bounds bounds = get(() -> node.localToScreen(node.getLayoutBounds()));
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }

  /** Replaces the text of the field that has the focus. */
  protected void enter(String text) {
    robot.push(KeyCode.SHORTCUT, KeyCode.A).write(text);
    keys(KeyCode.ENTER);
  }

  protected void fill(String label, String text) {
    robot.clickOn(centre(control(label)));
    enter(text);
  }

  protected void choose(String label, String option) {
    click(label);
    click(
        centre(
            get(
                () ->
                    robot
                        .lookup(".combo-box-popup .list-view .list-cell")
                        .match(
                            (ListCell<?> cell) -> option.equals(cell.getText()) && cell.isVisible())
                        .query())));
  }

  /** Presses F5, with the seed 1, and waits for the results. */
  protected Results runToTheEnd() {
    RunModel run = get(() -> LiveView.of(workbench).front().orElseThrow().model());
    fx(() -> run.settings().seed.set("1"));
    keys(KeyCode.F5);
    await(() -> run.results().isPresent());
    return get(run::results).orElseThrow();
  }

  protected Place place(String name) {
    return Pages.places(net()).filter(place -> place.name().equals(name)).findFirst().orElseThrow();
  }

  protected List<String> selectedNames() {
    Document document = document();
    return get(
        () ->
            document
                .page()
                .nodes()
                .filter(node -> document.selection().contains(node.id()))
                .map(Node::name)
                .toList());
  }

  /** Two queueing places, A and B, in a cycle. */
  protected static Net cycle() {
    Net net = Blank.net();
    List<String> ids = new ArrayList<>();
    for (String name : List.of("A", "B")) {
      Addition added =
          Elements.add(
              net, Pages.TOP, NodeKind.QUEUEING_PLACE, new Position(100 + 300 * ids.size(), 100));
      net = Elements.rename(added.net(), Pages.TOP, added.id(), name);
      ids.add(added.id());
    }
    net = Connections.connect(net, Pages.TOP, ids.get(0), ids.get(1), false).net();
    return Connections.connect(net, Pages.TOP, ids.get(1), ids.get(0), false).net();
  }
}
