package org.quipu.kernel.firing;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.quipu.compile.MarkingFunction;

/**
 * A race whose exponential rate depends on the marking. Its timers are one event at their total
 * rate, which is drawn anew when that changes. This is exact, as the delay has no memory.
 */
final class MarkingRace extends Race {
  private final MarkingFunction function;
  private final IntToDoubleFunction counts;
  private final DoubleBinaryOperator nextFiring;
  private double rate;
  private double totalRate;
  private int running;

  MarkingRace(int rank, Firing firing, long servers, Assembly parts, MarkingFunction function) {
    super(rank, firing, servers, parts);
    this.function = function;
    nextFiring = parts.chance.nextFiring(firing.mode, delays);
    counts = function.counts(slot -> parts.depositories[slot].available.value);
  }

  @Override
  void keep(long wanted, double now) {
    rate = wanted == 0 ? 0 : function.formula().at(counts);
    running = rate == 0 ? 0 : (int) Math.min(wanted, Integer.MAX_VALUE);
    double before = totalRate;
    totalRate = rate * wanted;
    if (rate == 0) {
      cancel();
    } else if (!MarkingFunction.isValid(rate)) {
      // It is a fault only if immediate firings do not end this marking first.
      schedule(now);
    } else if (totalRate != before) {
      latestStart = now;
      schedule(nextFiring.applyAsDouble(now, totalRate));
    }
  }

  @Override
  void endFirst() {
    if (!MarkingFunction.isValid(rate)) {
      throw function.fault(rate);
    }
    totalRate = 0;
  }

  @Override
  public int running() {
    return running;
  }
}
