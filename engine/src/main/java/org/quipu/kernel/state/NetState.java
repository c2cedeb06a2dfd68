package org.quipu.kernel.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.Readings;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.ConstantDelays;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.decomposition.Workload;
import org.quipu.events.EventSource;
import org.quipu.kernel.channel.Channels;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.firing.Assembly;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.firing.FiringRule;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.kernel.firing.Stepper;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.kernel.timestamp.Timestamps;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Station;
import org.quipu.statistics.Population;

/**
 * The state of one replication. It may be read, and arranged anew, whenever no region is running
 * and no message is under way; reading changes nothing.
 */
public final class NetState {
  // What things cost, relative to one another; only the balance of a partition depends on these.
  private static final double EVENT_WORK = 0.6;
  private static final double ARRIVAL_WORK = 0.35;
  private static final double FIRING_WORK = 0.05;

  private final Assembly parts;
  private final FiringRule rule;
  private final Cells cells;
  private final CompiledNet net;
  private List<Region> regions = List.of();
  private double earlierEvent;

  /** A net without tokens, in one region. */
  public NetState(Cells cells, long seed, long replication, Instrumentation wanted) {
    this(cells, new Assembly(cells, seed, replication, wanted, false, null));
  }

  /** Likewise, but with transitions that never fire by themselves; see {@link PassiveNet}. */
  public static NetState passive(Cells cells, long seed, long replication, Instrumentation wanted) {
    return new NetState(cells, new Assembly(cells, seed, replication, wanted, true, null));
  }

  NetState(Cells cells, Assembly parts) {
    this.cells = cells;
    this.net = cells.net();
    this.parts = parts;
    this.rule = new FiringRule(parts);
    arrange(RegionLayout.whole(cells));
  }

  /** Puts the initial tokens into their depositories, without firing anything. */
  public void mark() {
    rule.mark();
  }

  /** Fires what is enabled, cell by cell. The net must be in one region. */
  public void settle() {
    rule.settle(regions.get(0).agenda().now());
  }

  /** Suspends automatic firing. The net must be in one region. */
  public Stepper stepper() {
    return new Stepper(parts, regions.get(0).agenda());
  }

  /** For a state that was made with {@link #passive}. */
  public PassiveNet passiveNet() {
    return new PassiveNet(parts);
  }

  /** Gathers the cells into new regions. No result depends on how. */
  public List<Region> arrange(RegionLayout layout) {
    earlierEvent = latestEvent();
    int count = layout.processOfRegion().length;
    List<List<EventSource>> sources = new ArrayList<>();

    for (int region = 0; region < count; region++) {
      sources.add(new ArrayList<>());
    }
    for (int source = 0; source < parts.sources.size(); source++) {
      int region = layout.regionOfCell()[parts.cellOfSource.get(source)];
      sources.get(region).add(parts.sources.get(source));
    }
    Channels channels = new Channels(layout, parts.entrances, parts.timestamps.columns());
    int[] regionOf = layout.regionOfCell();
    rule.route(
        (mode, slot) ->
            channels.between(regionOf[cells.ofMode(mode)], regionOf[cells.ofSlot(slot)]));
    regions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      regions.add(channels.region(i, sources.get(i), parts.watchdog));
    }
    return regions;
  }

  /**
   * Gathers regions with different clocks into one, which handles the tokens that were under way
   * between them too. The net must be arranged anew once that has caught up with all of them.
   */
  public Region join() {
    List<EventSource> sources = new ArrayList<>(parts.sources);
    for (Region region : regions) {
      region.collect();
      sources.addAll(region.inboxes());
    }
    arrange(RegionLayout.whole(cells));
    return isolate(List.of(sources)).get(0);
  }

  /** Gives each list of sources a region without channels. */
  public List<Region> isolate(List<List<EventSource>> sources) {
    regions =
        sources.stream().map(own -> new Region(own, List.of(), List.of(), parts.watchdog)).toList();
    return regions;
  }

  public ConstantDelays constants() {
    return parts.constants;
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
    for (EventSource source : parts.sources) {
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
        EventSource timer = timer(mode);
        events += timer == null ? 0 : timer.events();
      }
    }
    return events;
  }

  public Station station(int queue) {
    return parts.stations[queue];
  }

  /** The source of a timed mode's events; null for an immediate mode. */
  public @Nullable EventSource timer(int mode) {
    return rule.timer(mode);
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
    long[] firings = new long[net.modes().size()];
    for (int mode = 0; mode < firings.length; mode++) {
      firings[mode] = rule.firings(mode);
      work[cells.ofMode(mode)] += FIRING_WORK * (double) firings[mode];
    }
    return new Workload(work, firings, events());
  }

  public long firings(int mode) {
    return rule.firings(mode);
  }

  public Depository depository(int slot) {
    return parts.depositories[slot];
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

  /** The tokens in an ordinary place or depository; null if all its depositories are free. */
  public @Nullable Population inDepositories(int place) {
    return parts.inDepositories[place];
  }

  public Timestamps timestamps() {
    return parts.timestamps;
  }

  /** Whether a firing has had to choose between different stamps on one of the probe routes. */
  public boolean hasJoined(int probeRoute) {
    return rule.hasJoined(parts.timestamps.columnOf(probeRoute));
  }

  /** The integral over time of what timers hold of a resource. */
  public double claimedTime(int resource, double now) {
    return rule.claimedTime(resource, now);
  }

  /** The totals from time 0 up to a time that no event comes after. */
  public Readings readings(double now) {
    return new Readings() {
      @Override
      public double firings(int mode) {
        return (double) rule.firings(mode);
      }

      @Override
      public double served(int slot) {
        return parts.entrances[slot] == null
            ? 0
            : (double) NetState.this.queued(slot).population().departures();
      }

      @Override
      public double queued(int slot) {
        return parts.entrances[slot] == null
            ? 0
            : NetState.this.queued(slot).population().tokenTime(now);
      }

      @Override
      public double deposited(int slot) {
        Population population = depository(slot).population();
        return population == null ? 0 : population.tokenTime(now);
      }

      @Override
      public double underWay(int mode) {
        return rule.timeUnderWay(mode, now);
      }
    };
  }
}
