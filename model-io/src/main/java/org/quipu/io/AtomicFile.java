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
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step: whatever fails, the old content or the new is there, whole. */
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
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          if (Files.exists(target)
              && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
          }
          content.writeTo(Channels.newOutputStream(channel));
          channel.force(false);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw FileException.of(file, "written", failure);
    }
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
