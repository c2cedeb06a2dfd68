package org.quipu.ui.editor;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.editing.Addition;
import org.quipu.editing.Arcs;
import org.quipu.editing.Connections;
import org.quipu.editing.EditException;
import org.quipu.editing.Folding;
import org.quipu.editing.Fragment;
import org.quipu.editing.Lists;
import org.quipu.editing.Pages;
import org.quipu.editing.ProbePlacement;
import org.quipu.editing.Probes;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Command.Category;
import org.quipu.ui.shell.Workbench;

/** The tools, the ready-made parts, and the commands that change a net's structure. */
final class DrawCommands {
  private final Editor editor;
  private final Workbench workbench;

  DrawCommands(Editor editor) {
    this.editor = editor;
    workbench = editor.workbench;
  }

  static String title(Fragment fragment) {
    return "Insert " + fragment.title();
  }

  /** Adds the commands, and returns the palette. */
  ToolBar install() {
    ToolBar palette = new ToolBar();
    palette.setOrientation(Orientation.VERTICAL);
    palette.getStyleClass().add("palette");
    for (Tool tool : Tool.values()) {
      Command command =
          editor
              .command(
                  Category.DRAW,
                  tool.title,
                  target -> {
                    editor.tool.set(tool);
                    target.canvas.requestFocus();
                  })
              .group("tools")
              .key(tool.key)
              .icon(tool::icon)
              .checkedWhen(editor.tool.isEqualTo(tool));
      workbench.add(command);
      palette.getItems().add(command.button());
    }
    MenuButton parts = new MenuButton(null, new FontIcon(MaterialDesignP.PUZZLE_OUTLINE));
    parts.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "tool");
    parts.setPopupSide(Side.RIGHT);
    parts.setFocusTraversable(false);
    parts.setAccessibleText("Ready-made parts");
    parts.setTooltip(new Tooltip(parts.getAccessibleText()));
    for (Fragment fragment : Fragment.values()) {
      Command command =
          editor
              .command(
                  Category.DRAW,
                  title(fragment),
                  target -> {
                    Position at = target.target();
                    Editor.add(
                        target.document,
                        title(fragment),
                        (net, pageId) ->
                            fragment.addTo(net, pageId, at, target.document.selection()));
                    target.showSelection();
                  })
              .group("Ready-made Parts>");
      workbench.add(command);
      parts.getItems().add(command.menuItem());
    }
    parts.getItems().add(new StationCommands(editor).install().menuItem());
    palette.getItems().add(parts);
    installStructure();
    return palette;
  }

  private void installStructure() {
    workbench.add(onSelection("Connect Selected", 2, this::connect).group("arcs").key("C"));
    workbench.add(
        editor
            .command(Category.DRAW, "Select Next Arc", target -> target.neighbours.selectNextArc())
            .enabledWhen(editor.selected(1))
            .group("arcs")
            .key("E"));
    workbench.add(onSelection("Reverse Arcs", 1, DrawCommands::reverse).group("arcs"));
    workbench.add(onSelection("Measure Time Between", 2, DrawCommands::measure).group("arcs"));
    workbench.add(onSelection("Add Probe", 1, this::addProbe).group("arcs"));
    workbench.add(
        onSelection(
                "Make Subnet from Selection",
                1,
                document ->
                    Editor.add(
                        document,
                        "Make Subnet",
                        (net, pageId) -> Folding.fold(net, pageId, document.selection())))
            .group("subnets")
            .key("Shortcut+G"));
    workbench.add(
        onSelection(
                "Open Subnet",
                1,
                document ->
                    selectedPlaces(document).stream()
                        .filter(place -> Pages.inside(place).isPresent())
                        .findFirst()
                        .ifPresent(place -> document.showPage(place.id())))
            .group("subnets")
            .key("Shortcut+Down"));
    workbench.add(
        editor
            .command(
                Category.DRAW,
                "Leave Subnet",
                target -> target.document.reveal(target.document.pageId()))
            .group("subnets")
            .key("U")
            .enabledWhen(
                workbench
                    .documentProperty()
                    .flatMap(Document::pageIdProperty)
                    .map(id -> !id.equals(Pages.TOP))));
  }

  private Command onSelection(String title, int least, Consumer<Document> action) {
    return editor
        .command(Category.DRAW, title, target -> action.accept(target.document))
        .enabledWhen(editor.selected(least));
  }

  private static List<Node> selectedNodes(Document document) {
    return document.selection().stream()
        .flatMap(id -> Pages.node(document.page(), id).stream())
        .toList();
  }

  private static List<Place> selectedPlaces(Document document) {
    return selectedNodes(document).stream()
        .filter(Place.class::isInstance)
        .map(Place.class::cast)
        .toList();
  }

  /** Joins the nodes in the order in which they were selected, by inhibitor arcs with that tool. */
  private void connect(Document document) {
    List<Node> nodes = selectedNodes(document);
    document.edit(
        "Connect",
        net -> {
          Net joined = net;
          for (int i = 1; i < nodes.size(); i++) {
            joined =
                Connections.connect(
                        joined,
                        document.pageId(),
                        nodes.get(i - 1).id(),
                        nodes.get(i).id(),
                        editor.tool.get() == Tool.INHIBITOR)
                    .net();
          }
          return joined;
        });
  }

  private static void reverse(Document document) {
    document.editPage(
        "Reverse",
        page -> {
          Page changed = page;
          for (Arc arc : Lists.where(page.arcs(), arc -> document.selection().contains(arc.id()))) {
            boolean fromPlace = Pages.node(page, arc.sourceId()).orElse(null) instanceof Place;
            changed =
                Arcs.setRole(
                    changed, arc, fromPlace ? Incidence.Role.OUTPUT : Incidence.Role.INPUT);
          }
          return changed;
        });
  }

  private static void measure(Document document) {
    List<Place> places = selectedPlaces(document);
    if (places.size() != 2) {
      throw new EditException("Select the two places between which the time is to be measured.");
    }
    Addition probe = ProbePlacement.between(document.net(), places.get(0), places.get(1));
    document.edit("Measure Time Between", net -> probe.net());
    document.reveal(probe.id());
  }

  private void addProbe(Document document) {
    List<Place> places = selectedPlaces(document);
    if (places.isEmpty()) {
      throw new EditException(
          "Select the place where the probe starts, and then the one where it ends.");
    }
    Addition probe = Probes.add(document.net(), places.get(0), places.get(places.size() - 1));
    document.edit("Add Probe", net -> probe.net());
    document.reveal(probe.id());
  }
}
