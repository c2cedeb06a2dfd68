package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The arrangement of the window: bars, tabs and docks. */
final class WindowFrame {

  final CommandBars bars = new CommandBars();
  final TabPane tabs = new TabPane();
  final Label status = new Label();

  final HBox statusBar = new HBox(12, status);
  final Prompts prompts;
  final Scene scene;
  final Parent root;

  final Workspaces workspaces;
  private final BorderPane window;
  private final StackPane layers;
  private final BorderPane middle = new BorderPane();
  private final BorderPane outer = new BorderPane(middle);

  WindowFrame(Stage stage, Settings settings) {
    workspaces = new Workspaces(settings);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
    tabs.getStyleClass().addAll(Styles.DENSE, "documents");
    tabs.setMinSize(0, 0);
    tabs.setAccessibleText("Open nets and results");
    Label empty =
        new Label("Start a net with File ▸ New, open one with File ▸ Open, or drop a file here.");
    empty.getStyleClass().add(Styles.TEXT_MUTED);
    empty.visibleProperty().bind(Bindings.isEmpty(tabs.getTabs()));
    middle.setCenter(new StackPane(tabs, empty));
    middle.setMinSize(0, 0);
    outer.setMinSize(0, 0);
    statusBar.getStyleClass().add("status-line");

    Parts.stretched(status);
    HBox tools = new HBox(bars.switcher, Parts.stretched(bars.toolBar));
    window = new BorderPane(outer, new VBox(bars.menuBar, tools), null, statusBar, null);
    layers = new StackPane(window);
    prompts = new Prompts(layers);
    root = new StackPane(layers, prompts.scrim);
    scene = WindowPlacement.sceneOf(stage, settings);
    CutText.explainIn(scene);
    ListKeys.enableIn(scene);
    Focus.showIn(scene);
    prompts.holdKeysIn(scene);
    Focus.letTabLeaveTextAreas(scene);
  }

  /** Puts a view in place of the whole window, whose shortcuts go on working; or takes it away. */
  void cover(@Nullable Node view) {
    layers.getChildren().remove(1, layers.getChildren().size());
    window.setVisible(view == null);
    if (view != null) {
      layers.getChildren().add(view);
    }
  }

  /** The docks belong to documents, so another kind of tab has the whole window. */
  void showDocks(boolean shown) {
    middle.setLeft(shown ? dock(Side.LEFT) : null);
    middle.setBottom(shown ? dock(Side.BOTTOM) : null);
    outer.setRight(shown ? dock(Side.RIGHT) : null);
  }

  private Dock dock(Side side) {
    return workspaces.dock(side);
  }
}
