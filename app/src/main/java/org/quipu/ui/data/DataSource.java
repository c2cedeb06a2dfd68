package org.quipu.ui.data;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quipu.io.TextFile;
import org.quipu.io.data.DataFile;
import org.quipu.io.qpe.DataFiles;
import org.quipu.io.text.Numerals;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;
import org.quipu.ui.document.Document;

/**
 * Where data come from.
 *
 * @param path as the model would spell it; empty if there is no file
 * @param text may take long, and may throw a FileException
 * @param selection the one to start with
 */
record DataSource(String title, String path, Supplier<String> text, DataSelection selection) {
  static DataSource pasted(String text) {
    return new DataSource("Pasted data", "", () -> text, DataSelection.AUTOMATIC);
  }

  /** The path is relative to the model where it can be, so that the two can move together. */
  static DataSource of(Path file, Document document) {
    Path absolute = file.toAbsolutePath();
    Path path =
        folder(document)
            .filter(own -> Objects.equals(own.getRoot(), absolute.getRoot()))
            .map(own -> own.relativize(absolute))
            .orElse(absolute);
    return new DataSource(
        String.valueOf(file.getFileName()),
        path.toString().replace('\\', '/'),
        () -> TextFile.read(absolute).text(),
        DataSelection.AUTOMATIC);
  }

  /** The file of a series, or else the numbers that the model holds. */
  static DataSource of(DataSeries series, Document document) {
    Path file = new DataFiles(folder(document).orElse(Path.of(""))).find(series.path());
    if (file != null) {
      DataSource found = of(file, document);
      return new DataSource(found.title, series.path(), found.text, series.selection());
    }
    return new DataSource(
        "Data in the model",
        "",
        () -> series.values().stream().map(Numerals::spell).collect(Collectors.joining(";")),
        DataSelection.AUTOMATIC);
  }

  private static Optional<Path> folder(Document document) {
    return document.file().map(file -> file.toAbsolutePath().getParent());
  }

  /** Without a file, the model stores the numbers themselves, and nothing is left to select. */
  DataSeries series(DataFile.Reading reading) {
    return DataSeries.of(path, reading.values())
        .selected(path.isEmpty() ? DataSelection.AUTOMATIC : reading.selection());
  }
}
