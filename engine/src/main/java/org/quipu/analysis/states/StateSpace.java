package org.quipu.analysis.states;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;

/**
 * What the reachable markings of a net say about it, or as many of them as the budget allowed.
 *
 * @param edges pairs of a marking and a step that is possible in it
 * @param vanishing markings in which a transition fires at once
 * @param stopped why not every marking was found, if so
 * @param growths proofs that the net is unbounded
 * @param placeBounds the most tokens seen in each place
 * @param slotBounds the most tokens seen in each slot
 * @param maxTokens the most tokens seen in one marking
 * @param liveness of each transition
 * @param reversible whether the initial marking can always be reached again; null if unknown
 * @param deadlocks the first few, nearest first
 * @param picture the whole graph, if it is small
 */
public record StateSpace(
    int states,
    long edges,
    int vanishing,
    @Nullable String stopped,
    List<Growth> growths,
    List<Long> placeBounds,
    List<Long> slotBounds,
    long maxTokens,
    List<Liveness> liveness,
    @Nullable Boolean reversible,
    int deadlockCount,
    List<Deadlock> deadlocks,
    @Nullable Picture picture) {

  /** What can be said of a transition. */
  public enum Liveness {
    /** Whatever happens, it can fire again. */
    LIVE,
    /** It can fire, but the net can reach a marking after which it never does. */
    NOT_LIVE,
    /** It never fires. */
    DEAD,
    /** It can fire; the search stopped before more was known. */
    CAN_FIRE,
    /** It had not fired when the search stopped. */
    UNKNOWN
  }

  /** A marking in which nothing can happen, with a shortest way there. */
  public record Deadlock(String marking, List<Step> path) {}

  /** A small graph, whose first node is the initial marking. */
  public record Picture(List<Marking> markings, List<Move> moves) {}

  /** A node of a {@link Picture}, with a shortest way there. */
  public record Marking(String text, boolean vanishing, boolean deadlock, List<Step> path) {}

  /** An edge of a {@link Picture}. */
  public record Move(int from, int to, Step step) {}

  /** Explores a net. Reaching a limit, or being cancelled, gives what was found so far. */
  public static StateSpace of(CompiledNet net, Budget budget) {
    return new ReachabilitySearch(net, budget).run();
  }

  public boolean isComplete() {
    return stopped == null;
  }

  /** Null if the search stopped without telling. */
  public @Nullable Boolean bounded() {
    return (isComplete() || !growths.isEmpty()) ? growths.isEmpty() : null;
  }

  /** Whether every transition is live; null if the search stopped without telling. */
  public @Nullable Boolean live() {
    return (isComplete() || deadlockCount > 0)
        ? liveness.stream().allMatch(Liveness.LIVE::equals)
        : null;
  }

  public boolean grows(int slot) {
    return growths.stream().anyMatch(growth -> growth.slots().contains(slot));
  }
}
