package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Annotations;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Level;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Probe;
import org.quipu.net.Queue;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Transition;

/** Says in words how two versions of a net differ, such as {@code Threads: tokens 4 → 6}. */
public final class NetChanges {
  private static final String NONE = "none";

  /** Versions are compared by {@code key}, since {@code text} may only differ by a renaming. */
  private record Value(Object key, String text) {}

  private record Element(String title, String ownerId, Map<String, Value> values) {
    Element with(String property, @Nullable Object value) {
      String text =
          value instanceof Enum<?> constant
              ? constant.name().toLowerCase(Locale.ROOT).replace('_', ' ')
              : Objects.toString(value, NONE);
      values.put(property, new Value(text, text));
      return this;
    }

    /** A property that is too large to spell out. */
    Element withWhole(String property, Object value) {
      values.put(property, new Value(value, ""));
      return this;
    }
  }

  private final Net net;
  private final Annotations annotations;
  private final Map<String, Element> elements = new LinkedHashMap<>();
  private final Map<String, String> entryTitles = new HashMap<>();

  private NetChanges(Net net) {
    this.net = net;
    annotations = net.annotations();
    for (Parameter parameter : net.parameters()) {
      add("$" + parameter.name(), "Parameter " + parameter.name(), "")
          .with("value", parameter.value());
    }
    List<Level> levels = Level.of(net);
    levels.forEach(
        level ->
            level.page().places().forEach(place -> addPlace(place, level.qualify(place.name()))));
    levels.forEach(
        level ->
            level
                .page()
                .transitions()
                .forEach(one -> addTransition(one, level.qualify(one.name()))));
    for (Queue queue : net.queues()) {
      add(queue.id(), "Queue " + queue.name(), "")
          .with("strategy", queue.strategy().name())
          .with("servers", queue.servers())
          .with("quantum", queue.quantum());
    }
    for (Probe probe : net.probes()) {
      add(probe.id(), "Probe " + probe.name(), "").withWhole("route", probe.withName(""));
    }
    for (RunConfiguration configuration : net.configurations()) {
      add(configuration.id(), "Configuration " + configuration.name(), "")
          .withWhole("settings", configuration);
    }
  }

  /** The drawing is left out. */
  public static List<String> between(Net before, Net after) {
    Map<String, Element> old = new NetChanges(before).elements;
    Map<String, Element> now = new NetChanges(after).elements;
    List<String> changes = new ArrayList<>();
    now.forEach(
        (id, element) -> {
          Element earlier = old.get(id);
          if (earlier != null) {
            compare(earlier, element, changes);
          } else if (element.ownerId().isEmpty() || old.containsKey(element.ownerId())) {
            changes.add(element.title() + ": added");
          }
        });
    old.forEach(
        (id, element) -> {
          if (!now.containsKey(id)
              && (element.ownerId().isEmpty() || now.containsKey(element.ownerId()))) {
            changes.add(element.title() + ": removed");
          }
        });
    return changes;
  }

  private static void compare(Element before, Element after, List<String> changes) {
    Set<String> properties = new LinkedHashSet<>(after.values().keySet());
    properties.retainAll(before.values().keySet());
    for (String property : properties) {
      Value old = Objects.requireNonNull(before.values().get(property));
      Value now = Objects.requireNonNull(after.values().get(property));
      if (!old.key().equals(now.key())) {
        String how = old.text().equals(now.text()) ? "changed" : old.text() + " → " + now.text();
        changes.add(after.title() + ": " + property + " " + how);
      }
    }
  }

  private Element add(String id, String title, String ownerId) {
    Element element = new Element(title, ownerId, new LinkedHashMap<>());
    elements.put(id, element);
    return element;
  }

  private void addPlace(Place place, String title) {
    Annotations.Role role = annotations.roles().get(place.id());
    Element element =
        add(place.id(), title, "")
            .with("name", place.name())
            .with("kind", NodeKind.of(place))
            .with("departure", place.departure())
            .with("role", role == null ? "automatic" : role);
    Queues.of(net, place)
        .ifPresent(queue -> element.values().put("queue", new Value(place.kind(), queue.name())));
    for (PlaceColor entry : place.colors()) {
      String name =
          place.colors().size() == 1
              ? title
              : title + " (" + Colors.name(net, entry.colorId()) + ")";
      entryTitles.put(entry.id(), name);
      Element colour =
          add(entry.id(), name, place.id())
              .with("tokens", entry.initial())
              .with("capacity", entry.capacity())
              .with("priority", entry.priority())
              .withWhole("colour", entry.colorId());
      addTime(colour, "service", entry.service());
    }
  }

  private void addTransition(Transition transition, String title) {
    add(transition.id(), title, "")
        .with("name", transition.name())
        .with("timing", transition.timing())
        .with("priority", transition.priority())
        .with("weight", transition.weight());
    for (Mode mode : transition.modes()) {
      String name = transition.modes().size() == 1 ? title : title + " (" + mode.name() + ")";
      addTime(
          add(mode.id(), name, transition.id())
              .with("mode weight", mode.weight())
              .with("loss", annotations.losses().contains(mode.id()) ? "yes" : "no"),
          "delay",
          mode.delay());
      for (Incidence incidence : mode.incidences()) {
        String place = entryTitles.getOrDefault(incidence.placeColorId(), "?");
        String arc =
            incidence.role() == Incidence.Role.OUTPUT
                ? name + " to " + place
                : place + " to " + name;
        add(incidence.id(), "Arc from " + arc, mode.id())
            .with("count", incidence.count())
            .with("role", incidence.role())
            .withWhole("place", incidence.placeColorId());
      }
    }
  }

  private static void addTime(Element element, String property, @Nullable Distribution time) {
    element.with(property, time == null ? null : time.family().title());
    if (time != null) {
      time.numberNames()
          .forEach(name -> element.with(property + " " + name, time.numbers().get(name)));
      element.withWhole(property + " data", time.series());
    }
  }
}
