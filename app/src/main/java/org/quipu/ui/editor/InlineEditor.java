package org.quipu.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.NoteShape;
import org.quipu.editing.Elements;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.TextEditor;
import org.quipu.ui.inspector.ArcForm;
import org.quipu.ui.shell.DocumentTab;

/** A text field on the canvas itself, for a node's name, an arc's count or a note. */
final class InlineEditor {
  private final DocumentTab tab;
  private final NetCanvas canvas;
  private final Document document;
  private Runnable finish = () -> {};

  InlineEditor(DocumentTab tab) {
    this.tab = tab;
    canvas = tab.canvas();
    document = tab.document();
    canvas.viewProperty().addListener((view, before, now) -> finish.run());
  }

  void edit(String id) {
    finish.run();
    canvas.scrollTo(id);
    Diagram diagram = canvas.diagram();
    Fields fields = new Fields(document);
    String pageId = document.pageId();
    NodeShape node = diagram.node(id).orElse(null);
    if (node != null) {
      Field.Text field =
          fields.name(node.node().name(), (net, name) -> Elements.rename(net, pageId, id, name));
      Position at = diagram.nameBox(node, canvas.view().zoom()).centre();
      show(field, at, Math.max(130, node.labelBox(1).width() + 40), 26);
    }
    diagram
        .arc(id)
        .ifPresent(
            shape -> show(ArcForm.count(fields, List.of(shape.arc())), shape.pointAt(0.5), 80, 26));
    NoteShape note = diagram.note(id).orElse(null);
    if (note != null) {
      BiFunction<Net, String, Net> edit =
          (net, text) ->
              Pages.update(net, pageId, page -> Elements.setText(page, Set.of(id), text));
      Field.Text field = fields.lines("Text", note.note().text(), edit);
      show(field, note.box().centre(), 320, Math.max(90, note.box().height() + 20));
    }
  }

  private void show(Field.Text field, Position centre, double width, double height) {
    TextEditor editor = new TextEditor(field);
    TextInputControl control = editor.node();
    control.setManaged(false);
    Point2D at = canvas.view().toScreen(centre);
    control.resizeRelocate(
        Math.max(0, Math.min(canvas.getWidth() - width, at.getX() - width / 2)),
        Math.max(0, Math.min(canvas.getHeight() - height, at.getY() - height / 2)),
        width,
        height);
    if (control instanceof TextField line) {
      line.setAlignment(Pos.CENTER);
    }
    tab.stack().getChildren().add(control);
    control.applyCss();
    control.requestFocus();
    control.selectAll();
    finish =
        () -> {
          finish = () -> {};
          if (control.isFocused()) {
            canvas.requestFocus();
          }
          tab.stack().getChildren().remove(control);
        };
    editor.whenDone(() -> finish.run());
  }
}
