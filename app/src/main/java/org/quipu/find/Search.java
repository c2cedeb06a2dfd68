package org.quipu.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quipu.find.Candidate.Reading;
import org.quipu.find.Candidate.Verdict;
import org.quipu.net.Net;
import org.quipu.sampling.Seeds;
import org.quipu.simulation.RunOptions;
import org.quipu.sweep.InOrder;

/**
 * Scans the range, and then narrows every gap that could hide a better value than the best known.
 * It goes in rounds, whose looks run side by side. Which looks those are depends only on the rounds
 * before, so the threads change nothing.
 */
public final class Search {
  /** A range of up to so many values is tried in full. */
  private static final int SMALL_RANGE = 16;

  private static final int SCANNED_GAPS = 8;

  private final Goal goal;
  private final Evaluator evaluator;
  private final BooleanSupplier cancelled;
  private final long seed;
  private final int threads;

  /** By rank. */
  private final NavigableMap<Integer, Candidate> known = new TreeMap<>();

  private Search(Net net, Goal goal, RunOptions options, BooleanSupplier cancelled) {
    this.goal = goal;
    this.cancelled = cancelled;
    seed = Objects.requireNonNullElseGet(options.seed(), Seeds::draw);
    threads =
        options.threads() == 0 ? Runtime.getRuntime().availableProcessors() : options.threads();
    evaluator = new Evaluator(net, goal, options.withSeed(seed), cancelled);
  }

  /**
   * Searches to the end, or until it is cancelled.
   *
   * @param cancelled asked by several threads
   * @param progress gets what is known after each look, on the calling thread
   * @throws ModelException if the goal or the options do not fit the net
   */
  public static Outcome run(
      Net net,
      Goal goal,
      RunOptions options,
      BooleanSupplier cancelled,
      Consumer<Outcome> progress) {
    Search search = new Search(net, goal, options, cancelled);
    List<Integer> ranks = search.scan();
    while (!ranks.isEmpty() && !cancelled.getAsBoolean()) {
      ranks = search.round(ranks, progress) ? search.next() : ranks;
    }
    return search.outcome(!ranks.isEmpty());
  }

  private List<Integer> scan() {
    int last = goal.size() - 1;
    return goal.size() <= SMALL_RANGE
        ? IntStream.rangeClosed(0, last).boxed().toList()
        : IntStream.rangeClosed(0, SCANNED_GAPS)
            .mapToObj(i -> (int) ((long) last * i / SCANNED_GAPS))
            .toList();
  }

  /** Whether all the looks came to their end. */
  private boolean round(List<Integer> ranks, Consumer<Outcome> progress) {
    Map<Integer, Candidate> before = Map.copyOf(known);
    int each = Math.max(1, threads / ranks.size());
    List<Integer> done = new ArrayList<>();
    InOrder.<Optional<Map.Entry<Integer, Candidate>>>compute(
        0,
        ranks.size(),
        Math.min(threads, ranks.size()),
        i -> {
          int rank = ranks.get(i);
          return cancelled.getAsBoolean()
              ? Optional.empty()
              : evaluator
                  .look(goal.value(rank), before.get(rank), each)
                  .map(found -> Map.entry(rank, found));
        },
        look ->
            look.ifPresent(
                found -> {
                  known.put(found.getKey(), found.getValue());
                  done.add(found.getKey());
                  progress.accept(outcome(true));
                }));
    return done.size() == ranks.size();
  }

  /** The values before the best known that are still open, and new ones in the gaps among them. */
  private List<Integer> next() {
    Set<Integer> ranks = new TreeSet<>();
    for (Map.Entry<Integer, Candidate> entry : known.entrySet()) {
      Candidate candidate = entry.getValue();
      Map.Entry<Integer, Candidate> following = known.higherEntry(entry.getKey());
      if (candidate.holds()) {
        break;
      }
      if (candidate.verdict() == Verdict.OPEN) {
        ranks.add(entry.getKey());
        if (candidate.hasFigures() && candidate.readings().stream().allMatch(Reading::holds)) {
          // It will most likely hold, and then those after it do not matter.
          break;
        }
      } else if (following != null && following.getValue().verdict() != Verdict.OPEN) {
        int from = entry.getKey();
        int gap = following.getKey() - from;
        if (gap > 1 && mayHide(entry, following)) {
          ranks.add(from + (gap + 1) / 3);
          ranks.add(from + gap - (gap + 1) / 3);
        }
      }
    }
    return List.copyOf(ranks);
  }

  /**
   * A gap is ruled out by a condition that is missed at both ends, and has no optimum at either.
   */
  private boolean mayHide(Map.Entry<Integer, Candidate> one, Map.Entry<Integer, Candidate> other) {
    if (other.getValue().holds()) {
      return true;
    }
    if (!one.getValue().hasFigures() && !other.getValue().hasFigures()) {
      return one.getValue().verdict() != other.getValue().verdict();
    }
    return IntStream.range(0, goal.conditions().size())
        .noneMatch(i -> rulesOut(one, i) && rulesOut(other, i));
  }

  private boolean rulesOut(Map.Entry<Integer, Candidate> end, int condition) {
    if (!end.getValue().hasFigures()) {
      return true;
    }
    Reading own = end.getValue().readings().get(condition);
    if (own.holds()) {
      return false;
    }
    boolean dips = false;
    for (Map.Entry<Integer, Candidate> beside :
        Arrays.asList(known.lowerEntry(end.getKey()), known.higherEntry(end.getKey()))) {
      if (beside != null && beside.getValue().hasFigures()) {
        Reading theirs = beside.getValue().readings().get(condition);
        if (theirs.excess() < own.excess()) {
          return true;
        }
        dips |= theirs.isSurelyWorseThan(own);
      } else {
        dips |= beside != null;
      }
    }
    return !dips;
  }

  private Outcome outcome(boolean partial) {
    return new Outcome(goal, evaluator.subjects(), seed, List.copyOf(known.values()), partial);
  }
}
