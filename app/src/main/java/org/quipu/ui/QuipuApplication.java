package org.quipu.ui;

import java.io.File;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.stage.Stage;

/** The JavaFX application. */
public final class QuipuApplication extends Application {
  /**
   * Carries the start across JavaFX, which makes the application itself and passes it only strings.
   */
  private static final Queue<Start> HANDED_OVER = new ConcurrentLinkedQueue<>();

  static void launchWith(Start begun) {
    HANDED_OVER.add(begun);
    // Loading OpenGL, only to find that it is emulated, would take a sixth of a second.
    if (System.getProperty("prism.order") == null && isLinuxWithoutGraphicsCard()) {
      System.setProperty("prism.order", "sw");
    }
    // JavaFX warns that it is on the class path, where it works as well as on the module path.
    Logger log = Logger.getLogger("javafx");
    log.setLevel(Level.SEVERE);
    launch(QuipuApplication.class);
    log.setLevel(null);
  }

  private static boolean isLinuxWithoutGraphicsCard() {
    return System.getProperty("os.name", "").equals("Linux")
        && Stream.of("/dev/dri", "/dev/nvidiactl", "/dev/dxg")
            .noneMatch(device -> new File(device).exists());
  }

  @Override
  public void start(Stage stage) {
    HANDED_OVER.remove().show(stage);
  }
}
