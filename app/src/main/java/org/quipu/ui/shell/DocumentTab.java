package org.quipu.ui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;

/** The tab of a document: its canvas, in a frame whose edges features may fill. */
public final class DocumentTab extends Tab {
  private final NetCanvas canvas;
  private final StackPane stack;
  private final BorderPane frame;
  private final VBox bars = new VBox();
  private final List<Runnable> closeActions = new ArrayList<>();

  /** Where the work on this document stood when it was last in front. */
  Workspace workspace = Workspace.MODEL;

  DocumentTab(Document document) {
    canvas = new NetCanvas(document);
    stack = new StackPane(canvas);
    stack.setMinSize(0, 0);
    frame = new BorderPane(stack);
    frame.setTop(bars);
    setContent(frame);
    textProperty()
        .bind(
            Bindings.when(document.modifiedProperty())
                .then("• ")
                .otherwise("")
                .concat(document.nameProperty()));
  }

  public Document document() {
    return canvas.document();
  }

  public NetCanvas canvas() {
    return canvas;
  }

  /** Holds the canvas. Controls added to it float over the drawing. */
  public StackPane stack() {
    return stack;
  }

  /** Holds the stack in its centre. */
  public BorderPane frame() {
    return frame;
  }

  /** The strips above the canvas. */
  public List<Node> bars() {
    return bars.getChildren();
  }

  /** Adds something to do when the tab or the window closes. */
  public void whenClosed(Runnable action) {
    closeActions.add(action);
  }

  void dispose() {
    closeActions.forEach(Runnable::run);
    closeActions.clear();
  }
}
