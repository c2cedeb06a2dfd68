package org.quipu.io.jmt;

import java.util.List;
import org.quipu.io.ModelFormat;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;

/** The files of JMT's mean value analysis. */
public final class JmvaFormat implements ModelFormat {
  @Override
  public String name() {
    return "JMVA";
  }

  @Override
  public List<String> extensions() {
    return List.of("jmva");
  }

  @Override
  public List<String> rootElements() {
    return List.of("model");
  }

  /** Many tools call their outermost element a model. */
  @Override
  public boolean recognises(TextFile file) {
    return ModelFormat.super.recognises(file)
        && (file.text().contains("JMTmodel.xsd") || file.text().contains("customerclass"));
  }

  @Override
  public OpenedModel read(TextFile file) {
    return JmvaReader.read(file);
  }
}
