package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.quipu.kernel.channel.Entrance;
import org.quipu.kernel.timestamp.StampRule;
import org.quipu.kernel.timestamp.TokenLog;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Stamps;
import org.quipu.statistics.DepositoryPopulation;
import org.quipu.statistics.Population;
import org.quipu.statistics.ResidenceTimes;

/**
 * The tokens of one colour in an ordinary place or a depository.
 *
 * <p>A depository is <em>free</em> if each of its tokens alone enables every mode that takes from
 * it. Such a token always leaves in the instant in which it came, so there is nothing to measure
 * but a count. If nothing else in its cell is enabled, it passes on without being stored.
 */
public final class Depository implements JobClass.Exit {
  public final int slot;
  final Cell cell;
  final EnablingCounter available = new EnablingCounter();
  final List<Firing> consumers = new ArrayList<>();

  /** The choice between the consumers, in a free depository. */
  @Nullable AliasChoice chooser;

  /** The chooser, except while the cell is being stepped through. */
  @Nullable AliasChoice shortcut;

  /** The first real choice on the way of a served token, or else its last firing's chooser. */
  @Nullable AliasChoice ahead;

  /** The only mode that takes from here, if a served token can go to it without being stored. */
  @Nullable Firing soleTaker;

  @Nullable DepositoryPopulation population;
  @Nullable ResidenceTimes residence;
  @Nullable TokenLog log;
  @Nullable DepartureOrder departureOrder;
  int numberInOrder;
  int priority;
  @Nullable StampRule rule;

  /** Where a served token's stamps are found; null in an ordinary place. */
  double @Nullable [] servedStamps;

  Depository(int slot, Cell cell) {
    this.slot = slot;
    this.cell = cell;
  }

  @Override
  public void served(double now) {
    AliasChoice choice = shortcut;
    if (choice == null) {
      stop(now);
      return;
    }
    boolean stamped = cell.carried.length > 0;
    if (stamped) {
      carryServed(now);
    }
    Firing firing;
    do {
      firing = choice.choose();
      firing.send(now);
      choice = firing.onwardChoice;
      if (stamped && firing.onward != null) {
        firing.onward.carryThrough(now);
      }
    } while (choice != null);
    if (firing.endsInDepositories) {
      firing.deposit(now);
      cell.settle(now);
    }
  }

  /**
   * Takes a served token that may have to wait. It is only stored if its mode lacks something else.
   */
  private void stop(double now) {
    Firing taker = soleTaker;
    if (taker == null
        || population == null
        || available.value > 0
        || taker.unmet > 1
        || cell.stepping) {
      cell.accept(this, now);
      return;
    }
    population.passThrough(now);
    if (residence != null) {
      residence.add(0, now);
    }
    carryServed(now);
    taker.begin(this, now);
    taker.complete(now);
    cell.settle(now);
  }

  /** Makes the stamps of a served token, which leaves at once, those that the cell carries. */
  void carryServed(double now) {
    if (rule == null || servedStamps == null) {
      cell.dropCarried();
      return;
    }
    Stamps.copy(servedStamps, 0, cell.carried, 0, servedStamps.length);
    rule.apply(StampRule.Moment.SERVED, cell.carried, now);
    rule.apply(StampRule.Moment.EXIT, cell.carried, now);
  }

  /** Applies this place to the stamps that the cell carries, for a token that passes through. */
  void carryThrough(double now) {
    if (rule == null) {
      cell.dropCarried();
    } else {
      rule.apply(StampRule.Moment.ENTRY, cell.carried, now);
      rule.apply(StampRule.Moment.EXIT, cell.carried, now);
    }
  }

  /** Makes each token stop here, or lets it go straight on again. */
  void setStepping(boolean stepping, @Nullable Entrance entrance) {
    shortcut = stepping ? null : chooser;
    if (entrance != null) {
      entrance.jobClass().sendOnward(stepping ? null : ahead);
    }
  }

  /** Adds tokens that carry the cell's {@link Cell#carried} stamps. */
  void put(long tokens, double now) {
    store(tokens, cell.carried, now);
    offer(tokens);
  }

  /** Adds tokens without showing them to transitions yet. */
  void store(long tokens, double[] stamps, double now) {
    if (population != null) {
      population.change(tokens, now);
    }
    if (rule == null) {
      remember(tokens, now);
      return;
    }
    for (long i = 0; i < tokens; i++) {
      Stamps.copy(stamps, 0, cell.handled, 0, stamps.length);
      rule.apply(
          servedStamps == null ? StampRule.Moment.ENTRY : StampRule.Moment.SERVED,
          cell.handled,
          now);
      remember(1, now);
    }
  }

  private void remember(long tokens, double now) {
    if (departureOrder != null) {
      for (long i = 0; i < tokens; i++) {
        departureOrder.add(numberInOrder, priority, now);
      }
    } else if (log != null) {
      log.add(tokens, now);
    }
  }

  void offer(long tokens) {
    if (departureOrder != null) {
      departureOrder.offerIfFree();
    } else {
      available.change(tokens);
    }
  }

  /** Removes tokens on offer, and joins their stamps to those that the cell carries. */
  void take(int tokens, double now) {
    available.change(-tokens);
    if (population != null) {
      population.change(-tokens, now);
    }
    if (departureOrder != null) {
      left(departureOrder.remove(), now);
      departureOrder.offerIfFree();
    } else if (log != null) {
      for (int i = 0; i < tokens; i++) {
        left(log.remove(), now);
      }
    }
  }

  private void left(double arrived, double now) {
    if (residence != null) {
      residence.add(now - arrived, now);
    }
    if (rule != null) {
      rule.apply(StampRule.Moment.EXIT, cell.handled, now);
      cell.joinHandled();
    }
  }

  /** Whether tokens can stay here, and either be taken later or hold others back in line. */
  public boolean holdsLiveTokens() {
    return chooser == null && (isConsumed() || departureOrder != null);
  }

  /** Adds the order in which the tokens of the place will leave, once for each place. */
  public void describeOrder(boolean orderless, List<Long> colors) {
    if (departureOrder != null && numberInOrder == 0) {
      departureOrder.describe(orderless, colors);
    }
  }

  public long count() {
    return population != null ? population.count() : available.value + (cell.lone == this ? 1 : 0);
  }

  public long departures() {
    if (population != null) {
      return population.departures();
    }
    long departures = 0;
    for (Firing consumer : consumers) {
      departures += consumer.completed();
    }
    return departures;
  }

  /** Null in a free depository. */
  public @Nullable Population population() {
    return population;
  }

  /** Null in a free depository, and where residence times were not asked for. */
  public @Nullable ResidenceTimes residence() {
    return residence;
  }

  /** Whether any mode takes tokens from here. */
  public boolean isConsumed() {
    return !consumers.isEmpty();
  }

  /** Lists what is remembered of each token. */
  public void describe(DoubleConsumer state) {
    if (log != null) {
      log.describe(state);
    }
    if (departureOrder != null && numberInOrder == 0) {
      departureOrder.describe(state);
    }
  }
}
