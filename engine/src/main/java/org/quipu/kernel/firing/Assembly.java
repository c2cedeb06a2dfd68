package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.ConstantDelays;
import org.quipu.compile.MarkingFunction;
import org.quipu.decomposition.Cells;
import org.quipu.events.EventSource;
import org.quipu.events.Watchdog;
import org.quipu.kernel.channel.Entrance;
import org.quipu.kernel.coupling.Coupling;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.kernel.timestamp.Timestamps;
import org.quipu.kernel.timestamp.TokenLog;
import org.quipu.net.Family;
import org.quipu.net.Timing;
import org.quipu.queueing.Draws;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Jobs;
import org.quipu.queueing.Station;
import org.quipu.queueing.TokenBudget;
import org.quipu.queueing.WaitingLine;
import org.quipu.statistics.DepositoryPopulation;
import org.quipu.statistics.Population;
import org.quipu.statistics.QueuePopulation;
import org.quipu.statistics.ResidenceTimes;

/** Builds the objects of a run from a compiled net, and wires them together. */
public final class Assembly {
  /** Room for this many individual tokens takes about 100 MB. */
  private static final long TOKEN_BUDGET = 1 << 21;

  private static final long BUDGET_PER_SLOT = 128;
  private static final long MOST_FOR_INITIAL_TOKENS = 1 << 25;

  /** Puts the start of a timed firing below every priority that an immediate one can have. */
  private static final long START_PRIORITY = -(1L << 32);

  final Cell[] cells;
  public final Depository[] depositories;
  final Firing[] firings;
  public final Station[] stations;

  /** By slot; null in ordinary places. */
  public final Entrance[] entrances;

  /** By slot; null without a capacity. */
  final EnablingCounter[] rooms;

  /** In the order of their ranks: the stations, then the timed modes by falling priority. */
  public final List<EventSource> sources = new ArrayList<>();

  public final List<Integer> cellOfSource = new ArrayList<>();
  public final Population[] inQueue;

  /** By resource; null where no timer holds it. */
  final @Nullable ClaimedServers[] claims;

  public final Population[] inPlaceQueue;
  public final @Nullable Population[] inDepositories;
  public final Timestamps timestamps;
  public final Watchdog watchdog;
  public final ConstantDelays constants;
  final Streams streams;
  final Chance chance;
  final TokenBudget budget;

  final CompiledNet net;
  final boolean passive;
  final List<ResourceDefinition> resources;
  private final Cells cellNumbers;
  private final boolean[] timedPlaces;

  /**
   * A passive net has places, but nothing that fires.
   *
   * @param coupling null unless its chance is to belong to model time
   */
  public Assembly(
      Cells cellNumbers,
      long seed,
      long replication,
      Instrumentation wanted,
      boolean passive,
      @Nullable Coupling coupling) {
    this.net = cellNumbers.net();
    this.cellNumbers = cellNumbers;
    this.constants = new ConstantDelays(net);
    this.streams = new Streams(seed, replication);
    this.timedPlaces = wanted.timedPlaces();
    timestamps = new Timestamps(wanted);
    this.passive = passive;
    resources = wanted.structure().resources();
    claims = new ClaimedServers[resources.size()];
    int slots = net.slots().size();
    long initial = 0;
    for (CompiledNet.Slot slot : net.slots()) {
      initial = Math.min(initial + slot.initial(), MOST_FOR_INITIAL_TOKENS);
    }
    budget = new TokenBudget(TOKEN_BUDGET + BUDGET_PER_SLOT * slots + 4 * initial);
    chance = new Chance(net, streams, constants, budget, coupling);
    firings = new Firing[net.modes().size()];
    watchdog = new LoopWatchdog(net, firings, initial);
    cells = new Cell[passive ? firings.length : cellNumbers.count()];
    depositories = new Depository[slots];
    entrances = new Entrance[slots];
    rooms = new EnablingCounter[slots];
    stations = new Station[net.queues().size()];
    inQueue = new Population[stations.length];
    inPlaceQueue = new Population[net.places().size()];
    inDepositories = new Population[net.places().size()];
    makeDepositories(passive ? makePassiveCells() : makeCells());
    makeFirings();

    if (!passive) {
      Shortcuts.findFree(net, depositories, chance);
    }
    for (int queue = 0; queue < stations.length; queue++) {
      makeStation(queue);
    }
    for (int place = 0; place < net.places().size(); place++) {
      equipDepositories(place);
    }
    if (!passive) {
      makeTimedModes();
    }
    Arrays.setAll(claims, resource -> ClaimedServers.of(resources.get(resource), this));
    if (passive) {
      return;
    }
    for (Firing firing : firings) {
      connect(firing);
    }
    Shortcuts.chain(depositories, firings);
    Shortcuts.findPlainCarriers(net, timestamps, firings);
    Shortcuts.findSoleTakers(net, depositories);
    Shortcuts.skipCertainFirings(depositories, entrances);
  }

