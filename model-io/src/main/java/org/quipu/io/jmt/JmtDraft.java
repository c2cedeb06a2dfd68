package org.quipu.io.jmt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Annotations;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** The net so far. Elements come into being when a job first needs them. */
final class JmtDraft {
  private static final int MOST_MODES = 200_000;
  private static final List<String> PALETTE =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
  private static final String GREY = "#808080";

  /** Duller than the colours of jobs. */
  private static final List<String> MARKERS =
      List.of(GREY, "#8c564b", "#c7b8e6", "#2f4f4f", "#d2b48c", "#6b3f8f", "#8fbc8f", "#808000");

  /** One colour in one place. */
  record Slot(DraftPlace place, Color color) {
    PlaceColor entry() {
      return Objects.requireNonNull(place.entries.get(color));
    }

    void change(UnaryOperator<PlaceColor> change) {
      place.entries.put(color, change.apply(entry()));
    }
  }

  /** A place that is a station, or that belongs to one. */
  static final class DraftPlace {
    final String id;
    final String name;
    final JmtNode station;
    final Map<Color, PlaceColor> entries = new LinkedHashMap<>();
    PlaceKind kind = new PlaceKind.Ordinary();
    Departure departure = Departure.NORMAL;
    @Nullable Role role;

    private DraftPlace(String id, String name, JmtNode station) {
      this.id = id;
      this.name = name;
      this.station = station;
    }
  }

  /** A transition that is a station, or that belongs to one. */
  static final class DraftTransition {
    final String id;
    final String name;
    final JmtNode station;
    final List<Mode> modes = new ArrayList<>();
    private final Set<String> modeNames = new HashSet<>();
    Timing timing = Timing.IMMEDIATE;
    Quantity weight = Quantity.ONE;
    long priority;

    private DraftTransition(String id, String name, JmtNode station, long priority) {
      this.id = id;
      this.name = name;
      this.station = station;
      this.priority = priority;
    }
  }

  /** Keeps a name that was made up apart from one of the author's that is spelled alike. */
  private record Key(@Nullable Object owner, String name) {}

  final List<Queue> queues = new ArrayList<>();
  final SortedMap<String, Role> roles = new TreeMap<>();

  /** By the id of their mode. */
  final Map<String, ModeDraft.Drop> drops = new LinkedHashMap<>();

  private final QueueingNetwork network;
  private final Map<Key, Color> colors = new LinkedHashMap<>();
  private final Map<Key, DraftPlace> places = new LinkedHashMap<>();
  private final Map<Key, DraftTransition> transitions = new LinkedHashMap<>();
  private final Map<List<String>, Arc> arcs = new LinkedHashMap<>();
  private final Map<Color, Job> jobs = new HashMap<>();
  private final SortedSet<String> losses = new TreeSet<>();
  private final Set<String> nodeNames;
  private final Set<String> colorNames;
  private final Set<Slot> stops = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final long routingPriority;
  private int modeCount;

  JmtDraft(QueueingNetwork network) {
    this.network = network;
    nodeNames = new HashSet<>(network.stations.keySet());
    colorNames = new HashSet<>(network.classes.keySet());
    // In JMT every job has reached its station before any of the author's transitions fires.
    routingPriority =
        network.stations.values().stream()
            .flatMap(station -> station.modes.stream())
            .mapToLong(mode -> mode.priority() + 1L)
            .max()
            .orElse(0);
    for (CustomerClass each : network.classes.values()) {
      String rgb = network.rgb.getOrDefault(each, PALETTE.get(colors.size() % PALETTE.size()));
      Color color = new Color(id("c." + each.name()), each.name(), rgb, "");
      colors.put(new Key(Job.of(each), ""), color);
      jobs.put(color, Job.of(each));
    }
  }

  String id(String wish) {
    return network.report.newId(wish);
  }

  Color color(Job job) {
    return color(job, "");
  }

  /** The colour of a job that carries a remark, such as where it is going. */
  Color color(Job job, String remark) {
    Color color = colors.get(new Key(job, remark));
    if (color == null) {
      String rgb = color(Job.of(job.customerClass())).rgb();
      color = addColor(new Key(job, remark), (job.name() + " " + remark).strip(), rgb);
      jobs.put(color, job);
    }
    return color;
  }

  /** The colour of tokens that are no jobs. */
  Color marker(String name) {
    Color color = colors.get(new Key(null, name));
    int markers = colors.size() - jobs.size();
    return color != null
        ? color
        : addColor(new Key(null, name), name, MARKERS.get(markers % MARKERS.size()));
  }

  private Color addColor(Key key, String wish, String rgb) {
    String name = unique(wish, colorNames);
    Color color = new Color(id("c." + name), name, rgb, "");
    colors.put(key, color);
    return color;
  }

  /** Null for a marker. */
  @Nullable Job jobOf(Color color) {
    return jobs.get(color);
  }

  private static String unique(String wish, Set<String> taken) {
    String name = wish;
    for (int number = 2; !taken.add(name); number++) {
      name = wish + " " + number;
    }
    return name;
  }

  /** The place that has the station's name. */
  DraftPlace place(JmtNode station) {
    return places.computeIfAbsent(
        new Key(station, ""), unused -> new DraftPlace(station.id, station.name, station));
  }

