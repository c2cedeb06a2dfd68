package org.quipu.ui.editor;

import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;

/** Makes every document's canvas editable. */
public final class EditorFeature implements Feature {
  @Override
  public void install(Workbench workbench) {
    Editor editor = new Editor(workbench);
    new EditCommands(editor).install();
    ToolBar palette = new DrawCommands(editor).install();
    new ArrangeCommands(editor).install();
    workbench
        .workspaces()
        .currentProperty()
        .subscribe(now -> Parts.show(palette, now == Workspace.MODEL));
    BooleanProperty minimap = workbench.settings().flag("minimap", true);
    workbench.add(Command.toggle(Command.Category.VIEW, "Minimap", minimap).group("look"));
    workbench.forEachDocument(
        tab ->
            tab.stack()
                .getChildren()
                .addAll(new Breadcrumbs(tab.document()), new Minimap(tab.canvas(), minimap)));
    // The one palette goes along to whichever document is in front.
    workbench
        .documentProperty()
        .addListener(
            (document, before, now) -> {
              if (palette.getParent() instanceof BorderPane frame) {
                frame.setLeft(null);
              }
              workbench.documentTab().ifPresent(tab -> tab.frame().setLeft(palette));
            });
  }
}
