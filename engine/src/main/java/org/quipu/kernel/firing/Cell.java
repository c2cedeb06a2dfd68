package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.events.Watchdog;
import org.quipu.kernel.timestamp.StampRule;
import org.quipu.sampling.Weights;

/** Fires the immediate transitions of one cell until none is enabled. */
final class Cell {
  /** The stamps of the firing in progress. */
  final double[] carried;

  /** The stamps of the one token that is being stored or removed. */
  final double[] handled;

  /** By column, whether a firing has joined different stamps. */
  final boolean[] joined;

  /** While set, nothing fires by itself. */
  boolean stepping;

  /** While stepping, the free depository whose token would have gone straight on. */
  @Nullable Depository lone;

  /** Settles conflicts in a coupled run. */
  @Nullable CoupledConflicts coupled;

  private final Watchdog watchdog;
  private final int suspiciousFirings;
  private final UniformRandomProvider random;
  private final List<MarkingWatcher> toReview = new ArrayList<>();
  private Firing[] enabled = new Firing[1];
  private Firing[] rivals = new Firing[1];
  private double[] weights = new double[1];
  private int enabledCount;

  Cell(int columns, Watchdog watchdog, UniformRandomProvider random) {
    this.watchdog = watchdog;
    suspiciousFirings = watchdog.limit() / 2;
    this.random = random;
    carried = new double[columns];
    handled = new double[columns];
    joined = new boolean[columns];
    dropCarried();
  }

  /** Takes a token that has been served and cannot go straight on. */
  void accept(Depository depository, double now) {
    if (depository.chooser != null) {
      depository.carryServed(now);
      lone = depository;
      return;
    }
    depository.store(1, Objects.requireNonNull(depository.servedStamps), now);
    depository.offer(1);
    settle(now);
  }

  void settle(double now) {
    review(now);
    for (int fired = 0; enabledCount > 0 && !stepping; fired++) {
      if (fired >= suspiciousFirings) {
        if (fired == suspiciousFirings) {
          watchdog.suspect();
        } else if (fired == watchdog.limit()) {
          throw watchdog.endless(now);
        }
      }
      fire(choose(), now);
    }
  }

  /** The mode that fires next; there must be one. Uses up the same random numbers either way. */
  Firing choose() {
    if (lone != null) {
      return Objects.requireNonNull(lone.chooser).choose();
    }
    int count = enabledCount == 1 ? 0 : Firing.highestPriority(enabled, enabledCount, rivals);
    if (count <= 1) {
      return count == 0 ? enabled[0] : rivals[0];
    }
    Firing.weigh(rivals, count, weights);
    return coupled != null
        ? coupled.choose(rivals, weights, count)
        : rivals[Weights.draw(weights, count, random)];
  }

  /** Fires one mode, or starts it if it consumes at the start. */
  void fire(Firing firing, double now) {
    if (lone != null) {
      firing.send(now);
      lone = firing.onward;
      if (lone != null) {
        lone.carryThrough(now);
      }
      if (firing.endsInDepositories) {
        firing.deposit(now);
      }
    } else {
      firing.begin(now);
      if (firing.started != null) {
        firing.started.start(now);
      } else {
        firing.complete(now);
      }
    }
    review(now);
  }

  /** The modes that {@link #choose} picks from. */
  List<Firing> candidates() {
    if (lone != null) {
      return Objects.requireNonNull(lone.chooser).options();
    }
    int count = Firing.highestPriority(enabled, enabledCount, rivals);
    return List.of(Arrays.copyOf(rivals, count));
  }

  boolean isSettled() {
    return lone == null && enabledCount == 0;
  }

  void enable(Firing firing) {
    if (enabledCount == enabled.length) {
      enabled = Arrays.copyOf(enabled, 2 * enabledCount);
      rivals = new Firing[enabled.length];
      weights = new double[enabled.length];
    }
    firing.positionAmongEnabled = enabledCount;
    enabled[enabledCount++] = firing;
  }

  void disable(Firing firing) {
    Firing last = enabled[--enabledCount];
    enabled[firing.positionAmongEnabled] = last;
    last.positionAmongEnabled = firing.positionAmongEnabled;
  }

  void reviewLater(MarkingWatcher watcher) {
    toReview.add(watcher);
  }

  /** Timers look at the marking only between firings, so a self-loop does not restart them. */
  void review(double now) {
    if (!toReview.isEmpty()) {
      for (int i = 0; i < toReview.size(); i++) {
        toReview.get(i).review(now);
      }
      toReview.clear();
    }
  }

  void dropCarried() {
    for (int column = 0; column < carried.length; column++) {
      carried[column] = StampRule.NONE;
    }
  }

  void joinHandled() {
    for (int column = 0; column < carried.length; column++) {
      double later = Math.max(carried[column], handled[column]);
      carried[column] = Math.min(carried[column], handled[column]);
      joined[column] |= later != StampRule.NONE && later != carried[column];
    }
  }
}
