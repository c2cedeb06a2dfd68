package org.quipu.execution.sequential;

import java.util.List;
import org.quipu.execution.Rounds;
import org.quipu.execution.barrier.AdaptiveWindow;
import org.quipu.kernel.channel.Region;

/** Runs the regions of an open net on one thread: each through a window of time, in their order. */
final class RegionRounds implements Rounds {
  private final List<Region> regions;
  private final AdaptiveWindow windows;
  private double clock;
  private long workNanos;

  RegionRounds(List<Region> regions, double clock, double firstWidth) {
    this.regions = regions;
    this.clock = clock;
    windows = new AdaptiveWindow(firstWidth);
  }

  @Override
  public long round(double target, long wanted) {
    if (target <= clock) {
      return 0;
    }
    long begun = System.nanoTime();
    double start = clock;
    clock = windows.end(start, target);
    long handled = 0;
    for (Region region : regions) {
      handled += region.runWindow(0, clock);
    }
    windows.adapt(clock - start, handled, windows.rate(handled, clock - start), wanted);
    workNanos = System.nanoTime() - begun;
    return handled;
  }

  @Override
  public double clock() {
    return clock;
  }

  @Override
  public Activity activity(int process) {
    return new Activity(clock, clock, workNanos, 0);
  }
}