  /** A place beside a station. */
  DraftPlace place(JmtNode station, String wish) {
    return places.computeIfAbsent(
        new Key(station, wish),
        unused -> new DraftPlace(id(wish), unique(wish, nodeNames), station));
  }

  /** An empty name stands for the station's own place. */
  @Nullable DraftPlace existing(JmtNode station, String name) {
    return places.get(new Key(station, name));
  }

  Collection<DraftPlace> places() {
    return places.values();
  }

  Collection<DraftTransition> transitions() {
    return transitions.values();
  }

  /** The transition that has the station's name. */
  DraftTransition transition(JmtNode station) {
    return transitions.computeIfAbsent(
        new Key(station, ""),
        unused -> new DraftTransition(station.id, station.name, station, routingPriority));
  }

  /** A transition beside a station. */
  DraftTransition transition(JmtNode station, String wish) {
    return transitions.computeIfAbsent(
        new Key(station, wish),
        unused -> new DraftTransition(id(wish), unique(wish, nodeNames), station, routingPriority));
  }

  Slot slot(DraftPlace place, Color color) {
    place.entries.computeIfAbsent(
        color, unused -> PlaceColor.of(id(place.id + "." + color.name()), color.id()));
    return new Slot(place, color);
  }

  /** A slot of tokens that only keep count, or that are lent to jobs. */
  Slot counter(JmtNode station, String place, Role role, Color color, Quantity initial) {
    Slot slot = slot(place(station, place), color);
    slot.place().role = role;
    slot.change(entry -> entry.withInitial(initial));
    return slot;
  }

  /**
   * A slot in which jobs rest. The ways out of it are added once, and later, so that a cycle of
   * stations is no recursion.
   *
   * @param onward completes a move that has taken the job
   */
  Slot stop(
      DraftPlace place,
      Color color,
      Supplier<DraftTransition> transition,
      Function<ModeDraft, List<ModeDraft>> onward) {
    Slot slot = slot(place, color);
    if (stops.add(slot)) {
      later(
          () -> {
            for (ModeDraft move : onward.apply(ModeDraft.named(color.name()).take(slot))) {
              add(transition.get(), move, null);
            }
          });
    }
    return slot;
  }

  void later(Runnable work) {
    pending.add(work);
  }

  /** Follows every job to wherever it can go. */
  void complete() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }

  void add(DraftTransition transition, ModeDraft move, @Nullable Distribution delay) {
    if (++modeCount > MOST_MODES) {
      throw network.file.error(
          "Its net would have more than the limit of " + MOST_MODES + " modes. Split the model.");
    }
    String name = unique(move.name(), transition.modeNames);
    String id = id(transition.id + "." + name);
    List<Incidence> incidences = new ArrayList<>();
    connect(transition, id, Incidence.Role.INPUT, move.takes(), incidences);
    connect(transition, id, Incidence.Role.OUTPUT, move.gives(), incidences);
    connect(transition, id, Incidence.Role.INHIBITOR, move.inhibitors(), incidences);
    String rgb = move.takes().keySet().stream().findFirst().map(s -> s.color().rgb()).orElse(GREY);
    transition.modes.add(new Mode(id, name, rgb, move.weight(), delay, incidences));
    if (move.loss()) {
      losses.add(id);
    }
    if (move.drop() != null) {
      drops.put(id, move.drop());
    }
  }

  private void connect(
      DraftTransition transition,
      String modeId,
      Incidence.Role role,
      Map<Slot, Quantity> counts,
      List<Incidence> incidences) {
    counts.forEach(
        (slot, count) -> {
          String id = id(modeId + "." + incidences.size());
          incidences.add(new Incidence(id, role, slot.entry().id(), count));
          String from = role == Incidence.Role.OUTPUT ? transition.id : slot.place().id;
          String to = role == Incidence.Role.OUTPUT ? slot.place().id : transition.id;
          arcs.computeIfAbsent(
              List.of(from, to, role.name()),
              unused ->
                  Arc.of(id("a" + from + to), from, to)
                      .withInhibitor(role == Incidence.Role.INHIBITOR));
        });
  }

  Collection<Arc> arcs() {
    return arcs.values();
  }

  /** The net, without probes or a run configuration. */
  Net toNet(Map<String, Position> positions) {
    List<Place> finished = new ArrayList<>();
    for (DraftPlace place : places.values()) {
      finished.add(
          new Place(
              place.id,
              place.name,
              positions.get(place.id),
              place.kind,
              place.entries.size() > 1 ? place.departure : Departure.NORMAL,
              List.copyOf(place.entries.values())));
      if (place.role != null) {
        roles.put(place.id, place.role);
      }
    }
    Page page =
        new Page(
            List.copyOf(colors.values()),
            finished,
            transitions.values().stream().map(each -> finish(each, positions)).toList(),
            List.copyOf(arcs.values()),
            List.of());
    Annotations annotations =
        new Annotations(
            "",
            losses,
            roles,
            new TreeMap<>(),
            new TreeSet<>(),
            List.of(),
            network.sweep,
            List.of());
    return Net.EMPTY.withPage(page).withQueues(queues).withAnnotations(annotations);
  }

  private static Transition finish(DraftTransition draft, Map<String, Position> positions) {
    return new Transition(
        draft.id,
        draft.name,
        positions.get(draft.id),
        draft.timing,
        Quantity.of((double) draft.priority),
        draft.weight,
        draft.modes);
  }
}
