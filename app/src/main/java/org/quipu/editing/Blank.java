package org.quipu.editing;

import java.util.List;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.RunConfiguration;

/** The net that a new document starts with. */
public final class Blank {
  private Blank() {}

  /** No nodes, but the colour and the run configuration that the first ones need. */
  public static Net net() {
    return Net.EMPTY
        .withPage(Page.EMPTY.withColors(List.of(new Color("_1", "request", "#0072b2", ""))))
        .withConfigurations(List.of(RunConfiguration.automatic("_2", "default")));
  }
}
