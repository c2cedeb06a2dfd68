package org.quipu.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file in one step: whatever fails, the old content or the new is there, whole. A file
 * that would lose its owner, group or other names that way is overwritten from a complete copy.
 */
public final class AtomicFile {
  private static final int PROBE_BYTES = 4096;

  /** Produces text, which is stored as UTF-8. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Produces bytes. */
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  public static void write(Path file, Text text) {
    writeBytes(
        file,
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          text.writeTo(out);
          out.flush();
        });
  }

  public static void writeBytes(Path file, Bytes content) {
    checkTarget(file);
    try {

      Path target = resolved(file);
      Path draft = draftBeside(target);
      try {
        boolean alike = FileIdentity.createLike(target, draft);
        try (FileChannel channel =
            FileChannel.open(
                draft, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
          content.writeTo(Channels.newOutputStream(channel));
          channel.force(false);
        }
        if (alike) {
          FileIdentity.copyPermissions(target, draft);
          Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
          overwrite(target, draft);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw FileException.of(file, "written", failure);
    }
  }

  /** Keeps the file itself. The new content stays beside it until all of it has arrived. */
  private static void overwrite(Path target, Path draft) throws IOException {
    Path spare = target.resolveSibling(draft.getFileName().toString().substring(1) + ".saved");
    Files.move(draft, spare);
    try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
      channel.truncate(Files.copy(spare, Channels.newOutputStream(channel)));
      channel.force(false);
    } catch (IOException failure) {
      throw new IOException(failure.getMessage() + "; the new content is in " + spare, failure);
    }
    Files.delete(spare);
  }

  /** Fails now if writing would fail later, as far as that can be known. Changes nothing. */
  public static void checkWritable(Path file) {
    checkTarget(file);
    try {
      Path draft = draftBeside(resolved(file));
      try {
        // Creating an empty file succeeds even on a full disk, so something is written.
        Files.write(draft, new byte[PROBE_BYTES], StandardOpenOption.CREATE_NEW);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw FileException.of(file, "written", failure);
    }
  }

  private static void checkTarget(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    String problem = null;
    if (folder == null || Files.isDirectory(file)) {
      problem = "It is a folder, not a file.";
    } else if (!Files.isDirectory(folder)) {
      problem = "It cannot be written, since there is no folder " + folder + ".";
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      problem = "It is a device or a pipe, not a file.";
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      problem = "It is read-only.";
    }
    if (problem != null) {
      throw new FileException(file.toString(), problem);
    }
  }

  /** Follows a link, so that writing keeps it. Fails for a name that the file system refuses. */
  private static Path resolved(Path file) throws IOException {
    Path target;
    try {
      target = file.toRealPath();
    } catch (NoSuchFileException isNew) {
      target = file.toAbsolutePath();
      while (Files.isSymbolicLink(target)) { // A loop of links has already failed above.
        target = target.resolveSibling(Files.readSymbolicLink(target));
      }
    }
    Path folder = target.getParent();
    if (folder != null && !Files.isWritable(folder)) {
      throw new FileException(
          file.toString(), "It cannot be written, since the folder " + folder + " is read-only.");
    }
    return target;
  }

  private static Path draftBeside(Path target) {
    long token = ThreadLocalRandom.current().nextLong();
    return target.resolveSibling(".quipu-" + Long.toHexString(token) + ".tmp");
  }
}
