package org.quipu.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.Source;
import org.quipu.partition.Cells;
import org.quipu.partition.Partition;
import org.quipu.partition.Workload;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Station;
import org.quipu.statistics.Population;
import org.quipu.statistics.ResidenceTimes;

/**
 * The state of one replication. It may be read, and arranged anew, whenever no region is running
 * and no message is under way; reading changes nothing.
 */
public final class NetState {
  // What things cost, relative to one another; only the balance of a partition depends on these.
  private static final double EVENT_WORK = 0.6;
  private static final double ARRIVAL_WORK = 0.35;
  private static final double FIRING_WORK = 0.05;

  final Assembly parts;
  private final Cells cells;
  private final CompiledNet net;
  private List<Region> regions = List.of();
  private double earlierEvent;

  /**
   * A net without tokens, in one region.
   *
   * @param timedPlaces by place, whether to measure residence times
   */
  public NetState(Cells cells, long seed, long replication, boolean[] timedPlaces) {
    this(cells, new Assembly(cells, new Streams(seed, replication), timedPlaces, false));
  }

  /** Likewise, but with transitions that never fire by themselves; see {@link Detached}. */
  public static NetState detached(Cells cells, long seed, long replication, boolean[] timedPlaces) {
    return new NetState(
        cells, new Assembly(cells, new Streams(seed, replication), timedPlaces, true));
  }

  private NetState(Cells cells, Assembly parts) {
    this.cells = cells;
    this.net = cells.net();
    this.parts = parts;
    arrange(Layout.whole(cells));
  }

  /** Puts the initial tokens into their depots, without firing anything. */
  public void mark() {
    for (Depot depot : parts.depots) {
      long tokens = net.slots().get(depot.slot).initial();
      if (tokens > 0) {
        depot.store(tokens, depot.cell.carried, 0);
      }
    }
    for (Depot depot : parts.depots) {
      depot.offer(net.slots().get(depot.slot).initial());
    }
    for (Cell cell : parts.cells) {
      cell.review(0);
    }
  }

  /** Fires what is enabled, cell by cell. The net must be in one region. */
  public void settle() {
    double now = regions.get(0).agenda().now();
    for (Cell cell : parts.cells) {
      while (cell.lone != null) {
        cell.fire(cell.choose(), now);
      }
      cell.settle(now);
    }
  }

