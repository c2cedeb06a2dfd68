package org.quipu.io.jmt;

import java.util.List;
import org.quipu.io.ModelFormat;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;

/** The files of JMT's simulators, JSIMgraph and JSIMwiz. */
public final class JsimFormat implements ModelFormat {
  @Override
  public String name() {
    return "JMT";
  }

  @Override
  public List<String> extensions() {
    return List.of("jsimg", "jsimw", "jsim");
  }

  @Override
  public List<String> rootElements() {
    return List.of("archive", "sim");
  }

  @Override
  public OpenedModel read(TextFile file) {
    return JsimReader.read(file);
  }
}
