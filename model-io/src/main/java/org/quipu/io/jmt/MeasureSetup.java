package org.quipu.io.jmt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.jmt.QueueingNetwork.Index;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Color;
import org.quipu.net.Measure;
import org.quipu.net.Net;
import org.quipu.net.ObservationSettings;
import org.quipu.net.PlaceKind;
import org.quipu.net.Probe;
import org.quipu.net.Probe.Trigger;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.ObservationKey;

/** Sets a net up to give the figures that JMT would: think places, probes, and what is measured. */
final class MeasureSetup {
  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Map<String, Probe> probes = new LinkedHashMap<>();
  private final Set<Measure> measures = new LinkedHashSet<>();

  /** The probes of the index at hand. */
  private final Set<Probe> timing = new LinkedHashSet<>();

  MeasureSetup(QueueingNetwork network, JmtDraft draft) {
    this.network = network;
    this.draft = draft;
    for (JmtNode station : network.stations.values()) {
      DraftPlace own = draft.existing(station, "");
      if (own != null) {
        markReference(own);
        spanWaiting(own);
      }
    }
    network.measures.forEach(this::provide);
  }

  /** The closed classes of a reference station think there. Other classes only pass through. */
  private void markReference(DraftPlace place) {
    if (place.station.kind != Kind.DELAY && place.station.kind != Kind.QUEUE) {
      return;
    }
    List<Color> thinking = thinkers(place);
    if (thinking.size() == place.entries.size()) {
      place.role = Role.THINK_PLACE;
    } else {
      thinking.forEach(
          color -> draft.roles.put(new JmtDraft.Slot(place, color).entry().id(), Role.THINK_PLACE));
    }
  }

  private List<Color> thinkers(DraftPlace place) {
    return place.entries.keySet().stream()
        .filter(
            color -> {
              Job job = draft.jobOf(color);
              return job != null
                  && job.parent() == null
                  && job.customerClass().closed()
                  && job.customerClass().reference().equals(place.station.name);
            })
        .toList();
  }

  /** A job that waits in a place before a station counts towards its response time. */
  private void spanWaiting(DraftPlace place) {
    JmtNode station = place.station;
    DraftPlace first = draft.existing(station, Admission.entranceName(station));
    first = first != null ? first : draft.existing(station, Routes.lineName(station));
    if (first != null) {
      probe(station.name + " response time", first, Trigger.ENTRY, place, Trigger.EXIT, List.of());
    }
  }

  private void provide(Index index) {
    String type = index.type().toLowerCase(Locale.ROOT);
    JmtNode at = network.stations.get(index.station());
    timing.clear();
    if (type.equals("system response time")) {
      throughSystem(network.classes.get(index.className()));
    } else if (type.equals("response time per sink") && at != null) {
      passages(at);
    } else if (type.equals("fork join response time") && at != null) {
      throughFork(at);
    } else if (type.equals("response time") && at != null && !network.has(Kind.FORK)) {
      Optional.ofNullable(draft.existing(at, "")).ifPresent(this::spanWaiting);
    }
    List<Measure> ways = Definitions.of(network, draft, index, timing);
    measures.addAll(ways);
    if (ways.isEmpty()) {
      network.report.warn("", "The results have no figure for JMT's \"" + index.title() + "\".");
    }
  }

  private void throughSystem(@Nullable CustomerClass only) {
    for (CustomerClass of : only == null ? network.classes.values() : List.of(only)) {
      if (of.closed()) {
        cycle(of);
      } else if (needsPassage(only == null)) {
        passages(null);
      }
    }
  }

  /** A flow is of the class in which it began, and has no end if tasks are discarded. */
  private boolean needsPassage(boolean allClasses) {
    return (allClasses && network.classes.size() > 1)
        || switchesClasses()
        || network.stations.values().stream()
            .anyMatch(station -> !station.quorums.isEmpty() || !station.bursts.isEmpty());
  }

  private boolean switchesClasses() {
    return network.stations.values().stream().anyMatch(station -> !station.switches.isEmpty());
  }

