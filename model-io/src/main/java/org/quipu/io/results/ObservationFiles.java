package org.quipu.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.quipu.io.FileException;
import org.quipu.measurement.ObservationSink;
import org.quipu.results.LocationKind;
import org.quipu.statistics.Series;

/**
 * Writes the residence times of level 5, one to a line, in a file for each location, colour and
 * replication. The folder is made when the first series opens.
 */
public final class ObservationFiles implements ObservationSink {
  private static final int BLOCK = 2048;
  private static final int LONGEST_LINE = 25;
  private static final int MAX_NAME = 60;

  private final Path folder;
  private final AtomicBoolean used = new AtomicBoolean();

  public ObservationFiles(Path folder) {
    this.folder = folder;
  }

  public boolean isUsed() {
    return used.get();
  }

  @Override
  public Series open(LocationKind kind, String location, String color, int replication) {
    String name =
        String.join("+", ResultNames.of(kind).replace(':', '-'), safe(location), safe(color))
            + (replication == 0 ? "" : "+" + (replication + 1));
    Path file = folder.resolve(name + ".txt");
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(file);
      Files.createFile(file);
    } catch (IOException failure) {
      throw FileException.of(file, "written", failure);
    }
    used.set(true);
    return new Appender(file);
  }

  /** Percent-encodes a name, so that it is no path on any system and stays unlike other names. */
  static String safe(String name) {
    StringBuilder out = new StringBuilder();
    for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '_')) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.length() <= MAX_NAME
        ? out.toString()
        : out.substring(0, MAX_NAME)
            + "~"
            + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
  }

  /** Holds no file open, since a net may have more series than a process may have files. */
  private static final class Appender implements Series {
    private final Path file;
    private final double[] block = new double[BLOCK];
    private int size;

    Appender(Path file) {
      this.file = file;
    }

    @Override
    public void add(double residenceTime) {
      block[size++] = residenceTime;
      if (size == BLOCK) {
        flush();
      }
    }

    @Override
    public void close() {
      flush();
    }

    private void flush() {
      byte[] lines = new byte[size * LONGEST_LINE];
      int length = 0;
      for (int i = 0; i < size; i++) {
        length = DecimalDigits.write(block[i], lines, length);
        lines[length++] = '\n';
      }
      size = 0;
      try (OutputStream out =
          Files.newOutputStream(file, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS)) {
        out.write(lines, 0, length);
      } catch (IOException failure) {
        throw FileException.of(file, "written", failure);
      }
    }
  }
}
