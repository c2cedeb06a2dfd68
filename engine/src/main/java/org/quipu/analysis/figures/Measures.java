package org.quipu.analysis.figures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.Readings;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.compile.CompiledNet.FlatTransition;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Timing;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.sampling.LawShape;

/** The means and rates of a net, which a solver adds up and {@link #locations} then arranges. */
public final class Measures implements Readings {
  private static final int LEVEL = 3;

  /** Some tokens that are reported together: those of some slots, in the queue or out of it. */
  public record Group(List<Integer> slots, boolean inQueue) {}

  private final CompiledNet net;
  private final Map<Group, Integer> index = new LinkedHashMap<>();
  private final List<Group> groups;
  private final double[] occupancy;
  private final double[] queued;
  private final double[] available;
  private final double[] served;
  private final Map<Group, Double> busy = new HashMap<>();
  private final double[] starts;
  private final double[] firings;
  private final Set<Group> stranded = new HashSet<>();
  private final BitSet growing = new BitSet();
  private final NetStructure structure;

  /** By resource, what timers hold; null if the solver has no states to count that in. */
  private double @Nullable [] claimed;

  public Measures(CompiledNet net) {
    this.net = net;
    structure = new NetStructure(net);
    for (FlatPlace place : net.places()) {
      register(place.slots(), false);
      if (place.isQueueing()) {
        register(place.slots(), true);
      }
    }
    for (FlatQueue queue : net.queues()) {
      register(net.slotsOf(queue), true);
    }
    groups = List.copyOf(index.keySet());
    occupancy = new double[groups.size()];
    queued = new double[net.slots().size()];
    available = new double[queued.length];
    served = new double[queued.length];
    starts = new double[net.modes().size()];
    firings = new double[starts.length];
  }

  private void register(List<Integer> slots, boolean inQueue) {
    index.putIfAbsent(new Group(slots, inQueue), index.size());
    for (int slot : slots) {
      index.putIfAbsent(new Group(List.of(slot), inQueue), index.size());
    }
  }

  /** The queue that some slots share. */
  public FlatQueue queueOf(List<Integer> slots) {
    return net.queues().get(net.placeOf(slots.get(0)).queue());
  }

  /** The groups whose occupancy a solver must give. */
  public List<Group> groups() {
    return groups;
  }

  /** Adds to the chance that a group is not empty. NaN leaves it unknown. */
  public void addOccupancy(int group, double probability) {
    occupancy[group] += probability;
  }

  public void addPopulation(int slot, boolean inQueue, double mean) {
    (inQueue ? queued : available)[slot] += mean;
  }

  /** Sets the mean of min(n, c) for the n tokens of some slots in a queue with c servers. */
  public void setBusyServers(List<Integer> slots, double mean) {
    busy.put(new Group(slots, true), mean);
  }

  public void addServices(int slot, double rate) {
    served[slot] += rate;
  }

  /** Adds to the rate at which a mode takes its tokens. */
  public void addStarts(int mode, double rate) {
    starts[mode] += rate;
  }

  /** Adds to the rate at which a mode delivers its tokens. */
  public void addFirings(int mode, double rate) {
    firings[mode] += rate;
  }

  /**
   * Some of these tokens may stay for ever, so that Little's law says nothing of those that leave.
   */
  public void markStranded(int slot, boolean inQueue) {
    stranded.add(new Group(List.of(slot), inQueue));
  }

  /** The slot collects tokens that nothing takes, and has no mean population. */
  public void markGrowing(int slot) {
    growing.set(slot);
  }

  /**
   * Adds what timers hold of each resource in one marking, from its timers by mode and its tokens
   * by slot.
   */
  public void addClaims(double probability, IntUnaryOperator timers, IntUnaryOperator tokens) {
    List<ResourceDefinition> resources = structure.resources();
    if (claimed == null) {
      claimed = new double[resources.size()];
    }
    for (int i = 0; i < claimed.length; i++) {
      if (!resources.get(i).claims().isEmpty()) {
        claimed[i] +=
            probability * (double) ExactOverview.claimed(resources.get(i), timers, tokens);
      }
    }
  }

  public NetStructure structure() {
    return structure;
  }

  @Override
  public double firings(int mode) {
    return firings[mode];
  }

  @Override
  public double served(int slot) {
    return served[slot];
  }

  @Override
  public double queued(int slot) {
    return stranded.contains(new Group(List.of(slot), true)) ? Double.NaN : queued[slot];
  }

  @Override
  public double deposited(int slot) {
    return stranded.contains(new Group(List.of(slot), false)) ? Double.NaN : available[slot];
  }

  @Override
  public double underWay(int mode) {
    return net.transitionOf(mode).timing() == Timing.CONSUME_AT_START ? timeOf(mode) : 0;
  }

  /** By Little's law, how many delays of a mode are running, if none is ever cut short. */
  private double timeOf(int mode) {
    return starts[mode] * LawShape.mean(Objects.requireNonNull(net.modes().get(mode).delay()));
  }

