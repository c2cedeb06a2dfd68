package org.quipu.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.quipu.Api;
import org.quipu.Internal;
import org.quipu.results.Results;

/** Writes results in the format that a file's extension names, and reads them by their content. */
@Api
public final class ResultFiles {
  private static final ResultFormats FORMATS =
      ServiceLoader.load(ResultFormats.class, ResultFormats.class.getClassLoader())
          .findFirst()
          .orElseThrow();

  /** The extensions that {@link #write} takes. */
  @Internal public static final List<String> EXTENSIONS = FORMATS.extensions();

  private ResultFiles() {}

  /**
   * Writes {@code .simqpn}, {@code .json}, {@code .csv}, a {@code .txt} table or SimQPN's {@code
   * .log} report, atomically.
   *
   * @throws FileException if the extension is another, or the file cannot be written
   */
  public static void write(Results results, Path file) {
    write(results, "", extension(file), file);
  }

  /** Writes in the given format whatever the file is called; {@code model} names the model file. */
  @Internal
  public static void write(Results results, String model, String format, Path file) {
    if (!EXTENSIONS.contains(format)) {
      throw new FileException(
          file.toString(), "Results are written as ." + String.join(", .", EXTENSIONS) + ".");
    }
    AtomicFile.write(file, out -> FORMATS.write(results, model, format, out));
  }

  /**
   * Reads a {@code .simqpn} file of SimQPN's or Quipu's, or Quipu's JSON.
   *
   * @throws FileException if the file is missing, holds no results, or is damaged
   */
  public static Results read(Path file) {
    TextFile text = TextFile.read(file);
    return FORMATS.read(text).orElseThrow(() -> notResults(text));
  }

  private static FileException notResults(TextFile file) {
    return file.error(
        ModelFiles.FORMATS.stream().anyMatch(format -> format.recognises(file))
            ? "It is a model, not results."
            : "It holds no results: expected a .simqpn file or Quipu's JSON.");
  }

  /** The extension in lower case without its dot, or empty. */
  @Internal
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