  /** In a passive net each place and mode may have a thread of its own, and so has its own cell. */
  private IntFunction<Cell> makePassiveCells() {
    UniformRandomProvider unused = streams.open("idle", Streams.Use.CONFLICTS);
    Cell[] ofPlaces = new Cell[net.places().size()];
    Arrays.setAll(cells, mode -> new Cell(timestamps.columns(), watchdog, unused));
    Arrays.setAll(ofPlaces, place -> new Cell(timestamps.columns(), watchdog, unused));
    return slot -> ofPlaces[net.slots().get(slot).place()];
  }

  private IntFunction<Cell> makeCells() {
    String[] ids = new String[cells.length];
    for (int transition = net.transitions().size() - 1; transition >= 0; transition--) {
      ids[cellNumbers.ofTransition(transition)] = net.transitions().get(transition).id();
    }
    for (int cell = 0; cell < cells.length; cell++) {
      String id = ids[cell] == null ? "idle " + cell : ids[cell];
      cells[cell] =
          new Cell(timestamps.columns(), watchdog, streams.open(id, Streams.Use.CONFLICTS));
      cells[cell].coupled = chance.conflicts;
    }
    return slot -> cells[cellNumbers.ofSlot(slot)];
  }

  private void makeDepositories(IntFunction<Cell> cellOfSlot) {
    for (int slot = 0; slot < depositories.length; slot++) {
      depositories[slot] = new Depository(slot, cellOfSlot.apply(slot));
      CompiledNet.Slot flat = net.slots().get(slot);
      if (flat.capacity() > 0) {
        rooms[slot] = new EnablingCounter();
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
        Cell cell = cells[passive ? mode : cellNumbers.ofMode(mode)];
        firings[mode] = new Firing(mode, cell, group, flat.weight());
        for (CompiledNet.Tokens input : flat.inputs()) {
          depositories[input.slot()].consumers.add(firings[mode]);
        }
      }
    }
  }

