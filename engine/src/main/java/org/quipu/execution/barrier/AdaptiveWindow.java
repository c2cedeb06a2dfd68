package org.quipu.execution.barrier;

/** The width of a window of model time, which tunes itself to hold about so many events. */
public final class AdaptiveWindow {
  private static final double MOST_GROWTH = 4;

  private double width;

  public AdaptiveWindow(double firstWidth) {
    width = firstWidth;
  }

  public double width() {
    return width;
  }

  /** The end of the next window, which leaves no sliver before the target. */
  public double end(double start, double target) {
    double end = Math.max(start + width, Math.nextUp(start));
    return end + width / 4 >= target ? target : end;
  }

  /** Events per unit of time in a window, without trusting a very short one. */
  public double rate(long handled, double span) {
    return (double) handled / Math.max(span, width / 2);
  }

  /** Learns from a window of some span. */
  public void adapt(double span, long handled, double rate, long wanted) {
    // A window that the target cut short says little, unless even that was too much.
    if (span > width / 2 || handled > 2 * wanted) {
      width = Math.min((double) wanted / rate, Math.min(MOST_GROWTH * width, Double.MAX_VALUE));
    }
  }
}
