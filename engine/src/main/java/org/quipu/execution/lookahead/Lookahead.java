package org.quipu.execution.lookahead;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Cells;
import org.quipu.kernel.state.NetState;
import org.quipu.net.Strategy;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Station;

/**
 * How soon a queue could finish a token that has not arrived yet.
 *
 * <p>Service times are drawn ahead, and form a future list for each colour. Without preemption,
 * only as many arrivals as there are idle servers can start before the pending event, so only that
 * much of the list counts. Where any arrival starts at once, the list must be as long as the number
 * of tokens that could come, which the place invariants bound. Failing that, the least time that
 * the distribution can give is all there is to go by.
 */
public final class Lookahead {
  private static final int LONGEST_FUTURE_LIST = 256;
  private static final long INVARIANT_BYTES = 16 << 20;

  private final CompiledNet net;

  /** By slot, the most tokens that it can ever hold. */
  private final long[] bounds;

  private final double[] floors;

  /** Knows no bounds but capacities, and so is quick to make for any net. */
  public Lookahead(CompiledNet net) {
    this.net = net;
    bounds = new long[net.slots().size()];
    floors = new double[bounds.length];
    for (int slot = 0; slot < bounds.length; slot++) {
      CompiledNet.Slot flat = net.slots().get(slot);
      bounds[slot] = flat.capacity() > 0 ? flat.capacity() : Long.MAX_VALUE;
      floors[slot] = flat.service() == null ? 0 : flat.service().leastTime();
    }
  }

  /** With the bounds that place invariants give too. */
  public static Lookahead withInvariants(CompiledNet net) {
    Lookahead lookahead = new Lookahead(net);
    if (net.queues().stream().anyMatch(Lookahead::startsEveryArrival)) {
      Budget budget = Budget.standard().withMaxBytes(INVARIANT_BYTES);
      Invariants.placeWeights(net, budget).forEach(lookahead::bound);
    }
    return lookahead;
  }

  private void bound(Map<Integer, BigInteger> invariant) {
    BigInteger total = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> term : invariant.entrySet()) {
      long initial = net.slots().get(term.getKey()).initial();
      total = total.add(term.getValue().multiply(BigInteger.valueOf(initial)));
    }
    for (Map.Entry<Integer, BigInteger> term : invariant.entrySet()) {
      BigInteger most = total.divide(term.getValue());
      bounds[term.getKey()] = most.min(BigInteger.valueOf(bounds[term.getKey()])).longValue();
    }
  }

  private static boolean startsEveryArrival(CompiledNet.FlatQueue queue) {
    return queue.strategy().has(Strategy.Trait.STARTS_EVERY_ARRIVAL);
  }

  private boolean isDrawnAhead(int slot) {
    return Objects.requireNonNull(net.slots().get(slot).service()).hasFutureList();
  }

  /** Why a queue can promise nothing about a token to come, as a clause; empty if it can. */
  public Optional<String> lack(int queue) {
    CompiledNet.FlatQueue flat = net.queues().get(queue);
    for (int slot : net.slotsOfQueue(queue)) {
      long starting =
          startsEveryArrival(flat) ? bounds[slot] : Math.min(flat.servers(), bounds[slot]);
      if (floors[slot] == 0 && !isDrawnAhead(slot)) {
        return Optional.of("\"" + flat.name() + "\" may take no time");
      }
      if (floors[slot] == 0 && starting > LONGEST_FUTURE_LIST) {
        return Optional.of(
            "\"" + flat.name() + "\" may start any number of tokens, with no least service time");
      }
    }
    return Optional.empty();
  }

  /** By cell, whether none of its queues has a {@link #lack}. */
  public boolean[] ofCells(Cells cells) {
    boolean[] has = new boolean[cells.count()];
    Arrays.fill(has, true);
    for (int queue = 0; queue < net.queues().size(); queue++) {
      has[cells.ofQueue(queue)] &= lack(queue).isEmpty();
    }
    return has;
  }

  /** The least time from a future arrival to an event that it causes ahead of the pending one. */
  public double of(Station station, int[] slots, NetState state) {
    int openings = station.openings();
    double least = Double.POSITIVE_INFINITY;
    for (int slot : slots) {
      JobClass jobs = state.queued(slot);
      long coming = Math.min(openings, bounds[slot] - jobs.population().count());
      if (coming > 0) {
        boolean listed = coming <= LONGEST_FUTURE_LIST && isDrawnAhead(slot);
        double time = listed ? jobs.service().leastOfNext((int) coming) : floors[slot];
        least = Math.min(least, Math.min(time, station.longestTurn()));
      }
    }
    return least;
  }
}