  private void makeStation(int queue) {
    CompiledNet.FlatQueue flat = net.queues().get(queue);
    int stamps = 0;
    for (int place : flat.places()) {
      for (int slot : net.places().get(place).slots()) {
        stamps = timestamps.rule(slot) == null ? stamps : timestamps.columns();
      }
    }
    stations[queue] = chance.station(queue, sources.size(), stamps);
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

  /** The tokens in the whole queue of a slot, while one of its own draws a time. */
  private long load(int slot) {
    long present = inQueue[net.placeOf(slot).queue()].getAsLong();
    return entrances[slot].jobClass().isArriving() ? present : Math.max(1, present - 1);
  }

  private void makeEntrance(int slot, Station station, QueuePopulation population) {
    CompiledNet.Slot flat = net.slots().get(slot);
    boolean byLoad = Objects.requireNonNull(flat.service()).family() == Family.LOAD_DEPENDENT;
    Draws service =
        chance.services(
            slot, byLoad ? () -> load(slot) : () -> entrances[slot].jobClass().concurrency());
    ResidenceTimes residence = timedPlaces[flat.place()] ? new ResidenceTimes() : null;
    JobClass jobClass =
        new JobClass(station, flat.priority(), service, population, residence, depositories[slot]);
    entrances[slot] = new Entrance(jobClass, timestamps.rule(slot));
    if (timestamps.rule(slot) != null) {
      jobClass.readStamps();
    }
    depositories[slot].servedStamps = station.stamps();
  }

  private void equipDepositories(int place) {
    CompiledNet.FlatPlace flat = net.places().get(place);
    List<Depository> holding = new ArrayList<>();
    boolean consumed = false;
    for (int slot : flat.slots()) {
      consumed |= depositories[slot].isConsumed();
      Depository depository = depositories[slot];
      depository.rule = timestamps.rule(slot);
      if (depository.chooser == null) {
        holding.add(depository);
      } else if (depository.rule != null) {
        depository.log = new TokenLog(depository.cell.handled, budget);
      }
    }
    if (holding.isEmpty()) {
      return;
    }
    DepositoryPopulation all = new DepositoryPopulation(null);
    inDepositories[place] = all;
    double[] stamps = holding.get(0).cell.handled;
    DepartureOrder departureOrder = null;
    if (flat.offer() != null && consumed) {
      UniformRandomProvider random = chance.order(flat.id());
      departureOrder =
          new DepartureOrder(new Jobs(stamps, budget), WaitingLine.of(flat.offer(), random));
    }
    for (Depository depository : holding) {
      depository.population = holding.size() == 1 ? all : new DepositoryPopulation(all);

      depository.residence = timedPlaces[place] ? new ResidenceTimes() : null;
      depository.priority = net.slots().get(depository.slot).priority();
      if (departureOrder != null) {
        depository.departureOrder = departureOrder;
        depository.numberInOrder = departureOrder.enrol(depository);
      } else if (depository.isConsumed()
          && (depository.rule != null || depository.residence != null)) {
        depository.log = new TokenLog(depository.rule == null ? new double[0] : stamps, budget);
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
        MarkingFunction rate = net.modes().get(firing.mode).function();
        firing.race =
            rate == null
                ? new Race(sources.size(), firing, servers, this)
                : new MarkingRace(sources.size(), firing, servers, this, rate);
        firing.watcher = firing.race;
        addTimer(firing.mode, firing.race);
      }
    }
  }

  void addTimer(int mode, EventSource timer) {
    firings[mode].timer = timer;
    addSource(timer, cellNumbers.ofMode(mode));
  }

  private int declaredPriority(Firing firing) {
    return net.transitionOf(firing.mode).priority();
  }

  private void addSource(EventSource source, int cell) {
    sources.add(source);
    cellOfSource.add(cell);
  }

  private void connect(Firing firing) {
    firing.stampRule = timestamps.ruleOfMode(firing.mode);
    CompiledNet.FlatMode mode = net.modes().get(firing.mode);
    if (mode.function() != null && firing.race == null) {
      firing.watcher = new MarkingWeight(firing, this, mode.function());
    }
    List<Firing.Move> inputs = new ArrayList<>();
    for (CompiledNet.Tokens input : mode.inputs()) {
      inputs.add(new Firing.Move(depositories[input.slot()], input.count()));
      depositories[input.slot()].available.watch(firing, input.count(), true);
    }
    for (CompiledNet.Tokens inhibitor : mode.inhibitors()) {
      depositories[inhibitor.slot()].available.watch(firing, inhibitor.count(), false);
    }
    List<Firing.Move> deposits = new ArrayList<>();
    for (int i = mode.outputs().size() - 1; i >= 0; i--) {
      int slot = mode.outputs().get(i).slot();
      int tokens = mode.outputs().get(i).count();
      if (entrances[slot] == null) {
        deposits.add(new Firing.Move(depositories[slot], tokens));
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
    for (Map.Entry<Integer, Long> effect : net.effectsOnRoom(mode).entrySet()) {
      EnablingCounter room = rooms[effect.getKey()];
      changes.add(new Firing.RoomChange(room, effect.getValue()));
      if (effect.getValue() < 0) {
        room.watch(firing, -effect.getValue(), true);
      }
    }
    firing.roomChanges = changes.toArray(firing.roomChanges);
  }
}
