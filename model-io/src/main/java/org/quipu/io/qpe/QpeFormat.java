package org.quipu.io.qpe;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.io.ModelFormat;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.net.Net;

/** QPME's format, in which Quipu saves its models. */
public final class QpeFormat implements ModelFormat.Writable {
  @Override
  public String name() {
    return ".qpe";
  }

  @Override
  public List<String> extensions() {
    return List.of("qpe");
  }

  @Override
  public List<String> rootElements() {
    return List.of("net");
  }

  @Override
  public OpenedModel read(TextFile file) {
    return QpeReader.read(file);
  }

  @Override
  public Written write(Net net, @Nullable OpenedModel origin, @Nullable Path folder) {
    return QpeWriter.write(net, origin, folder);
  }
}
