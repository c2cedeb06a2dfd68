package org.quipu.editing;

import java.util.HashSet;
import java.util.Set;
import org.quipu.net.Net;
import org.quipu.net.Probe;

/** Hands out ids that a net does not have. They start with "_", as QPME's schema demands. */
final class Ids {
  private final Set<String> taken;

  Ids(Net net) {
    taken = of(net);
    taken.addAll(net.annotations().losses());
    taken.addAll(net.annotations().roles().keySet());
  }

  /** Every id in a net. */
  static Set<String> of(Net net) {
    Set<String> ids = new HashSet<>();
    net.page().andNested().flatMap(Pages::elementIds).forEach(ids::add);
    Pages.colors(net).forEach(color -> ids.add(color.id()));
    Pages.places(net)
        .flatMap(place -> place.colors().stream())
        .forEach(color -> ids.add(color.id()));
    Pages.transitions(net)
        .flatMap(transition -> transition.modes().stream())
        .forEach(
            mode -> {
              ids.add(mode.id());
              mode.incidences().forEach(incidence -> ids.add(incidence.id()));
            });
    net.queues().forEach(queue -> ids.add(queue.id()));
    net.configurations().forEach(configuration -> ids.add(configuration.id()));
    for (Probe probe : net.probes()) {
      ids.add(probe.id());
      probe.colors().forEach(followed -> ids.add(followed.id()));
    }
    return ids;
  }

  /** The kind keeps a deleted element's id from coming back as something else. */
  String next(String kind) {
    int number = taken.size();
    while (!taken.add("_" + kind + number)) {
      number++;
    }
    return "_" + kind + number;
  }
}
