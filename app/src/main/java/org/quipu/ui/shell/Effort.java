package org.quipu.ui.shell;

/** A stopwatch for the time that some work has taken, and that losing it would cost again. */
public final class Effort {
  /** What takes less is repeated sooner than a question about it is answered. */
  static final double LONG_SECONDS = 5;

  private long nanos;
  private long since;
  private boolean running;

  public void setRunning(boolean now) {
    nanos = total();
    since = System.nanoTime();
    running = now;
  }

  public void reset() {
    nanos = 0;
    since = System.nanoTime();
  }

  public boolean isLong() {
    return total() >= LONG_SECONDS * 1e9;
  }

  private long total() {
    return nanos + (running ? System.nanoTime() - since : 0);
  }
}
