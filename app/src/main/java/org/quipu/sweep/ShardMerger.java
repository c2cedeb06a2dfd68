package org.quipu.sweep;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.sweep.PointReader.StoredPoint;

/** Joins the shards of one sweep, once it has seen that they are all there and all whole. */
public final class ShardMerger {
  private static final int MISSING_SHOWN = 10;

  private final Map<Integer, Path> byNumber = new TreeMap<>();
  private final SortedSet<String> releases = new TreeSet<>();
  private final StoredPoint sample;

  /** Throws {@link FileException} for a shard that is missing, unfinished, foreign or repeated. */
  public ShardMerger(List<Path> files) {
    StoredPoint first = null;
    Path firstFile = files.get(0);
    for (Path file : files) {
      StoredPoint point = firstOfWhole(file);
      if (point == null) {
        continue;
      }
      if (first == null) {
        first = point;
        firstFile = file;
      }
      if (!point.fingerprint().equals(first.fingerprint()) || point.shards() != first.shards()) {
        throw new FileException(
            file.toString(),
            "It is not of the same sweep as "
                + firstFile
                + ": model, cases, seed, options or number of shards differ.");
      }
      Path twin = byNumber.put(point.shard().number(), file);
      if (twin != null) {
        throw new FileException(
            file.toString(), "It is shard " + point.shard() + ", and so is " + twin + ".");
      }
    }
    if (first == null) {
      throw new FileException(firstFile.toString(), "It has no finished point.");
    }
    sample = first;
    checkAllPresent(firstFile);
  }

  /** Checks that a shard is complete, and returns its first point; null if it had none to run. */
  private @Nullable StoredPoint firstOfWhole(Path file) {
    try (PointReader reader = new PointReader(file)) {
      if (!reader.isSweep()) {
        throw new FileException(
            file.toString(),
            "It is not a file as \"quipu sweep\" writes it. If a spreadsheet has saved it again, use the original.");
      }
      StoredPoint first = reader.next();
      if (first == null) {
        return null;
      }
      int found = 0;
      for (StoredPoint point = first;
          point != null && point.number() - 1 == first.shard().caseAt(found);
          point = reader.next()) {
        releases.add(point.release());
        found++;
      }
      int expected = first.shard().size(first.points());
      if (found != expected) {
        throw new FileException(
            file.toString(),
            "Shard "
                + first.shard()
                + " has only "
                + found
                + " of its "
                + expected
                + " points. Give its command again to finish it.");
      }
      return first;
    }
  }

  private void checkAllPresent(Path named) {
    List<String> missing =
        IntStream.rangeClosed(1, Math.min(sample.shards(), sample.points()))
            .filter(number -> !byNumber.containsKey(number))
            .mapToObj(number -> number + "/" + sample.shards())
            .toList();
    if (!missing.isEmpty()) {
      String shown = String.join(", ", missing.subList(0, Math.min(missing.size(), MISSING_SHOWN)));
      throw new FileException(
          named.toString(),
          missing.size() == 1
              ? "Shard " + shown + " of this sweep is missing."
              : missing.size()
                  + " shards of this sweep are missing: "
                  + shown
                  + (missing.size() > MISSING_SHOWN ? ", ..." : "."));
    }
  }

  /** A warning, if the shards hold points of several releases. */
  public Optional<String> mixWarning() {
    return PointTrailer.mixWarning(releases);
  }

  public void writeTo(Writer out) throws IOException {
    List<PointReader> readers = new ArrayList<>();
    try {
      byNumber.values().forEach(file -> readers.add(new PointReader(file)));
      out.write(readers.get(0).header());
      for (int i = 0; i < sample.points(); i++) {
        StoredPoint point = readers.get(i % sample.shards()).next();
        if (point == null) {
          throw new IOException("a shard changed while it was being read");
        }
        out.write(point.rows());
      }
    } finally {
      readers.forEach(PointReader::close);
    }
  }
}
