package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The arrangement of the window: bars, tabs and docks. It remembers its size. */
final class WindowFrame {
  static final double LEAST_WIDTH = 640;
  static final double LEAST_HEIGHT = 400;

  // About what a window manager adds, which is known only once the window shows.
  private static final double BORDERS = 16;
  private static final double TITLE_BAR = 56;

  final CommandBars bars = new CommandBars();
  final TabPane tabs = new TabPane();
  final Label status = new Label();

  final HBox statusBar = new HBox(12, status);
  final Prompts prompts;
  final Scene scene;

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
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Rectangle2D room =
        stage.getStyle() == StageStyle.DECORATED
            ? new Rectangle2D(0, 0, screen.getWidth() - BORDERS, screen.getHeight() - TITLE_BAR)
            : screen;
    double width = Math.max(LEAST_WIDTH, settings.number("window.width", 1400));
    double height = Math.max(LEAST_HEIGHT, settings.number("window.height", 860));
    scene =
        new Scene(
            new StackPane(layers, prompts.scrim),
            Math.min(room.getWidth(), width),
            Math.min(room.getHeight(), height));
    stage.setScene(scene);
    boolean cramped = !room.equals(screen) && height > room.getHeight();
    stage.setMaximized(
        Boolean.parseBoolean(settings.text("window.maximized", String.valueOf(cramped))));
    CutText.explainIn(scene);
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          settings.set("window.maximized", stage.isMaximized());
          if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set("window.width", scene.getWidth());
            settings.set("window.height", scene.getHeight());
          }
        });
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
