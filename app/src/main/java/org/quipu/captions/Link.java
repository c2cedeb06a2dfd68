package org.quipu.captions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Page;
import org.quipu.net.Transition;

/** The two nodes that an arc joins, whether or not it is drawn. */
public record Link(String sourceId, String targetId, boolean inhibitor) {

  /** An incidence, with the mode that it belongs to. */
  public record Use(Mode mode, Incidence incidence) {}

  public static Link of(Arc arc) {
    return new Link(arc.sourceId(), arc.targetId(), arc.inhibitor());
  }

  /** The incidences of a page, by the arc that each calls for. */
  public static Map<Link, List<Use>> incidences(Page page) {
    Map<String, String> owners = new HashMap<>();
    page.places()
        .forEach(place -> place.colors().forEach(color -> owners.put(color.id(), place.id())));
    Map<Link, List<Use>> uses = new LinkedHashMap<>();
    for (Transition transition : page.transitions()) {
      for (Mode mode : transition.modes()) {
        for (Incidence incidence : mode.incidences()) {
          String place = owners.get(incidence.placeColorId());
          if (place != null) {
            Link link =
                incidence.role() == Incidence.Role.OUTPUT
                    ? new Link(transition.id(), place, false)
                    : new Link(
                        place, transition.id(), incidence.role() == Incidence.Role.INHIBITOR);
            uses.computeIfAbsent(link, unused -> new ArrayList<>(1)).add(new Use(mode, incidence));
          }
        }
      }
    }
    return uses;
  }
}
