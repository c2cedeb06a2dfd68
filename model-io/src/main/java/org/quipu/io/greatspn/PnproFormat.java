package org.quipu.io.greatspn;

import java.util.List;
import org.quipu.io.ModelFormat;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;

/** A project of GreatSPN's editor, which may hold several nets. */
public final class PnproFormat implements ModelFormat {
  @Override
  public String name() {
    return "GreatSPN";
  }

  @Override
  public List<String> extensions() {
    return List.of("pnpro");
  }

  @Override
  public List<String> rootElements() {
    return List.of("project");
  }

  /** Many other files start with {@code <project>}. */
  @Override
  public boolean recognises(TextFile file) {
    return XmlInput.rootName(file).equals("project")
        && (file.text().contains("<gspn") || file.text().contains("GreatSPN"));
  }

  @Override
  public List<String> netNames(TextFile file) {
    return ImportReport.distinct(PnproReader.netNames(Tag.parse(file)));
  }

  @Override
  public OpenedModel read(TextFile file) {
    return PnproReader.read(file, null);
  }

  @Override
  public OpenedModel read(TextFile file, String net) {
    return PnproReader.read(file, net);
  }
}
