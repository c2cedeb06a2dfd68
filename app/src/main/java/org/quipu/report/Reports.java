package org.quipu.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.io.AtomicFile;
import org.quipu.io.ResultFiles;
import org.quipu.net.Net;
import org.quipu.results.Results;

/** Writes results in the format that a file's extension names. */
public final class Reports {
  public static final String EXTENSIONS = ".simqpn, .json, .csv, .html, .txt or .log";

  private Reports() {}

  public static boolean canWrite(Path file) {
    return isHtml(file) || ResultFiles.EXTENSIONS.contains(ResultFiles.extension(file));
  }

  /** Only the HTML report shows the net, and does without it if it is null. */
  public static void write(Results results, @Nullable Net net, String modelName, Path file) {
    if (isHtml(file)) {
      AtomicFile.write(file, HtmlReport.of(results, net, modelName));
    } else {
      ResultFiles.write(results, modelName, ResultFiles.extension(file), file);
    }
  }

  private static boolean isHtml(Path file) {
    return List.of("html", "htm").contains(ResultFiles.extension(file));
  }
}
