package org.quipu.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.shell.FirstDocument;
import org.quipu.ui.shell.FirstFrame;
import org.quipu.ui.shell.OpenFiles;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.Workbench;

/** A start of the window, in the order that shows the user's net soonest. */
final class Start {
  private static final String FIRST_EXAMPLE = "mm1.qpe";

  private final Settings settings;
  private final List<Path> files;
  private final FirstDocument first;
  private final Consumer<Workbench> whenRevealed;

  /**
   * Begins to read, for which JavaFX need not have started.
   *
   * @param whenRevealed called when the controls are in the window, and nothing is open yet
   */
  Start(Settings settings, List<Path> files, Consumer<Workbench> whenRevealed) {
    this.whenRevealed = whenRevealed;
    this.settings = settings;
    this.files = files;
    first =
        files.isEmpty()
            ? FirstDocument.ofUnsavedWork(settings)
                .or(
                    () ->
                        OpenFiles.front(settings).map(file -> FirstDocument.ofFile(file, settings)))
                .orElseGet(() -> FirstDocument.ofExample(FIRST_EXAMPLE, settings))
            : FirstDocument.ofFile(files.get(files.size() - 1), settings);
  }

  /** Shows the net, and builds the controls behind it. */
  void show(Stage stage) {
    FirstFrame.show(stage, settings, first);
    FirstFrame.whenSeen(
        stage,
        () -> {
          Workbench workbench = new Workbench(stage, settings);

          workbench.install(Features.all());
          // A large net will have been read by now.
          FirstFrame.whenSeen(stage, () -> reveal(workbench));
        });
  }

  private void reveal(Workbench workbench) {
    workbench.reveal();
    whenRevealed.accept(workbench);
    first.serve(workbench, () -> fill(workbench));
    // With its size known, the canvas paints in the next frame, and the net never vanishes.
    Parent root = workbench.stage().getScene().getRoot();
    root.applyCss();
    root.layout();
  }

  /** Opens unsaved work and the files asked for; or else those of last time; or else an example. */
  private void fill(Workbench workbench) {
    workbench.recovery().restore();
    files.forEach(workbench.files()::open);
    if (!files.isEmpty() || !workbench.documentTabs().isEmpty()) {
      return;
    }
    OpenFiles.restore(workbench);
    if (workbench.documentTabs().isEmpty()) {
      LiveView.of(workbench).guide().showWelcome();
      workbench.files().openExample(FIRST_EXAMPLE);
    }
  }
}
