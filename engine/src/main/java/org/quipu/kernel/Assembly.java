package org.quipu.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.Source;
import org.quipu.events.Watchdog;
import org.quipu.net.Timing;
import org.quipu.partition.Cells;
import org.quipu.queueing.Draws;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Jobs;
import org.quipu.queueing.Station;
import org.quipu.queueing.TokenBudget;
import org.quipu.queueing.WaitingLine;
import org.quipu.statistics.DepotPopulation;
import org.quipu.statistics.Population;
import org.quipu.statistics.QueuePopulation;
import org.quipu.statistics.ResidenceTimes;

/** Builds the objects of a run from a compiled net, and wires them together. */
final class Assembly {
  /** Room for this many individual tokens takes about 100 MB. */
  private static final long TOKEN_BUDGET = 1 << 21;

  private static final long BUDGET_PER_SLOT = 128;
  private static final long MOST_FOR_INITIAL_TOKENS = 1 << 25;

  /** Puts the start of a timed firing below every priority that an immediate one can have. */
  private static final long START_PRIORITY = -(1L << 32);

  final Cell[] cells;
  final Depot[] depots;
  final Firing[] firings;
  final Station[] stations;

  /** By slot; null in ordinary places. */
  final Entrance[] entrances;

  /** By slot; null without a capacity. */
  final Counter[] rooms;

  /** In the order of their ranks: the stations, then the timed modes by falling priority. */
  final List<Source> sources = new ArrayList<>();

  final List<Integer> cellOfSource = new ArrayList<>();
  final Population[] inQueue;
  final Population[] inPlaceQueue;
  final @Nullable Population[] inPlaceDepots;
  final Probes probes;
  final Watchdog watchdog;
  final Streams streams;
  final TokenBudget budget;

  private final CompiledNet net;
  private final Cells cellNumbers;
  private final boolean[] timedPlaces;

  /** A detached net has places, but nothing that fires. */
  Assembly(Cells cellNumbers, Streams streams, boolean[] timedPlaces, boolean detached) {
    this.net = cellNumbers.net();
    this.cellNumbers = cellNumbers;
    this.streams = streams;
    this.timedPlaces = timedPlaces;
    int slots = net.slots().size();
    long initial = 0;
    for (CompiledNet.Slot slot : net.slots()) {
      initial = Math.min(initial + slot.initial(), MOST_FOR_INITIAL_TOKENS);
    }
    budget = new TokenBudget(TOKEN_BUDGET + BUDGET_PER_SLOT * slots + 4 * initial);
    firings = new Firing[net.modes().size()];
    watchdog = new LoopWatchdog(net, firings, initial);
    cells = new Cell[cellNumbers.count()];
    depots = new Depot[slots];
    entrances = new Entrance[slots];
    rooms = new Counter[slots];
    stations = new Station[net.queues().size()];
    inQueue = new Population[stations.length];
    inPlaceQueue = new Population[net.places().size()];
    inPlaceDepots = new Population[net.places().size()];
    makeCellsAndDepots();
    makeFirings();
    probes = new Probes(net, depots);
    if (!detached) {
      Shortcuts.findFree(net, depots, probes, streams);
    }
    for (int queue = 0; queue < stations.length; queue++) {
      makeStation(queue);
    }
    for (int place = 0; place < net.places().size(); place++) {
      equipDepots(place);
    }
    if (detached) {
      return;
    }
    makeTimedModes();
    for (Firing firing : firings) {
      connect(firing);
    }
    Shortcuts.chain(depots, firings);
    Shortcuts.skipCertainFirings(depots, entrances);
  }

  private void makeCellsAndDepots() {
    String[] ids = new String[cells.length];
    for (int transition = net.transitions().size() - 1; transition >= 0; transition--) {
      ids[cellNumbers.ofTransition(transition)] = net.transitions().get(transition).id();
    }
    for (int cell = 0; cell < cells.length; cell++) {
      String id = ids[cell] == null ? "idle " + cell : ids[cell];
      cells[cell] =
          new Cell(net.probes().size(), watchdog, streams.open(id, Streams.Use.CONFLICTS));
    }
    for (int slot = 0; slot < depots.length; slot++) {
      depots[slot] = new Depot(slot, cells[cellNumbers.ofSlot(slot)]);
      CompiledNet.Slot flat = net.slots().get(slot);
      if (flat.capacity() > 0) {
        rooms[slot] = new Counter();
        rooms[slot].value = flat.capacity() - flat.initial();
      }
    }
  }

