package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.validation.ModelException;

/**
 * Resolves the conflicts of one static conflict set by maximal sets (section 5 of the paper). Of
 * all the sets of firings that leave room for no further one, it draws one by the product of its
 * weights. That needs the whole marking at one time, so the set's places are one logical process.
 */
final class MaximalSetArbiter {
  private static final int MOST_SETS_TRIED = 200_000;

  private final PassiveNet tokens;
  private final UniformRandomProvider random;

  // The search in progress. A resource is a slot or, negated, the one turn of a guarded place.
  private final Map<Integer, Long> left = new HashMap<>();
  private List<ModeProcess> rivals = List.of();
  private List<Map<Integer, Long>> needs = List.of();
  private long[] wanted = {};
  private double[] weights = {};
  private long[] trial = {};
  private long[] best = {};
  private double bestScore;
  private int tried;

  MaximalSetArbiter(PassiveNet tokens, UniformRandomProvider random) {
    this.tokens = tokens;
    this.random = random;
  }

  /** Sets what is granted on the channels whose Requests are due. */
  void choose(List<Channel> requests) {
    List<ModeProcess> open = new ArrayList<>();
    long top = Long.MIN_VALUE;
    for (Channel channel : requests) {
      if (channel == channel.mode.negotiations[0] && enabling(channel.mode) > 0) {
        open.add(channel.mode);
        top = Math.max(top, channel.mode.priority);
      }
    }
    long highest = top;
    open.removeIf(mode -> mode.priority < highest);
    while (!open.isEmpty()) {
      resolve(takeConflictSet(open));
    }
  }

  /** By the present marking, since a Request may rest on an old Activate. */
  private static long enabling(ModeProcess mode) {
    long firings = mode.races() ? 1 : ModeProcess.MOST_AT_ONCE;
    for (Channel channel : mode.negotiations) {
      firings = Math.min(firings, channel.marking.allows(channel));
    }
    return firings;
  }

  /** Removes one dynamic conflict set: modes that are linked by needing the same resources. */
  private static List<ModeProcess> takeConflictSet(List<ModeProcess> open) {
    List<ModeProcess> set = new ArrayList<>(List.of(open.remove(0)));
    for (int i = 0; i < set.size(); i++) {
      Set<Integer> resources = needs(set.get(i)).keySet();
      for (Iterator<ModeProcess> others = open.iterator(); others.hasNext(); ) {
        ModeProcess other = others.next();
        if (!Collections.disjoint(resources, needs(other).keySet())) {
          set.add(other);
          others.remove();
        }
      }
    }
    return set;
  }

  private static Map<Integer, Long> needs(ModeProcess mode) {
    Map<Integer, Long> needs = new HashMap<>();
    for (Channel channel : mode.negotiations) {
      for (CompiledNet.Tokens arc : channel.takes) {
        needs.put(arc.slot(), (long) arc.count());
      }
      if (channel.marking.guarded) {
        needs.put(-1 - channel.marking.place, 1L);
      }
    }
    return needs;
  }

  private void resolve(List<ModeProcess> set) {
    rivals = set;
    needs = set.stream().map(MaximalSetArbiter::needs).toList();
    wanted = set.stream().mapToLong(MaximalSetArbiter::enabling).toArray();
    weights = ModeProcess.weights(set);
    left.clear();
    for (Map<Integer, Long> each : needs) {
      each.keySet()
          .forEach(resource -> left.put(resource, resource < 0 ? 1 : tokens.offered(resource)));
    }
    trial = new long[set.size()];
    bestScore = Double.NEGATIVE_INFINITY;
    tried = 0;
    search(0, 0);
    for (int i = 0; i < set.size(); i++) {
      for (Channel channel : set.get(i).negotiations) {
        channel.granted = best[i];
      }
    }
  }

  private void search(int index, double logWeight) {
    if (index == trial.length) {
      consider(logWeight);
      return;
    }
    long most = room(index);
    // With fewer than it can have, the last mode would leave the set short of maximal.
    for (long count = most; count >= (index == trial.length - 1 ? most : 0); count--) {
      use(index, count);
      search(index + 1, logWeight + (double) count * Math.log(weights[index]));
      use(index, -count);
    }
  }

  private void consider(double logWeight) {
    if (++tried > MOST_SETS_TRIED) {
      throw new ModelException(
          "",
          "The conflict around the transition \""
              + rivals.get(0).transitionName()
              + "\" has too many maximal sets to list. Use the decentralised rule.");
    }
    if (IntStream.range(0, trial.length).allMatch(index -> room(index) == 0)) {
      // The greatest log-weight plus Gumbel noise is a draw by weight, and cannot overflow.
      double score = logWeight - Math.log(-Math.log(1 - random.nextDouble()));
      if (score >= bestScore) {
        bestScore = score;
        best = trial.clone();
      }
    }
  }

  /** How many more times a mode could fire. */
  private long room(int index) {
    long room = wanted[index] - trial[index];
    for (Map.Entry<Integer, Long> need : needs.get(index).entrySet()) {
      room = Math.min(room, left.getOrDefault(need.getKey(), 0L) / need.getValue());
    }
    return room;
  }

  private void use(int index, long count) {
    trial[index] += count;
    needs.get(index).forEach((resource, each) -> left.merge(resource, -count * each, Long::sum));
  }
}
