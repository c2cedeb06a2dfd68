package org.quipu.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Annotations;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Level;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Probe;
import org.quipu.net.Transition;

/**
 * Everything about a net that bears on its figures, by name. Conditions go by names too, so neither
 * new ids nor swapped names can hide a change.
 */
final class NetFacts {
  /** What a fact is about. */
  enum Kind {
    /** That an element exists. */
    ELEMENT,
    ARC,
    /** A target of {@code --set}, or a choice that is named like one. */
    VALUE
  }

  /**
   * One fact, without its value.
   *
   * @param owners the elements that it comes and goes with
   */
  record Fact(Kind kind, String name, List<String> owners) {}

  /** Elements with one name share their facts, and have a value each. */
  private final Map<Fact, List<String>> values = new LinkedHashMap<>();

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> slotElements = new HashMap<>();
  private final Map<String, String> arcEnds = new HashMap<>();
  private final Map<String, String> elementsByPrefix = new HashMap<>();
  private final Map<String, Fact> arcs = new HashMap<>();

  static Map<Fact, List<String>> of(Net net) {
    return new NetFacts(net).values;
  }

  private NetFacts(Net net) {
    List<Level> levels = Level.of(net);
    levels.forEach(
        level -> level.page().colors().forEach(color -> names.put(color.id(), color.name())));
    net.queues().forEach(queue -> element("queue", queue.id(), queue.name()));
    levels.forEach(level -> level.page().places().forEach(place -> add(place, level)));
    levels.forEach(level -> level.page().transitions().forEach(each -> add(each, level)));
    net.probes().forEach(this::add);
    net.parameters()
        .forEach(
            each ->
                put(
                    new Fact(
                        Kind.VALUE, each.name(), List.of(element("parameter", "", each.name()))),
                    each.value()));
    add(net.annotations());
    Targets.fieldsOf(net)
        .forEach(
            (target, all) -> {
              Fact arc = arcs.get(target);
              all.forEach(value -> put(arc != null ? arc : value(target), value));
            });
  }

  private void add(Place place, Level level) {
    String name = level.qualify(place.name());
    String element = element("place", place.id(), name);
    put(
        new Fact(Kind.VALUE, name + ":kind", List.of(element)),
        place.kind() instanceof PlaceKind.Queueing queueing
            ? names.get(queueing.queueId()) + " " + queueing.immediate()
            : place.kind().getClass().getSimpleName());
    for (PlaceColor color : place.colors()) {
      String slot = name + ":" + names.get(color.colorId());
      slotElements.put(color.id(), element("colour", color.id(), slot, element));
      arcEnds.put(color.id(), place.name() + ":" + names.get(color.colorId()));
      if (place.kind() instanceof PlaceKind.Subnet) {
        put(value(slot + ":direction"), color.direction());
      } else if (place.kind() instanceof PlaceKind.Queueing) {
        add(slot, color.service());
      }
    }
  }

  private void add(Transition transition, Level level) {
    String name = level.qualify(transition.name());
    String whole = element("transition", transition.id(), name);
    put(value(name + ":timing"), transition.timing());
    for (Mode mode : transition.modes()) {
      String owner = name + ":" + mode.name();
      String element = element("mode", mode.id(), owner, whole);
      add(owner, mode.delay());
      for (Incidence arc : mode.incidences()) {
        String target =
            owner
                + ":"
                + arcEnds.get(arc.placeColorId())
                + ":"
                + arc.role().name().toLowerCase(Locale.ROOT)
                + "-count";
        arcs.put(
            target,
            new Fact(
                Kind.ARC,
                target,
                List.of(element, slotElements.getOrDefault(arc.placeColorId(), ""))));
      }
    }
  }

  private void add(String owner, @Nullable Distribution distribution) {
    if (distribution != null) {
      Map<String, List<Double>> data = new TreeMap<>();
      distribution.series().forEach((name, series) -> data.put(name, series.values()));
      put(value(owner + ":distribution"), distribution.family() + " " + data);
    }
  }

  private void add(Probe probe) {
    put(
        new Fact(
            Kind.VALUE,
            probe.name() + ":route",
            List.of(element("probe", probe.id(), probe.name()))),
        Stream.concat(
                    Stream.of(probe.startPlaceId(), probe.endPlaceId()),
                    probe.colors().stream().map(Probe.Followed::colorId))
                .map(id -> names.getOrDefault(id, ""))
                .toList()
            + " "
            + probe.startTrigger()
            + " "
            + probe.endTrigger());
  }

  /** They change no run, but they do change what its figures mean. */
  private void add(Annotations said) {
    said.losses().forEach(id -> annotate(id, "loss", true));
    said.roles().forEach((id, role) -> annotate(id, "role", role));
    said.flowNames().forEach((id, name) -> annotate(id, "flow-name", name));
  }

  private void annotate(String id, String attribute, Object value) {
    // A flow's id starts with that of its first colour in a place, and may name a second element.
    List<String> parts =
        Stream.of(id.split("/")).filter(names::containsKey).map(names::get).toList();
    if (!parts.isEmpty()) {
      put(
          new Fact(
              Kind.VALUE,
              String.join("/", parts) + ":" + attribute,
              value(parts.get(0) + ":").owners()),
          value);
    }
  }

  private String element(String kind, String id, String name, String... owners) {
    String element = kind + " \"" + name + "\"";
    names.put(id, name);
    elementsByPrefix.put((kind.matches("queue|probe|parameter") ? kind : "") + ":" + name, element);
    put(new Fact(Kind.ELEMENT, element, List.of(owners)), "");
    return element;
  }

  private Fact value(String target) {
    int end = target.lastIndexOf(':');
    boolean ofQueue = target.substring(end + 1).matches("number-of-servers|strategy|quantum");
    String owner = elementsByPrefix.get((ofQueue ? "queue:" : ":") + target.substring(0, end));
    return new Fact(Kind.VALUE, target, owner == null ? List.of() : List.of(owner));
  }

  private void put(Fact fact, @Nullable Object value) {
    values.computeIfAbsent(fact, any -> new ArrayList<>()).add(String.valueOf(value));
  }
}
