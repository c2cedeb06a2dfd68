package org.quipu.ui.editor;

import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.input.KeyEvent;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Points;
import org.quipu.editing.Arcs;
import org.quipu.editing.Arrangement;
import org.quipu.ui.document.Document;

/** The keys that act only while the canvas has the focus. */
record CanvasKeys(Editor editor, CanvasEditor target) implements EventHandler<KeyEvent> {
  private static final double PAN_PIXELS = 60;

  @Override
  public void handle(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT -> arrow(event, -1, 0);
      case RIGHT -> arrow(event, 1, 0);
      case UP -> arrow(event, 0, -1);
      case DOWN -> arrow(event, 0, 1);
      case ENTER -> {
        if (event.isAltDown()) {
          return;
        }
        enter();
      }
      case BACK_SPACE -> editor.workbench.command("Delete").run();
      case CONTEXT_MENU -> target.showMenu(target.canvas.visible().centre());
      case ESCAPE -> {
        escape();
        return; // Others, such as a presentation, may end on it too.
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void enter() {
    if (editor.tool.get() == Tool.SELECT) {
      target.open(true);
    } else {
      target.left();
      target.addWithTool(target.target());
      target.showSelection();
    }
  }

  private void escape() {
    if (target.cancel()) {
      return;
    }
    if (editor.tool.get() == Tool.SELECT) {
      target.document.select(Set.of());
    }
    editor.tool.set(Tool.SELECT);
  }

  private void arrow(KeyEvent event, int dx, int dy) {
    Document document = target.document;
    // Many window managers keep Alt with Shift for themselves.
    if (event.isAltDown() || (event.isShortcutDown() && event.isShiftDown())) {
      target.neighbours.select(dx, dy, event.isShiftDown());
    } else if (document.selection().isEmpty()) {
      target.canvas.setView(target.canvas.view().panned(-dx * PAN_PIXELS, -dy * PAN_PIXELS));
    } else {
      double step = event.isShiftDown() ? 1 : Arrangement.GRID;
      ArcShape arc =
          document.selection().size() == 1
              ? target.canvas.diagram().arc(document.selection().iterator().next()).orElse(null)
              : null;
      if (arc == null) {
        document.editPage(
            "Move", page -> Arrangement.move(page, document.selection(), dx * step, dy * step));
      } else {
        bend(arc, dx * step, dy * step);
      }
    }
  }

  /** Moves the bends of an arc, which gets one in its middle if it has none. */
  private void bend(ArcShape shape, double dx, double dy) {
    target.document.editPage(
        "Bend",
        page ->
            Arcs.bend(
                page,
                shape.arc().id(),
                bends -> {
                  if (bends.isEmpty()) {
                    bends.add(editor.snapped(shape.box().centre(), true));
                  }
                  bends.replaceAll(bend -> Points.moved(bend, dx, dy));
                }));
  }
}
