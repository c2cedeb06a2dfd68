package org.quipu.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.quipu.editing.Fragment;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.shell.Workbench;

/** The context menu, which offers the commands that suit the selection. */
final class CanvasMenu {
  private static final String LINE = "-";

  private final Workbench workbench;
  private final NetCanvas canvas;
  private @Nullable ContextMenu menu;
  private Optional<Position> position = Optional.empty();

  CanvasMenu(Workbench workbench, NetCanvas canvas) {
    this.workbench = workbench;
    this.canvas = canvas;
  }

  void show(Position at) {
    hide();
    ContextMenu shown = new ContextMenu();
    for (String title : titles()) {
      shown
          .getItems()
          .add(
              title.equals(LINE)
                  ? new SeparatorMenuItem()
                  : workbench.command(title).contextItem());
    }
    position = Optional.of(at);
    shown.setOnHidden(
        event -> Platform.runLater(() -> position = position.filter(other -> !other.equals(at))));
    menu = shown;
    Point2D screen = canvas.localToScreen(canvas.view().toScreen(at));
    shown.show(canvas, screen.getX(), screen.getY());
  }

  void hide() {
    if (menu != null) {
      menu.hide();
      menu = null;
    }
  }

  /** Where the menu was opened, for the command that was chosen from it. */
  Optional<Position> takePosition() {
    Optional<Position> taken = position;
    position = Optional.empty();
    return taken;
  }

  private List<String> titles() {
    Set<String> selection = canvas.document().selection();
    List<String> titles = new ArrayList<>();
    if (selection.isEmpty()) {
      Stream.of(Fragment.values()).map(DrawCommands::title).forEach(titles::add);
      titles.addAll(
          List.of(
              StationCommands.ROW,
              LINE,
              "Paste",
              "Select All",
              LINE,
              "Lay Out Automatically",
              "Fit to Window"));
    } else if (selection.stream().allMatch(id -> canvas.diagram().arc(id).isPresent())) {
      titles.addAll(
          List.of(
              StationCommands.ROW,
              LINE,
              "Edit Numbers",
              "Reverse Arcs",
              "Straighten Arcs",
              LINE,
              "Delete"));
    } else {
      titles.add(StationCommands.ROW);
      if (selection.stream().anyMatch(id -> Pages.place(canvas.document().net(), id).isPresent())) {
        titles.addAll(StationCommands.FOR_PLACES);
      }
      titles.add(LINE);
      if (selection.size() > 1) {
        titles.addAll(
            List.of(
                "Align Middles",
                "Align Centres",
                "Distribute Horizontally",
                "Distribute Vertically",
                LINE,
                "Connect Selected",
                "Measure Time Between",
                "Make Subnet from Selection"));
      } else {
        titles.addAll(
            List.of("Rename", "Edit Numbers", "Add Slider…", "Follow a Flow, Colour or Place…"));
        canvas
            .diagram()
            .node(selection.iterator().next())
            .map(shape -> NodeKind.of(shape.node()))
            .ifPresent(
                kind ->
                    titles.addAll(
                        switch (kind) {
                          case SUBNET -> List.of("Open Subnet");
                          case IMMEDIATE, TIMED -> List.of("Show Incidences");
                          default -> List.of("Add Probe", "Make Subnet from Selection");
                        }));
      }
      titles.addAll(List.of("Show Properties", LINE, "Cut", "Copy", "Duplicate", "Delete"));
    }
    return titles;
  }
}
