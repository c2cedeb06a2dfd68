package org.quipu.sweep;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.quipu.Version;
import org.quipu.io.FileException;
import org.quipu.sweep.PointReader.StoredPoint;

/** The output of a sweep, as far as an earlier start has written it. */
public final class SweepFile {
  private final Path path;
  private final SortedSet<String> releases = new TreeSet<>();
  private @Nullable StoredPoint last;
  private int points;
  private int failures;
  private int doubted;

  private SweepFile(Path path) {
    this.path = path;
  }

  /** Finds the whole points in a file, which need not exist. With {@code restart}, none count. */
  public static SweepFile inspect(Path path, boolean restart) {
    SweepFile file = new SweepFile(path);
    if (!restart && Files.isRegularFile(path)) {
      try (PointReader reader = new PointReader(path)) {
        for (StoredPoint point = reader.next();
            point != null && file.follows(point);
            point = reader.next()) {
          file.last = point;
          file.releases.add(point.release());
          file.points++;
          file.failures += point.failed() ? 1 : 0;
          file.doubted += point.doubted() ? 1 : 0;
        }
      }
    }
    return file;
  }

  private boolean follows(StoredPoint point) {
    return point.number() - 1 == (last == null ? point : last).shard().caseAt(points)
        && (last == null || last.fingerprint().equals(point.fingerprint()));
  }

  /** The seed that the file was begun with, so that resuming need not be told it. */
  public @Nullable Long seed() {
    return last == null ? null : last.seed();
  }

  private boolean isOf(Sweep sweep) {
    return last != null
        && last.fingerprint().equals(sweep.fingerprint())
        && last.shard().equals(sweep.shard());
  }

  /** A warning, if the file will hold points of several releases once the sweep has finished. */
  public Optional<String> mixWarning(Sweep sweep) {
    SortedSet<String> all = new TreeSet<>(releases);
    if (points < sweep.size()) {
      all.add(Version.CURRENT);
    }
    return isOf(sweep) ? PointTrailer.mixWarning(all) : Optional.empty();
  }

  /** How many of the points that the sweep would keep from the file have warnings. */
  public int doubted(Sweep sweep) {
    return last != null && isOf(sweep) ? doubted : 0;
  }

  /**
   * Opens the file for the sweep's remaining points. A finished file of another sweep is replaced,
   * like any output, but an unfinished one may hold hours of work.
   */
  public Appender continueWith(Sweep sweep) {
    StoredPoint end = last;
    if (end != null && isOf(sweep)) {
      return new Appender(path, end.end(), points, failures);
    }
    if (end != null && points < end.shard().size(end.points())) {
      throw new FileException(
          path.toString(),
          "It holds "
              + points
              + " points of an unfinished sweep with another model, other cases or other options."
              + " Give that command again to finish it, or add --restart to discard it.");
    }
    Appender appender = new Appender(path, 0, 0, 0);
    appender.append(sweep.header());
    return appender;
  }

  /** Adds to the file, which it locks against a second start of the same sweep. */
  public static final class Appender implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final int points;
    private final int failures;

    private Appender(Path path, long from, int points, int failures) {
      this.path = path;
      this.points = points;
      this.failures = failures;
      try {
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isTaken(channel)) {
          channel.close();
          throw new FileException(path.toString(), "Another sweep is writing it.");
        }
        channel.truncate(from).position(from);
      } catch (IOException failure) {
        throw FileException.of(path, "written", failure);
      }
    }

    private static boolean isTaken(FileChannel channel) {
      try {
        return channel.tryLock() == null;
      } catch (OverlappingFileLockException inThisProcess) {
        return true;
      } catch (IOException noLocksHere) {
        // Some cluster file systems have no locks, which is no reason to stop.
        return false;
      }
    }

    /** How many points the file held already. */
    public int points() {
      return points;
    }

    /** How many of those had failed. */
    public int failures() {
      return failures;
    }

    public void append(String rows) {
      try {
        ByteBuffer bytes = ByteBuffer.wrap(rows.getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
      } catch (IOException failure) {
        throw FileException.of(path, "written", failure);
      }
    }

    @Override
    public void close() {
      try {
        channel.close();
      } catch (IOException failure) {
        throw FileException.of(path, "written", failure);
      }
    }
  }
}
