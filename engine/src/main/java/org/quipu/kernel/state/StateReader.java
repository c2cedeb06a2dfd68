package org.quipu.kernel.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Law;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.firing.TimedMode;
import org.quipu.net.Strategy;
import org.quipu.queueing.JobView;
import org.quipu.statistics.Population;

/**
 * Reads a net's state in a form that can be compared between runs. Two runs with equal counts and
 * equal orders have the same future, in distribution, whatever their pasts.
 */
public final class StateReader {
  private final NetState state;
  private final CompiledNet net;
  private final Population[] queued;
  private final Depository[] depositories;
  private final boolean alwaysMemoryless;

  public StateReader(NetState state) {
    this.state = state;
    net = state.net();
    Set<Integer> tested = new HashSet<>();
    boolean memoryless = true;
    for (CompiledNet.FlatMode mode : net.modes()) {
      for (CompiledNet.Tokens inhibitor : mode.inhibitors()) {
        tested.add(inhibitor.slot());
      }
      memoryless &= mode.delay() == null || mode.delay().isMemoryless();
    }
    List<Population> populations = new ArrayList<>();
    List<Depository> holding = new ArrayList<>();
    for (int slot = 0; slot < net.slots().size(); slot++) {
      if (net.placeOf(slot).isQueueing()) {
        populations.add(state.queued(slot).population());
        memoryless &= isMemoryless(slot);
      }
      // Tokens that nothing takes or tests cannot influence what happens next.
      if (state.depository(slot).holdsLiveTokens()
          || tested.contains(slot)
          || net.slots().get(slot).capacity() > 0) {
        holding.add(state.depository(slot));
      }
    }
    queued = populations.toArray(new Population[0]);
    depositories = holding.toArray(new Depository[0]);
    alwaysMemoryless = memoryless;
  }

  private boolean isMemoryless(int slot) {
    Strategy strategy = net.queues().get(net.placeOf(slot).queue()).strategy();
    return !strategy.has(Strategy.Trait.READS_SIZES)
        && !strategy.has(Strategy.Trait.TAKES_TURNS)
        && Objects.requireNonNull(net.slots().get(slot).service()).isMemoryless();
  }

  /** Whether {@link #order} never gives null. */
  public boolean isAlwaysMemoryless() {
    return alwaysMemoryless;
  }

  /** The length of the counts. */
  public int size() {
    return queued.length + depositories.length;
  }

  /** The tokens in one queue or depository. */
  public long count(int index) {
    return index < queued.length
        ? queued[index].count()
        : depositories[index - queued.length].count();
  }

  /**
   * The rest of the state just after an event: who waits behind whom, started firings, and
   * positions in data files. Null if the future depends on how long something has been going on.
   */
  public @Nullable List<Long> order(double now) {
    List<Long> order = new ArrayList<>();
    for (int queue = 0; queue < net.queues().size(); queue++) {
      if (!addQueue(queue, now, order)) {
        return null;
      }
    }
    for (Depository depository : depositories) {
      depository.describeOrder(net.placeOf(depository.slot).offer() == Strategy.RANDOM, order);
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      if (state.timer(mode) instanceof TimedMode timed) {
        Law delay = Objects.requireNonNull(net.modes().get(mode).delay());
        if (!delay.isMemoryless() && timed.runningBefore(now) > 0) {
          return null;
        }
        order.add((long) timed.running());
        order.add(delay.position(timed.delaysUsed()));
      }
    }
    return order;
  }

  private boolean addQueue(int queue, double now, List<Long> order) {
    Strategy strategy = net.queues().get(queue).strategy();
    List<Integer> slots = net.slotsOfQueue(queue);
    boolean blind = !strategy.has(Strategy.Trait.READS_SIZES);
    List<Long> serving = new ArrayList<>();
    List<Long> waiting = new ArrayList<>();
    for (JobView job : state.station(queue).jobs(now)) {
      boolean untouched =
          job.arrived() == now || (blind && !job.inService() && job.progress() == 0);
      if (!untouched && !isMemoryless(slots.get(job.jobClass()))) {
        return false;
      }
      (job.inService() ? serving : waiting).add((long) job.jobClass());
    }
    // These are listed by their ends, which are the future and not the state.
    if (!strategy.has(Strategy.Trait.PREEMPTS_BY_POSITION)) {
      Collections.sort(serving);
    }
    if (strategy.has(Strategy.Trait.IGNORES_ORDER)) {
      Collections.sort(waiting);
    }
    order.addAll(serving);
    order.addAll(waiting);
    for (int slot : slots) {
      Law service = Objects.requireNonNull(net.slots().get(slot).service());
      order.add(service.position(state.queued(slot).service().used()));
    }
    return true;
  }
}
