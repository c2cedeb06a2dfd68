package org.quipu.execution.tfp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds the earliest action that any process has pending, which is safe when all are blocked. */
final class DeadlockBreaker {
  private final List<LogicalProcess> processes;
  private final int leaves;

  /** A tournament of the processes' next actions, which is only brought up to date when asked. */
  private final VirtualTime[] tree;

  private final Roster changed = new Roster();
  private final boolean[] isChanged;

  DeadlockBreaker(List<LogicalProcess> processes) {
    this.processes = processes;
    leaves = Integer.highestOneBit(Math.max(1, 2 * processes.size() - 1));
    tree = new VirtualTime[2 * leaves];
    Arrays.fill(tree, VirtualTime.NEVER);
    isChanged = new boolean[leaves];
  }

  void hasRun(LogicalProcess process) {
    if (!isChanged[process.number]) {
      isChanged[process.number] = true;
      changed.add(process.number);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same object is the quickest proof of no change.
  VirtualTime earliest() {
    for (int i = 0; i < changed.size(); i++) {
      LogicalProcess process = processes.get(changed.get(i));
      isChanged[process.number] = false;
      VirtualTime winner = process.next;
      for (int node = leaves + process.number; tree[node] != winner; node >>= 1) {
        tree[node] = winner;
        if (node == 1) {
          break;
        }
        winner = tree[node & ~1].min(tree[node | 1]);
      }
    }
    changed.clear();
    return tree[1];
  }

  /**
   * Visits by number the processes whose next action is the {@link #earliest}, which must be
   * finite.
   */
  void forEachEarliest(IntConsumer visit) {
    descend(1, visit);
  }

  private void descend(int node, IntConsumer visit) {
    if (tree[1].isBefore(tree[node])) {
      return;
    }
    if (node >= leaves) {
      visit.accept(node - leaves);
    } else {
      descend(2 * node, visit);
      descend(2 * node + 1, visit);
    }
  }
}
