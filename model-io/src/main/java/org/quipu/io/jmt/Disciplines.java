package org.quipu.io.jmt;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.net.Color;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;

/** Gives a station's place its queue, once it is known which classes come there. */
final class Disciplines {
  private static final Map<String, Strategy> STRATEGIES =
      Map.of(
          "Tail", Strategy.FCFS,
          "FCFSPR", Strategy.FCFS,
          "Head", Strategy.LCFS,
          "LCFSPR", Strategy.LCFS_PREEMPTIVE,
          "Rand", Strategy.RANDOM,
          "SJF", Strategy.SJF,
          "SRPT", Strategy.SJF_PREEMPTIVE,
          "EPS", Strategy.PS);

  private final QueueingNetwork network;
  private final JmtNode station;
  private final List<CustomerClass> classes;

  /** Orders the classes, the first to be served first; null if the discipline is blind to them. */
  private @Nullable Comparator<CustomerClass> order;

  private Disciplines(QueueingNetwork network, JmtNode station, List<CustomerClass> classes) {
    this.network = network;
    this.station = station;
    this.classes = classes;
  }

  static void addQueue(QueueingNetwork network, JmtDraft draft, DraftPlace place) {
    JmtNode station = place.station;
    Map<Color, CustomerClass> classOf = new LinkedHashMap<>();
    for (Color color : place.entries.keySet()) {
      classOf.put(color, Objects.requireNonNull(draft.jobOf(color)).customerClass());
    }
    Disciplines chosen =
        new Disciplines(network, station, classOf.values().stream().distinct().toList());
    Strategy strategy = station.kind == JmtNode.Kind.QUEUE ? chosen.strategy() : Strategy.IS;
    Queue queue = Queue.of(draft.id("q." + station.name), station.name, strategy, 1);
    draft.queues.add(strategy == Strategy.IS ? queue : queue.withServers(station.servers));
    place.kind = new PlaceKind.Queueing(queue.id(), false);
    classOf.forEach(
        (color, of) ->
            new Slot(place, color)
                .change(entry -> entry.withService(chosen.time(of)).withPriority(chosen.rank(of))));
    if (station.kind == JmtNode.Kind.QUEUE && station.stalls()) {
      chosen.checkStalling(strategy);
    }
  }

  private Distribution time(CustomerClass of) {
    Distribution time = station.times.get(of);
    if (time == null) {
      network.warn(
          station,
          "class \""
              + of.name()
              + "\" can come here but is disabled, so its service takes no time.");
    }
    return time == null ? Distribution.deterministic(0) : time;
  }

  /** Quipu serves the lowest number first. */
  private Quantity rank(CustomerClass of) {
    Comparator<CustomerClass> by = order;
    return Quantity.of(
        by == null
            ? 0
            : (double) classes.stream().filter(other -> by.compare(other, of) < 0).count());
  }

  private Strategy strategy() {
    String usual = station.sharesProcessor ? "EPS" : "Tail";
    List<String> names =
        classes.stream()
            .map(of -> station.disciplines.getOrDefault(of, usual))
            .map(name -> station.sharesProcessor && !name.contains("PS") ? usual : name)
            .distinct()
            .toList();
    if (names.size() > 1) {
      return lacking("its classes have different disciplines, " + String.join(" and ", names));
    }
    String name = names.get(0);
    String base = name.replace("Priority", "");
    long levels = classes.stream().map(CustomerClass::priority).distinct().count();
    boolean ranked = !name.equals(base) && levels > 1;
    Comparator<CustomerClass> byPriority =
        Comparator.comparingLong(of -> ranked ? -(long) of.priority() : 0);
    if (base.equals("SEPT") || base.equals("LEPT")) {
      return byMean(byPriority, base.equals("SEPT") ? 1 : -1);
    }
    if (!ranked) {
      Strategy plain = isEvenlyShared(base) ? Strategy.PS : STRATEGIES.get(base);
      return plain != null ? plain : lacking("Quipu lacks its discipline " + name);
    }
    order = byPriority;
    if (base.equals("Tail") || base.equals("FCFSPR")) {
      return base.equals("Tail") ? Strategy.PRIO : Strategy.PRIO_PREEMPTIVE;
    }
    if (levels == classes.size() && (base.equals("Head") || base.equals("Rand"))) {
      warnOfOrder();
      return Strategy.PRIO;
    }
    return lacking("Quipu lacks its discipline " + name);
  }

  private boolean isEvenlyShared(String name) {
    return (name.equals("GPS") && classes.size() == 1)
        || (name.equals("DPS")
            && classes.stream().map(station.serviceWeights::get).distinct().count() == 1);
  }

  private Strategy byMean(Comparator<CustomerClass> first, int sign) {
    ToDoubleFunction<CustomerClass> mean = of -> sign * MeanTimes.mean(time(of));
    if (classes.size() > 1
        && classes.stream().anyMatch(of -> Double.isNaN(mean.applyAsDouble(of)))) {
      return lacking("it serves the classes in the order of means that are not fixed");
    }
    order = first.thenComparingDouble(mean);
    return Strategy.PRIO;
  }

  private Strategy lacking(String what) {
    network.lacks(
        station,
        what
            + (station.sharesProcessor
                ? ". In the net all jobs get equal shares."
                : ". In the net it is first come, first served."));
    order = null;
    return station.sharesProcessor ? Strategy.PS : Strategy.FCFS;
  }

  /** The jobs of a station that can stall wait in a place before it, in the order of arrival. */
  private void checkStalling(Strategy strategy) {
    if (classes.stream().anyMatch(of -> time(of).family() == Family.LOAD_DEPENDENT)) {
      network.lacks(station, "it can be blocked, and its load then leaves out the waiting jobs.");
    } else if (classes.size() == 1 && (strategy == Strategy.LCFS || strategy == Strategy.RANDOM)) {
      warnOfOrder();
    } else if (strategy != Strategy.FCFS && (strategy != Strategy.PRIO || classes.size() > 1)) {
      network.lacks(
          station, "it can be blocked, which in the net makes it first come, first served.");
    }
  }

  private void warnOfOrder() {
    network.warn(
        station,
        "the net serves the jobs of one class in their order. That changes percentiles, but no mean.");
  }
}
