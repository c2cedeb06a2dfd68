package org.quipu.kernel.coupling;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Law;
import org.quipu.events.Ticks;
import org.quipu.net.Family;
import org.quipu.sampling.KeyedRandom;
import org.quipu.sampling.Sampler;
import org.quipu.sampling.Samplers;

/**
 * The times between the arrivals of a source. Each follows from its number, so a copy can enter the
 * sequence wherever it has been added up to.
 */
public final class RenewalTimes implements Sampler {
  /** A moment at which the source fires, and how many times lie before it. */
  public record Arrival(double time, long drawn) {}

  private final Law law;
  private final DoubleSupplier clock;
  private final double ticksPerUnit;
  private final double[] listed;
  private final @Nullable Sampler random;
  private long drawn;

  /** The arrival that the next time must end at; NaN unless the copy has just entered. */
  private double firstEnd = Double.NaN;

  private double addedUp;

  RenewalTimes(Law law, long key, DoubleSupplier clock, double ticksPerUnit) {
    this.law = law;
    this.clock = clock;
    this.ticksPerUnit = ticksPerUnit;
    boolean isListed = CouplingPlan.isListed(law);
    listed = isListed ? law.data("values") : new double[0];
    random = isListed ? null : Samplers.of(law, new KeyedRandom(key, () -> (double) drawn));
  }

  @Override
  public int fill(double[] block) {
    if (!Double.isNaN(firstEnd)) {
      block[0] = Math.max(0, firstEnd - clock.getAsDouble());
      firstEnd = Double.NaN;
      return 1;
    }
    if (random != null) {
      random.fill(block);
    } else if (law.position(drawn) < listed.length) {
      block[0] = Math.max(0, listed[(int) law.position(drawn)]);
    } else {
      return 0;
    }
    drawn++;
    return 1;
  }

  /**
   * Adds up some more times, in a copy that never runs.
   *
   * @return the first arrival from a time on, or the last there is; null if that takes more steps
   */
  public @Nullable Arrival addUpTo(double time, int steps) {
    double[] next = new double[1];
    for (int step = 0; step < steps; step++) {
      if (addedUp >= time || fill(next) == 0) {
        return new Arrival(addedUp, drawn);
      }
      addedUp = Ticks.after(addedUp, next[0], ticksPerUnit);
    }
    return null;
  }

  /** Makes an arrival the next one. */
  public void enterBefore(Arrival arrival) {
    firstEnd = arrival.time();
    drawn = arrival.drawn();
  }

  void describe(DoubleConsumer state) {
    state.accept(firstEnd);
    state.accept(law.family() == Family.DETERMINISTIC ? 0 : (double) drawn);
  }
}
