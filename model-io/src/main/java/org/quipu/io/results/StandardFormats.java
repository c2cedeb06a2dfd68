package org.quipu.io.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.quipu.io.ResultFormats;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
import org.quipu.results.Results;

/** Chooses among the readers and writers of this package. */
public final class StandardFormats implements ResultFormats {
  @Override
  public List<String> extensions() {
    return List.of("simqpn", "json", "csv", "txt", "log");
  }

  @Override
  public void write(Results results, String model, String extension, Writer out)
      throws IOException {
    switch (extension) {
      case "simqpn" -> SimqpnWriter.write(results, model, out);
      case "json" -> JsonWriter.write(results, out);
      case "csv" -> out.write(ResultsCsv.of(results));
      case "txt" -> out.write(ResultsTable.withFindings(results));
      case "log" -> out.write(SimqpnLog.of(results));
      default -> throw new IllegalArgumentException(extension);
    }
  }

  @Override
  public Optional<Results> read(TextFile file) {
    if (file.text().stripLeading().startsWith("{")) {
      return Optional.of(JsonReader.read(file));
    }
    return XmlInput.rootName(file).equals("simqpn-results")
        ? Optional.of(SimqpnReader.read(file))
        : Optional.empty();
  }
}
