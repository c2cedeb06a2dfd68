package org.quipu.queueing;

import java.util.Arrays;
import org.quipu.events.Ticks;
import org.quipu.sampling.Sampler;

/** Times drawn a block ahead, which keeps the sampler's loop tight and off the event's path. */
public final class Draws {
  private static final int LARGEST_BLOCK = 128;

  private final Sampler sampler;
  private final boolean ahead;
  final double ticksPerUnit;
  private double[] block = new double[1];
  private int position;
  private int filled;
  private long usedBefore;

  /**
   * Draws from a sampler that gives at least one time, or throws.
   *
   * @param ahead false if the times depend on the state when they are drawn
   * @param ticksPerUnit for adding constant times exactly; see {@link Ticks}
   */
  public Draws(Sampler sampler, boolean ahead, double ticksPerUnit) {
    this.ticksPerUnit = ticksPerUnit;
    this.sampler = sampler;
    this.ahead = ahead;
  }

  public double next() {
    if (position == filled) {
      refill();
    }
    return block[position++];
  }

  /** The end of the next time, which starts now. */
  public double nextEnd(double now) {
    return Ticks.after(now, next(), ticksPerUnit);
  }

  private void refill() {
    // Blocks grow with use, so that the many rarely used streams of a large net stay small.
    if (ahead && block.length < LARGEST_BLOCK) {
      block = new double[2 * block.length];
    }
    usedBefore += position;
    position = 0;
    filled = sampler.fill(block);
  }

  public boolean isAhead() {
    return ahead;
  }

  /** How many of the next times stand in the block, from its position on: at least one. */
  public int ready() {
    if (position == filled) {
      refill();
    }
    return filled - position;
  }

  public double[] block() {
    return block;
  }

  public int position() {
    return position;
  }

  /** Takes times that are ready. */
  public void skip(int times) {
    position += times;
  }

  /** How many times have been taken. */
  public long used() {
    return usedBefore + position;
  }

  /** The least of the next times, for a sampler that draws ahead and never runs out. */
  public double leastOfNext(int count) {
    int ready = filled - position;
    if (ready < count) {
      double[] more = new double[Math.max(count, LARGEST_BLOCK)];
      sampler.fill(more);
      block = Arrays.copyOfRange(block, position, filled + more.length);
      System.arraycopy(more, 0, block, ready, more.length);
      usedBefore += position;
      position = 0;
      filled = block.length;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = position; i < position + count; i++) {
      least = Math.min(least, block[i]);
    }
    return least;
  }
}
