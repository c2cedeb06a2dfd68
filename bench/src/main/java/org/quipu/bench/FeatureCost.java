package org.quipu.bench;

import static org.quipu.net.Distribution.exponential;

import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.quipu.editing.Distributions;
import org.quipu.editing.Folding;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.Simulation;
import org.quipu.speed.Timed;

/**
 * What each feature costs when it is added to one plain net: {@code FeatureCost [TURNS [PART OF A
 * NAME]]}. Twenty users visit a CPU and a disk. The figure is processor time for a request, in a
 * JVM that has run all the nets, over that of the plain net in the same turn.
 */
public final class FeatureCost {
  private static final double LENGTH = 6e5;

  /** The plain net, with fields that a feature can change. */
  private static final class Shape {
    Strategy strategy = Strategy.FCFS;
    int servers = 1;
    Distribution service = exponential(2);
    int colors = 1;
    int level = 3;
    Departure departure = Departure.NORMAL;
    boolean capacity;
    boolean inhibitor;
    boolean priority;
    boolean sharedQueue;
    boolean subnet;
    boolean pool;
    boolean probe;
    Timing disk = Timing.IMMEDIATE;

    Net build() {
      NetBuilder net = new NetBuilder();
      colored(net.queueingPlace("Users", Strategy.IS, 1), exponential(0.04), 20 / colors);
      colored(
          net.queueingPlace("CPU", strategy, servers).departure(departure).quantum(0.5),
          service,
          0);
      if (disk == Timing.IMMEDIATE) {
        colored(
            sharedQueue
                ? net.queueingPlace("Disk", "CPU")
                : net.queueingPlace("Disk", Strategy.FCFS, 1),
            exponential(2),
            0);
      } else {
        net.place("Disk").color("c0");
      }
      if (capacity) {
        net.capacity(4);
      }
      if (pool) {
        net.place("Threads").tokens(4);
      }
      for (int color = 0; color < colors; color++) {
        addTransitions(net, "c" + color);
      }
      Net built = (probe ? net.probe("response", "CPU", "Disk") : net).build();
      return subnet
          ? Folding.fold(built, "", Set.of(built.page().places().get(1).id())).net()
          : built;
    }

    private void colored(NetBuilder net, Distribution time, int tokens) {
      for (int color = 0; color < colors; color++) {
        net.color("c" + color).service(time).tokens(tokens);
      }
    }

    private void addTransitions(NetBuilder net, String color) {
      net.transition("ask " + color).from("Users", color, 1).to("CPU", color, 1);
      if (pool) {
        net.from("Threads");
      }
      net.transition("read " + color)
          .priority(priority ? 1 : 0)
          .from("CPU", color, 1)
          .to("Disk", color, 1);
      if (inhibitor) {
        net.inhibitedBy("Users", color, 1);
      }
      net.transition("answer " + color, disk).from("Disk", color, 1).to("Users", color, 1);
      if (disk != Timing.IMMEDIATE) {
        net.delay(exponential(2));
      }
      if (pool) {
        net.to("Threads");
      }
    }
  }

  private FeatureCost() {}

  private static Map<String, Consumer<Shape>> features() {
    Map<String, Consumer<Shape>> features = new LinkedHashMap<>();
    features.put("A capacity", shape -> shape.capacity = true);
    features.put("An inhibitor arc", shape -> shape.inhibitor = true);
    features.put("A transition's priority", shape -> shape.priority = true);
    features.put("A shared queue", shape -> shape.sharedQueue = true);
    features.put("A subnet", shape -> shape.subnet = true);
    features.put("A pool", shape -> shape.pool = true);
    features.put("FIFO departure", shape -> shape.departure = Departure.FIFO);
    features.put("Ten colours", shape -> shape.colors = 10);
    features.put("Four servers", shape -> shape.servers = 4);
    features.put("A probe", shape -> shape.probe = true);
    features.put("Percentiles of the flow and all places", shape -> shape.level = 4);
    for (Timing timing :
        List.of(Timing.SINGLE_SERVER, Timing.INFINITE_SERVER, Timing.CONSUME_AT_START)) {
      features.put("A timed transition, " + timing, shape -> shape.disk = timing);
    }
    for (Strategy strategy : EnumSet.complementOf(EnumSet.of(Strategy.FCFS))) {
      features.put(strategy.name(), shape -> shape.strategy = strategy);
    }
    for (Family family : Family.values()) {
      if (family != Family.EXPONENTIAL
          && family.series().isEmpty()
          && family != Family.MARS
          && family != Family.WEKA) {
        Distribution law = Distributions.withFamily(exponential(2), family, Net.EMPTY);
        features.put(family.title() + " times", shape -> shape.service = law);
      }
    }
    return features;
  }

  private static double cost(Consumer<Shape> feature) {
    Shape shape = new Shape();
    feature.accept(shape);
    Simulation simulation = Simulation.of(shape.build());
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Results results = simulation.run(Timed.options(LENGTH).withThreads(1).withLevel(shape.level));
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    return (double) nanos
        / results.at(LocationKind.PLACE_QUEUE, "Users").get(Metric.DEPARTURES).value();
  }

  public static void main(String[] arguments) {
    int turns = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5;
    Map<String, Consumer<Shape>> features = features();
    features.keySet().removeIf(name -> arguments.length > 1 && !name.contains(arguments[1]));
    features.values().forEach(FeatureCost::cost);
    Table.header("Feature", "ns a request", "Cost");
    features.forEach(
        (name, feature) -> {
          double[] nanos = new double[turns];
          double[] ratios = new double[turns];
          for (int turn = 0; turn < turns; turn++) {
            nanos[turn] = cost(feature);
            ratios[turn] = nanos[turn] / cost(shape -> {});
          }
          Table.row(name, Median.of(nanos), Median.of(ratios));
        });
  }
}
