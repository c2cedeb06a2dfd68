package org.quipu.net;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a {@link NetBuilder} has been given so far. Ids are made from names, so that
 * adding an element leaves the random streams of the others alone.
 */
final class NetDraft {
  private static final String DEFAULT_COLOR = "token";
  private static final List<String> PALETTE =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private final Map<String, Color> colors = new LinkedHashMap<>();
  private final Map<String, Queue> queues = new LinkedHashMap<>();
  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Map<String, Transition> transitions = new LinkedHashMap<>();
  private final Map<String, Arc> arcs = new LinkedHashMap<>();
  private final Map<String, Probe> probes = new LinkedHashMap<>();
  private @Nullable Node current;
  private boolean modeIsNamed;
  Annotations annotations = Annotations.NONE;

  String addQueue(String name, Strategy strategy, int servers) {
    requireNew(places, "place", name);
    Queue queue = Queue.of(id("_q", name), name, strategy, servers);
    put(queue);
    return queue.id();
  }

  void addPlace(String name, PlaceKind kind) {
    requireNew(places, "place", name);
    finishElement();
    put(Place.of(id("_p", name), name, kind, List.of()));
  }

  void addColorToPlace(String name) {
    Place place = currentPlace();
    Color color = colors.get(name);
    if (color == null) {
      color = new Color(id("_c", name), name, PALETTE.get(colors.size() % PALETTE.size()), "");
      colors.put(name, color);
    }
    if (place.entry(color.id()) != null) {
      throw new IllegalArgumentException(
          "Place \"" + place.name() + "\" already has the colour \"" + name + "\".");
    }
    put(place.withColors(plus(place.colors(), PlaceColor.of(id(place.id(), name), color.id()))));
  }

  void addTransition(String name, Timing timing) {
    requireNew(transitions, "transition", name);
    finishElement();
    put(Transition.of(id("_t", name), name, timing, List.of()));
  }

  void addMode(String name) {
    Transition transition = currentTransition();
    for (Mode mode : transition.modes()) {
      if (mode.name().equals(name)) {
        throw new IllegalArgumentException(
            "Transition \"" + transition.name() + "\" already has the mode \"" + name + "\".");
      }
    }
    put(
        transition.withModes(
            plus(transition.modes(), Mode.of(id(transition.id(), name), name, List.of()))));
    modeIsNamed = true;
  }

  void connect(Incidence.Role role, String placeName, @Nullable String colorName, int count) {
    Mode mode = currentMode();
    Place place = place(placeName);
    String incidenceId = mode.id() + "." + mode.incidences().size();
    Incidence incidence =
        new Incidence(incidenceId, role, entry(place, colorName).id(), Quantity.of(count));
    put(mode.withIncidences(plus(mode.incidences(), incidence)));
    String transitionId = currentTransition().id();
    String source = role == Incidence.Role.OUTPUT ? transitionId : place.id();
    String target = role == Incidence.Role.OUTPUT ? place.id() : transitionId;
    boolean inhibitor = role == Incidence.Role.INHIBITOR;
    String arcId = (inhibitor ? "_i." : "_a.") + source + "." + target;
    arcs.putIfAbsent(arcId, new Arc(arcId, source, target, inhibitor, List.of()));
  }

  void addProbe(
      String name, String start, Probe.Trigger startTrigger, String end, Probe.Trigger endTrigger) {
    requireNew(probes, "probe", name);
    finishElement();
    probes.put(
        name,
        new Probe(
            id("_r", name),
            name,
            place(start).id(),
            startTrigger,
            place(end).id(),
            endTrigger,
            List.of()));
  }

  Net toNet() {
    if (isAtPlace()) {
      currentEntry();
    }
    Page page =
        new Page(
            List.copyOf(colors.values()),
            List.copyOf(places.values()),
            List.copyOf(transitions.values()),
            List.copyOf(arcs.values()),
            List.of());
    return new Net(
        page,
        List.copyOf(queues.values()),
        List.copyOf(probes.values()),
        List.of(),
        List.of(),
        "",
        annotations);
  }

  boolean isAtPlace() {
    return current instanceof Place;
  }

  boolean isAtNamedMode() {
    return modeIsNamed;
  }

  Place place(String name) {
    Place place = places.get(name);
    if (place == null) {
      throw new IllegalArgumentException("There is no place \"" + name + "\". Add it first.");
    }
    return place;
  }

  Queue queueOf(Place place) {
    if (place.kind() instanceof PlaceKind.Queueing queueing) {
      return Objects.requireNonNull(queues.get(queueing.queueId()));
    }
    throw new IllegalStateException("Place \"" + place.name() + "\" has no queue.");
  }

  Place currentPlace() {
    if (current instanceof Place place) {
      return place;
    }
    throw new IllegalStateException("This call describes a place, so it must follow one.");
  }

  PlaceColor currentEntry() {
    if (currentPlace().colors().isEmpty()) {
      addColorToPlace(DEFAULT_COLOR);
    }
    List<PlaceColor> entries = currentPlace().colors();
    return entries.get(entries.size() - 1);
  }

  Transition currentTransition() {
    if (current instanceof Transition transition) {
      return transition;
    }
    throw new IllegalStateException("This call describes a transition, so it must follow one.");
  }

  Mode currentMode() {
    if (currentTransition().modes().isEmpty()) {
      addMode(currentTransition().name());
      modeIsNamed = false;
    }
    List<Mode> modes = currentTransition().modes();
    return modes.get(modes.size() - 1);
  }

  void put(Queue queue) {
    queues.put(queue.id(), queue);
  }

  void put(Place place) {
    places.put(place.name(), place);
    current = place;
  }

  void put(PlaceColor entry) {
    put(currentPlace().withColors(withLast(currentPlace().colors(), entry)));
  }

  void put(Transition transition) {
    transitions.put(transition.name(), transition);
    current = transition;
  }

  void put(Mode mode) {
    put(currentTransition().withModes(withLast(currentTransition().modes(), mode)));
  }

  private void finishElement() {
    if (isAtPlace()) {
      currentEntry();
    }
    current = null;
    modeIsNamed = false;
  }

  private PlaceColor entry(Place place, @Nullable String colorName) {
    if (colorName == null && place.colors().size() > 1) {
      throw new IllegalArgumentException(
          "Place \"" + place.name() + "\" has several colours. Name one.");
    }
    PlaceColor entry = colorName == null ? place.colors().get(0) : place.entry(id("_c", colorName));
    if (entry == null) {
      throw new IllegalArgumentException(
          "Place \"" + place.name() + "\" has no colour \"" + colorName + "\".");
    }
    return entry;
  }

  private static void requireNew(Map<String, ?> taken, String kind, String name) {
    if (taken.containsKey(name)) {
      throw new IllegalArgumentException("There is already a " + kind + " \"" + name + "\".");
    }
  }

  /** An XML name that differs for different names. */
  private static String id(String prefix, String name) {
    StringBuilder id = new StringBuilder(prefix).append('.');
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter < 128 && (Character.isLetterOrDigit(letter) || letter == '-')) {
        id.append(letter);
      } else {
        id.append('_').append(Integer.toHexString(letter)).append('_');
      }
    }
    return id.toString();
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  private static <T> List<T> withLast(List<T> list, T last) {
    return plus(list.subList(0, list.size() - 1), last);
  }
}
