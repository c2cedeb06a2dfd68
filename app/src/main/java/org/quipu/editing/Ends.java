package org.quipu.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Transition;

/** Follows requests through a page, to find where a new part belongs. */
final class Ends {
  private final Page page;
  private final Map<String, List<String>> next = new HashMap<>();
  private final Map<String, List<String>> previous = new HashMap<>();
  private final Set<String> onTheWay = new HashSet<>();

  Ends(Net net, String pageId) {
    page = Pages.get(net, pageId);
    Usage usage = new Usage(net);
    page.places().stream()
        .filter(place -> !usage.requests(place).isEmpty())
        .forEach(place -> onTheWay.add(place.id()));
    for (Transition transition : page.transitions()) {
      for (Mode mode :
          Lists.without(transition.modes(), one -> net.annotations().losses().contains(one.id()))) {
        onTheWay.add(transition.id());
        usage
            .requests(mode, Role.INPUT)
            .forEach(one -> link(usage.place(one.placeColorId()).id(), transition.id()));
        usage
            .requests(mode, Role.OUTPUT)
            .forEach(one -> link(transition.id(), usage.place(one.placeColorId()).id()));
      }
    }
  }

  private void link(String from, String to) {
    next.computeIfAbsent(from, id -> new ArrayList<>()).add(to);
    previous.computeIfAbsent(to, id -> new ArrayList<>()).add(from);
  }

  /** The selected arc, or the last of the selected nodes. A source stands for its transition. */
  static Optional<String> anchor(Net net, String pageId, Set<String> selection) {
    Ends ends = new Ends(net, pageId);
    if (selection.size() == 1
        && Insertion.attachment(ends.page, selection.iterator().next()).isPresent()) {
      return selection.stream().findFirst();
    }
    Usage usage = new Usage(net);
    return ends.last(selection)
        .map(Node::id)
        .or(
            () ->
                selection.stream()
                    .flatMap(id -> Attachment.around(ends.page, id).stream())
                    .filter(
                        arc ->
                            arc.incidences().stream()
                                .anyMatch(one -> usage.isClock(one.placeColorId())))
                    .map(arc -> arc.transition().id())
                    .findFirst());
  }

  Optional<Node> first(Set<String> ids) {
    return outermost(ids, previous, 1);
  }

  Optional<Node> last(Set<String> ids) {
    return outermost(ids, next, -1);
  }

  /** On a cycle every node has a neighbour, and the drawing decides. */
  private Optional<Node> outermost(
      Set<String> ids, Map<String, List<String>> neighbours, int sign) {
    return page.nodes()
        .filter(node -> ids.contains(node.id()) && onTheWay.contains(node.id()))
        .min(
            Comparator.comparing(
                    (Node node) ->
                        !Collections.disjoint(neighbours.getOrDefault(node.id(), List.of()), ids))
                .thenComparingDouble(node -> sign * Arrangement.position(node).x()));
  }

  /** The places before a node, itself included, that no request comes to yet. */
  List<Place> openStarts(String id) {
    return open(id, previous).stream()
        .filter(Place.class::isInstance)
        .map(Place.class::cast)
        .toList();
  }

  /** The nodes after a node, itself included, from which requests go nowhere. */
  List<Node> openEnds(String id) {
    return open(id, next);
  }

  private List<Node> open(String start, Map<String, List<String>> neighbours) {
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> left = new ArrayDeque<>(seen);
    while (!left.isEmpty()) {
      neighbours.getOrDefault(left.remove(), List.of()).stream()
          .filter(seen::add)
          .forEach(left::add);
    }
    return page.nodes()
        .filter(node -> seen.contains(node.id()) && !neighbours.containsKey(node.id()))
        .toList();
  }
}
