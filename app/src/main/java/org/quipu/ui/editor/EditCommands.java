package org.quipu.ui.editor;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.quipu.drawing.Points;
import org.quipu.editing.Arrangement;
import org.quipu.editing.Clip;
import org.quipu.editing.Elements;
import org.quipu.editing.Pages;
import org.quipu.editing.Stations;
import org.quipu.net.Position;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Command.Category;
import org.quipu.ui.shell.Workbench;

/** Undo, the clipboard, deleting and renaming. */
final class EditCommands {
  private static final Position BESIDE = new Position(40, 40);

  private final Editor editor;
  private final Workbench workbench;
  private final NetClipboard clipboard = new NetClipboard();

  /** What the status bar was told of the latest undo or redo, which the next edit outdates. */
  private String told = "";

  EditCommands(Editor editor) {
    this.editor = editor;
    workbench = editor.workbench;
  }

  void install() {
    workbench.whenNetChanges(document -> workbench.retractStatus(told));
    workbench.add(
        history("Undo", "Undid", Document::undoLabelProperty, Document::undo)
            .key("Shortcut+Z")
            .icon(MaterialDesignU.UNDO));
    Command redo =
        history("Redo", "Redid", Document::redoLabelProperty, Document::redo)
            .key("Shortcut+Y")
            .icon(MaterialDesignR.REDO);
    workbench.add(redo);
    workbench
        .stage()
        .getScene()
        .getAccelerators()
        .put(KeyCombination.valueOf("Shortcut+Shift+Z"), redo::run);
    workbench.add(
        onSelection(
                "Cut",
                target -> {
                  copy(target.document);
                  delete(target.document, "Cut");
                })
            .key("Shortcut+X")
            .icon(MaterialDesignC.CONTENT_CUT));
    workbench.add(
        onSelection("Copy", target -> copy(target.document))
            .key("Shortcut+C")
            .icon(MaterialDesignC.CONTENT_COPY));
    workbench.add(
        editor
            .command(Category.EDIT, "Paste", this::paste)
            .group("clipboard")
            .key("Shortcut+V")
            .icon(MaterialDesignC.CONTENT_PASTE));
    workbench.add(
        onSelection(
                "Duplicate",
                target ->
                    Editor.add(
                        target.document,
                        "Duplicate",
                        (net, pageId) ->
                            clip(target.document).pasteInto(net, pageId, BESIDE, true)))
            .key("Shortcut+D"));
    workbench.add(
        onSelection("Delete", target -> delete(target.document, "Delete"))
            .key("Delete")
            .icon(MaterialDesignT.TRASH_CAN_OUTLINE));
    workbench.add(onSelection("Rename", CanvasEditor::rename).group("find").key("F2"));
    workbench.add(
        editor
            .command(
                Category.EDIT,
                "Select All",
                target -> target.document.select(Pages.elementIds(target.document.page()).toList()))
            .group("find")
            .key("Shortcut+A"));
    workbench.add(
        editor
            .command(Category.EDIT, "Find…", target -> new Finder(workbench, target.canvas).show())
            .group("find")
            .key("Shortcut+F")
            .icon(MaterialDesignM.MAGNIFY));
  }

  private Command history(
      String title,
      String done,
      Function<Document, ReadOnlyStringProperty> label,
      Consumer<Document> step) {
    return editor
        .command(
            Category.EDIT,
            title,
            target -> {
              String message = done + ": " + label.apply(target.document).get();
              step.accept(target.document);
              told = message;
              workbench.status(message);
            })
        .group("history")
        .onToolBar()
        .enabledWhen(workbench.documentProperty().flatMap(label).map(text -> !text.isEmpty()));
  }

  private Command onSelection(String title, Consumer<CanvasEditor> action) {
    return editor
        .command(Category.EDIT, title, action)
        .group("clipboard")
        .enabledWhen(editor.selected(1));
  }

  private static Clip clip(Document document) {
    return Clip.of(document.net(), document.page(), document.selection());
  }

  private void copy(Document document) {
    Clip clip = clip(document);
    if (!clip.isEmpty()) {
      clipboard.put(clip, document);
    }
  }

  private static void delete(Document document, String label) {
    document.edit(label, net -> Elements.delete(net, document.pageId(), document.selection()));
  }

  private void paste(CanvasEditor target) {
    NetClipboard.Content content = clipboard.contentFor(target.document).orElse(null);
    String text = NetClipboard.text();
    if (content == null && Stations.isList(text)) {
      StationCommands.addRow(target, target.target(), text);
      return;
    }
    if (content == null) {
      workbench.status("There is no part of a net on the clipboard.");
      return;
    }
    Clip clip = content.clip();
    Position from = editor.snapped(Arrangement.extent(clip.part()).orElseThrow().centre(), false);
    Position to = target.target();
    Position offset =
        Points.distance(from, to) < BESIDE.x()
            ? BESIDE
            : new Position(to.x() - from.x(), to.y() - from.y());
    boolean first = target.canvas.diagram().nodes().isEmpty();
    Editor.add(
        target.document,
        "Paste",
        (net, pageId) -> clip.pasteInto(net, pageId, offset, content.home()));
    if (first) {
      target.canvas.fit();
    } else {
      target.document.selection().stream().findFirst().ifPresent(target.canvas::scrollTo);
    }
  }
}
