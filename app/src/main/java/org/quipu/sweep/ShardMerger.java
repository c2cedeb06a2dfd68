package org.quipu.sweep;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.sweep.PointReader.StoredPoint;

/** Joins the shards of one sweep, once it has seen that they are all there and all whole. */
public final class ShardMerger {
  private static final int MISSING_SHOWN = 10;

  private final Map<Integer, Path> byNumber = new TreeMap<>();
  private final StoredPoint sample;

  /** Throws {@link FileException} for a shard that is missing, unfinished, foreign or repeated. */
  public ShardMerger(List<Path> files) {
    StoredPoint first = null;
    Path firstFile = files.get(0);
    for (Path file : files) {
      StoredPoint block = firstOfWhole(file);
      if (block == null) {
        continue;
      }
      if (first == null) {
        first = block;
        firstFile = file;
      }
      if (!block.fingerprint().equals(first.fingerprint()) || block.shards() != first.shards()) {
        throw new FileException(
            file.toString(),
            "It is not of the same sweep as "
                + firstFile
                + ": model, cases, seed, options or number of shards differ.");
      }
      Path twin = byNumber.put(block.shard().number(), file);
      if (twin != null) {
        throw new FileException(
            file.toString(), "It is shard " + block.shard() + ", and so is " + twin + ".");
      }
    }
    if (first == null) {
      throw new FileException(firstFile.toString(), "It has no finished point.");
    }
    sample = first;
    checkAllPresent(firstFile);
  }

  /** Null for a file without points, as of a shard that had none to run. */
  private static @Nullable StoredPoint firstOfWhole(Path file) {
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
      for (StoredPoint block = first;
          block != null && block.number() - 1 == first.shard().caseAt(found);
          block = reader.next()) {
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

  public void writeTo(Writer out) throws IOException {
    List<PointReader> readers = new ArrayList<>();
    try {
      byNumber.values().forEach(file -> readers.add(new PointReader(file)));
      out.write(readers.get(0).header());
      for (int i = 0; i < sample.points(); i++) {
        StoredPoint block = readers.get(i % sample.shards()).next();
        if (block == null) {
          throw new IOException("a shard changed while it was being read");
        }
        out.write(block.rows());
      }
    } finally {
      readers.forEach(PointReader::close);
    }
  }
}
