package org.quipu.window;

import java.util.Arrays;
import java.util.List;
import org.quipu.kernel.Layout;
import org.quipu.kernel.NetState;
import org.quipu.kernel.Region;
import org.quipu.parallel.Rounds;
import org.quipu.parallel.Stride;
import org.quipu.partition.Cells;
import org.quipu.partition.Circuit;

/**
 * Runs a large closed net on one thread, a few places at a time, so that they stay in the cache.
 *
 * <p>A lap visits the legs of a {@link Circuit} in order. Each runs up to the promises of those
 * that feed it, and then promises a little more than it was promised. These gains add up along a
 * cycle, so on the next lap every leg can run for the lookahead of the whole cycle. Where that
 * proves too short to repay the visits, the round ends in one piece, and is the last.
 */
public final class Laps implements Rounds {
  /** Even the longest lookahead needs two laps, since the first leg starts without any. */
  private static final int FREE_LAPS = 3;

  /** With fewer, most events would still find their place outside the cache. */
  private static final int LEAST_EVENTS_IN_A_VISIT = 16;

  private final NetState state;
  private final Stride stride;
  private final Leg[] legs;
  private final Leg[] unfinished;

  /** By leg, the time before which it sends nothing. */
  private final double[] promises;

  private double clock;
  private long workNanos;
  private boolean spent;

  @SuppressWarnings("ArrayRecordComponent") // Read at every visit, and never compared.
  private record Leg(int number, Region region, Border border, int[] feeders) {}

  /**
   * Takes over a net that has run every event before {@code clock}.
   *
   * @param firstWidth a guess at the model time of a round that is not too long
   */
  public Laps(
      NetState state,
      Cells cells,
      Circuit circuit,
      Lookahead lookahead,
      double clock,
      double firstWidth) {
    this.state = state;
    this.clock = clock;
    stride = new Stride(firstWidth);
    Layout layout = new Layout(circuit.legOfCell(), new int[circuit.legs()], new int[1]);
    List<Region> regions = state.arrange(layout);
    Border[] borders = Border.of(state, cells, layout.regionOfCell(), lookahead);
    legs = new Leg[borders.length];
    Arrays.setAll(
        legs, leg -> new Leg(leg, regions.get(leg), borders[leg], borders[leg].feeders()));
    unfinished = new Leg[legs.length];
    promises = new double[legs.length];
    Arrays.fill(promises, clock);
  }

  @Override
  public long round(double target, long wanted) {
    if (target <= clock) {
      return 0;
    }
    long begun = System.nanoTime();
    double start = clock;
    clock = stride.end(start, target);
    long handled = runLaps();
    stride.adapt(clock - start, handled, stride.rate(handled, clock - start), wanted);
    workNanos = System.nanoTime() - begun;
    return handled;
  }

  /** Brings every leg to the clock. */
  private long runLaps() {
    System.arraycopy(legs, 0, unfinished, 0, legs.length);
    long handled = 0;
    long visits = 0;
    for (int count = legs.length; count > 0; ) {
      if (visits > (long) FREE_LAPS * legs.length + handled / LEAST_EVENTS_IN_A_VISIT) {
        return handled + finishWhole();
      }
      visits += count;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        Leg leg = unfinished[i];
        double safe = safeUntil(leg);
        handled += visit(leg, safe);
        if (safe < clock) {
          unfinished[kept++] = leg;
        }
      }
      count = kept;
    }
    return handled;
  }

  private double safeUntil(Leg leg) {
    double safe = Double.POSITIVE_INFINITY;
    for (int feeder : leg.feeders) {
      safe = Math.min(safe, promises[feeder]);
    }
    return safe;
  }

  private long visit(Leg leg, double safe) {
    double end = Math.min(safe, clock);
    leg.region.collect();
    long handled = leg.region.runSome(end, Integer.MAX_VALUE);
    leg.border.survey();
    double promise = leg.border.promise(Math.min(safe, leg.region.agenda().nextTime()));
    promises[leg.number] = Math.max(promises[leg.number], Math.max(end, promise));
    return handled;
  }

  private long finishWhole() {
    Region whole = state.join();
    long handled = 0;
    while (whole.agenda().nextTime() < clock) {
      handled += whole.runSome(clock, Integer.MAX_VALUE);
    }
    spent = true;
    return handled;
  }

  @Override
  public boolean isConsistent() {
    return true;
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public double clock() {
    return clock;
  }

  @Override
  public Activity activity(int process) {
    return new Activity(clock, clock, workNanos, 0);
  }

  @Override
  public void close() {}
}
