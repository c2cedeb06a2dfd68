package org.quipu.ui.document;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;

/**
 * Copies of unsaved nets on disk. Each window has a folder, which it holds a lock on, so a folder
 * that nobody holds is what a crash left behind. Safe for several threads.
 */
public final class RecoveryStore {
  /**
   * A copy that was left behind.
   *
   * @param original the file that the net belongs in, if it has one
   */
  public record Copy(Path file, String name, Optional<Path> original) {}

  private static final String VERSION = "1";
  private static final String LOCK = "lock";

  private final Path root;
  private final Path own;
  private @Nullable FileChannel lock;

  public RecoveryStore(Path root) {
    this.root = root;
    own = root.resolve(UUID.randomUUID().toString());
  }

  /** Writes or replaces the copy with a key, and returns its file. */
  public synchronized Path write(String key, Net net, String name, Optional<Path> original) {
    try {
      if (lock == null) {
        lock =
            FileChannel.open(
                Files.createDirectories(own).resolve(LOCK),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        lock.lock();
      }
    } catch (IOException failure) {
      throw FileException.of(own, "written", failure);
    }
    Properties about = new Properties();
    about.setProperty("version", VERSION);
    about.setProperty("name", name);
    original.ifPresent(file -> about.setProperty("original", file.toString()));
    Path file = own.resolve(key + ".qpe");
    AtomicFile.writeBytes(aboutFile(file), out -> about.store(out, null));
    AtomicFile.write(file, ModelFiles.toText(net));
    return file;
  }

  public synchronized void delete(String key) {
    delete(own.resolve(key + ".qpe"));
  }

  /** Deletes a copy, and its folder with the last one. If that fails, it is just offered again. */
  public synchronized void delete(Path file) {
    file.toFile().delete();
    aboutFile(file).toFile().delete();
    Path folder = file.resolveSibling(".").normalize();
    if (!folder.equals(own.normalize())) {
      removeIfSpent(folder);
    }
  }

  public synchronized List<Copy> abandoned() {
    List<Path> folders =
        entries(root).filter(folder -> !folder.equals(own) && isAbandoned(folder)).toList();
    folders.forEach(RecoveryStore::removeIfSpent);
    return folders.stream().flatMap(RecoveryStore::copies).map(RecoveryStore::describe).toList();
  }

  /** Lets go of the folder, leaving in it the copies that were not deleted. */
  public synchronized void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    removeIfSpent(own);
  }

  private static void removeIfSpent(Path folder) {
    if (copies(folder).findAny().isEmpty()) {
      entries(folder).forEach(entry -> entry.toFile().delete());
      folder.toFile().delete();
    }
  }

  private static boolean isAbandoned(Path folder) {
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException inUse) {
      return false;
    }
  }

  private static Copy describe(Path file) {
    Properties about = new Properties();
    try (InputStream in = Files.newInputStream(aboutFile(file))) {
      about.load(in);
    } catch (IOException | IllegalArgumentException unreadable) {
      about.clear();
    }
    if (!VERSION.equals(about.getProperty("version"))) {
      about.clear();
    }
    return new Copy(
        file,
        about.getProperty("name", "Recovered"),
        Optional.ofNullable(about.getProperty("original")).map(Path::of));
  }

  private static Path aboutFile(Path file) {
    return file.resolveSibling(file.getFileName() + ".properties");
  }

  private static Stream<Path> copies(Path folder) {
    return entries(folder).filter(file -> file.toString().endsWith(".qpe"));
  }

  private static Stream<Path> entries(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .sorted();
  }
}
