package org.quipu.io.qpe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;
import org.quipu.io.text.DecimalMarks;
import org.quipu.io.text.Numerals;
import org.quipu.net.DataSeries;

/** Loads the numbers behind distributions. A file that cannot be read does not stop the opening. */
public final class DataFiles {
  public static final int MAX_VALUES = 5_000_000;
  private static final Pattern CELL = Pattern.compile("[^;\t\r\n]+");

  private final @Nullable Path folder;
  private final Map<String, DataSeries> loaded = new HashMap<>();
  private final Map<String, String> doubts = new HashMap<>();

  /** Paths are relative to the model's folder, which is null for a model that is not on disk. */
  public DataFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The series at a path as a model spells it, or one that says why it could not be read. */
  public DataSeries load(String path) {
    return loaded.computeIfAbsent(path, this::read);
  }

  /** A sentence about a number of a loaded series that may have been meant otherwise. */
  public Optional<String> doubtAbout(String path) {
    return Optional.ofNullable(doubts.get(path));
  }

  private DataSeries read(String path) {
    Path file = find(path);
    if (file == null) {
      return new DataSeries(path, List.of(), "there is no such file");
    }
    try {
      return parse(path, TextFile.read(file).text());
    } catch (FileException unreadable) {
      String message = String.valueOf(unreadable.getMessage());
      return new DataSeries(path, List.of(), message.replaceFirst("\\.$", ""));
    }
  }

  /** Tries the path, then its last part beside the model: it may come from another computer. */
  @Nullable Path find(String path) {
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

  /** Reads numbers separated by semicolons, tabs or line ends. */
  DataSeries parse(String path, String text) {
    if (text.length() > MAX_VALUES && cells(text).skip(MAX_VALUES).findAny().isPresent()) {
      return new DataSeries(path, List.of(), "it has more than " + MAX_VALUES + " values");
    }
    boolean unclear = cells(text).anyMatch(DecimalMarks::couldBeThousands);
    DecimalMarks marks = new DecimalMarks(unclear ? cells(text) : Stream.empty());
    DoubleStream.Builder values = DoubleStream.builder();
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      number++;
      for (Iterator<String> cells = cells(lines.next()).iterator(); cells.hasNext(); ) {
        String cell = cells.next();
        OptionalDouble value = Numerals.parse(marks.plain(cell));
        if (marks.doubts(cell) && !doubts.containsKey(path)) {
          doubts.put(
              path,
              "a value on line %s of \"%s\" %s"
                  .formatted(number, path, DecimalMarks.reading(cell)));
        }
        if (value.isEmpty() || !Double.isFinite(value.getAsDouble())) {
          return new DataSeries(path, List.of(), complaint(number, cell));
        }
        values.add(value.getAsDouble());
      }
    }
    return DataSeries.of(path, values.build().toArray());
  }

  private static String complaint(int line, String cell) {
    if (Numerals.isAmbiguous(cell)) {
      return "a value on line " + line + " " + Numerals.ambiguity(cell).replaceFirst("\\.$", "");
    }
    String shown = cell.length() > 24 ? cell.substring(0, 24) + "..." : cell;
    return "line %s has \"%s\", but only finite numbers, separated by \";\" or line ends, are allowed"
        .formatted(line, shown);
  }

  private static Stream<String> cells(String text) {
    return CELL.matcher(text)
        .results()
        .map(cell -> Numerals.trim(cell.group().replace("\"", "")))
        .filter(cell -> !cell.isEmpty());
  }
}
