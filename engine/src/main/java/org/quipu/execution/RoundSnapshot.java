package org.quipu.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.Internal;
import org.quipu.decomposition.Partition;
import org.quipu.results.Overview;
import org.quipu.results.Results;

/**
 * What a run looks like at a barrier. Totals count from time 0, through the warm-up, so the
 * difference between two snapshots gives the mean over the rounds between them. Under replications
 * it shows the one that the owner's thread is running, and totals start again with each.
 *
 * @param time the clock of the process that is furthest behind
 * @param warmUpEnd when measuring began, or NaN before that
 * @param places in the order of {@code CompiledNet.places()}
 * @param firings by mode, in the order of {@code CompiledNet.modes()}
 * @param estimates the results at the latest check of the stopping rule, if there was one
 * @param overview that of the estimates; before the first, the resources since time 0
 */
public record RoundSnapshot(
    long round,
    int replication,
    double time,
    double progress,
    double warmUpEnd,
    long events,
    Partition partition,
    List<ProcessState> processes,
    List<PlaceState> places,
    List<Long> firings,
    @Nullable Results estimates,
    Overview overview) {
  /** The view of one path or replication, with what holds for the whole run. */
  @Internal
  public RoundSnapshot ofWhole(double wholeProgress, long wholeEvents, @Nullable Results pooled) {
    return new RoundSnapshot(
        round,
        replication,
        time,
        wholeProgress,
        warmUpEnd,
        wholeEvents,
        partition,
        processes,
        places,
        firings,
        pooled == null ? estimates : pooled,
        pooled == null ? overview : pooled.overview());
  }

  /** The part that the engine knows, as opposed to what is read from the net. */
  public record Header(
      long round, int replication, double time, double progress, double warmUpEnd) {}

  /**
   * One logical process, in the order of {@link Partition#parts}.
   *
   * @param horizon how far its predecessors have gone, and so how far it could safely run
   * @param workNanos spent on events in this round
   * @param waitNanos spent at the barrier in this round
   * @param sent tokens sent to other processes in this round
   */
  public record ProcessState(
      double clock, double horizon, long events, long workNanos, long waitNanos, long sent) {}

  /**
   * One place, as of its own process's clock.
   *
   * @param queued tokens in the queue, by the place's colours in order
   * @param deposited tokens in the depository or ordinary place, likewise
   * @param tokenTime the integral over time of all tokens in the place
   * @param busyTime the integral of the queue's utilisation by this place, or of an ordinary
   *     place's occupancy
   * @param departures tokens that finished service, or that left an ordinary place
   */
  public record PlaceState(
      String id,
      double clock,
      List<Long> queued,
      List<Long> deposited,
      double tokenTime,
      double busyTime,
      long departures) {}
}
