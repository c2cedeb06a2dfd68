package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Tab;
import javafx.scene.image.PixelReader;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.Palette;
import org.quipu.io.ModelFiles;
import org.quipu.ui.shell.FirstDocument;
import org.quipu.ui.shell.FirstFrame;
import org.quipu.ui.shell.OpenFiles;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.Workbench;

class StartTest extends WindowTest {
  private Path example(String name) throws IOException {
    return Files.copy(
        Path.of(System.getProperty("quipu.root"), "assets", "examples", name),
        folder.resolve(name));
  }

  @Test
  void theFirstFrameShowsTheNetWithoutAControl() throws IOException {
    Settings settings = new Settings(folder.resolve("settings"));
    settings.set("dark", true);
    FirstDocument first = FirstDocument.ofFile(example("web-shop.qpe"), settings);
    Stage stage = get(() -> new Stage(StageStyle.UNDECORATED));
    fx(() -> FirstFrame.show(stage, settings, first));
    Parent frame = get(() -> stage.getScene().getRoot());
    await(() -> frame.lookup("StaticLayer") != null);

    assertThat(get(() -> frame.lookupAll("*"))).noneMatch(Control.class::isInstance);
    assertThat(get(stage::getTitle)).startsWith("web-shop.qpe");
    PixelReader pixels = get(() -> stage.getScene().snapshot(null)).getPixelReader();
    assertThat(
            IntStream.range(0, 900 * 400)
                .map(at -> pixels.getArgb(at % 900, 150 + at / 900))
                .distinct()
                .boxed()
                .toList())
        .contains(Palette.DARK.background(), Palette.DARK.queueFill(), Palette.DARK.ink());
  }

  @Test
  void theFirstFramesDarkColoursAreTheStyleSheets() throws IOException {
    open(example("mm1.qpe"));
    command("Dark Theme");
    assertThat(get(() -> canvas().paletteProperty().get())).isEqualTo(Palette.DARK);
  }

  @Test
  void aFileThatWasReadAheadIsEditedAndSavedLikeAnyOther() throws IOException {
    Path front = example("mm1.qpe");
    startAsTheApplication(example("mmc.qpe"), front);

    assertThat(get(() -> workbench.documentTabs().stream().map(Tab::getText).toList()))
        .containsExactly("mmc.qpe", "mm1.qpe");
    fx(() -> document().edit("Describe", net -> net.withDescription("changed")));
    command("Save");
    assertThat(ModelFiles.open(front).net().description()).isEqualTo("changed");

    command("Close Tab");
    assertThat(get(open(front)::net).description()).isEqualTo("changed");
  }

  @Test
  void closingBeforeTheControlsShowKeepsTheListOfOpenFiles() throws IOException {
    Path file = example("mmc.qpe");
    open(file);
    command("Quit");
    Settings settings = new Settings(folder.resolve("settings"));
    fx(
        () -> {
          Stage stage = new Stage(StageStyle.UNDECORATED);
          FirstFrame.show(stage, settings, FirstDocument.ofFile(file, settings));
          new Workbench(stage, settings).install(List.of());
          stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
          assertThat(stage.isShowing()).isFalse();
        });
    assertThat(OpenFiles.front(new Settings(folder.resolve("settings")))).contains(file);
  }

  @Test
  void aDamagedFirstFileGetsTheUsualMessage() throws IOException {
    startAsTheApplication(Files.writeString(folder.resolve("cut.qpe"), "<net>\n<places>"));
    settle();
    assertThat(promptText()).contains("The file could not be opened", "cut.qpe");
  }
}
