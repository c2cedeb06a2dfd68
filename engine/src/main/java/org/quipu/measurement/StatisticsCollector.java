package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.state.NetState;
import org.quipu.net.Color;
import org.quipu.net.ObservationSettings;
import org.quipu.net.RunConfiguration;
import org.quipu.results.LocationKind;
import org.quipu.statistics.BatchMeans;
import org.quipu.statistics.BatchSums;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.Mser;
import org.quipu.statistics.Observer;
import org.quipu.statistics.Population;
import org.quipu.statistics.ResidenceTimes;
import org.quipu.statistics.WelchSeries;

/** Every location of a net, with its running totals. */
final class StatisticsCollector {
  final List<ObservedLocation> locations = new ArrayList<>();

  // The same totals by the numbers of the net. Only queueing places have those of a queue.
  final RunningTotals[] inQueue;
  final RunningTotals[] inDepository;
  final RunningTotals[] ofMode;
  final RunningTotals[] ofQueue;
  final List<FlowTotals> ofFlow = new ArrayList<>();
  final List<RunningTotals> ofResource = new ArrayList<>();

  private final NetState state;
  private final CompiledNet net;
  private final Experiment experiment;
  private final List<RunningTotals> allTotals = new ArrayList<>();
  private final ObservationSettings overviewSettings;
  private int columns;

  StatisticsCollector(NetState state, Experiment experiment) {
    this.state = state;
    this.net = state.net();
    this.experiment = experiment;
    overviewSettings = experiment.settingsOfOverview();
    inQueue = new RunningTotals[net.slots().size()];
    inDepository = new RunningTotals[net.slots().size()];
    ofMode = new RunningTotals[net.modes().size()];
    ofQueue = new RunningTotals[net.queues().size()];
    ObservedLocation[] queueOfPlace = new ObservedLocation[net.places().size()];
    for (int place = 0; place < queueOfPlace.length; place++) {
      if (net.places().get(place).isQueueing()) {
        queueOfPlace[place] = addPlace(place, LocationKind.PLACE_QUEUE);
        addPlace(place, LocationKind.DEPOSITORY);
      } else {
        addPlace(place, LocationKind.PLACE);
      }
    }
    for (int queue = 0; queue < net.queues().size(); queue++) {
      addQueue(queue, queueOfPlace);
    }
    for (int probe = 0; probe < net.probes().size(); probe++) {
      addProbe(probe);
    }
    for (CompiledNet.FlatTransition transition : net.transitions()) {
      addTransition(transition);
    }
    for (int flow = 0;
        experiment.hasOverview() && flow < experiment.structure().flows().size();
        flow++) {
      addFlow(flow);
    }
    for (int resource = 0;
        experiment.hasOverview() && resource < experiment.structure().resources().size();
        resource++) {
      addResource(resource);
    }
  }

  private void addFlow(int index) {
    FlowDefinition flow = experiment.structure().flows().get(index);
    int level = experiment.levelOf(flow);
    ofFlow.add(new FlowTotals(state, experiment.structure(), index));
    ObservedColor color =
        new ObservedColor(flow.id(), flow.color(), add(ofFlow.get(index)), overviewSettings, null);
    color.exits = level >= Experiment.HISTOGRAMS ? state.timestamps().served(index) : List.of();
    addLocation(LocationKind.FLOW, flow.id(), flow.name(), level, List.of(color), null);
  }

  private void addResource(int index) {
    ResourceDefinition resource = experiment.structure().resources().get(index);
    ofResource.add(RunningTotals.ofResource(state, index, resource));
    locations.add(
        new ObservedLocation(
            LocationKind.RESOURCE,
            resource.id(),
            resource.name(),
            Experiment.POPULATIONS,
            add(ofResource.get(index)),
            List.of()));
  }

  private ObservedLocation addPlace(int place, LocationKind kind) {
    CompiledNet.FlatPlace flat = net.places().get(place);
    boolean inQueue = kind == LocationKind.PLACE_QUEUE;
    List<ObservedColor> colors = new ArrayList<>();
    for (int slot : flat.slots()) {
      Depository depository = state.depository(slot);
      Population population = inQueue ? state.queued(slot).population() : depository.population();
      ResidenceTimes residence = inQueue ? state.queued(slot).residence() : depository.residence();
      RunningTotals totals =
          population == null
              ? RunningTotals.ofFree(depository)
              : RunningTotals.of(population, residence);
      CompiledNet.Slot each = net.slots().get(slot);
      ObservedColor color =
          new ObservedColor(
              each.id(),
              each.color(),
              add(totals),
              experiment.settings(each.id(), inQueue),
              residence);
      (inQueue ? this.inQueue : inDepository)[slot] = totals;
      color.slot = slot;
      color.drains = inQueue || depository.isConsumed();
      if (inQueue && residence != null) {
        totals.waiting = WaitingTimes.ofColor(net, slot, totals);
      }
      colors.add(color);
    }
    Population whole = inQueue ? state.inPlaceQueue(place) : state.inDepositories(place);
    return addLocation(kind, flat.id(), flat.name(), experiment.levelOf(flat.id()), colors, whole);
  }

  private void addQueue(int queue, ObservedLocation[] queueOfPlace) {
    CompiledNet.FlatQueue flat = net.queues().get(queue);
    List<RunningTotals> parts = new ArrayList<>();
    int level = Experiment.RESIDENCE_TIMES;
    for (int place : flat.places()) {
      parts.add(queueOfPlace[place].total());
      level = Math.min(level, queueOfPlace[place].level());
    }
    RunningTotals total = sum(parts, state.inQueue(queue));
    total.waiting = WaitingTimes.ofQueue(flat, total);
    ofQueue[queue] = total;
    locations.add(
        new ObservedLocation(LocationKind.QUEUE, flat.id(), flat.name(), level, total, List.of()));
  }

