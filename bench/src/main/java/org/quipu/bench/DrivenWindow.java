package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.quipu.ui.Features;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.Workbench;

/**
 * The real window under software rendering, with throwaway settings, worked from another thread.
 */
final class DrivenWindow implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  final Workbench workbench;
  private final Logger log = Logger.getLogger("javafx");
  private final Path home = Files.createTempDirectory("quipu-window");

  /** Opens on the display if asked to and there is one, and otherwise in memory. */
  DrivenWindow(int width, int height, boolean onDisplay) throws IOException {
    log.setLevel(Level.SEVERE);
    System.setProperty("prism.order", "sw");
    if (!onDisplay || System.getenv("DISPLAY") == null) {
      System.setProperty("glass.platform", "Monocle");
      System.setProperty("monocle.platform", "Headless");
      System.setProperty("headless.geometry", width + "x" + height + "-32");
    }
    Platform.startup(() -> {});
    Settings settings = new Settings(home);
    settings.set("window.width", width);
    settings.set("window.height", height);
    workbench =
        get(
            () -> {
              Workbench opened = new Workbench(new Stage(StageStyle.UNDECORATED), settings);
              opened.start(Features.all());
              return opened;
            });
  }

  static <T> T get(Supplier<T> query) {
    return CompletableFuture.supplyAsync(query, Platform::runLater)
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  static void fx(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  /** Calls back with the number of each frame, from 0, for as long as it returns true. */
  static void eachFrame(IntPredicate frame) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    fx(
        () ->
            new AnimationTimer() {
              private int number;

              @Override
              public void handle(long now) {
                if (!frame.test(number++)) {
                  stop();
                  done.complete(true);
                }
              }
            }.start());
    done.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Waits until what has changed is on screen. */
  static void settle() {
    eachFrame(number -> number < 4);
  }

  void command(String title) {
    fx(() -> workbench.command(title).run());
  }

  NetCanvas canvas() {
    return get(() -> workbench.documentTab().orElseThrow().canvas());
  }

  RunModel runModel() {
    return get(() -> LiveView.of(workbench).front().orElseThrow().model());
  }

  /** Closes the document in front without a question. */
  void discard() {
    fx(
        () -> {
          DocumentTab tab = workbench.documentTab().orElseThrow();
          while (!tab.document().undoLabelProperty().get().isEmpty()) {
            tab.document().undo();
          }
          workbench.close(tab);
          // The question about runs that took time.
          if (workbench.stage().getScene().lookup(".prompt .first-focus") instanceof Button yes) {
            yes.fire();
          }
        });
  }

  @Override
  public void close() throws IOException {
    fx(() -> workbench.stage().hide());
    Platform.exit();
    Processes.deleteFolder(home);
  }
}
