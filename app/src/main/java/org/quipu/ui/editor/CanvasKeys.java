package org.quipu.ui.editor;

import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.input.KeyEvent;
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
      case ENTER -> enter();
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
    if (document.selection().isEmpty()) {
      target.canvas.setView(target.canvas.view().panned(-dx * PAN_PIXELS, -dy * PAN_PIXELS));
    } else {
      double step = event.isShiftDown() ? 1 : Arrangement.GRID;
      document.editPage(
          "Move", page -> Arrangement.move(page, document.selection(), dx * step, dy * step));
    }
  }
}
