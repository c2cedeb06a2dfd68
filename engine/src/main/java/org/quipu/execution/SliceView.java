package org.quipu.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One time slice, for showing. Its times are durations of model time.
 *
 * @param start where it lies on the true time axis, as far as is known yet
 * @param leadIn what it ran, unmeasured, to reach the guessed state; for the first, the warm-up
 * @param body its share of the run
 * @param measured what it has run after the lead-in; the part beyond the body is its fix-up
 * @param tokens the number of tokens in its queues at the moment
 * @param paths null under regenerative matching
 */
public record SliceView(
    Phase phase,
    double start,
    double leadIn,
    double body,
    double measured,
    long tokens,
    @Nullable Paths paths) {

  /**
   * The two paths through a coupled slice's share, as the tokens that are not where the net starts
   * them. Its times count from the start of the share.
   *
   * @param first the slice's own path, at as many of the times as it has reached
   * @param correction likewise, that of an earlier slice which has run on into the share
   * @param meeting where the two met; NaN if they have not
   * @param deviation the tokens that the correction has and the first path lacks, at the latest
   *     comparison; NaN before any
   */
  public record Paths(
      List<Double> times,
      List<Long> first,
      List<Long> correction,
      double meeting,
      double deviation) {}

  /** What a slice is doing. */
  public enum Phase {
    LEAD_IN,
    BODY,
    /** It runs on past its body, until it is in the same state as a later one. */
    FIX_UP,
    MATCHED,
    /** It never reached the guessed state, or was never met, so an earlier one does its work. */
    UNUSED,
    /** It met a deadlock, an overload or an error. */
    STUCK
  }
}
