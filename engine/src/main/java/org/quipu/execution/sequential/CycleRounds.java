package org.quipu.execution.sequential;

import java.util.Arrays;
import java.util.List;
import org.quipu.decomposition.Cells;
import org.quipu.execution.Rounds;
import org.quipu.execution.barrier.AdaptiveWindow;
import org.quipu.execution.lookahead.EarliestOutputTime;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.state.NetState;

/**
 * Runs a large closed net on one thread, a few places at a time, so that they stay in the cache.
 *
 * <p>A pass visits the segments of a {@link CycleCut} in order. Each runs up to the promises of
 * those that feed it, and then promises a little more than it was promised. These gains add up
 * along a cycle, so on the next pass every segment can run for the lookahead of the whole cycle.
 * Where that proves too short to repay the visits, the round ends in one piece, and is the last.
 */
final class CycleRounds implements Rounds {
  /** Even the longest lookahead needs two passes, since the first segment starts without any. */
  private static final int FREE_PASSES = 3;

  /** With fewer, most events would still find their place outside the cache. */
  private static final int LEAST_EVENTS_IN_A_VISIT = 16;

  private final NetState state;
  private final AdaptiveWindow windows;
  private final Segment[] segments;
  private final Segment[] unfinished;

  /** By segment, the time before which it sends nothing. */
  private final double[] promises;

  private double clock;
  private long workNanos;
  private boolean gaveUp;

  @SuppressWarnings("ArrayRecordComponent") // Read at every visit, and never compared.
  private record Segment(int number, Region region, EarliestOutputTime output, int[] feeders) {}

  /**
   * Takes over a net that has run every event before {@code clock}.
   *
   * @param firstWidth a guess at the model time of a round that is not too long
   */
  public CycleRounds(
      NetState state,
      Cells cells,
      CycleCut cut,
      Lookahead lookahead,
      double clock,
      double firstWidth) {
    this.state = state;
    this.clock = clock;
    windows = new AdaptiveWindow(firstWidth);
    RegionLayout layout =
        new RegionLayout(cut.segmentOfCell(), new int[cut.segments()], new int[1]);
    List<Region> regions = state.arrange(layout);
    EarliestOutputTime[] outputs =
        EarliestOutputTime.of(state, cells, layout.regionOfCell(), lookahead);
    segments = new Segment[outputs.length];
    Arrays.setAll(
        segments,
        segment ->
            new Segment(
                segment, regions.get(segment), outputs[segment], outputs[segment].feeders()));
    unfinished = new Segment[segments.length];
    promises = new double[segments.length];
    Arrays.fill(promises, clock);
  }

  @Override
  public long round(double target, long wanted) {
    if (target <= clock) {
      return 0;
    }
    long begun = System.nanoTime();
    double start = clock;
    clock = windows.end(start, target);
    long handled = runPasses();
    windows.adapt(clock - start, handled, windows.rate(handled, clock - start), wanted);
    workNanos = System.nanoTime() - begun;
    return handled;
  }

  /** Brings every segment to the clock. */
  private long runPasses() {
    System.arraycopy(segments, 0, unfinished, 0, segments.length);
    long handled = 0;
    long visits = 0;
    for (int count = segments.length; count > 0; ) {
      if (visits > (long) FREE_PASSES * segments.length + handled / LEAST_EVENTS_IN_A_VISIT) {
        return handled + finishWhole();
      }
      visits += count;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        Segment segment = unfinished[i];
        double safe = safeUntil(segment);
        handled += visit(segment, safe);
        if (safe < clock) {
          unfinished[kept++] = segment;
        }
      }
      count = kept;
    }
    return handled;
  }

  private double safeUntil(Segment segment) {
    double safe = Double.POSITIVE_INFINITY;
    for (int feeder : segment.feeders) {
      safe = Math.min(safe, promises[feeder]);
    }
    return safe;
  }

  private long visit(Segment segment, double safe) {
    double end = Math.min(safe, clock);
    segment.region.collect();
    long handled = segment.region.runSome(end, Integer.MAX_VALUE);
    segment.output.readState();
    double promise = segment.output.promise(Math.min(safe, segment.region.agenda().nextTime()));
    promises[segment.number] = Math.max(promises[segment.number], Math.max(end, promise));
    return handled;
  }

  private long finishWhole() {
    Region whole = state.join();
    long handled = 0;
    while (whole.agenda().nextTime() < clock) {
      handled += whole.runSome(clock, Integer.MAX_VALUE);
    }
    gaveUp = true;
    return handled;
  }

  @Override
  public boolean needsNewPlan() {
    return gaveUp;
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
