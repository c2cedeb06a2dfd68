package org.quipu.execution.timeparallel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.events.Agenda;
import org.quipu.kernel.state.NetState;
import org.quipu.kernel.state.StateReader;
import org.quipu.queueing.TokenBudget;
import org.quipu.validation.ModelException;

/** The state at which slices are spliced: the one that a short pilot run was in most often. */
final class RegenerationState {
  private static final int PILOT_EVENTS = 10_000;
  private static final int FEWEST_PILOT_EVENTS = 200;
  private static final int MOST_COUNTS_READ = 4_000_000;

  private final long[] counts;

  /** Null under approximate matching, which looks at counts alone. */
  private final @Nullable List<Long> order;

  private final long tolerated;

  /** How often the pilot was in this state. */
  int visits;

  private RegenerationState(long[] counts, @Nullable List<Long> order, double tolerance) {
    this.counts = counts;
    this.order = order;
    tolerated = Deviation.tolerated(counts, tolerance);
  }

  /**
   * Runs the pilot.
   *
   * @param tolerance the share of the tokens that may be in other places; 0 for exact matching
   * @return null if no state came up twice that runs could be spliced at
   */
  static @Nullable RegenerationState find(NetState pilot, double length, double tolerance) {
    StateReader reader = new StateReader(pilot);
    Agenda agenda = pilot.regions().get(0).agenda();
    int events =
        Math.max(
            FEWEST_PILOT_EVENTS, Math.min(PILOT_EVENTS, MOST_COUNTS_READ / (reader.size() + 1)));
    boolean exact = tolerance == 0;
    Map<Long, Integer> visits = new HashMap<>();
    RegenerationState best = null;
    long bestHash = 0;
    int most = exact ? 2 : 1;
    try {
      pilot.mark();
      pilot.settle();
      for (int event = 0; event < events && agenda.nextTime() < length; event++) {
        agenda.runOne();
        if (agenda.nextTime() == agenda.now()
            || (exact && !reader.isAlwaysMemoryless() && reader.order(agenda.now()) == null)) {
          continue;
        }
        long hash = hash(reader);
        int seen = visits.getOrDefault(hash, 0) + 1;
        visits.put(hash, seen);
        if (seen >= most && (best == null || hash != bestHash)) {
          best =
              new RegenerationState(
                  counts(reader), exact ? reader.order(agenda.now()) : null, tolerance);
          bestHash = hash;
        }
        most = Math.max(most, seen);
      }
    } catch (TokenBudget.Exceeded | ModelException trouble) {
      // The first slice then runs to the end by itself, and reports the trouble if it meets it.
      return null;
    }
    if (best != null) {
      best.visits = most;
    }
    return best;
  }

  boolean isApproximate() {
    return order == null;
  }

  private static long hash(StateReader reader) {
    long hash = 0;
    for (int i = 0; i < reader.size(); i++) {
      hash = Long.rotateLeft(hash + reader.count(i), 29) * 0x9e3779b97f4a7c15L;
    }
    return hash;
  }

  private static long[] counts(StateReader reader) {
    long[] counts = new long[reader.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = reader.count(i);
    }
    return counts;
  }

  /** The counts of a run that matches just after an event, or else null. */
  long @Nullable [] match(StateReader reader, Agenda agenda) {
    long distance = 0;
    for (int i = 0; i < counts.length && distance <= tolerated; i++) {
      distance += Math.abs(reader.count(i) - counts[i]);
    }
    boolean matches =
        distance <= tolerated
            && agenda.nextTime() > agenda.now()
            && (order == null || order.equals(reader.order(agenda.now())));
    return matches ? counts(reader) : null;
  }
}
