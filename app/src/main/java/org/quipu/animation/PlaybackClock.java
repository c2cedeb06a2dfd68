package org.quipu.animation;

import org.quipu.kernel.firing.Stepper.Kind;

/**
 * Turns wall time into model time while a run is watched. A mean gap between events takes one tick,
 * whatever the net's unit of time, and the clock stands still while tokens are seen to move.
 */
public final class PlaybackClock {
  private static final double LONGEST_WAIT_TICKS = 4;
  private static final int GAPS_REMEMBERED = 200;

  private double meanGap;
  private int gaps;
  private double gap;
  private double gapEnd = Double.NaN;

  /** How long a firing's tokens are on their way, at so many ticks a second. */
  public static double moveSeconds(double pace) {
    return Math.max(0.35, Math.min(1.5, 1.1 / Math.sqrt(pace)));
  }

  /** The wall time for which the clock stands still after a step. */
  public static double cost(Kind kind, double pace) {
    double firing = Math.min(moveSeconds(pace), 1.5 / pace);
    return kind == Kind.SERVED || kind == Kind.SLICE_ENDED ? firing / 3 : firing;
  }

  /** Model time per second of wall time, on the way from now to the next event. */
  public double rate(double now, double next, double pace) {
    if (next != gapEnd) {
      gapEnd = next;
      gap = next - now;
      gaps = Math.min(GAPS_REMEMBERED, gaps + 1);
      meanGap += (gap - meanGap) / gaps;
    }
    return pace * Math.max(meanGap, gap / LONGEST_WAIT_TICKS);
  }
}
