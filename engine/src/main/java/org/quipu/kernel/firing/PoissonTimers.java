package org.quipu.kernel.firing;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.quipu.queueing.TokenBudget;
import org.quipu.sampling.PoissonPoints;

/**
 * Exponential timers in a coupled run. Only their number counts, and not the ends they are given.
 */
final class PoissonTimers extends Timers {
  private final PoissonPoints points;
  private final DoubleSupplier clock;
  private final TokenBudget budget;
  private int running;
  private int most = 1;

  PoissonTimers(PoissonPoints points, DoubleSupplier clock, TokenBudget budget) {
    super(budget);
    this.points = points;
    this.clock = clock;
    this.budget = budget;
  }

  @Override
  public int size() {
    return running;
  }

  @Override
  public double firstEnd() {
    return points.first(clock.getAsDouble(), running);
  }

  @Override
  public void start(double end) {
    // They need no room, but an overload is to be found as in any run.
    if (running++ == most) {
      budget.charge(most);
      most *= 2;
    }
  }

  @Override
  public void removeFirst() {
    running--;
  }

  @Override
  public void removeYoungest() {
    running--;
  }

  @Override
  void describe(DoubleConsumer state) {
    state.accept(running);
  }
}
