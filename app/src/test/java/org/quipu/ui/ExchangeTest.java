package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.quipu.io.ModelFiles;
import org.quipu.validation.Validator;

/** What comes from other windows and programs. */
class ExchangeTest extends EditorTest {
  private static void putOnClipboard(String text) {
    fx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
  }

  @Test
  void whatOneWindowCopiesAnotherPastes() throws TimeoutException {
    open(cycle());
    command("Select All");
    command("Copy");
    fx(() -> workbench.stage().hide());

    openWindow();
    command("New");
    keys(KeyCode.SHORTCUT, KeyCode.V);

    assertThat(selectedNames()).containsExactly("A", "B", "t1", "t2");
    assertThat(net().queues()).hasSize(2);
    assertThat(net().page().arcs()).hasSize(4);
    assertThat(Validator.check(net())).isEmpty();
  }

  @Test
  void otherTextOnTheClipboardChangesNothing() {
    open(cycle());
    command("Select All");
    command("Copy");
    for (String text : List.of("a shopping list", "<net><places>", "<net/>", "")) {
      putOnClipboard(text);
      command("Paste");

      assertThat(net()).isEqualTo(cycle());
    }
  }

  @Test
  void droppedFilesOpenAndABadOneIsExplained() throws IOException {
    Path good = folder.resolve("my net.qpe");
    ModelFiles.save(cycle(), null, good);
    Path bad = Files.writeString(folder.resolve("notes.txt"), "no net");
    command("New");
    Pane source =
        get(
            () -> {
              Pane icon = new Pane();
              icon.setOnDragDetected(
                  event ->
                      icon.startDragAndDrop(TransferMode.COPY)
                          .setContent(
                              Map.of(DataFormat.FILES, List.of(good.toFile(), bad.toFile()))));
              // The headless screen cannot drag between windows, so the files' icon is in this one.
              icon.setMaxSize(200, 200);
              ((Pane) workbench.stage().getScene().getRoot()).getChildren().add(icon);
              return icon;
            });
    settle();

    robot
        .moveTo(centre(source))
        .press(MouseButton.PRIMARY)
        .moveBy(30, 30)
        .moveTo(200, 400)
        .moveBy(10, 10)
        .release(MouseButton.PRIMARY);

    await(() -> workbench.prompts().isShowing());
    assertThat(promptText()).contains("notes.txt", "not a model");
    assertThat(net()).isEqualTo(cycle());
    assertThat(get(document()::file)).contains(good);
  }
}
