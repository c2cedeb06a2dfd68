package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives every element an id of its own, the same on each reading, and points each reference at the
 * element that it most plausibly meant: the nearest of the right kind.
 */
final class IdRepair {
  private final Set<String> inFile = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> nextSuffix = new HashMap<>();
  private final Map<Element, String> formerIds = new LinkedHashMap<>();

  private IdRepair() {}

  /** Repairs in place, and returns the former id of each element that got a new one. */
  static Map<Element, String> apply(Element net) {
    IdRepair repair = new IdRepair();
    List<Element> pages = new ArrayList<>();
    collectPages(net, pages);
    List<Element> elements = identifiable(net, pages);
    elements.forEach(element -> repair.inFile.add(element.token("id")));
    elements.forEach(repair::identify);
    if (!repair.formerIds.isEmpty()) {
      repair.redirect(net, pages);
    }
    return repair.formerIds;
  }

  private static void collectPages(Element page, List<Element> pages) {
    pages.add(page);
    for (Element place : page.items("place")) {
      Element subnet = place.child("subnet");
      if (subnet != null) {
        collectPages(subnet, pages);
      }
    }
  }

  /** Elements that others refer to come first, so that they keep an id that is used twice. */
  private static List<Element> identifiable(Element net, List<Element> pages) {
    List<Element> first = new ArrayList<>(net.items("queue"));
    List<Element> last = new ArrayList<>();
    for (Element page : pages) {
      first.addAll(page.items("color"));
      for (Element place : page.items("place")) {
        first.add(place);
        first.addAll(place.items("color-ref"));
      }
      for (Element transition : page.items("transition")) {
        first.add(transition);
        first.addAll(transition.items("mode"));
        last.addAll(transition.items("connection"));
      }
      last.addAll(page.items("connection"));
      last.addAll(page.items("quipu:note"));
    }
    for (Element probe : net.items("probe")) {
      first.add(probe);
      first.addAll(probe.items("color-ref"));
    }
    first.addAll(ConfigurationReader.configurationsIn(net));
    first.addAll(last);
    return first;
  }

  private void identify(Element element) {
    String id = element.token("id");
    if (!id.isEmpty() && taken.add(id)) {
      return;
    }
    if (!id.isEmpty()) {
      formerIds.put(element, id);
    }
    String stem = id.isEmpty() ? "_" + element.name().replace(':', '-') : id;
    String fresh;
    do {
      fresh = stem + "-" + (nextSuffix.merge(stem, 1, Integer::sum) + 1);
    } while (inFile.contains(fresh) || !taken.add(fresh));
    element.set("id", fresh);
  }

  private void redirect(Element net, List<Element> pages) {
    Map<String, Element> queues = byFormerId(net.items("queue"));
    Map<String, Element> colors = byFormerId(everywhere(pages, "color"));
    Map<String, Element> places = byFormerId(everywhere(pages, "place"));
    for (Element page : pages) {
      Map<String, Element> ownColors = byFormerId(page.items("color"));
      for (Element place : page.items("place")) {
        point(place, "queue-ref", List.of(queues));
        for (Element color : place.items("color-ref")) {
          point(color, "color-id", List.of(ownColors, colors));
        }
      }
      redirectConnections(page);
    }
    for (Element probe : net.items("probe")) {
      point(probe, "start-place-id", List.of(places));
      point(probe, "end-place-id", List.of(places));
      probe.items("color-ref").forEach(color -> point(color, "color-id", List.of(colors)));
    }
  }

  /** Of colour references that share an id, picks one in a place connected to the transition. */
  private void redirectConnections(Element page) {
    Map<String, Element> places = byFormerId(page.items("place"));
    Map<String, Element> transitions = byFormerId(page.items("transition"));
    Map<Element, List<Element>> inputs = new HashMap<>();
    Map<Element, List<Element>> outputs = new HashMap<>();
    for (Element arc : page.items("connection")) {
      String source = arc.token("source-id");
      String target = arc.token("target-id");
      boolean input = places.containsKey(source) && transitions.containsKey(target);
      Element place = places.get(input ? source : target);
      Element transition = transitions.get(input ? target : source);
      if (place != null && transition != null) {
        (input ? inputs : outputs)
            .computeIfAbsent(transition, unused -> new ArrayList<>())
            .addAll(place.items("color-ref"));
      }
      point(arc, input ? "source-id" : "target-id", List.of(places, transitions));
      point(arc, input ? "target-id" : "source-id", List.of(transitions, places));
    }
    Map<String, Element> onPage = byFormerId(everywhere(page.items("place"), "color-ref"));
    for (Element transition : page.items("transition")) {
      Map<String, Element> modes = byFormerId(transition.items("mode"));
      Map<String, Element> before = byFormerId(inputs.getOrDefault(transition, List.of()));
      Map<String, Element> after = byFormerId(outputs.getOrDefault(transition, List.of()));
      for (Element incidence : transition.items("connection")) {
        String source = incidence.token("source-id");
        boolean input =
            modes.containsKey(incidence.token("target-id"))
                && (!modes.containsKey(source) || before.containsKey(source));
        point(incidence, input ? "target-id" : "source-id", List.of(modes));
        point(
            incidence, input ? "source-id" : "target-id", List.of(input ? before : after, onPage));
      }
    }
  }

  private static List<Element> everywhere(List<Element> owners, String itemName) {
    return owners.stream().flatMap(owner -> owner.items(itemName).stream()).toList();
  }

  private Map<String, Element> byFormerId(List<Element> elements) {
    Map<String, Element> found = new HashMap<>();
    for (Element element : elements) {
      found.putIfAbsent(formerIds.getOrDefault(element, element.token("id")), element);
    }
    return found;
  }

  private static void point(Element from, String attribute, List<Map<String, Element>> scopes) {
    for (Map<String, Element> scope : scopes) {
      Element target = scope.get(from.token(attribute));
      if (target != null) {
        from.set(attribute, target.token("id"));
        return;
      }
    }
  }
}