  private void cycle(CustomerClass of) {
    JmtNode reference = network.stations.get(of.reference());
    DraftPlace place = reference == null ? null : draft.existing(reference, "");
    if (place == null || thinkers(place).isEmpty()) {
      return;
    }
    probe("Cycle at " + place.name, place, Trigger.ENTRY, place, Trigger.ENTRY, thinkers(place));
  }

  /** From each source to one sink, or to all. */
  private void passages(@Nullable JmtNode only) {
    // A probe that follows every class files a job under that in which it ends, as JMT does.
    List<Color> followed =
        switchesClasses()
            ? network.classes.values().stream()
                .filter(of -> !of.closed())
                .map(of -> draft.color(Job.of(of)))
                .toList()
            : List.of();
    for (JmtNode source : network.stations.values()) {
      DraftPlace start =
          draft.existing(source, source.bursts.isEmpty() ? "" : source.name + " arrivals");
      if (source.kind != Kind.SOURCE || start == null) {
        continue;
      }
      for (JmtNode sink : reachable(source)) {
        DraftPlace end = draft.existing(sink, "");
        if (sink.kind == Kind.SINK && end != null && (only == null || only.equals(sink))) {
          probe(
              source.name + " to " + sink.name, start, Trigger.EXIT, end, Trigger.ENTRY, followed);
        }
      }
    }
  }

  private static Set<JmtNode> reachable(JmtNode start) {
    Set<JmtNode> seen = new LinkedHashSet<>(List.of(start));
    Deque<JmtNode> frontier = new ArrayDeque<>(seen);
    while (!frontier.isEmpty()) {
      frontier.remove().targets.stream().filter(seen::add).forEach(frontier::add);
    }
    return seen;
  }

  private void throughFork(JmtNode fork) {
    DraftPlace start = draft.existing(fork, "");
    ForkShapes shapes = new ForkShapes(network);
    for (CustomerClass of : network.classes.values()) {
      for (JmtNode join : shapes.joinsAfter(fork, of)) {
        DraftPlace end = draft.existing(join, join.name + " done");
        if (start != null && end != null) {
          probe(fork.name + " to " + join.name, start, Trigger.EXIT, end, Trigger.ENTRY, List.of());
        }
      }
    }
  }

  private void probe(
      String name, DraftPlace start, Trigger from, DraftPlace end, Trigger to, List<Color> colors) {
    Probe probe =
        probes.computeIfAbsent(
            name,
            unused ->
                new Probe(
                    draft.id("r." + name),
                    name,
                    start.id,
                    from,
                    end.id,
                    to,
                    colors.stream()
                        .map(
                            color ->
                                new Probe.Followed(draft.id("r." + name + color.id()), color.id()))
                        .toList()));
    timing.add(probe);
  }

  Net addTo(Net net) {
    return net.withProbes(List.copyOf(probes.values()))
        .withConfigurations(List.of(configuration()))
        .withAnnotations(net.annotations().withMeasures(List.copyOf(measures)))
        .withDescription(network.description.strip());
  }

  /** Bookkeeping is not measured, and the stopping rule does not wait for each numbered task. */
  private RunConfiguration configuration() {
    Map<String, Integer> levels = new HashMap<>();
    Map<ObservationKey, ObservationSettings> exempt = new HashMap<>();
    for (DraftPlace place : draft.places()) {
      if (place.role == Role.CONTROL) {
        levels.put(place.id, 0);
      } else if (place.role == Role.POOL) {
        levels.put(place.id, 2);
      } else if (place.station.kind == Kind.SINK) {
        levels.put(place.id, 1);
      }
      place.entries.forEach(
          (color, entry) -> {
            Job job = draft.jobOf(color);
            if (job != null && job.parent() != null && place.role == null) {
              ObservationSettings free = ObservationSettings.DEFAULT.withMinBatches(0);
              exempt.put(new ObservationKey(entry.id(), false), free);
              if (place.kind instanceof PlaceKind.Queueing) {
                exempt.put(new ObservationKey(entry.id(), true), free);
              }
            }
          });
    }
    RunConfiguration usual =
        RunConfiguration.automatic(draft.id("configuration"), "from JMT")
            .withLevels(levels)
            .withObservations(exempt)
            .withLength(network.longestRun);
    return network.longestRun == null || network.stopsAtPrecision
        ? usual
        : usual.withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH);
  }
}
