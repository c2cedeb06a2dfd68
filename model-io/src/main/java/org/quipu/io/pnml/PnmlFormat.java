package org.quipu.io.pnml;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.io.ModelFormat;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.net.Net;

/** The Petri Net Markup Language. */
public final class PnmlFormat implements ModelFormat.Writable {
  @Override
  public String name() {
    return "PNML";
  }

  @Override
  public List<String> extensions() {
    return List.of("pnml", "xml");
  }

  @Override
  public List<String> rootElements() {
    return List.of("pnml");
  }

  @Override
  public OpenedModel read(TextFile file) {
    return PnmlReader.read(file, null);
  }

  @Override
  public OpenedModel read(TextFile file, String net) {
    return PnmlReader.read(file, net);
  }

  @Override
  public List<String> netNames(TextFile file) {
    return ImportReport.distinct(PnmlReader.netNames(Tag.parse(file)));
  }

  @Override
  public Written write(Net net, @Nullable OpenedModel origin, @Nullable Path folder) {
    return PnmlWriter.write(net);
  }
}