  private void makeFirings() {
    for (CompiledNet.FlatTransition transition : net.transitions()) {
      boolean starts = transition.timing() == Timing.CONSUME_AT_START;
      long priority = starts ? START_PRIORITY + transition.priority() : transition.priority();
      Firing.Group group = new Firing.Group(transition.weight(), priority);
      for (int mode : transition.modes()) {
        CompiledNet.FlatMode flat = net.modes().get(mode);
        firings[mode] = new Firing(mode, cells[cellNumbers.ofMode(mode)], group, flat.weight());
        for (CompiledNet.Tokens input : flat.inputs()) {
          depots[input.slot()].consumers.add(firings[mode]);
        }
      }
    }
  }

  private void makeStation(int queue) {
    CompiledNet.FlatQueue flat = net.queues().get(queue);
    int stamps = 0;
    for (int place : flat.places()) {
      for (int slot : net.places().get(place).slots()) {
        stamps = probes.rules[slot] == null ? stamps : net.probes().size();
      }
    }
    UniformRandomProvider random = streams.open(flat.id(), Streams.Use.ORDER);
    stations[queue] = Station.of(flat, sources.size(), stamps, random, budget);
    addSource(stations[queue], cellNumbers.ofQueue(queue));
    // A population that has only one part is that part, which saves updating both.
    QueuePopulation all =
        net.slotsOfQueue(queue).size() == 1
            ? stations[queue].populationOfOneClass(flat.servers())
            : new QueuePopulation(flat.servers(), null);
    inQueue[queue] = all;
    for (int place : flat.places()) {
      QueuePopulation ofPlace =
          flat.places().size() == 1 ? all : new QueuePopulation(flat.servers(), all);
      inPlaceQueue[place] = ofPlace;
      List<Integer> slots = net.places().get(place).slots();
      for (int slot : slots) {
        makeEntrance(
            slot, stations[queue], slots.size() == 1 ? ofPlace : new QueuePopulation(1, ofPlace));
      }
    }
  }

  private void makeEntrance(int slot, Station station, QueuePopulation population) {
    CompiledNet.Slot flat = net.slots().get(slot);
    Draws service =
        ElementTimes.of(
            Objects.requireNonNull(flat.service()),
            streams.open(flat.id(), Streams.Use.TIMES),
            net.placeOf(slot).id(),
            net.describe(slot),
            population);
    ResidenceTimes residence = timedPlaces[flat.place()] ? new ResidenceTimes() : null;
    JobClass jobClass =
        new JobClass(station, flat.priority(), service, population, residence, depots[slot]);
    entrances[slot] = new Entrance(jobClass, probes.rules[slot]);
    depots[slot].servedStamps = station.stamps();
  }

  private void equipDepots(int place) {
    CompiledNet.FlatPlace flat = net.places().get(place);
    List<Depot> holding = new ArrayList<>();
    boolean consumed = false;
    for (int slot : flat.slots()) {
      consumed |= depots[slot].isConsumed();
      if (depots[slot].chooser == null) {
        holding.add(depots[slot]);
      }
    }
    if (holding.isEmpty()) {
      return;
    }
    DepotPopulation all = new DepotPopulation(null);
    inPlaceDepots[place] = all;
    double[] stamps = holding.get(0).cell.handled;
    Gate gate = null;
    if (flat.offer() != null && consumed) {
      UniformRandomProvider random = streams.open(flat.id(), Streams.Use.ORDER);
      gate = new Gate(new Jobs(stamps, budget), WaitingLine.of(flat.offer(), random));
    }
    for (Depot depot : holding) {
      depot.population = holding.size() == 1 ? all : new DepotPopulation(all);
      depot.rule = probes.rules[depot.slot];
      depot.residence = timedPlaces[place] ? new ResidenceTimes() : null;
      depot.priority = net.slots().get(depot.slot).priority();
      if (gate != null) {
        depot.gate = gate;
        depot.numberInGate = gate.enrol(depot);
      } else if (depot.isConsumed() && (depot.rule != null || depot.residence != null)) {
        depot.log = new TokenLog(depot.rule == null ? new double[0] : stamps, budget);
      }
    }
  }

