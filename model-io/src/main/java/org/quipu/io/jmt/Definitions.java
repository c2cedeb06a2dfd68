package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.jmt.QueueingNetwork.Index;
import org.quipu.net.Measure;
import org.quipu.net.Measure.Reading;
import org.quipu.net.Mode;
import org.quipu.net.Probe;

/** One of JMT's performance indices, as JMT defines it, in terms of the net's figures. */
final class Definitions {
  private static final Set<Kind> HOLDING =
      EnumSet.of(Kind.QUEUE, Kind.DELAY, Kind.PLACE, Kind.ROUTER, Kind.CLASS_SWITCH);

  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Index index;
  private final List<CustomerClass> classes;
  private final List<Measure> ways = new ArrayList<>();

  private Definitions(QueueingNetwork network, JmtDraft draft, Index index) {
    this.network = network;
    this.draft = draft;
    this.index = index;
    classes =
        network.classes.values().stream()
            .filter(of -> index.className().isEmpty() || of.name().equals(index.className()))
            .toList();
  }

  /**
   * The ways to work it out, the most precise first. None if the results cannot give it.
   *
   * @param probes those that together time it, if any
   */
  static List<Measure> of(
      QueueingNetwork network, JmtDraft draft, Index index, Collection<Probe> probes) {
    Definitions definitions = new Definitions(network, draft, index);
    definitions.addProbes(probes);
    String type = index.type().toLowerCase(Locale.ROOT);
    JmtNode at = network.stations.get(index.station());
    if (index.station().isEmpty()) {
      definitions.ofSystem(type);
    } else if (at != null) {
      definitions.ofStation(type, at);
    }
    return definitions.ways;
  }

  private void addProbes(Collection<Probe> probes) {
    List<String> ids = new ArrayList<>();
    for (Probe probe : probes) {
      if (index.className().isEmpty()) {
        ids.add(probe.id());
      } else {
        classes.forEach(of -> ids.add(Measure.ofProbe(probe.id(), draft.color(Job.of(of)).id())));
      }
    }
    if (!ids.isEmpty()) {
      add(Reading.TIME, ids);
    }
  }

  private void ofSystem(String type) {
    List<String> jobs =
        entries(
            draft.places().stream()
                .filter(at -> at.station.kind != Kind.SOURCE && at.station.kind != Kind.SINK),
            classes);
    List<String> done = new ArrayList<>(entries(places(Kind.SINK), classes));
    done.addAll(references(classes.stream().filter(CustomerClass::closed).toList()));
    switch (type) {
      case "system throughput" -> {
        if (!done.isEmpty()) {
          add(Reading.ARRIVALS, done);
        }
      }
      case "system drop rate" -> add(Reading.THROUGHPUT, drops(at -> true));
      case "system number of customers", "customer number" -> {
        // A job counts once, however many tasks it has.
        if (!network.has(Kind.FORK)) {
          add(Reading.POPULATION, jobs);
        }
      }
      case "system response time" -> {
        // A flow keeps the class in which it began.
        if (index.className().isEmpty() || chain().equals(classes)) {
          if (classes.stream().noneMatch(CustomerClass::closed)) {
            add(Reading.TIME, references(classes).stream().map(Measure::flowFrom).toList());
          }
          boolean conserved = !network.has(Kind.FORK) && !network.has(Kind.TRANSITION);
          if (conserved && drops(at -> true).isEmpty() && !done.isEmpty()) {
            ways.add(new Measure(index.title(), Reading.POPULATION, jobs, done));
          }
        }
      }
      default -> {}
    }
  }

  private void ofStation(String type, JmtNode at) {
    DraftPlace place = draft.existing(at, "");
    List<String> own = entries(Stream.ofNullable(place), classes);
    List<String> inside =
        entries(
            Stream.of("", Admission.entranceName(at), Routes.lineName(at))
                .map(name -> draft.existing(at, name))
                .filter(Objects::nonNull),
            classes);
    // A switch holds a job in one class, and JMT may count it in the other.
    boolean holds =
        place != null
            && HOLDING.contains(at.kind)
            && (at.switches.isEmpty() || index.className().isEmpty());
    if (type.equals("firing throughput")) {
      addFirings(at);
    } else if (type.equals("drop rate")) {
      add(Reading.THROUGHPUT, drops(at::equals));
    } else if (at.kind == Kind.SINK && type.startsWith("throughput")) {
      add(Reading.ARRIVALS, own);
    } else if ((holds || at.kind == Kind.SOURCE) && type.equals("throughput")) {
      add(Reading.THROUGHPUT, at.bursts.isEmpty() ? own : entries(places(at), classes));
    } else if (holds) {
      ofHolder(type, at, own, inside);
    }
  }

