package org.quipu.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The decoded content of a file. Every reader gets its text here, so all take the same encodings.
 *
 * @param name what messages call it
 * @param folder what paths in it are relative to; null if it is not on disk
 * @param guessed the bytes were neither Unicode nor declared, and were taken as Windows-1252
 */
public record TextFile(String name, @Nullable Path folder, String text, boolean guessed) {
  public static final int MAX_MEGABYTES = 128;

  /** A pipe has no size and may have no end. It takes twice its length in memory. */
  private static final int MAX_PIPE_MEGABYTES = 32;

  public static final String GUESS_WARNING =
      "The file is not UTF-8 and names no other encoding, so it was read as Windows-1252. If names"
          + " look wrong, save it as UTF-8.";

  public static TextFile read(Path file) {
    boolean pipe = !Files.isRegularFile(file);
    int megabytes = pipe ? MAX_PIPE_MEGABYTES : MAX_MEGABYTES;
    return read(file, megabytes, "It is larger than the limit of " + megabytes + " MB.");
  }

  /** Refuses a file of more than so many megabytes with the given sentence, before reading it. */
  public static TextFile read(Path file, int megabytes, String tooLarge) {
    String name = file.toString();
    try {
      if (Files.isDirectory(file)) {
        throw new FileException(name, "It is a folder, not a file.");
      }
      if (!Files.exists(file)) {
        throw new FileException(name, "There is no such file.");
      }
      return decode(
          name, file.toAbsolutePath().getParent(), bytesOf(file, megabytes << 20, tooLarge));
    } catch (IOException failure) {
      throw FileException.of(file, "read", failure);
    }
  }

  private static byte[] bytesOf(Path file, int limit, String tooLarge) throws IOException {
    if (!Files.isRegularFile(file)) {
      try (var stream = Files.newInputStream(file)) {
        byte[] bytes = stream.readNBytes(limit);
        if (stream.read() < 0) {
          return bytes;
        }
      }
    } else if (Files.size(file) <= limit) {
      return Files.readAllBytes(file);
    }
    throw new FileException(file.toString(), tooLarge);
  }

  /** Decodes a line of a file that is too long to read whole: as UTF-8, or else Windows-1252. */
  public static String decodeLine(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : mixed(bytes);
  }

  public static TextFile decode(String name, @Nullable Path folder, byte[] bytes) {
    XmlInput.checkElementCount(name, bytes);
    Charset charset = marked(bytes);
    if (charset == null) {
      charset = declared(name, bytes);
    }
    boolean guessed = charset.equals(StandardCharsets.UTF_8) && !isUtf8(bytes);
    String text = guessed ? mixed(bytes) : new String(bytes, charset);
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    TextFile file = new TextFile(name, folder, text.substring(start), guessed);
    if (file.text.isBlank()) {
      throw file.error("The file is empty.");
    }
    return file;
  }

  public FileException error(String problem) {
    return new FileException(name, problem);
  }

  public FileException error(int line, String problem) {
    return new FileException(name, line, problem);
  }

  /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    boolean pair = bytes.length >= 2;
    if (startsWith(bytes, 0xFF, 0xFE) || (pair && bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (pair && bytes[0] == 0 && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static Charset declared(String name, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 400), StandardCharsets.ISO_8859_1);
    Matcher declaration =
        Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)").matcher(head);
    String label = declaration.lookingAt() ? declaration.group(1).strip() : "UTF-8";
    String upper = label.toUpperCase(Locale.ROOT);
    // The declaration could be read in single bytes, so the file is not UTF-16, whatever it says.
    if (upper.startsWith("UTF") || upper.endsWith("ASCII")) {
      return StandardCharsets.UTF_8;
    }
    try {
      Charset charset = Charset.forName(label);
      return charset.equals(StandardCharsets.ISO_8859_1) ? windows1252() : charset;
    } catch (IllegalArgumentException unknown) {
      throw new FileException(
          name, 1, "The encoding \"" + label + "\" is unknown. Save the file as UTF-8.");
    }
  }

  private static Charset windows1252() {
    return Charset.forName("windows-1252");
  }

  /** Decodes valid UTF-8 sequences as such, and all other bytes as Windows-1252. */
  private static String mixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    Charset legacy = windows1252();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    StringBuilder text = new StringBuilder(bytes.length);
    while (in.hasRemaining()) {
      boolean stray = decoder.decode(in, out.clear(), true).isError();
      text.append(out.array(), 0, out.position());
      if (stray) {
        text.append(new String(new byte[] {in.get()}, legacy));
      }
    }
    return text.toString();
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
