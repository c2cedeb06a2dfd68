package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.List;

/** Brings the elements of any version into the shape of 2.1. */
final class VersionUpgrade {
  static final String VERSION = "2.1.0";

  private static final List<String> IDS =
      List.of(
          "id",
          "color-id",
          "queue-ref",
          "source-id",
          "target-id",
          "start-place-id",
          "end-place-id");

  private VersionUpgrade() {}

  /** Whether the file is older than 2.1. */
  static boolean isOld(Element net) {
    String version = net.token("qpme-version");
    return version.isEmpty()
        || version.startsWith("0.")
        || version.startsWith("1.")
        || version.equals("2")
        || version.startsWith("2.0");
  }

  static void apply(Element net) {
    boolean old = isOld(net);
    List<Element> places = new ArrayList<>();
    net.walk(
        element -> {
          if (old) {
            respell(element);
          }
          if (element.name().equals("place")) {
            places.add(element);
          }
        });
    places.forEach(place -> moveQueueOut(place, net));
    if (old) {
      net.set("qpme-version", VERSION);
    }
  }

  private static void respell(Element element) {
    for (String attribute : IDS) {
      String id = element.token(attribute);
      if (!id.isEmpty() && Character.isDigit(id.charAt(0))) {
        element.set(attribute, "_" + id);
      }
    }
    String name = element.token("name");
    switch (element.name()) {
      case "place", "transition" -> {
        element.set("xsi:type", element.get("xsi:type", element.token("type")));
        element.set("type", null);
      }
      case "meta-attribute" -> {
        if (name.equals("location") || name.equals("sim-qpn")) {
          element.set("name", null);
        }
        if (element.has("statsLevel")) {
          element.set("xsi:type", "simqpn-place-configuration");
        }
      }
      default -> {}
    }
  }

  /** Before 1.5 each queueing place described its own queue. Some later files still repeat that. */
  private static void moveQueueOut(Element place, Element net) {
    if (!place.has("strategy") || place.has("queue-ref")) {
      return;
    }
    if (place.token("xsi:type").equalsIgnoreCase("ordinary-place")) {
      return;
    }
    String id = (place.has("id") ? place.token("id") : "_" + place.token("name")) + "-queue";
    Element queue = net.addItem("queue");
    queue.startBinding("queue", place.line());
    queue.set("id", id);
    queue.set("name", place.get("name", id));
    for (String attribute : List.of("strategy", "number-of-servers")) {
      queue.set(attribute, place.get(attribute));
      place.set(attribute, null);
    }
    place.set("queue-ref", id);
  }
}
