package org.quipu.ui.shell;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;

/** What the window remembers between starts. Losing it loses no work, so failures are quiet. */
public final class Settings {
  private static final String VERSION = "1";

  private final Path folder;
  private final Properties values = new Properties();

  public Settings(Path folder) {
    this.folder = folder;
    try (InputStream in = Files.newInputStream(file())) {
      values.load(in);
    } catch (IOException | IllegalArgumentException unreadable) {
      values.clear();
    }
    if (!VERSION.equals(values.getProperty("version"))) {
      values.clear();
    }
    values.setProperty("version", VERSION);
  }

  /** The user's own settings: in {@code QUIPU_HOME}, or where the system keeps such things. */
  public static Settings ofUser() {
    String chosen = System.getenv("QUIPU_HOME");
    if (chosen != null && !chosen.isBlank()) {
      return new Settings(Path.of(chosen));
    }
    Path base =
        Stream.of("XDG_CONFIG_HOME", "APPDATA")
            .map(System::getenv)
            .filter(value -> value != null && !value.isBlank())
            .findFirst()
            .map(Path::of)
            .orElse(Path.of(System.getProperty("user.home"), ".config"));
    return new Settings(base.resolve("quipu"));
  }

  /** Where features may keep files of their own. It may not exist yet. */
  public Path folder() {
    return folder;
  }

  public String text(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  public double number(String key, double otherwise) {
    try {
      double value = Double.parseDouble(text(key, ""));
      return Double.isFinite(value) ? value : otherwise;
    } catch (NumberFormatException absent) {
      return otherwise;
    }
  }

  public void set(String key, Object value) {
    values.setProperty(key, value.toString());
  }

  /** Those files of a list that still exist. */
  List<Path> files(String key) {
    return Stream.iterate(0, i -> i + 1)
        .map(i -> text(key + "." + i, ""))
        .takeWhile(name -> !name.isEmpty())
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  void setFiles(String key, List<Path> files) {
    values.keySet().removeIf(name -> name.toString().startsWith(key + "."));
    for (int i = 0; i < files.size(); i++) {
      set(key + "." + i, files.get(i));
    }
  }

  boolean isOn(String key, boolean otherwise) {
    return Boolean.parseBoolean(text(key, String.valueOf(otherwise)));
  }

  /** A switch whose changes are remembered. */
  public BooleanProperty flag(String key, boolean otherwise) {
    BooleanProperty flag = new SimpleBooleanProperty(isOn(key, otherwise));
    flag.addListener((property, before, now) -> set(key, now));
    return flag;
  }

  /** Returns whether the settings could be written. */
  public boolean save() {
    try {
      Files.createDirectories(folder);
      AtomicFile.writeBytes(file(), out -> values.store(out, "Quipu"));
      return true;
    } catch (IOException | FileException unwritable) {
      return false;
    }
  }

  private Path file() {
    return folder.resolve("settings.properties");
  }
}
