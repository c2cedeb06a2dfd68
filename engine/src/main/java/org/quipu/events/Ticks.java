package org.quipu.events;

/**
 * Adds constant times as whole numbers of a common unit, the tick, so that 3 × 0.1 is 0.3 however
 * late in a run.
 *
 * <p>The clock stays a double in the model's unit. A constant is added to the clock's value in
 * ticks, cut to 51 bits, which survives the division and multiplication on the way there and back.
 * So two sums of constants that start from one moment end together, even if that moment is random.
 */
public final class Ticks {
  /** In place of the ticks per unit of time, for times that are added as they are. */
  public static final double NONE = 0;

  /** From this many ticks on, the clock no longer holds each of them. */
  public static final double MOST = 0x1p50;

  private static final long SPARE_BITS = 3;
  private static final double NOISE = 0x1p-49;

  private Ticks() {}

  /** The end of a duration that starts now. */
  public static double after(double now, double duration, double perUnit) {
    return perUnit == NONE ? now + duration : inTicks(now, duration, perUnit);
  }

  private static double inTicks(double now, double duration, double perUnit) {
    double start = Double.longBitsToDouble((bits(now * perUnit) + 2) & ~SPARE_BITS);
    double ticks = duration * perUnit;
    double whole = Math.rint(ticks);
    double end = start + whole;
    if (whole == 0 || end >= MOST || Math.abs(ticks - whole) > NOISE * end) {
      return now + duration;
    }
    // Cutting off gives the same whether it is done on the way or at the end. Rounding would not.
    long roundedUp = end - whole > start ? 1 : 0;
    return Double.longBitsToDouble((bits(end) - roundedUp) & ~SPARE_BITS) / perUnit;
  }

  /** The time from one moment to a later one, as whole ticks if only rounding says otherwise. */
  public static double between(double from, double to, double perUnit) {
    if (perUnit == NONE) {
      return to - from;
    }
    double ticks = (to - from) * perUnit;
    double whole = Math.rint(ticks);
    double end = to * perUnit;
    return end < MOST && Math.abs(ticks - whole) <= NOISE * end ? whole / perUnit : to - from;
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
