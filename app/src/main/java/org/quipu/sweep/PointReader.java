package org.quipu.sweep;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;
import org.quipu.io.results.ResultsCsv;
import org.quipu.io.text.Csv;

/** Reads a sweep's file one whole point at a time, and ignores a point that was cut short. */
final class PointReader implements AutoCloseable {
  private static final int MAX_LINE = 1 << 20;

  /**
   * A point in a file.
   *
   * @param rows as they would stand in the file of the whole sweep
   * @param release the version of Quipu that computed it
   * @param number among all {@code points} of the sweep, from 1
   * @param end the offset in the file at which it ends
   */
  record StoredPoint(
      String rows,
      String fingerprint,
      String release,
      int number,
      int points,
      int shards,
      long seed,
      boolean failed,
      boolean doubted,
      long end) {
    Shard shard() {
      return new Shard((number - 1) % shards + 1, shards);
    }
  }

  private final Path file;
  private final InputStream in;
  private final String header;
  private final int targets;
  private long offset;

  PointReader(Path file) {
    this.file = file;
    try {
      in = new BufferedInputStream(Files.newInputStream(file), 1 << 14);
    } catch (IOException failure) {
      throw FileException.of(file, "read", failure);
    }
    header = Objects.requireNonNullElse(line(), "");
    List<String> cells = header.isEmpty() ? List.of() : Csv.parse(header, ',').get(0).cells();
    int count = cells.size() - ResultsCsv.COLUMNS.size();
    targets =
        count > 0 && cells.subList(count, cells.size()).equals(ResultsCsv.COLUMNS) ? count : 0;
  }

  boolean isSweep() {
    return targets > 0;
  }

  String header() {
    return header;
  }

  @Nullable StoredPoint next() {
    StringBuilder rows = new StringBuilder();
    Map<String, Long> facts = new HashMap<>();
    String release = PointTrailer.FIRST_RELEASE;
    boolean doubted = false;
    for (String line = isSweep() ? line() : null; line != null; line = line()) {
      boolean mayMatter =
          line.contains("sweep,")
              || line.contains(",seed,")
              || line.contains(",failed,")
              || line.contains(",warning,");
      List<String> cells = mayMatter ? Csv.parse(line, ',').get(0).cells() : List.of();
      doubted |= cells.size() > targets && cells.get(targets).equals("warning");
      boolean fact =
          cells.size() == targets + ResultsCsv.COLUMNS.size()
              && List.of("sweep", "run", "error").contains(cells.get(targets))
              && cells.get(targets + 4).matches("-?\\d{1,19}");
      String metric = fact ? cells.get(targets + 3) : "";
      if (fact) {
        facts.put(metric, new BigInteger(cells.get(targets + 4)).longValue());
      }
      if (metric.startsWith(PointTrailer.RELEASE)) {
        release = metric.substring(PointTrailer.RELEASE.length());
      }
      rows.append(metric.equals("shards") || line.replace(',', ' ').isBlank() ? "" : line);
      if (metric.equals("point")) {
        return new StoredPoint(
            rows.toString(),
            cells.get(targets + 1),
            release,
            count(facts, "point"),
            count(facts, "points"),
            count(facts, "shards"),
            facts.getOrDefault("seed", 0L),
            facts.containsKey("failed"),
            doubted,
            offset);
      }
    }
    return null;
  }

  private static int count(Map<String, Long> facts, String name) {
    return (int) Math.max(1, Math.min(Cases.MAX_POINTS, facts.getOrDefault(name, 1L)));
  }

  /** The next whole line, ending in a line feed whatever it ended in. */
  private @Nullable String line() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      for (int b = in.read(); b >= 0 && bytes.size() < MAX_LINE; b = in.read()) {
        bytes.write(b);
        if (b == '\n') {
          offset += bytes.size();
          return TextFile.decodeLine(bytes.toByteArray()).replace("\r", "").replace("\uFEFF", "");
        }
      }
      return null;
    } catch (IOException failure) {
      throw FileException.of(file, "read", failure);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException failure) {
      throw FileException.of(file, "read", failure);
    }
  }
}
