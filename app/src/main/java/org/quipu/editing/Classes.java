package org.quipu.editing;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quipu.net.Color;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.net.Transition;

/** Copies a class of requests along its whole route. Pools and queues stay shared. */
public final class Classes {
  /** What the edit that adds one is called. */
  public static final String ADDING = "Add Class";

  private final Usage usage;
  private final String colorId;
  private final String name;
  private final Set<String> colors = new LinkedHashSet<>();
  private final Map<String, String> newIds = new LinkedHashMap<>();
  private Net net;

  private Classes(Net net, String colorId, String name) {
    this.net = net;
    this.colorId = colorId;
    this.name = name;
    usage = new Usage(net);
  }

  /** The colours that requests have in some places or, if those have none, anywhere. */
  public static List<Color> in(Net net, Set<String> placeIds) {
    Usage usage = new Usage(net);
    Function<Predicate<Place>, List<Color>> among =
        chosen ->
            Pages.places(net)
                .filter(chosen)
                .flatMap(place -> usage.requests(place).stream())
                .map(PlaceColor::colorId)
                .distinct()
                .flatMap(id -> Colors.find(net, id).stream())
                .toList();
    List<Color> near = among.apply(place -> placeIds.contains(place.id()));
    return near.isEmpty() ? among.apply(place -> true) : near;
  }

  /** The name for the next class. The tokens of pools are no class, and do not count. */
  public static String freeName(Net net) {
    return Names.unique(
        "class " + (in(net, Set.of()).size() + 1), Pages.colors(net).map(Color::name));
  }

  /** Adds a colour with the places, numbers, modes and probes of another. Its id comes first. */
  public static Addition addLike(Net net, String colorId, String text) {
    return new Classes(net, colorId, Names.checked(text, Pages.colors(net).map(Color::name)))
        .copy();
  }

  private Addition copy() {
    findColors();
    List<Mode> modes = Lists.where(usage.modes(), this::isOnRoute);
    copyOfColor(colorId);
    for (Place place : Pages.places(net).toList()) {
      for (PlaceColor entry : place.colors()) {
        boolean ownClock = usage.isClock(entry.id()) && modes.containsAll(usage.takers(entry.id()));
        if (ownClock) {
          letClocksRunApart(place, entry);
        }
        if (ownClock || isOwn(entry.id())) {
          copy(place, entry);
        }
        if (ownClock) {
          startCopy(entry.id(), modes);
        }
      }
    }
    for (Transition transition : Pages.transitions(net).toList()) {
      Lists.where(transition.modes(), modes::contains).forEach(mode -> copy(transition.id(), mode));
    }
    copyProbesAndSettings();
    return new Addition(net, copyOfColor(colorId));
  }

  /** The colour itself, and those that only its requests change into or come from. */
  private void findColors() {
    colors.add(colorId);
    List<Mode> modes = usage.modes();
    int known = 0;
    while (known < colors.size()) {
      known = colors.size();
      for (Color other : Pages.colors(net).toList()) {
        if (onlyMeetsOwn(modes, other.id(), Role.OUTPUT, Role.INPUT)
            || onlyMeetsOwn(modes, other.id(), Role.INPUT, Role.OUTPUT)) {
          colors.add(other.id());
        }
      }
    }
  }

  /** Whether every mode that makes, or that changes, a colour has the class on its other side. */
  private boolean onlyMeetsOwn(List<Mode> modes, String other, Role side, Role otherSide) {
    List<Mode> changing =
        modes.stream()
            .filter(mode -> colorsOf(mode, side).contains(other))
            .filter(
                mode ->
                    side == Role.OUTPUT
                        ? !colorsOf(mode, otherSide).contains(other)
                        : colorsOf(mode, otherSide).stream().anyMatch(id -> !id.equals(other)))
            .toList();
    return !changing.isEmpty()
        && changing.stream()
            .noneMatch(mode -> Collections.disjoint(colorsOf(mode, otherSide), colors));
  }

  private List<String> colorsOf(Mode mode, Role role) {
    return usage.requests(mode, role).stream()
        .map(one -> usage.entry(one.placeColorId()).colorId())
        .toList();
  }

  private boolean isOwn(String entryId) {
    return colors.contains(usage.entry(entryId).colorId()) && usage.holdsRequests(entryId);
  }

  private boolean isOnRoute(Mode mode) {
    return mode.incidences().stream()
        .anyMatch(one -> one.role() != Role.INHIBITOR && isOwn(one.placeColorId()));
  }

