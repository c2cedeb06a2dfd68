package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.quipu.net.Arc;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Names an immediate transition after where it leads, until the user names it. */
final class TransitionNames {
  private static final Pattern UNNAMED = Pattern.compile("Transition \\d+");

  private TransitionNames() {}

  /** The net after an edit of a page, with the automatic names brought up to date. */
  static Net following(Net before, Net after, String pageId) {
    Map<String, List<String>> old = proposals(Pages.get(before, pageId));
    Page page = Pages.get(after, pageId);
    Map<String, List<String>> now = proposals(page);
    Predicate<Transition> outdated =
        transition -> {
          List<String> names = now.getOrDefault(transition.id(), List.of());
          List<String> former = old.getOrDefault(transition.id(), List.of());
          return !names.equals(former)
              && !names.contains(transition.name())
              && (former.contains(transition.name())
                  || UNNAMED.matcher(transition.name()).matches());
        };
    Set<String> taken = new HashSet<>();
    page.places().forEach(place -> taken.add(place.name()));
    Lists.without(page.transitions(), outdated).forEach(one -> taken.add(one.name()));
    List<Transition> named =
        Lists.mapWhere(
            page.transitions(),
            outdated,
            transition ->
                transition.withName(
                    Names.claim(
                        now.getOrDefault(transition.id(), List.of()).stream()
                            .filter(name -> !taken.contains(name))
                            .findFirst()
                            .orElse(transition.name()),
                        taken)));
    return Pages.update(after, pageId, same -> same.withTransitions(named));
  }

  /** By the id of a transition, the names that would suit it, the shortest first. */
  private static Map<String, List<String>> proposals(Page page) {
    Map<String, String> places = new HashMap<>();
    page.places().forEach(place -> places.put(place.id(), place.name()));
    Map<String, List<String>> from = new HashMap<>();
    Map<String, List<String>> to = new HashMap<>();
    for (Arc arc : Lists.without(page.arcs(), Arc::inhibitor)) {
      String source = places.get(arc.sourceId());
      String target = places.get(arc.targetId());
      if (source != null) {
        from.computeIfAbsent(arc.targetId(), id -> new ArrayList<>()).add(source);
      } else if (target != null) {
        to.computeIfAbsent(arc.sourceId(), id -> new ArrayList<>()).add(target);
      }
    }
    Map<String, List<String>> proposals = new HashMap<>();
    for (Transition one :
        Lists.where(page.transitions(), any -> any.timing() == Timing.IMMEDIATE)) {
      List<String> inputs = from.getOrDefault(one.id(), List.of());
      List<String> outputs = Lists.without(to.getOrDefault(one.id(), List.of()), inputs::contains);
      List<String> names = new ArrayList<>();
      if (outputs.isEmpty()) {
        inputs.stream().limit(1).forEach(input -> names.add("leave " + input));
      } else {
        names.add("to " + outputs.get(0));
        inputs.stream().limit(1).forEach(input -> names.add(input + " to " + outputs.get(0)));
      }
      proposals.put(one.id(), names);
    }
    return proposals;
  }
}
