package org.quipu.sampling;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Random numbers that belong to a label, such as the model time, and not to a count of earlier
 * draws. Whenever the label changes, a SplitMix64 sequence of its own begins. A label must not
 * return once it has been left.
 */
public final class KeyedRandom implements UniformRandomProvider {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long key;
  private final DoubleSupplier label;
  private double latestLabel = Double.NaN;
  private long state;

  public KeyedRandom(long key, DoubleSupplier label) {
    this.key = key;
    this.label = label;
  }

  @Override
  public long nextLong() {
    double now = label.getAsDouble();
    if (now != latestLabel) {
      latestLabel = now;
      state = derive(key, mix(Double.doubleToRawLongBits(now)));
    }
    state += GOLDEN_RATIO;
    return mix(state);
  }

  /** The key of one of the numbered parts of something. */
  public static long derive(long key, long number) {
    return mix(key + (number + 1) * GOLDEN_RATIO);
  }

  /** A number from 0 up to, but not including, 1. */
  public static double uniform(long bits) {
    return (double) (bits >>> 11) * 0x1p-53;
  }

  /** An exponential number with the mean 1. */
  public static double exponential(long bits) {
    return -Math.log(1 - uniform(bits));
  }

  /** The finaliser of SplitMix64. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
