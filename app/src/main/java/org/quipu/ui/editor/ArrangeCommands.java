package org.quipu.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.quipu.drawing.AutoLayout;
import org.quipu.editing.Arcs;
import org.quipu.editing.Arrangement;
import org.quipu.editing.Arrangement.Line;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Command.Category;
import org.quipu.ui.shell.Workbench;

/** Aligning, distributing, snapping and automatic layout. */
final class ArrangeCommands {
  private final Editor editor;
  private final Workbench workbench;

  ArrangeCommands(Editor editor) {
    this.editor = editor;
    workbench = editor.workbench;
  }

  void install() {
    align("Align Left", Line.LEFT, MaterialDesignA.ALIGN_HORIZONTAL_LEFT);
    align("Align Centres", Line.CENTRE, MaterialDesignA.ALIGN_HORIZONTAL_CENTER);
    align("Align Right", Line.RIGHT, MaterialDesignA.ALIGN_HORIZONTAL_RIGHT);
    align("Align Top", Line.TOP, MaterialDesignA.ALIGN_VERTICAL_TOP);
    align("Align Middles", Line.MIDDLE, MaterialDesignA.ALIGN_VERTICAL_CENTER);
    align("Align Bottom", Line.BOTTOM, MaterialDesignA.ALIGN_VERTICAL_BOTTOM);
    workbench.add(
        arrange(
                "Distribute Horizontally",
                3,
                (page, ids) -> Arrangement.distribute(page, ids, true))
            .group("distribute")
            .icon(MaterialDesignD.DISTRIBUTE_HORIZONTAL_CENTER));
    workbench.add(
        arrange("Distribute Vertically", 3, (page, ids) -> Arrangement.distribute(page, ids, false))
            .group("distribute")
            .icon(MaterialDesignD.DISTRIBUTE_VERTICAL_CENTER));
    workbench.add(Command.toggle(Category.ARRANGE, "Snap to Grid", editor.snapping).group("grid"));
    workbench.add(arrange("Move onto Grid", 1, Arrangement::snap).group("grid"));
    workbench.add(
        arrange(
                "Straighten Arcs",
                1,
                (page, ids) -> Arcs.update(page, ids, arc -> arc.withBends(List.of())))
            .group("grid"));
    workbench.add(
        editor
            .command(Category.ARRANGE, "Lay Out Automatically", this::layOut)
            .group("layout")
            .key("Shortcut+L")
            .icon(MaterialDesignA.AUTO_FIX));
  }

  private void align(String title, Line line, Ikon icon) {
    workbench.add(
        arrange(title, 2, (page, ids) -> Arrangement.align(page, ids, line))
            .group("align")
            .icon(icon));
  }

  private Command arrange(String title, int least, BiFunction<Page, Set<String>, Page> change) {
    return editor
        .command(
            Category.ARRANGE,
            title,
            target ->
                target.document.editPage(
                    title, page -> change.apply(page, target.document.selection())))
        .enabledWhen(editor.selected(least));
  }

  private void layOut(CanvasEditor target) {
    Page page = target.document.page();
    workbench.status("Laying out…");
    Net whole = target.document.net();
    BackgroundTask.of(task -> AutoLayout.arranged(whole, page))
        .onSuccess(
            arranged -> {
              boolean current = target.document.page().equals(page);
              if (current) {
                target.document.editPage("Layout", old -> arranged);
                target.canvas.fit();
              }
              workbench.status(
                  current ? "" : "The net changed meanwhile, so the layout was dropped.");
            })
        .start(workbench.background());
  }
}
