package org.quipu.measurement;

import java.util.List;
import org.quipu.net.ObservationSettings;
import org.quipu.results.LocationKind;

/** A location that is measured, with its colours. At level 0 it only serves the diagnoses. */
record ObservedLocation(
    LocationKind kind,
    String id,
    String name,
    int level,
    RunningTotals total,
    List<ObservedColor> colors) {
  /** Names one of its colours inside a sentence. */
  String describe(ObservedColor color) {
    return kind.describe(name) + (colors.size() > 1 ? " (" + color.name + ")" : "");
  }

  boolean isQueue() {
    return kind == LocationKind.QUEUE || kind == LocationKind.PLACE_QUEUE;
  }

  boolean holdsTokens() {
    return isQueue() || kind == LocationKind.PLACE || kind == LocationKind.DEPOSITORY;
  }

  /** The settings of the location as a whole. */
  ObservationSettings settings() {
    return colors.isEmpty() ? ObservationSettings.DEFAULT : colors.get(0).settings;
  }
}
