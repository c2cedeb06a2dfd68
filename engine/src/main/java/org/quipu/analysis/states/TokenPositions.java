package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.net.Strategy;

/** Where tokens are: in queues, available, or on offer. Moves them in and out of a state. */
final class TokenPositions {
  /** A list costs time in proportion to its length with every move. */
  private static final int MAX_ORDERED = 10_000;

  private static final int MAX_TOKENS = 1_100_000_000;

  private final CompiledNet net;
  private final ChoiceEnumerator chance;
  private final List<Clocks> queues = new ArrayList<>();
  private final @Nullable Clocks[] queueOf;
  private final @Nullable QueueOrder[] offerOf;
  private final boolean[] oneAtATime;

  TokenPositions(CompiledNet net, Times times, StateLayout layout, ChoiceEnumerator chance) {
    this.net = net;
    this.chance = chance;
    int slots = net.slots().size();
    layout.counters(slots);
    queueOf = new Clocks[slots];
    offerOf = new QueueOrder[slots];
    oneAtATime = new boolean[slots];
    for (FlatQueue queue : net.queues()) {
      Clocks clocks = clocks(queue, times, layout);
      queues.add(clocks);
      net.slotsOf(queue).forEach(slot -> queueOf[slot] = clocks);
    }
    for (FlatPlace place : net.places()) {
      Strategy offer = place.offer();
      QueueOrder line =
          offer == null || place.slots().size() < 2
              ? null
              : new QueueOrder(offer, slot -> net.slots().get(slot).priority(), layout, chance);
      for (int slot : place.slots()) {
        oneAtATime[slot] = offer != null;
        offerOf[slot] = line;
      }
    }
  }

  private Clocks clocks(FlatQueue queue, Times times, StateLayout layout) {
    Stages stages = new Stages(net.slotsOf(queue), times::service);
    Strategy strategy = times.matter() ? queue.strategy() : Strategy.IS;
    if (strategy == Strategy.SJF
        || strategy == Strategy.SJF_PREEMPTIVE
        || (strategy == Strategy.ROUND_ROBIN && stages.size() > 1)) {
      throw new NotApplicable(
          queue.id(),
          "Queue \""
              + queue.name()
              + "\" is "
              + strategy
              + ", whose order depends on amounts of time that a state cannot hold.");
    }
    if (strategy == Strategy.IS || strategy == Strategy.PS || stages.size() == 1) {
      return new SharedClocks(
          stages, strategy == Strategy.IS ? Integer.MAX_VALUE : queue.servers(), layout, chance);
    }
    QueueOrder line =
        new QueueOrder(
            strategy, stage -> net.slots().get(stages.owner(stage)).priority(), layout, chance);
    boolean preemptive =
        strategy == Strategy.PRIO_PREEMPTIVE || strategy == Strategy.LCFS_PREEMPTIVE;
    return new OrderedClocks(stages, line, queue.servers(), preemptive, chance);
  }

  List<Clocks> queues() {
    return queues;
  }

  int queued(State state, int slot) {
    Clocks queue = queueOf[slot];
    return queue == null ? 0 : queue.count(state, slot);
  }

  /** The tokens that transitions see. */
  int offered(State state, int slot) {
    int count = state.counts[slot];
    if (!oneAtATime[slot] || count == 0) {
      return count;
    }
    QueueOrder line = offerOf[slot];
    return line == null || state.lists[line.list()][0] == slot ? 1 : 0;
  }

  void take(State state, int slot, int count) {
    state.counts[slot] -= count;
    QueueOrder line = offerOf[slot];
    if (line != null) {
      state.remove(line.list(), 0);
      if (state.lists[line.list()].length > 0) {
        line.callNext(state, 0);
      }
    }
  }

  /** Tokens arrive in a place: in its queue, if it has one. */
  void give(State state, int slot, int count) {
    Clocks queue = queueOf[slot];
    if (queue == null) {
      makeAvailable(state, slot, count);
      return;
    }
    requireRoom(slot, count, MAX_ORDERED);
    requireRoom(
        slot,
        (long) count + queue.count(state, slot),
        queue instanceof OrderedClocks ? MAX_ORDERED : MAX_TOKENS);
    for (int i = 0; i < count; i++) {
      queue.start(state, slot);
    }
  }

  void makeAvailable(State state, int slot, long count) {
    QueueOrder line = offerOf[slot];
    requireRoom(slot, state.counts[slot] + count, line == null ? MAX_TOKENS : MAX_ORDERED);
    state.counts[slot] += (int) count;
    for (int i = 0; line != null && i < count; i++) {
      line.join(state, slot, 1);
    }
  }

  private void requireRoom(int slot, long tokens, int limit) {
    if (tokens > limit) {
      throw new LimitReached(
          "The analysis stopped at the limit of "
              + Budget.count(limit)
              + " tokens for "
              + net.describe(slot)
              + ".");
    }
  }
}
