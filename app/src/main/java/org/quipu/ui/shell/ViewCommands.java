package org.quipu.ui.shell;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.shell.Command.Category;

/** Workspaces, zoom, theme, moving between tabs, and the search over all commands. */
public final class ViewCommands implements Feature {
  private static final double ZOOM_STEP = 1.25;

  @Override
  public void install(Workbench workbench) {
    addWorkspaces(workbench);
    workbench.add(
        zoom(workbench, "Zoom Out", canvas -> canvas.zoom(1 / ZOOM_STEP))
            .key("Shortcut+Minus")
            .icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE));
    workbench.add(
        zoom(workbench, "Zoom In", canvas -> canvas.zoom(ZOOM_STEP))
            .key("Shortcut+Equals")
            .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE));
    workbench.add(
        zoom(workbench, "Actual Size", canvas -> canvas.zoom(1 / canvas.view().zoom()))
            .key("Shortcut+1"));
    workbench.add(
        zoom(workbench, "Fit to Window", NetCanvas::fit)
            .key("Shortcut+0")
            .icon(MaterialDesignF.FIT_TO_SCREEN_OUTLINE));
    workbench.add(
        Command.toggle(Category.VIEW, "Dark Theme", workbench.darkProperty())
            .group("look")
            .key("Shortcut+Shift+D"));
    workbench.add(
        new Command(Category.VIEW, "Next Tab", () -> turn(workbench, 1))
            .group("tabs")
            .key("Shortcut+Page Down"));
    workbench.add(
        new Command(Category.VIEW, "Previous Tab", () -> turn(workbench, -1))
            .group("tabs")
            .key("Shortcut+Page Up"));
    workbench.add(
        new Command(Category.VIEW, "Go to Canvas", workbench::focusCanvas)
            .group("tabs")
            .key("Shortcut+E")
            .enabledWhen(workbench.hasDocument()));
    workbench.add(
        new Command(
                Category.VIEW,
                "Go to Panel",
                workbench.frame().workspaces.dock(Side.BOTTOM)::focusTitle)
            .group("tabs")
            .key("Shortcut+J")
            .enabledWhen(workbench.hasDocument()));
    workbench.add(
        new Command(Category.HELP, "Find Command…", () -> search(workbench))
            .key("Shortcut+K")
            .icon(MaterialDesignK.KEYBOARD_OUTLINE));
    Map<KeyCombination, Runnable> keys = workbench.frame().scene.getAccelerators();
    for (String plus : List.of("Shortcut+Plus", "Shortcut+Add", "Shortcut+Shift+Equals")) {
      keys.put(KeyCombination.valueOf(plus), workbench.command("Zoom In")::run);
    }
    workbench.forEachDocument(tab -> tab.stack().getChildren().add(zoomBar(tab.canvas())));
  }

  private static void addWorkspaces(Workbench workbench) {
    HBox switcher = workbench.frame().bars.switcher;
    switcher.getStyleClass().add("workspaces");
    switcher.setMinWidth(Region.USE_PREF_SIZE);
    Workspaces workspaces = workbench.workspaces();
    for (Workspace each : Workspace.values()) {
      Command command =
          new Command(Category.VIEW, each.title() + " Workspace", () -> workspaces.enter(each))
              .group("workspaces")
              .key("Shortcut+Shift+" + each.letter)
              .checkedWhen(workspaces.currentProperty().isEqualTo(each))
              .enabledWhen(workbench.hasDocument());
      workbench.add(command);
      ButtonBase button = command.button();
      button.setText(each.title());
      button.getStyleClass().setAll("workspace");
      button.getTooltip().setText(each.purpose + "  (" + command.keyText() + ")");
      button.setFocusTraversable(true);
      switcher.getChildren().add(button);
    }
  }

  private static Command zoom(Workbench workbench, String title, Consumer<NetCanvas> action) {
    return new Command(
            Category.VIEW,
            title,
            () -> workbench.documentTab().map(DocumentTab::canvas).ifPresent(action))
        .group("zoom")
        .enabledWhen(workbench.hasDocument());
  }

  private static HBox zoomBar(NetCanvas canvas) {
    Label percent = new Label();
    percent
        .textProperty()
        .bind(canvas.viewProperty().map(view -> Math.round(view.zoom() * 100) + "%"));
    percent.setPrefWidth(40);
    percent.setAlignment(Pos.CENTER);
    HBox bar =
        new HBox(
            Buttons.icon(MaterialDesignM.MINUS, "Zoom out", () -> canvas.zoom(1 / ZOOM_STEP)),
            percent,
            Buttons.icon(MaterialDesignP.PLUS, "Zoom in", () -> canvas.zoom(ZOOM_STEP)),
            Buttons.icon(MaterialDesignF.FIT_TO_SCREEN_OUTLINE, "Fit to window", canvas::fit));
    bar.getChildren().forEach(child -> child.setFocusTraversable(false));
    bar.getStyleClass().addAll("floating", "zoom-bar");
    bar.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    StackPane.setAlignment(bar, Pos.BOTTOM_RIGHT);
    StackPane.setMargin(bar, new Insets(8));
    return bar;
  }

  private static void turn(Workbench workbench, int step) {
    TabPane tabs = workbench.frame().tabs;
    if (!tabs.getTabs().isEmpty()) {
      tabs.getSelectionModel()
          .select(
              Math.floorMod(
                  tabs.getSelectionModel().getSelectedIndex() + step, tabs.getTabs().size()));
    }
  }

  private static void search(Workbench workbench) {
    List<QuickPick.Entry> entries =
        workbench.commands().stream()
            .filter(Command::isEnabled)
            .map(command -> new QuickPick.Entry(command.title(), command.keyText(), command::run))
            .toList();
    new QuickPick(workbench.prompts(), "Find a command", entries).show();
  }
}