  private void makeTimedModes() {
    List<Firing> timed = new ArrayList<>();
    for (Firing firing : firings) {
      if (net.modes().get(firing.mode).delay() != null) {
        timed.add(firing);
      }
    }
    if (timed.size() > 1) {
      timed.sort(Comparator.comparingInt(this::declaredPriority).reversed());
    }
    for (Firing firing : timed) {
      Timing timing = net.transitionOf(firing.mode).timing();
      if (timing == Timing.CONSUME_AT_START) {
        firing.started = new StartedFirings(sources.size(), firing, this);
        addTimer(firing.mode, firing.started);
      } else {
        long servers = timing == Timing.SINGLE_SERVER ? 1 : Long.MAX_VALUE;
        firing.race = new Race(sources.size(), firing, servers, this);
        addTimer(firing.mode, firing.race);
      }
    }
  }

  Draws delays(int mode, LongSupplier concurrency) {
    CompiledNet.FlatMode flat = net.modes().get(mode);
    CompiledNet.FlatTransition transition = net.transitionOf(mode);
    return ElementTimes.of(
        Objects.requireNonNull(flat.delay()),
        streams.open(flat.id(), Streams.Use.TIMES),
        transition.id(),
        "transition \"" + transition.name() + "\", mode \"" + flat.name() + "\"",
        concurrency);
  }

  void addTimer(int mode, Source timer) {
    firings[mode].timer = timer;
    addSource(timer, cellNumbers.ofMode(mode));
  }

  private int declaredPriority(Firing firing) {
    return net.transitionOf(firing.mode).priority();
  }

  private void addSource(Source source, int cell) {
    sources.add(source);
    cellOfSource.add(cell);
  }

  private void connect(Firing firing) {
    CompiledNet.FlatMode mode = net.modes().get(firing.mode);
    List<Firing.Move> inputs = new ArrayList<>();
    for (CompiledNet.Tokens input : mode.inputs()) {
      inputs.add(new Firing.Move(depots[input.slot()], input.count()));
      depots[input.slot()].available.watch(firing, input.count(), true);
    }
    for (CompiledNet.Tokens inhibitor : mode.inhibitors()) {
      depots[inhibitor.slot()].available.watch(firing, inhibitor.count(), false);
    }
    List<Firing.Move> deposits = new ArrayList<>();
    for (int i = mode.outputs().size() - 1; i >= 0; i--) {
      int slot = mode.outputs().get(i).slot();
      int tokens = mode.outputs().get(i).count();
      if (entrances[slot] == null) {
        deposits.add(new Firing.Move(depots[slot], tokens));
      } else {
        firing.deliveries =
            new Delivery(slot, entrances[slot], tokens, firing.cell.carried, firing.deliveries);
      }
    }
    Collections.reverse(deposits);
    firing.inputs = inputs.toArray(firing.inputs);
    firing.deposits = deposits.toArray(firing.deposits);
    connectRooms(firing, mode);
  }

  private void connectRooms(Firing firing, CompiledNet.FlatMode mode) {
    List<Firing.RoomChange> changes = new ArrayList<>();
    for (Map.Entry<Integer, Long> effect : effectsOnRoom(net, mode).entrySet()) {
      Counter room = rooms[effect.getKey()];
      changes.add(new Firing.RoomChange(room, effect.getValue()));
      if (effect.getValue() < 0) {
        room.watch(firing, -effect.getValue(), true);
      }
    }
    firing.roomChanges = changes.toArray(firing.roomChanges);
  }

  /** By slot with a capacity, the room that a firing frees; negative if it needs room. */
  static Map<Integer, Long> effectsOnRoom(CompiledNet net, CompiledNet.FlatMode mode) {
    Map<Integer, Long> effects = new TreeMap<>();
    for (CompiledNet.Tokens input : mode.inputs()) {
      if (net.slots().get(input.slot()).capacity() > 0) {
        effects.put(input.slot(), (long) input.count());
      }
    }
    for (CompiledNet.Tokens output : mode.outputs()) {
      if (net.slots().get(output.slot()).capacity() > 0) {
        effects.put(output.slot(), effects.getOrDefault(output.slot(), 0L) - output.count());
      }
    }
    return effects;
  }
}
