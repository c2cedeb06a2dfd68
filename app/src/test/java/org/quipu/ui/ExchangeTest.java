package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.event.EventType;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import org.quipu.io.ModelFiles;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.validation.Validator;

/** What comes from other windows and programs. */
class ExchangeTest extends EditorTest {
  private static void putOnClipboard(String text) {
    fx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
  }

  /** Stands in for a file manager, since dragging on the headless screen is not reliable. */
  private static Dragboard dragging(List<File> files) {
    InvocationHandler answers =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "getTransferModes" -> Set.of(TransferMode.COPY, TransferMode.MOVE);
              case "hasContent" -> arguments[0].equals(DataFormat.FILES);
              case "getContent" -> files;
              default -> null;
            };
    return DragboardHelper.createDragboard(
        (TKClipboard)
            Proxy.newProxyInstance(
                TKClipboard.class.getClassLoader(), new Class<?>[] {TKClipboard.class}, answers));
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

    assertThat(selectedNames()).containsExactly("A", "B", "to B", "to A");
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
    NetCanvas canvas = canvas();
    Dragboard files = get(() -> dragging(List.of(good.toFile(), bad.toFile())));

    for (EventType<DragEvent> type : List.of(DragEvent.DRAG_OVER, DragEvent.DRAG_DROPPED)) {
      DragEvent event = new DragEvent(type, files, 0, 0, 0, 0, TransferMode.COPY, null, null, null);
      fx(() -> canvas.fireEvent(event));
      assertThat(get(event::getAcceptedTransferMode)).isEqualTo(TransferMode.COPY);
    }

    await(() -> workbench.prompts().isShowing());
    assertThat(promptText()).contains("notes.txt", "not a model");
    assertThat(net()).isEqualTo(cycle());
    assertThat(get(document()::file)).contains(good);
  }
}