  /** The locations, with residence times if the figures are those of the steady state. */
  public List<Location> locations(boolean steady) {
    double[] given = new double[queued.length];
    double[] taken = new double[queued.length];
    for (int m = 0; m < firings.length; m++) {
      for (Tokens tokens : net.modes().get(m).inputs()) {
        taken[tokens.slot()] += starts[m] * tokens.count();
      }
      for (Tokens tokens : net.modes().get(m).outputs()) {
        given[tokens.slot()] += firings[m] * tokens.count();
      }
    }
    Side inQueue = new Side(true, given, served, steady);
    Side depository = new Side(false, served, taken, steady);
    Side ordinary = new Side(false, given, taken, steady);
    List<Location> locations = new ArrayList<>();
    for (FlatPlace place : net.places()) {
      if (place.isQueueing()) {
        locations.add(
            inQueue.location(LocationKind.PLACE_QUEUE, place.id(), place.name(), place.slots()));
        locations.add(
            depository.location(LocationKind.DEPOSITORY, place.id(), place.name(), place.slots()));
      } else {
        locations.add(
            ordinary.location(LocationKind.PLACE, place.id(), place.name(), place.slots()));
      }
    }
    for (FlatQueue queue : net.queues()) {
      locations.add(
          inQueue.location(LocationKind.QUEUE, queue.id(), queue.name(), net.slotsOf(queue)));
    }
    net.transitions().forEach(transition -> locations.add(location(transition)));
    structure
        .flows()
        .forEach(flow -> locations.add(ExactOverview.flow(structure, flow, this, steady)));
    for (int i = 0; i < structure.resources().size(); i++) {
      ResourceDefinition resource = structure.resources().get(i);
      double held =
          claimed != null
              ? claimed[i]
              : resource.claims().stream()
                  .mapToDouble(claim -> timeOf(claim.mode()) * claim.tokens())
                  .sum();
      locations.add(
          ExactOverview.resource(
              resource,
              resource.queue() == CompiledNet.NONE
                  ? resource.busy(this, 1, held)
                  : inQueue.utilisation(net.slotsOfQueue(resource.queue()))));
    }
    return locations;
  }

  private Location location(FlatTransition transition) {
    List<ColorResults> modes = new ArrayList<>();
    for (int m : transition.modes()) {
      FlatMode mode = net.modes().get(m);
      modes.add(
          ColorResults.of(
              mode.id(),
              mode.name(),
              mode.rgb(),
              Map.of(Metric.DEPARTURE_THROUGHPUT, Estimate.point(firings[m]))));
    }
    Map<Metric, Estimate> total =
        Map.of(Metric.DEPARTURE_THROUGHPUT, Estimate.point(sum(firings, transition.modes())));
    return new Location(
        LocationKind.TRANSITION, transition.id(), transition.name(), LEVEL, total, modes);
  }

  private static double sum(double[] values, List<Integer> indices) {
    return indices.stream().mapToDouble(i -> values[i]).sum();
  }

  /** The queues, the depositories or the ordinary places. */
  private final class Side {
    private final boolean inQueue;
    private final double[] arrivals;
    private final double[] departures;
    private final boolean steady;

    Side(boolean inQueue, double[] arrivals, double[] departures, boolean steady) {
      this.inQueue = inQueue;
      this.arrivals = arrivals;
      this.departures = departures;
      this.steady = steady;
    }

    Location location(LocationKind kind, String id, String name, List<Integer> slots) {
      List<ColorResults> colors = new ArrayList<>();
      for (int slot : kind == LocationKind.QUEUE ? List.<Integer>of() : slots) {
        CompiledNet.Slot own = net.slots().get(slot);
        colors.add(
            ColorResults.of(
                own.id(), own.color().name(), own.color().rgb(), metrics(List.of(slot))));
      }
      Map<Metric, Estimate> total = metrics(slots);
      if (inQueue && !slots.isEmpty()) {
        double share = utilisation(slots);
        if (!Double.isNaN(share)) {
          total.put(Metric.UTILIZATION, Estimate.point(share));
        }
      }
      return new Location(kind, id, name, LEVEL, total, colors);
    }

    double utilisation(List<Integer> slots) {
      int servers = queueOf(slots).servers();
      return servers == 1
          ? occupancyOf(slots)
          : busy.getOrDefault(new Group(slots, true), Double.NaN) / servers;
    }

    private double occupancyOf(List<Integer> slots) {
      return Math.min(1, occupancy[Objects.requireNonNull(index.get(new Group(slots, inQueue)))]);
    }

    private Map<Metric, Estimate> metrics(List<Integer> slots) {
      double[] population = inQueue ? queued : available;
      Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
      metrics.put(Metric.ARRIVAL_THROUGHPUT, Estimate.point(sum(arrivals, slots)));
      metrics.put(Metric.DEPARTURE_THROUGHPUT, Estimate.point(sum(departures, slots)));
      if (inQueue || slots.stream().noneMatch(growing::get)) {
        metrics.put(Metric.MEAN_POPULATION, Estimate.point(sum(population, slots)));
        if (!Double.isNaN(occupancyOf(slots))) {
          metrics.put(Metric.OCCUPANCY, Estimate.point(occupancyOf(slots)));
        }
      }
      List<Integer> leaving = slots.stream().filter(slot -> departures[slot] > 0).toList();
      if (steady
          && !leaving.isEmpty()
          && leaving.stream()
              .noneMatch(slot -> stranded.contains(new Group(List.of(slot), inQueue)))) {
        metrics.put(
            Metric.MEAN_RESIDENCE_TIME,
            Estimate.point(sum(population, leaving) / sum(departures, leaving)));
        double service =
            inQueue
                ? leaving.stream()
                    .mapToDouble(
                        slot ->
                            departures[slot]
                                * LawShape.mean(
                                    Objects.requireNonNull(net.slots().get(slot).service())))
                    .sum()
                : Double.NaN;
        if (Double.isFinite(service)) {
          metrics.put(
              Metric.MEAN_WAITING_TIME,
              Estimate.point(
                  ExactOverview.waiting(sum(population, leaving), service)
                      / sum(departures, leaving)));
        }
      }
      return metrics;
    }
  }
}
