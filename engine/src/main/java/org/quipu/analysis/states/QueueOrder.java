package org.quipu.analysis.states;

import java.util.function.IntUnaryOperator;
import org.quipu.net.Strategy;

/** Where a strategy puts a newcomer in a list, and whom it takes next. */
final class QueueOrder {
  private final Strategy strategy;
  private final int list;
  private final IntUnaryOperator priority;
  private final ChoiceEnumerator chance;

  QueueOrder(
      Strategy strategy, IntUnaryOperator priority, StateLayout layout, ChoiceEnumerator chance) {
    this.strategy = strategy;
    this.priority = priority;
    this.chance = chance;
    list = layout.list();
  }

  int list() {
    return list;
  }

  /** Adds an entry, behind at least the first {@code fixed}. Returns its position. */
  int join(State state, int entry, int fixed) {
    int[] entries = state.lists[list];
    int first = Math.min(fixed, entries.length);
    int position =
        strategy == Strategy.LCFS || strategy == Strategy.LCFS_PREEMPTIVE ? first : entries.length;
    while (position > first && goesBefore(entry, entries[position - 1])) {
      position--;
    }
    state.insert(list, position, entry);
    return position;
  }

  /** A random line is kept sorted, because its order means nothing. */
  private boolean goesBefore(int entry, int other) {
    return switch (strategy) {
      case PRIO, PRIO_PREEMPTIVE -> priority.applyAsInt(entry) < priority.applyAsInt(other);
      case RANDOM -> entry < other;
      default -> false;
    };
  }

  /** Brings the entry whose turn it is, of those from {@code position} on, to that position. */
  void callNext(State state, int position) {
    if (strategy != Strategy.RANDOM) {
      return;
    }
    int[] entries = state.lists[list];
    double[] weights = new double[entries.length - position];
    int run = 0;
    for (int i = 0; i < weights.length; i++) {
      run = entries[position + i] == entries[position + run] ? run : i;
      weights[run]++;
    }
    state.insert(list, position, state.remove(list, position + chance.pick(weights)));
  }
}
