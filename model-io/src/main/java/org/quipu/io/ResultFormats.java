package org.quipu.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.quipu.results.Results;

/** The formats behind {@link ResultFiles}, which finds them through {@code META-INF/services}. */
public interface ResultFormats {
  /** Those of the formats that can be written. */
  List<String> extensions();

  /** Writes the format of one of the {@link #extensions}; {@code model} names the model file. */
  void write(Results results, String model, String extension, Writer out) throws IOException;

  /** Empty if the file is in none of the formats. */
  Optional<Results> read(TextFile file);
}
