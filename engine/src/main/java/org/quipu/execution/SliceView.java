package org.quipu.execution;

/**
 * One time slice, for showing. Its times are durations of model time.
 *
 * @param start where it lies on the true time axis, as far as is known yet
 * @param leadIn what it ran, unmeasured, to reach the guessed state; for the first, the warm-up
 * @param body its share of the run
 * @param measured what it has run after the lead-in; the part beyond the body is its fix-up
 * @param tokens the number of tokens in its queues at the moment
 */
public record SliceView(
    Phase phase, double start, double leadIn, double body, double measured, long tokens) {
  /** What a slice is doing. */
  public enum Phase {
    LEAD_IN,
    BODY,
    /** It runs on past its body, until it is in the state that the next one began in. */
    FIX_UP,
    MATCHED,
    /** It never reached the guessed state, so the slice before it does its work. */
    UNUSED,
    /** It met a deadlock, an overload or an error. */
    STUCK
  }
}
