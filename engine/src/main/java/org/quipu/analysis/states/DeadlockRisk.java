package org.quipu.analysis.states;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;

/**
 * A quick look for ways into a deadlock: among the nearest markings, and in the order in which
 * pools are taken. To find none is no proof. The answer depends on the net alone.
 */
public final class DeadlockRisk {
  private static final int MOST_STATES = 5_000;

  /** A marking costs about the slots times the modes. */
  private static final double MOST_WORK = 5e6;

  private static final long MOST_BYTES = 64 << 20;

  private DeadlockRisk() {}

  /** The risk that was found, in a sentence. */
  public static Optional<String> of(NetStructure structure) {
    CompiledNet net = structure.net();
    Set<Integer> knotted = poolsTakenInACircle(structure);
    if (knotted.isEmpty() && onlyWaitsForPools(structure)) {
      return Optional.empty();
    }
    double size = (double) net.slots().size() * net.modes().size();
    int states = (int) Math.max(1, Math.min(MOST_STATES, MOST_WORK / size));
    StateSpace near =
        StateSpace.of(net, Budget.standard().withMaxStates(states).withMaxBytes(MOST_BYTES));
    if (near.deadlockCount() > 0) {
      return Optional.of("The net can reach a deadlock.");
    }
    return near.isComplete() || knotted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The net may reach a deadlock, since requests hold and wait for "
                + Phrases.list(
                    knotted.stream().map(pool -> "\"" + net.slotName(pool) + "\"").toList())
                + " in no fixed order.");
  }

  /** Whether requests move one by one, are never used up, and are held back by nothing else. */
  private static boolean onlyWaitsForPools(NetStructure structure) {
    CompiledNet net = structure.net();
    for (int slot = 0; slot < net.slots().size(); slot++) {
      boolean lasts =
          structure.isOnClosedCycle(slot) || structure.isSource(slot) || structure.isLent(slot);
      if (net.slots().get(slot).capacity() > 0 || (net.slots().get(slot).initial() > 0 && !lasts)) {
        return false;
      }
    }
    return IntStream.range(0, net.modes().size())
        .allMatch(
            mode ->
                net.modes().get(mode).inhibitors().isEmpty()
                    && structure.taken(mode).stream().mapToLong(CompiledNet.Tokens::count).sum()
                        <= 1);
  }

  /** The pools that are left when those that lead to no circular wait have been struck out. */
  private static Set<Integer> poolsTakenInACircle(NetStructure structure) {
    Map<Integer, Set<Integer>> wantedByHolders = new HashMap<>();
    for (int mode = 0; mode < structure.net().modes().size(); mode++) {
      for (CompiledNet.Tokens wanted : structure.net().modes().get(mode).inputs()) {
        if (!structure.isPool(wanted.slot())) {
          continue;
        }
        for (CompiledNet.Tokens request : structure.taken(mode)) {
          for (NetStructure.Hold held : structure.holds(request.slot())) {
            wantedByHolders.computeIfAbsent(held.pool(), any -> new HashSet<>()).add(wanted.slot());
          }
        }
      }
    }
    boolean struck = true;
    while (struck) {
      Set<Integer> left = Set.copyOf(wantedByHolders.keySet());
      struck = wantedByHolders.values().removeIf(next -> next.stream().noneMatch(left::contains));
    }
    return new TreeSet<>(wantedByHolders.keySet());
  }
}
