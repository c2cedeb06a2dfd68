package org.quipu.execution;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.Overviews;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.kernel.state.NetState;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.statistics.Population;

/** Reads a {@link RoundSnapshot} between two rounds. */
public final class Snapshots {
  private final NetStructure structure;
  private int[] processOfPlace = {};
  private @Nullable Partition known;

  public Snapshots(NetStructure structure) {
    this.structure = structure;
  }

  /**
   * Reads the state.
   *
   * @param rounds null for a net in one piece
   */
  public RoundSnapshot take(
      RoundSnapshot.Header header,
      NetState state,
      Partition partition,
      @Nullable Rounds rounds,
      long roundNanos,
      @Nullable Results estimates) {
    locatePlaces(partition, state.net());
    List<RoundSnapshot.ProcessState> processes = new ArrayList<>();
    for (Partition.Part part : partition.parts()) {
      Rounds.Activity activity =
          rounds == null
              ? new Rounds.Activity(header.time(), header.time(), roundNanos, 0)
              : rounds.activity(processes.size());
      processes.add(
          new RoundSnapshot.ProcessState(
              activity.clock(),
              activity.horizon(),
              state.events(part),
              activity.workNanos(),
              Math.max(0, roundNanos - activity.workNanos()),
              activity.sent()));
    }
    List<RoundSnapshot.PlaceState> places = new ArrayList<>(processOfPlace.length);
    for (int place = 0; place < processOfPlace.length; place++) {
      double clock = processes.get(processOfPlace[place]).clock();
      places.add(place(state, place, rounds == null ? clock : rounds.clockOfPlace(place, clock)));
    }
    List<Long> firings = new ArrayList<>(state.net().modes().size());
    for (int mode = 0; mode < state.net().modes().size(); mode++) {
      firings.add(state.firings(mode));
    }
    return new RoundSnapshot(
        header.round(),
        header.replication(),
        header.time(),
        header.progress(),
        header.warmUpEnd(),
        state.events(),
        partition,
        processes,
        places,
        firings,
        estimates,
        estimates == null ? sinceStart(state, places) : estimates.overview());
  }

  /** Each resource is read by the clock of its own process. */
  private Overview sinceStart(NetState state, List<RoundSnapshot.PlaceState> places) {
    double[] utilisations = new double[structure.resources().size()];
    for (int index = 0; index < utilisations.length; index++) {
      ResourceDefinition resource = structure.resources().get(index);
      double clock = places.get(placeOf(resource)).clock();
      if (clock >= Double.MIN_NORMAL) {
        double busy =
            resource.queue() == CompiledNet.NONE
                ? resource.busy(state.readings(clock), clock, state.claimedTime(index, clock))
                : state.inQueue(resource.queue()).busyTime(clock);
        utilisations[index] = busy / clock;
      }
    }
    return Overviews.ofResources(structure, utilisations);
  }

  private int placeOf(ResourceDefinition resource) {
    CompiledNet net = structure.net();
    if (resource.queue() != CompiledNet.NONE) {
      return net.queues().get(resource.queue()).places().get(0);
    }
    int slot =
        resource.pool() == CompiledNet.NONE
            ? net.modes().get(resource.claims().get(0).mode()).inputs().get(0).slot()
            : resource.pool();
    return net.slots().get(slot).place();
  }

  @SuppressWarnings("ReferenceEquality") // A plan is one object for as long as it stays.
  private void locatePlaces(Partition partition, CompiledNet net) {
    if (partition != known) {
      known = partition;
      processOfPlace = new int[net.places().size()];
      for (int process = 0; process < partition.parts().size(); process++) {
        for (int place : partition.parts().get(process).places()) {
          processOfPlace[place] = process;
        }
      }
    }
  }

  private static RoundSnapshot.PlaceState place(NetState state, int place, double clock) {
    CompiledNet.FlatPlace flat = state.net().places().get(place);
    List<Long> queued = new ArrayList<>(flat.slots().size());
    List<Long> deposited = new ArrayList<>(flat.slots().size());
    long departures = 0;
    for (int slot : flat.slots()) {
      queued.add(flat.isQueueing() ? state.queued(slot).population().count() : 0);
      deposited.add(state.depository(slot).count());
      departures += flat.isQueueing() ? 0 : state.depository(slot).departures();
    }
    Population depositories = state.inDepositories(place);
    double tokenTime = depositories == null ? 0 : depositories.tokenTime(clock);
    double busyTime = depositories == null ? 0 : depositories.occupiedTime(clock);
    if (flat.isQueueing()) {
      Population queue = state.inPlaceQueue(place);
      tokenTime += queue.tokenTime(clock);
      busyTime = queue.busyTime(clock);
      departures = queue.departures();
    }
    return new RoundSnapshot.PlaceState(
        flat.id(), clock, queued, deposited, tokenTime, busyTime, departures);
  }
}
