package org.quipu.io.qpe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;
import org.quipu.io.data.DataException;
import org.quipu.io.data.DataFile;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;

/** Loads the numbers behind distributions. A file that cannot be read does not stop the opening. */
public final class DataFiles {
  private record Request(String path, DataSelection selection, String attribute) {}

  /** A series, and sentences on what was chosen or may have been meant otherwise. */
  record Loaded(DataSeries series, List<String> remarks) {}

  private final @Nullable Path folder;
  private final Map<Request, Loaded> loaded = new HashMap<>();

  /** Paths are relative to the model's folder, which is null for a model that is not on disk. */
  public DataFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The series at a path as a model spells it, or one that says why it could not be read. */
  public DataSeries load(String path) {
    return load(path, DataSelection.AUTOMATIC, "quipu:values-column").series();
  }

  /** The attribute is the one that names the column. */
  Loaded load(String path, DataSelection selection, String attribute) {
    return loaded.computeIfAbsent(new Request(path, selection, attribute), this::read);
  }

  private Loaded read(Request request) {
    Path file = find(request.path());
    if (file == null) {
      return failed(request, "there is no such file");
    }
    try {
      return parse(request, TextFile.read(file).text());
    } catch (FileException unreadable) {
      return failed(request, String.valueOf(unreadable.getMessage()).replaceFirst("\\.$", ""));
    }
  }

  /** Tries the path, then its last part beside the model: it may come from another computer. */
  public @Nullable Path find(String path) {
    String slashed = path.strip().replace('\\', '/');
    if (folder == null || slashed.isEmpty()) {
      return null;
    }
    String name = slashed.substring(slashed.lastIndexOf('/') + 1);
    // Merely looking at //host/share would make Windows contact that host.
    Path exact = slashed.startsWith("//") ? null : regularFile(folder, slashed);
    boolean absolute = slashed.startsWith("/") || slashed.indexOf(':') == 1;
    return exact == null && absolute ? regularFile(folder, name) : exact;
  }

  /** A model made on Windows may spell a file's name in another letter case. */
  private static @Nullable Path regularFile(Path folder, String path) {
    try {
      Path file = folder.resolve(path);
      Path parent = file.getParent();
      if (Files.isRegularFile(file) || parent == null) {
        return parent == null ? null : file;
      }
      try (Stream<Path> siblings = Files.list(parent)) {
        List<Path> alike =
            siblings.filter(other -> other.toString().equalsIgnoreCase(file.toString())).toList();
        return alike.size() == 1 && Files.isRegularFile(alike.get(0)) ? alike.get(0) : null;
      }
    } catch (IOException | UncheckedIOException | InvalidPathException absent) {
      return null;
    }
  }

  /** Reads the list that a model holds in place of a file. */
  static DataSeries stored(String path, String list) {
    return parse(new Request(path, DataSelection.AUTOMATIC, ""), list).series();
  }

  private static Loaded parse(Request request, String text) {
    String howToName =
        "Choose the column in the editor, or name it in the model, as in %s=\"2\""
            .formatted(request.attribute());
    try {
      DataFile.Reading reading = new DataFile(text).read(request.selection());
      String where = "in \"" + request.path() + "\", ";
      List<String> remarks = new ArrayList<>();
      if (!reading.choice().isEmpty() && !reading.selection().equals(request.selection())) {
        remarks.add(where + reading.choice() + ". " + howToName + ", to take another.");
      }
      reading.doubts().forEach(doubt -> remarks.add(where + doubt + "."));
      return new Loaded(
          DataSeries.of(request.path(), reading.values()).selected(reading.selection()), remarks);
    } catch (DataException unreadable) {
      return failed(request, unreadable.explained(howToName));
    }
  }

  private static Loaded failed(Request request, String why) {
    return new Loaded(
        new DataSeries(request.path(), List.of(), why, request.selection()), List.of());
  }
}
