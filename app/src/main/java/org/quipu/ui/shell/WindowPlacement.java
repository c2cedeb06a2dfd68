package org.quipu.ui.shell;

import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.WindowEvent;

/** Gives the window its size of last time, and remembers that size. */
final class WindowPlacement {
  private static final double LEAST_WIDTH = 640;
  private static final double LEAST_HEIGHT = 400;

  // About what a window manager adds, which is known only once the window shows.
  private static final double BORDERS = 16;
  private static final double TITLE_BAR = 56;

  private WindowPlacement() {}

  /** The scene of a stage, which is made empty if there is none yet. */
  static Scene sceneOf(Stage stage, Settings settings) {
    if (stage.getScene() != null) {
      return stage.getScene();
    }
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Rectangle2D room =
        stage.getStyle() == StageStyle.DECORATED
            ? new Rectangle2D(0, 0, screen.getWidth() - BORDERS, screen.getHeight() - TITLE_BAR)
            : screen;
    double width = Math.max(LEAST_WIDTH, settings.number("window.width", 1400));
    double height = Math.max(LEAST_HEIGHT, settings.number("window.height", 860));
    Scene scene =
        new Scene(
            new Group(), Math.min(room.getWidth(), width), Math.min(room.getHeight(), height));
    stage.setScene(scene);
    boolean cramped = !room.equals(screen) && height > room.getHeight();
    stage.setMaximized(settings.isOn("window.maximized", cramped));
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          settings.set("window.maximized", stage.isMaximized());
          if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set("window.width", scene.getWidth());
            settings.set("window.height", scene.getHeight());
          }
        });
    return scene;
  }

  /** Some window managers, such as Openbox, open a JavaFX window at its minimum size. */
  static void show(Stage stage) {
    if (!stage.isShowing()) {
      stage.setMinWidth(stage.getScene().getWidth());
      stage.setMinHeight(stage.getScene().getHeight());
      stage.show();
    }
  }

  /** For when the window manager has placed the window. */
  static void letShrink(Stage stage) {
    stage.setMinWidth(LEAST_WIDTH);
    stage.setMinHeight(LEAST_HEIGHT);
  }
}
