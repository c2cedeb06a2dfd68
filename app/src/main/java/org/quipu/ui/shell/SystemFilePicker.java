package org.quipu.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, which start in the folder used last. */
record SystemFilePicker(Stage stage, Settings settings) implements FilePicker {
  private static final String FOLDER = "folder";

  @Override
  public List<Path> toOpen(String title, String... extensions) {
    List<File> files = keepingSize(() -> chooser(title, extensions).showOpenMultipleDialog(stage));
    return files == null ? List.of() : files.stream().map(this::remembered).toList();
  }

  @Override
  public Optional<Path> toSave(String title, String suggestedName) {
    String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
    FileChooser chooser = chooser(title, extension);
    chooser.setInitialFileName(suggestedName);
    File file = keepingSize(() -> chooser.showSaveDialog(stage));
    if (file == null || file.getName().contains(".")) {
      return Optional.ofNullable(file).map(this::remembered);
    }
    Path completed = remembered(new File(file + "." + extension));
    // The dialog has only asked about overwriting the name as it was typed.
    return Files.exists(completed)
        ? toSave(title, file.getName() + "." + extension)
        : Optional.of(completed);
  }

  /** JavaFX fixes the size of a dialog's owner, at which some window managers unmaximise it. */
  private <T> @Nullable T keepingSize(Supplier<@Nullable T> dialog) {
    boolean maximized = stage.isMaximized();
    double width = stage.getWidth();
    T answer = dialog.get();
    if (maximized) {
      PauseTransition settled = new PauseTransition(Duration.millis(200));
      settled.setOnFinished(
          event -> {
            // The stage still counts as maximised, and would ignore a request to maximise it.
            if (stage.getWidth() != width || !stage.isMaximized()) {
              stage.setMaximized(false);
              stage.setMaximized(true);
            }
          });
      settled.play();
    }
    return answer;
  }

  private FileChooser chooser(String title, String... extensions) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    File folder = new File(settings.text(FOLDER, ""));
    chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
    if (extensions.length > 0) {
      List<String> patterns =
          Stream.of(extensions)
              .flatMap(name -> Stream.of("*." + name, "*." + name.toUpperCase(Locale.ROOT)))
              .toList();
      chooser
          .getExtensionFilters()
          .add(new FileChooser.ExtensionFilter("." + String.join(", .", extensions), patterns));
    }
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    return chooser;
  }

  private Path remembered(File file) {
    settings.set(FOLDER, String.valueOf(file.getParent()));
    return file.toPath();
  }
}
