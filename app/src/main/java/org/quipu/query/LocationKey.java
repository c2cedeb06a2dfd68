package org.quipu.query;

import org.quipu.results.Location;
import org.quipu.results.LocationKind;

/** A location by kind and name, which is how runs of different versions of a net are matched. */
public record LocationKey(LocationKind kind, String name) {
  public static LocationKey of(Location location) {
    return new LocationKey(location.kind(), location.name());
  }

  /** Its name followed by a colour's, unless that is empty. */
  public String with(String color) {
    return color.isEmpty() ? toString() : this + ", " + color;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case PLACE -> name;
      case PLACE_QUEUE -> name + " (in queue)";
      case DEPOSITORY -> name + " (depository)";
      case QUEUE -> name + " (whole queue)";
      case PROBE -> name + " (probe)";
      case FLOW -> name + " (flow)";
      case RESOURCE -> name + " (resource)";
      case TRANSITION -> name + " (transition)";
    };
  }
}
