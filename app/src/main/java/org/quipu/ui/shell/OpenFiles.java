package org.quipu.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quipu.ui.document.Document;

/** The files that were open on quitting, which the next start brings back. */
public final class OpenFiles {
  private static final String ALL = "open";
  private static final String FRONT = "front";

  private OpenFiles() {}

  static void remember(Workbench workbench) {
    Settings settings = workbench.settings();
    settings.setFiles(
        ALL,
        workbench.documentTabs().stream().flatMap(tab -> tab.document().file().stream()).toList());
    settings.setFiles(FRONT, workbench.document().flatMap(Document::file).stream().toList());
  }

  /** The file that {@link #restore} will bring to the front. */
  public static Optional<Path> front(Settings settings) {
    List<Path> files = settings.files(ALL);
    return Stream.concat(
            settings.files(FRONT).stream(), files.stream().skip(Math.max(0, files.size() - 1)))
        .filter(files::contains)
        .findFirst();
  }

  /** Opens those that still exist. */
  public static void restore(Workbench workbench) {
    Settings settings = workbench.settings();
    List<Path> files = settings.files(ALL);
    if (files.isEmpty()) {
      return;
    }
    // A file that brings the window down must not do so at every start.
    settings.setFiles(ALL, List.of());
    settings.save();
    files.forEach(workbench.files()::open);
    settings.files(FRONT).stream()
        .flatMap(file -> workbench.files().tabOf(file).stream())
        .forEach(workbench::show);
  }
}
