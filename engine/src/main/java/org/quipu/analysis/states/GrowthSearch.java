package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.compile.CompiledNet;

/**
 * Looks for a path that ends with all the tokens that it began with, and more (Karp and Miller).
 * Priorities can make extra tokens block such a path, so it is tried again with a flood of them;
 * with no capacity or inhibitor arc on the growing slots, whatever holds for none and for a flood
 * holds for every number between.
 */
final class GrowthSearch {
  private static final int FLOOD = 1_000_000_000;
  private static final int MAX_PATH = 500;
  private static final int MAX_ENDS = 30;

  private final StateGraph graph;
  private final SuccessorGenerator successors;
  private final CompiledNet net;
  private final BitSet limited = new BitSet();
  private long threshold;

  GrowthSearch(StateGraph graph) {
    this.graph = graph;
    successors = graph.successors();
    net = successors.net();
    net.modes().forEach(mode -> mode.inhibitors().forEach(tokens -> limited.set(tokens.slot())));
    IntStream.range(0, net.slots().size())
        .filter(slot -> net.slots().get(slot).capacity() > 0)
        .forEach(limited::set);
  }

  /**
   * Looks back from an explored state if it has more tokens than any before it, which an unbounded
   * net cannot avoid. Looking less often as the paths get longer keeps a bounded net cheap.
   */
  @Nullable Growth lookBackFrom(int number, State state) {
    long total = 0;
    for (int count : state.counts) {
      total += count;
    }
    if (total < threshold) {
      return null;
    }
    List<Integer> numbers = new ArrayList<>();
    List<State> path = new ArrayList<>();
    for (int at = number; at != CompiledNet.NONE && path.size() < MAX_PATH; at = graph.parent(at)) {
      State earlier = successors.newState();
      graph.read(at, earlier);
      numbers.add(at);
      path.add(earlier);
    }
    threshold = total + 1 + (path.size() < MAX_ENDS ? 0 : total / 8);
    for (int end = 0; end < Math.min(MAX_ENDS, path.size()); end++) {
      for (int begin = end + 1; begin < path.size(); begin++) {
        List<Integer> slots = gains(path.get(begin), path.get(end));
        if (!slots.isEmpty() && survivesFlood(path.subList(end, begin + 1))) {
          return new Growth(
              slots,
              graph.path(CompiledNet.NONE, numbers.get(begin)),
              graph.path(numbers.get(begin), numbers.get(end)));
        }
      }
    }
    return null;
  }

  /** The slots that gained, if nothing was lost and nothing limits them. */
  private List<Integer> gains(State before, State after) {
    for (int i = 0; i < before.counts.length; i++) {
      if (after.counts[i] < before.counts[i]) {
        return List.of();
      }
    }
    List<Integer> slots =
        IntStream.range(0, net.slots().size())
            .filter(slot -> successors.tokens(after, slot) > successors.tokens(before, slot))
            .boxed()
            .toList();
    return slots.stream().noneMatch(limited::get) && Arrays.deepEquals(before.lists, after.lists)
        ? slots
        : List.of();
  }

  /** The path runs backwards: its first state is the latest. */
  private boolean survivesFlood(List<State> path) {
    State first = path.get(path.size() - 1);
    State last = path.get(0);
    for (int i = path.size() - 1; i > 0; i--) {
      State expected = flooded(path.get(i - 1), first, last);
      boolean[] found = {false};
      try {
        successors.expand(
            flooded(path.get(i), first, last),
            (label, weight, next) ->
                found[0] |=
                    Arrays.equals(next.counts, expected.counts)
                        && Arrays.deepEquals(next.lists, expected.lists));
      } catch (LimitReached tooManyTokens) {
        return false;
      }
      if (!found[0]) {
        return false;
      }
    }
    return true;
  }

  private State flooded(State state, State first, State last) {
    State flooded = successors.newState();
    flooded.copyFrom(state);
    for (int i = 0; i < flooded.counts.length; i++) {
      flooded.counts[i] += last.counts[i] > first.counts[i] ? FLOOD : 0;
    }
    return flooded;
  }
}
