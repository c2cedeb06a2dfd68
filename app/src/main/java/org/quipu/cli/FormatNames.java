package org.quipu.cli;

import java.util.ListResourceBundle;
import java.util.stream.Stream;
import org.quipu.io.ModelFiles;
import org.quipu.io.text.Alternatives;

/**
 * Lists the registered model formats for help texts, which as annotations can only be constants.
 */
public final class FormatNames extends ListResourceBundle {
  @Override
  protected Object[][] getContents() {
    return new Object[][] {{"modelFormats", ModelFiles.formatNames()}, {"modelOutputs", outputs()}};
  }

  /** The extensions of all that a model can be converted to. */
  static String outputs() {
    Stream<String> models =
        ModelFiles.writableFormats().stream().map(format -> "." + format.extensions().get(0));
    return Alternatives.of(Stream.concat(models, Stream.of(".svg", ".png", ".tex")));
  }
}
