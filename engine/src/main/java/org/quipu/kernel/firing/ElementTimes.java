package org.quipu.kernel.firing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.ConstantDelays;
import org.quipu.compile.Law;
import org.quipu.events.Ticks;
import org.quipu.net.Family;
import org.quipu.queueing.Draws;
import org.quipu.sampling.Sampler;
import org.quipu.sampling.Samplers;
import org.quipu.validation.ModelException;

/**
 * The times of one slot or mode. It builds its sampler on first use, and names itself in errors.
 */
final class ElementTimes implements Sampler {
  private final Law law;
  private final UniformRandomProvider random;
  private final String elementId;
  private final String where;
  private final LongSupplier concurrency;
  private @Nullable Sampler sampler;
  private @Nullable Map<Long, Double> byConcurrency;

  private ElementTimes(
      Law law,
      UniformRandomProvider random,
      String elementId,
      String where,
      LongSupplier concurrency) {
    this.law = law;
    this.random = random;
    this.elementId = elementId;
    this.where = where;
    this.concurrency = concurrency;
  }

  /**
   * The draws of a law.
   *
   * @param where the element, as it is named inside a sentence
   * @param concurrency how many tokens are being served there, counting the one that draws
   * @param coupled takes the place of the stream, and is asked for one time at a time
   */
  static Draws of(
      Law law,
      ConstantDelays constants,
      UniformRandomProvider random,
      String elementId,
      String where,
      LongSupplier concurrency,
      @Nullable Sampler coupled) {
    ElementTimes times = new ElementTimes(law, random, elementId, where, concurrency);
    times.sampler = coupled;
    boolean inTicks = ConstantDelays.isConstant(law) && constants.needsTicks();
    return new Draws(
        times,
        !law.dependsOnState() && coupled == null,
        inTicks ? constants.perUnit() : Ticks.NONE);
  }

  @Override
  public int fill(double[] block) {
    if (law.family() == Family.DETERMINISTIC_CONCURRENCY) {
      block[0] = timeFor(concurrency.getAsLong());
      return 1;
    }
    if (sampler == null) {
      sampler = Samplers.of(law, random);
    }
    int filled = sampler.fill(block);
    if (filled == 0) {
      throw new ModelException(
          elementId,
          "The "
              + law.data("values").length
              + " times to replay for "
              + where
              + " are used up. Shorten the run, add times, or choose a periodical distribution.");
    }
    if (law.family() == Family.LOAD_DEPENDENT) {
      List<Double> means = Objects.requireNonNull(law.series().get("means")).values();
      int load = (int) Math.min(concurrency.getAsLong(), means.size());
      block[0] *= Math.max(0, means.get(load - 1));
    }
    return filled;
  }

  private double timeFor(long tokens) {
    if (byConcurrency == null) {
      byConcurrency = new HashMap<>();
      double[] levels = law.data("concurrencies");
      double[] times = law.data("times");
      for (int i = 0; i < levels.length; i++) {
        byConcurrency.put((long) levels[i], Math.max(0, times[i]));
      }
    }
    Double time = byConcurrency.get(tokens);
    if (time == null) {
      throw new ModelException(
          elementId,
          "There is no time for a concurrency of "
              + tokens
              + " at "
              + where
              + ". Add it to the data files.");
    }
    return time;
  }
}
