package org.quipu.io.jmt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Numerals;
import org.quipu.net.Distribution;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;

/**
 * Makes a parameter of what a what-if analysis varies, and notes its values as the net's sweep. The
 * parameter starts with the value that the model has.
 */
final class WhatIf {
  static final int MOST_STEPS = 1000;

  private final QueueingNetwork network;
  private final String type;

  WhatIf(QueueingNetwork network, String type) {
    this.network = network;
    this.type = type;
  }

  void refuse(String why) {
    network.report.warn(
        "", "The what-if \"" + type + "\" did not become a sweep: " + why + ". The net is whole.");
  }

  /** The source of an open class. */
  Optional<JmtNode> sourceOf(CustomerClass open) {
    return network.stations.values().stream()
        .filter(station -> station.kind == JmtNode.Kind.SOURCE && station.times.containsKey(open))
        .min(Comparator.comparing(station -> !station.name.equals(open.reference())));
  }

  /** NaN if the class has no time there whose mean is known. */
  static double meanAt(JmtNode station, CustomerClass of) {
    Distribution time = station.times.get(of);
    return time == null ? Double.NaN : MeanTimes.mean(time);
  }

  double population(CustomerClass closed) {
    return network.stations.values().stream()
        .mapToDouble(
            at -> at.preload.getOrDefault(closed, Quantity.ZERO).literal().orElse(Double.NaN))
        .sum();
  }

  List<CustomerClass> closedClasses() {
    return network.classes.values().stream().filter(CustomerClass::closed).toList();
  }

  void arrivalRate(JmtNode source, CustomerClass of, List<Double> rates) {
    String name = "arrivalRate";
    double before = meanAt(source, of);
    if (changeTimes(
        List.of(source), of, time -> MeanTimes.withMean(time, Quantity.ONE, new Quantity(name)))) {
      define(name, 1 / before, "Arrivals of " + of.name() + " in a unit of time", rates);
    }
  }

  void arrivalFactor(List<Double> factors) {
    Quantity stretch = new Quantity("1/arrivalFactor");
    List<JmtNode> sources =
        network.stations.values().stream().filter(at -> at.kind == JmtNode.Kind.SOURCE).toList();
    if (changeTimes(sources, null, time -> MeanTimes.stretched(time, stretch))) {
      define("arrivalFactor", 1, "Multiplies every arrival rate", factors);
    }
  }

  /** Varies the time of so many visits together. */
  void serviceTime(JmtNode at, CustomerClass of, String name, double visits, List<Double> times) {
    double before = meanAt(at, of);
    if (changeTimes(
        List.of(at),
        of,
        time -> MeanTimes.withMean(time, new Quantity(name), Quantity.of(visits)))) {
      define(name, before * visits, "Of " + of.name() + " at " + at.name, times);
    }
  }

  void serviceFactor(JmtNode at, List<Double> factors) {
    Quantity factor = new Quantity("serviceFactor");
    if (changeTimes(List.of(at), null, time -> MeanTimes.stretched(time, factor))) {
      define(factor.text(), 1, "Multiplies the service times at " + at.name, factors);
    }
  }

  /** Changes the times of one class or of all, unless one of them cannot be changed. */
  private boolean changeTimes(
      List<JmtNode> stations,
      @Nullable CustomerClass only,
      Function<Distribution, @Nullable Distribution> change) {
    List<Runnable> changes = new ArrayList<>();
    boolean possible = true;
    for (JmtNode station : stations) {
      possible &= only != null || station.bursts.isEmpty();
      for (Map.Entry<CustomerClass, Distribution> time : station.times.entrySet()) {
        if (only == null || only.equals(time.getKey())) {
          Distribution changed = change.apply(time.getValue());
          possible &= changed != null && Double.isFinite(MeanTimes.mean(time.getValue()));
          changes.add(() -> time.setValue(Objects.requireNonNull(changed)));
        }
      }
    }
    if (!possible || changes.isEmpty()) {
      refuse("Quipu cannot make a parameter of the mean of that distribution");
      return false;
    }
    changes.forEach(Runnable::run);
    return true;
  }

  void customers(CustomerClass of, List<Double> counts) {
    if (define("customers", population(of), "The population of " + of.name(), counts)) {
      populate(of, new Quantity("customers"));
    }
  }

  /** The closed classes grow together, and keep their shares. */
  void allCustomers(List<Double> totals) {
    double total = network.closedPopulation();
    if (define("customers", total, "The population of all closed classes", totals)) {
      for (CustomerClass closed : closedClasses()) {
        double share = population(closed);
        if (share > 0) {
          Quantity scaled = Terms.times(new Quantity("customers"), Quantity.of(share));
          populate(closed, Terms.over(scaled, Quantity.of(total)));
        }
      }
    }
  }

  /** One of two closed classes has these shares of their customers, and the other the rest. */
  void mix(CustomerClass of, List<Double> shares) {
    double total = network.closedPopulation();
    List<Double> counts = shares.stream().map(share -> (double) Math.round(share * total)).toList();
    if (closedClasses().size() != 2) {
      refuse("it needs exactly two closed classes");
    } else if (define(
        "customers",
        population(of),
        "Of " + of.name() + "; the other class has the rest",
        counts)) {
      Quantity own = new Quantity("customers");
      for (CustomerClass closed : closedClasses()) {
        populate(closed, closed.equals(of) ? own : Terms.minus(Quantity.of(total), own));
      }
    }
  }

  void servers(JmtNode at, List<Double> counts) {
    if (define("servers", at.servers.literal().orElse(Double.NaN), "Of " + at.name, counts)) {
      at.servers = new Quantity("servers");
    }
  }

  /** Starts the whole class in one station, so that the population can be any number. */
  private void populate(CustomerClass closed, Quantity population) {
    JmtNode start = network.stations.get(closed.reference());
    for (JmtNode station : network.stations.values()) {
      start = station.preload.remove(closed) != null && start == null ? station : start;
    }
    if (start != null) {
      start.preload.put(closed, population);
    }
  }

  private boolean define(String name, double now, String description, List<Double> values) {
    if (!Double.isFinite(now) || values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
      refuse("its values cannot be worked out");
      return false;
    }
    network.parameters.put(name, new Parameter(name, Terms.tidy(now), description));
    network.sweep.put(
        name,
        values.stream()
            .map(value -> new BigDecimal(value).round(new MathContext(10)).doubleValue())
            .distinct()
            .map(Numerals::spell)
            .collect(Collectors.joining(",")));
    return true;
  }
}
