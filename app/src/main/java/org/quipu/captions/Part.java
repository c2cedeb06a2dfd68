package org.quipu.captions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Transition;

/**
 * Some of a net, which a drawing can single out.
 *
 * @param key stays the same while the net is edited
 * @param ids of its modes, and of the colour entries that belong to it even if no mode uses them
 * @param startId the colour entry at which it begins; empty if it has none
 */
public record Part(String key, String title, Set<String> ids, String startId) {
  private static final String FLOW = "flow ";

  static Part ofFlow(NetStructure structure, FlowDefinition flow) {
    CompiledNet net = structure.net();
    Set<Integer> modes = new HashSet<>(flow.route().entryModes());
    modes.addAll(flow.route().exitModes());
    modes.addAll(flow.route().lossModes());
    Set<String> ids = new HashSet<>();
    for (int slot : flow.route().slots()) {
      ids.add(net.slots().get(slot).id());
      modes.addAll(structure.consumers(slot));
    }
    modes.forEach(mode -> ids.add(net.modes().get(mode).id()));
    String start = flow.start() == CompiledNet.NONE ? "" : net.slots().get(flow.start()).id();
    return new Part(FLOW + flow.id(), "Flow " + flow.name(), ids, start);
  }

  /** Whether a flow's figures belong to this part: it is that flow, or else holds some of it. */
  public boolean includesFlow(String flowId, Roles roles) {
    String wanted = FLOW + flowId;
    return key.startsWith(FLOW)
        ? key.equals(wanted)
        : roles.flows().stream()
            .anyMatch(flow -> flow.key.equals(wanted) && !Collections.disjoint(flow.ids, ids));
  }

  /** The places that can hold a colour, and the modes that move it. */
  public static Part ofColor(Net net, Color color) {
    Set<String> entries =
        net.page()
            .andNested()
            .flatMap(page -> page.places().stream())
            .flatMap(place -> place.colors().stream())
            .filter(entry -> entry.colorId().equals(color.id()))
            .map(PlaceColor::id)
            .collect(Collectors.toSet());
    return new Part("colour " + color.id(), "Colour " + color.name(), around(net, entries), "");
  }

  /** A place, and the modes that fill, empty or test it. */
  public static Part ofPlace(Net net, Place place) {
    Set<String> entries = place.colors().stream().map(PlaceColor::id).collect(Collectors.toSet());
    Set<String> ids = around(net, entries);
    ids.add(place.id());
    return new Part("place " + place.id(), "Place " + place.name(), ids, "");
  }

  /** All that the tokens of a place can become. The way does not go on through a pool. */
  public static Part onwardFrom(Net net, Place place, Roles roles) {
    Map<String, List<Mode>> takers = new HashMap<>();
    modes(net)
        .forEach(
            mode ->
                entries(mode, Incidence.Role.INPUT)
                    .forEach(id -> takers.computeIfAbsent(id, any -> new ArrayList<>()).add(mode)));
    List<String> own = place.colors().stream().map(PlaceColor::id).toList();
    Set<String> ids = new HashSet<>(own);
    ids.add(place.id());
    for (Deque<String> open = new ArrayDeque<>(own); !open.isEmpty(); ) {
      for (Mode mode : takers.getOrDefault(open.remove(), List.of())) {
        ids.add(mode.id());
        entries(mode, Incidence.Role.OUTPUT)
            .filter(id -> !roles.pools().contains(id) && !roles.sources().contains(id))
            .filter(ids::add)
            .forEach(open::add);
      }
    }
    return new Part(
        "onward " + place.id(),
        "Onward from " + place.name(),
        ids,
        own.isEmpty() ? "" : own.get(0));
  }

  private static Set<String> around(Net net, Set<String> entries) {
    Set<String> ids = new HashSet<>(entries);
    modes(net)
        .filter(
            mode ->
                mode.incidences().stream().anyMatch(each -> entries.contains(each.placeColorId())))
        .forEach(mode -> ids.add(mode.id()));
    return ids;
  }

  private static Stream<Mode> modes(Net net) {
    return net.page()
        .andNested()
        .flatMap(page -> page.transitions().stream())
        .flatMap(transition -> transition.modes().stream());
  }

  private static Stream<String> entries(Mode mode, Incidence.Role role) {
    return mode.incidences().stream()
        .filter(each -> each.role() == role)
        .map(Incidence::placeColorId);
  }

  /**
   * By the id of a transition, the steps at which it moves this part's tokens, counted from its
   * start. They tell the way where it passes a node several times.
   *
   * @param part what {@link #of} made of a page
   */
  public Map<String, SortedSet<Integer>> steps(Page part, Roles roles) {
    Map<String, List<Map.Entry<String, Mode>>> takers = new HashMap<>();
    for (Transition transition : part.transitions()) {
      for (Mode mode : transition.modes()) {
        entries(mode, Incidence.Role.INPUT)
            .forEach(
                id ->
                    takers
                        .computeIfAbsent(id, any -> new ArrayList<>())
                        .add(Map.entry(transition.id(), mode)));
      }
    }
    Map<String, SortedSet<Integer>> steps = new HashMap<>();
    Set<String> seen = new HashSet<>(roles.pools());
    seen.add(startId);
    List<String> reached = List.of(startId);
    for (int step = 1; !reached.isEmpty(); step++) {
      List<String> next = new ArrayList<>();
      for (String entry : reached) {
        for (Map.Entry<String, Mode> taker : takers.getOrDefault(entry, List.of())) {
          if (seen.add(taker.getValue().id())) {
            steps.computeIfAbsent(taker.getKey(), any -> new TreeSet<>()).add(step);
            entries(taker.getValue(), Incidence.Role.OUTPUT).filter(seen::add).forEach(next::add);
          }
        }
      }
      reached = next;
    }
    return steps;
  }

  /** A page with only this part's nodes, colours, modes and arcs. Its start comes first. */
  public Page of(Page page) {
    List<Transition> transitions =
        page.transitions().stream()
            .map(
                one ->
                    one.withModes(
                        one.modes().stream().filter(mode -> ids.contains(mode.id())).toList()))
            .filter(one -> !one.modes().isEmpty())
            .toList();
    Set<String> used = new HashSet<>(ids);
    transitions.stream()
        .flatMap(one -> one.modes().stream())
        .flatMap(mode -> mode.incidences().stream())
        .forEach(incidence -> used.add(incidence.placeColorId()));
    List<Place> places =
        page.places().stream()
            .map(
                place ->
                    place.withColors(
                        place.colors().stream().filter(one -> used.contains(one.id())).toList()))
            .filter(place -> !place.colors().isEmpty() || ids.contains(place.id()))
            .sorted(
                Comparator.comparing(
                    place -> place.colors().stream().noneMatch(one -> one.id().equals(startId))))
            .toList();
    Page part = new Page(page.colors(), places, transitions, List.of(), List.of());
    Set<Link> links = Link.incidences(part).keySet();
    return part.withArcs(page.arcs().stream().filter(arc -> links.contains(Link.of(arc))).toList());
  }
}
