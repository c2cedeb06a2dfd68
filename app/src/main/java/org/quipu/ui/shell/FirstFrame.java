package org.quipu.ui.shell;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Insets;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Palette;
import org.quipu.ui.canvas.FxPainter;
import org.quipu.ui.canvas.StillPicture;

/**
 * What the window shows while its controls are built: the first net with its name and description,
 * about where they will stay. It has no control and no style sheet, which take a second to start.
 */
public final class FirstFrame extends Region {
  /** What the bars and the side panel will take from the canvas. */
  private static final Insets AROUND = new Insets(98, 330, 55, 37);

  private static final double PADDING = 14;
  private static final int LONGEST_DESCRIPTION = 900;

  private final Palette palette;
  private final Text name;
  private final Text description;
  private final Text status;
  private final Group picture = new Group();
  private @Nullable Diagram diagram;
  private Dimension2D painted = new Dimension2D(0, 0);

  private FirstFrame(String title, Palette palette) {
    this.palette = palette;
    name = text(title, 18, palette.ink());
    description = text("", 12.5, palette.ink());
    description.setWrappingWidth(AROUND.getRight() - 2 * PADDING);
    status = text("Starting…", 12.5, palette.muted());
    getChildren().addAll(picture, name, description, status);
  }

  /** Shows a stage that has no scene yet. The net joins its name as soon as it has been read. */
  public static void show(Stage stage, Settings settings, FirstDocument first) {
    Appearance.loadFace("Regular");
    Palette palette = settings.isOn("dark", false) ? Palette.DARK : Palette.PRINT;
    FirstFrame frame = new FirstFrame(first.name, palette);
    Scene scene = WindowPlacement.sceneOf(stage, settings);
    scene.setFill(FxPainter.color(palette.background()));
    scene.setRoot(frame);
    stage.setTitle(Appearance.title(first.name));
    first.diagram.onSuccess(frame::draw);
    WindowPlacement.show(stage);
  }

  /** Does something long on the JavaFX thread, once what has changed so far is on the screen. */
  public static void whenSeen(Stage stage, Runnable action) {
    new AnimationTimer() {
      private int frames;

      @Override
      public void handle(long now) {
        // A frame with a change waits until the one before it has been rendered.
        stage.getScene().getRoot().setViewOrder(++frames);
        if (frames == 3) {
          stop();
          Platform.runLater(
              () -> {
                if (stage.isShowing()) {
                  action.run();
                }
              });
        }
      }
    }.start();
  }

  private static Text text(String words, double size, int colour) {
    Text text = new Text(words);
    text.setFont(Font.font("Inter", size));
    text.setFill(FxPainter.color(colour));
    return text;
  }

  private void draw(Diagram read) {
    diagram = read;
    String words = read.net().description();
    description.setText(words.length() > LONGEST_DESCRIPTION ? "" : words);
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    name.relocate(PADDING, AROUND.getTop() / 3);
    description.relocate(getWidth() - AROUND.getRight() + PADDING, AROUND.getTop() + PADDING);
    status.relocate(PADDING, getHeight() - 2 * PADDING);
    Dimension2D room =
        new Dimension2D(
            getWidth() - AROUND.getLeft() - AROUND.getRight(),
            getHeight() - AROUND.getTop() - AROUND.getBottom());
    if (diagram != null && !room.equals(painted)) {
      painted = room;
      picture
          .getChildren()
          .setAll(StillPicture.of(diagram, palette, room.getWidth(), room.getHeight()));
      picture.relocate(AROUND.getLeft(), AROUND.getTop());
    }
  }
}
