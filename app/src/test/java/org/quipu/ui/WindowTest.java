package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.FilePicker;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.Workbench;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Gives each test a fresh window of 1280 by 720 with every feature, and a robot to work it. */
public abstract class WindowTest {
  private static final int PATIENCE_SECONDS = 60;

  protected final FxRobot robot = new FxRobot();

  /** What the file dialogs will answer, in order. With nothing left they are cancelled. */
  protected final Deque<Path> pickedFiles = new ArrayDeque<>();

  @TempDir protected Path folder;
  protected Workbench workbench;

  @BeforeEach
  protected void openWindow() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    fx(
        () -> {
          Platform.setImplicitExit(false);
          Stage stage = new Stage(StageStyle.UNDECORATED);
          stage.setX(0);
          stage.setY(0);
          workbench =
              new Workbench(stage, new Settings(folder.resolve("settings")), new ScriptedPicker());
          workbench.start(Features.all());
        });
  }

  @AfterEach
  protected void closeWindow() throws Throwable {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    fx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    WaitForAsyncUtils.checkException();
  }

  /** Replaces the window with one that starts as the application's does, and waits for it. */
  protected void startAsTheApplication(Path... files) {
    AtomicReference<Workbench> revealed = new AtomicReference<>();
    Start start =
        new Start(new Settings(folder.resolve("settings")), List.of(files), revealed::set);
    fx(() -> start.show(new Stage(StageStyle.UNDECORATED)));
    await(() -> revealed.get() != null);
    workbench = revealed.get();
  }

  /** Runs on the JavaFX thread and waits. */
  protected static void fx(Runnable action) {
    get(Executors.callable(action));
  }

  /** Computes on the JavaFX thread and waits. */
  protected static <T> T get(Callable<T> query) {
    FutureTask<T> task = new FutureTask<>(query);
    if (Platform.isFxApplicationThread()) {
      task.run();
    } else {
      Platform.runLater(task);
    }
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException failure) {
      throw new AssertionError(failure);
    }
  }

  /** Waits until a condition, which is tested on the JavaFX thread, holds. */
  protected static void await(Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!get(condition)) {
      assertThat(System.nanoTime()).as("the condition holds in time").isLessThan(deadline);
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Waits until what has changed is laid out and painted. */
  protected static void settle() {
    AtomicInteger frames = new AtomicInteger();
    fx(
        () ->
            new AnimationTimer() {
              @Override
              public void handle(long now) {
                if (frames.incrementAndGet() == 3) {
                  stop();
                }
              }
            }.start());
    await(() -> frames.get() >= 3);
  }

  /** A file under the shared models. The test is skipped if they are missing. */
  protected static Path sharedModel(String name) {
    Path file = Path.of(System.getProperty("quipu.shared", "missing"), "models", name);
    Assumptions.assumeTrue(Files.exists(file), "needs " + file);
    return file;
  }

  protected Document open(Path file) {
    fx(() -> workbench.files().open(file));
    settle();
    return document();
  }

  protected Document open(Net net) {
    fx(() -> workbench.open(new Document("test", AutoLayout.completed(net))));
    settle();
    return document();
  }

  protected void command(String title) {
    fx(
        () -> {
          assertThat(workbench.command(title).isEnabled()).as(title + " is enabled").isTrue();
          workbench.command(title).run();
        });
    settle();
  }

  protected Document document() {
    return get(() -> workbench.document().orElseThrow());
  }

  protected Net net() {
    return get(document()::net);
  }

  protected NetCanvas canvas() {
    return get(() -> workbench.documentTab().orElseThrow().canvas());
  }

  /** Where a point of the net is on the screen, for the robot. */
  protected Point2D onScreen(Position position) {
    NetCanvas canvas = canvas();
    return get(() -> canvas.localToScreen(canvas.view().toScreen(position)));
  }

  protected Point2D onScreen(String nodeName) {
    Page page = get(document()::page);
    return onScreen(
        page.nodes()
            .filter(node -> node.name().equals(nodeName))
            .findFirst()
            .orElseThrow()
            .position());
  }

  /** The visible control whose accessible text this is, once there is one. */
  protected Node control(String accessibleText) {
    Callable<Optional<Node>> search =
        () ->
            robot
                .lookup(
                    (Node node) -> accessibleText.equals(node.getAccessibleText()) && isShown(node))
                .tryQuery();
    await(() -> search.call().isPresent());
    return get(search).orElseThrow();
  }

  private static boolean isShown(Node node) {
    return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
  }

  /** The texts of the prompt that is showing. */
  protected String promptText() {
    return get(
        () ->
            workbench.stage().getScene().getRoot().lookupAll(".prompt .label").stream()
                .map(label -> ((Label) label).getText())
                .sorted()
                .collect(Collectors.joining("\n")));
  }

  /** Saves a picture of the window as PNG. */
  protected void screenshot(Path file) throws IOException {
    settle();
    WritableImage shot = get(() -> workbench.stage().getScene().snapshot(null));
    int width = (int) shot.getWidth();
    int height = (int) shot.getHeight();
    int[] pixels = new int[width * height];
    shot.getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    ImageIO.write(image, "png", file.toFile());
  }

  private final class ScriptedPicker implements FilePicker {
    @Override
    public List<Path> toOpen(String title, String... extensions) {
      return Stream.ofNullable(pickedFiles.poll()).toList();
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
      return Optional.ofNullable(pickedFiles.poll());
    }
  }
}
