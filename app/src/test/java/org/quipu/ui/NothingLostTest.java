package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.io.ModelFiles;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.UncaughtErrorHandler;

class NothingLostTest extends EditorTest {
  private Path file;

  private Document openEdited() {
    file = folder.resolve("cycle.qpe");
    ModelFiles.save(cycle(), null, file);
    Document document = open(file);
    fx(() -> document.edit("Describe", net -> net.withDescription("mine")));
    return document;
  }

  private String descriptionOnDisk() {
    return ModelFiles.open(file).net().description();
  }

  private long recoveryCopies() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(path -> path.toString().contains("recovery") && path.toString().endsWith(".qpe"))
          .count();
    } catch (UncheckedIOException changedMeanwhile) {
      return -1;
    }
  }

  @Test
  void closingAsksAboutUnsavedWork() {
    openEdited();
    keys(KeyCode.SHORTCUT, KeyCode.W);
    assertThat(promptText()).contains("cycle.qpe");
    keys(KeyCode.ESCAPE);
    assertThat(net().description()).isEqualTo("mine");

    keys(KeyCode.SHORTCUT, KeyCode.W);
    keys(KeyCode.ENTER);
    assertThat(get(workbench::documentTabs)).isEmpty();
    assertThat(descriptionOnDisk()).isEqualTo("mine");
  }

  @Test
  void aFailedSaveKeepsTheTabOpen() {
    Document document = open(cycle());
    fx(document::markUnsaved);
    pickedFiles.add(folder.resolve("missing/net.qpe"));
    command("Quit");
    keys(KeyCode.ENTER);

    assertThat(promptText()).contains("could not be saved", "no folder");
    assertThat(get(() -> workbench.stage().isShowing() && document.isModified())).isTrue();
  }

  @Test
  void autosaveBringsWorkBackOnTopOfItsFile() throws Exception {
    openEdited();
    await(() -> recoveryCopies() == 1);
    fx(() -> workbench.stage().hide());

    openWindow();
    fx(() -> workbench.recovery().restore());
    assertThat(net()).isEqualTo(cycle().withDescription("mine"));
    assertThat(descriptionOnDisk()).isEmpty();
    keys(KeyCode.ENTER);
    command("Save");
    assertThat(descriptionOnDisk()).isEqualTo("mine");
    await(() -> recoveryCopies() == 0);
  }

  @Test
  void autosaveBringsWorkBackEvenIfItsFileNoLongerOpens() throws Exception {
    openEdited();
    await(() -> recoveryCopies() == 1);
    fx(() -> workbench.stage().hide());
    FileTime saved = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(Files.writeString(file, "<net"), saved);

    openWindow();
    fx(() -> workbench.recovery().restore());
    assertThat(promptText()).contains("Unsaved work was recovered");
    assertThat(net()).isEqualTo(cycle().withDescription("mine"));
    assertThat(get(document()::isModified)).isTrue();
  }

  @Test
  void aChangeOnDiskIsNoticedAndReloadingCanBeUndone() {
    openEdited();
    ModelFiles.save(cycle().withDescription("theirs"), null, file);
    await(() -> workbench.prompts().isShowing());
    assertThat(promptText()).contains("changed on disk");

    keys(KeyCode.ENTER);
    assertThat(net().description()).isEqualTo("theirs");
    command("Undo");
    assertThat(net().description()).isEqualTo("mine");
  }

  @Test
  void anUnexpectedErrorSavesACopyAndOffersItsReport() throws IOException {
    openEdited();
    new UncaughtErrorHandler(workbench)
        .uncaughtException(
            Thread.currentThread(), new IllegalStateException("thrown on purpose by a test"));
    await(() -> workbench.prompts().isShowing());
    assertThat(recoveryCopies()).isEqualTo(1);

    keys(KeyCode.ENTER);
    assertThat(get(() -> Clipboard.getSystemClipboard().getString()))
        .contains("thrown on purpose", "NothingLostTest");
  }

  @Test
  void layoutThemeAndRecentFilesAreRemembered() throws Exception {
    openEdited();
    command("Save");
    command("Dark Theme");
    command("Show Queues");
    command("Quit");

    openWindow();
    assertThat(get(() -> workbench.darkProperty().get() && workbench.panel("Queues").isShowing()))
        .isTrue();
    assertThat(get(() -> List.copyOf(workbench.files().recent()))).containsExactly(file);
  }

  @Test
  void theNextStartReopensTheFilesThatWereOpenAndStillExist() throws Exception {
    for (String name : List.of("a.qpe", "gone.qpe", "b.qpe")) {
      ModelFiles.save(cycle(), null, folder.resolve(name));
      open(folder.resolve(name));
    }
    open(folder.resolve("a.qpe"));
    command("Quit");
    Files.delete(folder.resolve("gone.qpe"));

    assertThat(tabsOfTheNextStart()).containsExactly("a.qpe", "b.qpe");
    assertThat(get(document()::name)).isEqualTo("a.qpe");
    assertThat(promptText()).isEmpty();

    command("Close Tab");
    command("Close Tab");
    command("Quit");
    assertThat(tabsOfTheNextStart()).containsExactly("mm1.qpe");
  }

  private List<String> tabsOfTheNextStart() {
    startAsTheApplication();
    return get(() -> workbench.documentTabs().stream().map(tab -> tab.document().name()).toList());
  }
}