  private void ofHolder(String type, JmtNode at, List<String> own, List<String> inside) {
    boolean whole = own.equals(inside);
    switch (type) {
      case "number of customers", "queue length" -> add(Reading.POPULATION, inside);
      case "utilization" ->
          add(at.kind == Kind.QUEUE ? Reading.UTILISATION : Reading.POPULATION, own);
      case "response time" -> {
        if (whole) {
          add(Reading.TIME, own);
        } else {
          ways.add(new Measure(index.title(), Reading.POPULATION, inside, own));
        }
      }
      case "residence time" -> {
        List<String> passages = references(chain());
        if (!passages.isEmpty()) {
          ways.add(new Measure(index.title(), Reading.POPULATION, inside, passages));
        }
      }
      case "queue time" -> {
        if (whole) {
          add(at.kind == Kind.PLACE ? Reading.TIME : Reading.WAITING, own);
        }
      }
      case "arrival rate" -> {
        if (drops(at::equals).isEmpty()) {
          add(Reading.ARRIVALS, own);
        }
      }
      default -> {}
    }
  }

  /** For a transition, JMT's "class" is a mode. */
  private void addFirings(JmtNode at) {
    List<String> modes =
        draft.transitions().stream()
            .filter(one -> one.station.equals(at))
            .flatMap(one -> one.modes.stream())
            .filter(mode -> at.modes.stream().anyMatch(own -> own.name().equals(mode.name())))
            .filter(mode -> index.className().isEmpty() || mode.name().equals(index.className()))
            .map(Mode::id)
            .toList();
    if (!modes.isEmpty()) {
      add(Reading.THROUGHPUT, modes);
    }
  }

  private List<String> drops(Predicate<JmtNode> at) {
    return draft.drops.entrySet().stream()
        .filter(drop -> at.test(drop.getValue().at()) && classes.contains(drop.getValue().of()))
        .map(drop -> drop.getKey())
        .toList();
  }

  /** The classes asked for, and those that they can become or come from. */
  private List<CustomerClass> chain() {
    Set<CustomerClass> chain = new HashSet<>(classes);
    for (int known = 0; known < chain.size(); ) {
      known = chain.size();
      for (JmtNode station : network.stations.values()) {
        for (CustomerClass from : station.switches.keySet()) {
          for (CustomerClass to : station.switchesOf(from).keySet()) {
            if (chain.contains(from) || chain.contains(to)) {
              chain.addAll(List.of(from, to));
            }
          }
        }
      }
    }
    return network.classes.values().stream().filter(chain::contains).toList();
  }

  /** Where the passages of these classes are counted: their sources or reference stations. */
  private List<String> references(List<CustomerClass> counted) {
    List<String> ids = new ArrayList<>();
    for (CustomerClass of : counted) {
      JmtNode reference = network.stations.get(of.reference());
      Stream<DraftPlace> places =
          of.closed()
              ? Stream.ofNullable(reference == null ? null : draft.existing(reference, ""))
              : places(Kind.SOURCE);
      ids.addAll(entries(places, List.of(of), false));
    }
    return ids;
  }

  private Stream<DraftPlace> places(Kind kind) {
    return network.stations.values().stream().filter(at -> at.kind == kind).flatMap(this::places);
  }

  /** A station's own place, and that in which its bursts arrive. */
  private Stream<DraftPlace> places(JmtNode at) {
    return Stream.of("", at.name + " arrivals")
        .map(name -> draft.existing(at, name))
        .filter(Objects::nonNull);
  }

  private List<String> entries(Stream<DraftPlace> places, List<CustomerClass> of) {
    return entries(places, of, true);
  }

  /** A whole place has a narrower interval than the sum of its colours. */
  private List<String> entries(Stream<DraftPlace> places, List<CustomerClass> of, boolean whole) {
    return places
        .flatMap(
            place -> {
              List<String> ids = new ArrayList<>();
              place.entries.forEach(
                  (color, entry) -> {
                    Job job = draft.jobOf(color);
                    if (job != null && of.contains(job.customerClass())) {
                      ids.add(entry.id());
                    }
                  });
              boolean all = whole && !ids.isEmpty() && ids.size() == place.entries.size();
              return all ? Stream.of(place.id) : ids.stream();
            })
        .toList();
  }

  private void add(Reading reading, List<String> ids) {
    ways.add(new Measure(index.title(), reading, ids, List.of()));
  }
}
