package org.quipu.kernel.firing;

import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.EventSource;
import org.quipu.kernel.timestamp.StampRule;
import org.quipu.net.Timing;
import org.quipu.queueing.Draws;
import org.quipu.queueing.JobOrder;
import org.quipu.queueing.Jobs;
import org.quipu.statistics.DepositoryPopulation;

/**
 * The delays, timestamps and counts of a mode of a {@link PassiveNet}. Its pending event is the end
 * of its first delay, which only takes that delay away. It works on one firing at a time.
 */
public final class PassiveMode extends EventSource {
  private final Firing firing;
  private final double[] carried;
  private final boolean stamped;
  private final PassiveClaims.@Nullable Level claim;
  private final @Nullable Draws draws;

  // A racing mode has timers, and one that consumes at the start has jobs.
  private final Timers timers;
  private final Jobs jobs;
  private final JobOrder ends = new JobOrder();
  private final DepositoryPopulation underWay = new DepositoryPopulation(null);

  PassiveMode(Assembly parts, int mode, PassiveClaims.@Nullable Level claim) {
    super(parts.sources.size());
    this.claim = claim;
    firing = parts.firings[mode];
    carried = firing.cell.carried;
    firing.stampRule = parts.timestamps.ruleOfMode(mode);
    CompiledNet.FlatMode flat = parts.net.modes().get(mode);
    stamped =
        firing.stampRule != null
            || flat.inputs().stream().anyMatch(arc -> parts.timestamps.rule(arc.slot()) != null);
    timers = new Timers(parts.budget);
    jobs = new Jobs(carried, parts.budget);
    draws = flat.delay() == null ? null : parts.chance.delays(mode, () -> running() + 1L);
    if (draws != null) {
      parts.addTimer(mode, this);
    }
    if (parts.net.transitionOf(mode).timing() == Timing.CONSUME_AT_START) {
      firing.underWay = underWay;
    }
  }

  /** How many timestamps a firing passes on. */
  public int stamps() {
    return stamped ? carried.length : 0;
  }

  /** Turns to a new firing, which has no stamps yet. */
  public void begin() {
    firing.cell.dropCarried();
  }

  /** Joins to the firing the stamps of the tokens between two positions. */
  public void join(double[] stamps, int from, int to) {
    for (int token = from; token < to; token += carried.length) {
      System.arraycopy(stamps, token, firing.cell.handled, 0, carried.length);
      firing.cell.joinHandled();
    }
  }

  /** Puts the firing under way. The event that ends its delay turns to it again. */
  public void start(double now) {
    underWay.change(1, now);
    ends.add(drawEnd(now), jobs.add(0, now, 0));
    reschedule();
  }

  /** Ends the firing, and writes the stamps of its outputs from a position on. */
  public void complete(double[] stamps, int position, double now) {
    if (firing.stampRule != null) {
      firing.stampRule.apply(StampRule.Moment.FIRING, carried, now);
    }
    System.arraycopy(carried, 0, stamps, position, carried.length);
  }

  public void count(long firings) {
    firing.count += firings;
  }

  /** Starts racing timers, or cancels the youngest, until so many run. */
  public void keepRunning(long count, double now) {
    while (timers.size() > count) {
      timers.removeYoungest();
    }
    while (timers.size() < count) {
      timers.start(drawEnd(now));
    }
    reschedule();
    if (claim != null) {
      claim.report(count, now);
    }
  }

  private double drawEnd(double now) {
    return draws == null ? now : draws.nextEnd(now);
  }

  private int running() {
    return timers.size() + ends.size();
  }

  private void reschedule() {
    double end = ends.isEmpty() ? timers.firstEnd() : ends.firstKey();
    if (running() == 0) {
      cancel();
    } else {
      schedule(end);
    }
  }

  @Override
  protected void fire(double now) {
    if (ends.isEmpty()) {
      timers.removeFirst();
    } else {
      jobs.remove(ends.removeFirst());
      underWay.change(-1, now);
    }
    reschedule();
  }
}
