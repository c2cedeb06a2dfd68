package org.quipu.fitting;

/** A reason not to trust the fits, in sentences that say what to do. */
public record Caveat(Kind kind, String message) {
  /** What is amiss. */
  public enum Kind {
    NONE_FITS,
    DRIFT,
    CORRELATION,
    FEW_VALUES,
    ZEROS,
    MEAN_MISSED
  }
}
