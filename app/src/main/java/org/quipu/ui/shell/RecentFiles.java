package org.quipu.ui.shell;

import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The files used lately, kept in the settings. */
final class RecentFiles {
  private static final String KEY = "recent";
  private static final int MOST = 10;

  final ObservableList<Path> paths = FXCollections.observableArrayList();
  private final Settings settings;

  RecentFiles(Settings settings) {
    this.settings = settings;
    paths.setAll(settings.files(KEY));
  }

  void add(Path file) {
    paths.setAll(Stream.concat(Stream.of(file), paths.stream()).distinct().limit(MOST).toList());
    settings.setFiles(KEY, paths);
    settings.save();
  }
}