  /** Gathers the cells into new regions. No result depends on how. */
  public List<Region> arrange(Layout layout) {
    earlierEvent = latestEvent();
    int count = layout.processOfRegion().length;
    List<List<Source>> sources = new ArrayList<>();
    List<List<Inbox>> inboxes = new ArrayList<>();
    List<List<Outbox>> outboxes = new ArrayList<>();
    for (int region = 0; region < count; region++) {
      sources.add(new ArrayList<>());
      inboxes.add(new ArrayList<>());
      outboxes.add(new ArrayList<>());
    }
    for (int source = 0; source < parts.sources.size(); source++) {
      int region = layout.regionOfCell()[parts.cellOfSource.get(source)];
      sources.get(region).add(parts.sources.get(source));
    }
    connect(layout, inboxes, outboxes);
    Shortcuts.aim(parts.depots, parts.firings);
    regions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      regions.add(new Region(sources.get(i), inboxes.get(i), outboxes.get(i), parts.watchdog));
    }
    return regions;
  }

  /**
   * Gathers regions with different clocks into one, which handles the tokens that were under way
   * between them too. The net must be arranged anew once that has caught up with all of them.
   */
  public Region join() {
    List<Source> sources = new ArrayList<>(parts.sources);
    for (Region region : regions) {
      region.collect();
      sources.addAll(region.inboxes());
    }
    arrange(Layout.whole(cells));
    return isolate(List.of(sources)).get(0);
  }

  /** Gives each list of sources a region without channels. */
  List<Region> isolate(List<List<Source>> sources) {
    regions =
        sources.stream().map(own -> new Region(own, List.of(), List.of(), parts.watchdog)).toList();
    return regions;
  }

  private void connect(Layout layout, List<List<Inbox>> inboxes, List<List<Outbox>> outboxes) {
    int probes = net.probes().size();
    Map<Long, Outbox> channels = new HashMap<>();
    for (Firing firing : parts.firings) {
      int from = layout.regionOfCell()[cells.ofMode(firing.mode)];
      for (Delivery delivery = firing.deliveries; delivery != null; delivery = delivery.next) {
        int to = layout.regionOfCell()[cells.ofSlot(delivery.slot)];
        long pair = (long) from * inboxes.size() + to;
        if (from != to && !channels.containsKey(pair)) {
          // The reader is so many windows behind the writer, and each window has its own mailbox.
          Mailbox[] ring = new Mailbox[layout.lag(from, to) + 1];
          for (int i = 0; i < ring.length; i++) {
            ring[i] = new Mailbox();
          }
          Outbox outbox =
              new Outbox(
                  ring, probes, layout.processOfRegion()[from] != layout.processOfRegion()[to]);
          channels.put(pair, outbox);
          outboxes.get(from).add(outbox);
          inboxes.get(to).add(new Inbox(ring, parts.entrances, probes));
        }
        delivery.routeThrough(channels.get(pair));
      }
    }
  }

  public CompiledNet net() {
    return net;
  }

  public List<Region> regions() {
    return regions;
  }

  /** The time of the latest event so far. */
  public double latestEvent() {
    double latest = earlierEvent;
    for (Region region : regions) {
      latest = Math.max(latest, region.agenda().now());
    }
    return latest;
  }

  /** The time of the next event; infinite in a dead net. */
  public double nextEvent() {
    double next = Double.POSITIVE_INFINITY;
    for (Region region : regions) {
      next = Math.min(next, region.agenda().nextTime());
    }
    return next;
  }

  public long events() {
    long events = 0;
    for (Source source : parts.sources) {
      events += source.events();
    }
    return events;
  }

  public long events(Partition.Part part) {
    long events = 0;
    for (int place : part.places()) {
      int queue = net.places().get(place).queue();
      if (queue != CompiledNet.NONE && net.queues().get(queue).places().get(0) == place) {
        events += parts.stations[queue].events();
      }
    }
    for (int transition : part.transitions()) {
      for (int mode : net.transitions().get(transition).modes()) {
        Source timer = timer(mode);
        events += timer == null ? 0 : timer.events();
      }
    }
    return events;
  }

  public Station station(int queue) {
    return parts.stations[queue];
  }

  /** The source of a timed mode's events; null for an immediate mode. */
  public @Nullable Source timer(int mode) {
    return parts.firings[mode].timer;
  }

  /** What the run has cost so far. */
  public Workload workload() {
    double[] work = new double[cells.count()];
    for (int source = 0; source < parts.sources.size(); source++) {
      work[parts.cellOfSource.get(source)] +=
          EVENT_WORK * (double) parts.sources.get(source).events();
    }
    for (int queue = 0; queue < parts.inQueue.length; queue++) {
      work[cells.ofQueue(queue)] += ARRIVAL_WORK * (double) parts.inQueue[queue].arrivals();
    }
    long[] firings = new long[parts.firings.length];
    for (int mode = 0; mode < firings.length; mode++) {
      firings[mode] = parts.firings[mode].completed();
      work[cells.ofMode(mode)] += FIRING_WORK * (double) firings[mode];
    }
    return new Workload(work, firings, events());
  }

  public long firings(int mode) {
    return parts.firings[mode].completed();
  }

  public Depot depot(int slot) {
    return parts.depots[slot];
  }

  /** The queue's side of a slot in a queueing place. */
  public JobClass queued(int slot) {
    return parts.entrances[slot].jobClass();
  }

  public Population inQueue(int queue) {
    return parts.inQueue[queue];
  }

  public Population inPlaceQueue(int place) {
    return parts.inPlaceQueue[place];
  }

  /** The tokens in an ordinary place or depository; null if all its depots are free. */
  public @Nullable Population inPlaceDepots(int place) {
    return parts.inPlaceDepots[place];
  }

  public ResidenceTimes probeTimes(int probe, int color) {
    return parts.probes.times[probe][color];
  }

  /** Whether a firing has had to choose between different stamps of a probe. */
  public boolean hasJoined(int probe) {
    for (Cell cell : parts.cells) {
      if (cell.joined[probe]) {
        return true;
      }
    }
    return false;
  }
}