  /** Two clocks in one server would take turns, and so halve each other's rate. */
  private void letClocksRunApart(Place source, PlaceColor clock) {
    Queue queue = Queues.of(net, source).filter(one -> one.strategy() != Strategy.IS).orElse(null);
    if (queue == null) {
      return;
    }
    if (source.colors().size() > 1
        || !Usage.isOne(clock.initial())
        || Queues.users(net, queue.id()).size() > 1) {
      throw new EditException(
          "A second class in the source \"%s\" would slow the first. Give it the strategy Infinite server."
              .formatted(source.name()));
    }
    net = Queues.update(net, Set.of(queue.id()), same -> same.withStrategy(Strategy.IS));
  }

  /** Some models fill their sources by a firing at the start, which then fills the copy too. */
  private void startCopy(String clockId, List<Mode> route) {
    String copyId = Objects.requireNonNull(newIds.get(clockId));
    for (Mode mode : Lists.without(usage.givers(clockId), route::contains)) {
      Quantity count = Modes.incidence(mode, Role.OUTPUT, clockId).orElseThrow().count();
      net = Modes.setCount(net, mode.id(), Role.OUTPUT, copyId, count);
    }
  }

  private String copyOfColor(String id) {
    String known = newIds.get(id);
    if (known != null) {
      return known;
    }
    String pageId =
        Pages.places(net)
            .filter(
                place ->
                    Pages.inside(place).stream()
                        .flatMap(page -> page.colors().stream())
                        .anyMatch(color -> color.id().equals(id)))
            .map(Place::id)
            .findFirst()
            .orElse(Pages.TOP);
    Addition added =
        Colors.add(net, pageId, id.equals(colorId) ? name : renamed(Colors.name(net, id)));
    net = added.net();
    newIds.put(id, added.id());
    return added.id();
  }

  private String renamed(String old) {
    String original = Colors.name(net, colorId);
    Matcher word =
        Pattern.compile("(?<![\\p{L}\\d])" + Pattern.quote(original) + "(?![\\p{L}\\d])")
            .matcher(old);
    return word.find() ? word.replaceAll(Matcher.quoteReplacement(name)) : old + " " + name;
  }

  private void copy(Place place, PlaceColor entry) {
    String color = copyOfColor(entry.colorId());
    PlaceColor copy = entry.withColorId(color).withId(new Ids(net).next("entry"));
    newIds.put(entry.id(), copy.id());
    net =
        Pages.updatePlaces(
            net, Set.of(place.id()), same -> same.withColors(Lists.plus(same.colors(), copy)));
  }

  private void copy(String transitionId, Mode mode) {
    Mode twin =
        mode.withName(mode.name().matches("mode \\d+") ? name : renamed(mode.name()))
            .withIncidences(
                Lists.map(
                    mode.incidences(),
                    one ->
                        one.withPlaceColorId(
                            newIds.getOrDefault(one.placeColorId(), one.placeColorId()))));
    for (PlaceColor counted : copiedEntries()) {
      String place = usage.place(counted.id()).name();
      twin =
          Quantities.recount(
              twin,
              place,
              Colors.name(net, counted.colorId()),
              Colors.name(net, copyOfColor(counted.colorId())));
    }
    net = Modes.duplicate(net, transitionId, twin);
    // Drawn like its class, and not in the next free colour, which may be another class's.
    String rgb = Colors.find(net, copyOfColor(colorId)).orElseThrow().rgb();
    String added = Modes.lastId(Pages.transition(net, transitionId).orElseThrow());
    net = Modes.update(net, Set.of(added), same -> same.withRgb(rgb));
  }

  private List<PlaceColor> copiedEntries() {
    return Pages.places(net)
        .flatMap(place -> place.colors().stream())
        .filter(entry -> newIds.containsKey(entry.id()))
        .toList();
  }

  private void copyProbesAndSettings() {
    for (Probe probe : net.probes()) {
      for (Probe.Followed followed : probe.colors()) {
        String color = newIds.get(followed.colorId());
        if (color != null) {
          Probe.Followed copy = new Probe.Followed(new Ids(net).next("followed"), color);
          newIds.put(followed.id(), copy.id());
          net =
              Probes.update(
                  net, probe.id(), same -> same.withColors(Lists.plus(same.colors(), copy)));
        }
      }
    }
    net = net.withConfigurations(Lists.map(net.configurations(), this::withCopiedSettings));
  }

  private RunConfiguration withCopiedSettings(RunConfiguration configuration) {
    Map<RunConfiguration.ObservationKey, ObservationSettings> all =
        new HashMap<>(configuration.observations());
    configuration
        .observations()
        .forEach(
            (key, settings) -> {
              String copy = newIds.get(key.id());
              if (copy != null) {
                all.put(new RunConfiguration.ObservationKey(copy, key.inQueue()), settings);
              }
            });
    return configuration.withObservations(all);
  }
}