  private void addProbe(int probe) {
    CompiledNet.FlatProbe flat = net.probes().get(probe);
    int level = experiment.levelOf(flat.id());
    List<ObservedColor> colors = new ArrayList<>();
    for (CompiledNet.ProbeColor followed : flat.colors()) {
      ResidenceTimes times = state.timestamps().probeTimes(probe, colors.size());
      colors.add(
          new ObservedColor(
              followed.id(),
              followed.color(),
              add(RunningTotals.ofProbe(times)),
              experiment.settings(followed.id(), false),
              level >= Experiment.RESIDENCE_TIMES ? times : null));
    }
    addLocation(LocationKind.PROBE, flat.id(), flat.name(), level, colors, null);
  }

  private void addTransition(CompiledNet.FlatTransition transition) {
    List<ObservedColor> colors = new ArrayList<>();
    for (int mode : transition.modes()) {
      CompiledNet.FlatMode flat = net.modes().get(mode);
      ofMode[mode] = RunningTotals.ofMode(state, mode);
      colors.add(
          new ObservedColor(
              flat.id(),
              new Color(flat.id(), flat.name(), flat.rgb(), ""),
              add(ofMode[mode]),
              experiment.settings(flat.id(), false),
              null));
    }
    addLocation(
        LocationKind.TRANSITION,
        transition.id(),
        transition.name(),
        Experiment.COUNTS,
        colors,
        null);
  }

  private ObservedLocation addLocation(
      LocationKind kind,
      String id,
      String name,
      int level,
      List<ObservedColor> colors,
      @Nullable Population whole) {
    List<RunningTotals> parts = new ArrayList<>();
    for (ObservedColor color : colors) {
      parts.add(color.totals);
    }
    ObservedLocation location =
        new ObservedLocation(kind, id, name, level, sum(parts, whole), colors);
    locations.add(location);
    return location;
  }

  private RunningTotals sum(List<RunningTotals> parts, @Nullable Population whole) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    RunningTotals sum = add(RunningTotals.sum(parts, whole));
    sum.waiting = WaitingTimes.sum(parts);
    return sum;
  }

  private RunningTotals add(RunningTotals totals) {
    totals.column = columns;
    columns += totals.width;
    allTotals.add(totals);
    return totals;
  }

  /** The locations that appear in results. */
  List<ObservedLocation> reported() {
    List<ObservedLocation> reported = new ArrayList<>();
    for (ObservedLocation location : locations) {
      if (location.level() >= Experiment.COUNTS) {
        reported.add(location);
      }
    }
    return reported;
  }

  double[] read(double time) {
    double[] row = new double[columns];
    for (RunningTotals totals : allTotals) {
      totals.read(time, row);
    }
    return row;
  }

  /** Collects residence times for the search for the warm-up. */
  void startSearch() {
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        if (color.residence != null) {
          color.residence.restart(Mser.emptyBatches(), List.of());
        }
      }
    }
  }

  /** Forgets the warm-up, and starts to collect all that each level asks for. */
  void startMeasuring(int replication) {
    for (RunningTotals totals : allTotals) {
      if (totals.population != null) {
        totals.population.restartExtremes();
      }
    }
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        if (!color.exits.isEmpty()) {
          Buckets whole = ColorDistributions.empty(color);
          color.buckets = whole;
          color.exits.forEach(
              times -> times.restart(Mser.emptyBatches(), List.of(whole.newPart())));
        }
        List<Observer> observers = observers(location, color, replication);
        if (color.residence != null) {
          color.residence.restart(
              new BatchSums(Math.max(1, color.settings.batchSize()), BatchMeans.KEPT), observers);
        }
      }
    }
  }

  private List<Observer> observers(
      ObservedLocation location, ObservedColor color, int replication) {
    boolean welch = experiment.method() == RunConfiguration.Method.WELCH;
    if (location.level() < (welch ? Experiment.RESIDENCE_TIMES : Experiment.HISTOGRAMS)) {
      return List.of();
    }
    List<Observer> observers = new ArrayList<>();
    if (welch && color.residence != null && color.settings.maxObservations() > 0) {
      color.welch = new WelchSeries(color.settings.maxObservations());
      observers.add(color.welch);
    }
    if (location.level() >= Experiment.HISTOGRAMS && color.residence != null) {
      color.buckets = ColorDistributions.empty(color);
      observers.add(color.buckets);
    }
    if (location.level() >= Experiment.OBSERVATIONS && experiment.sink() != null) {
      ObservationSink.Series series =
          color.series != null
              ? color.series
              : experiment.sink().open(location.kind(), location.name(), color.name, replication);
      color.series = series;
      observers.add((time, now) -> series.add(time));
    }
    return observers;
  }

  /** Ends a batch of every distribution, after some model time. */
  void closeBatches(double span) {
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        if (color.buckets != null) {
          color.buckets.closeBatch(span);
        }
      }
    }
  }

  /** Ends the observation files. Tokens that only passed through are written now, as zeros. */
  void close(double[] first, double time) {
    double[] last = experiment.sink() == null ? first : read(time);
    for (ObservedLocation location : locations) {
      for (ObservedColor color : location.colors()) {
        try (ObservationSink.Series series = color.series) {
          color.series = null;
          if (series != null && color.residence == null) {
            RunningTotals.Total left = RunningTotals.Total.DEPARTURES;
            for (long i = (long) color.totals.get(first, left);
                i < (long) color.totals.get(last, left);
                i++) {
              series.add(0);
            }
          }
        }
      }
    }
  }
}
