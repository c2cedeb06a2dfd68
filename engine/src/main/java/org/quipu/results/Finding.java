package org.quipu.results;

import java.util.List;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * Something to know about a run, in words.
 *
 * @param elementId the element concerned, or empty
 * @param affected the ids of the locations whose figures a warning is about; empty for all
 */
@Api
public record Finding(
    Kind kind, String elementId, String message, @Internal List<String> affected) {
  public Finding {
    affected = List.copyOf(affected);
  }

  public Finding(Kind kind, String elementId, String message) {
    this(kind, elementId, message, List.of());
  }

  /** What was found. Every kind but {@link #NOTE} is a reason to distrust the numbers. */
  @Api
  public enum Kind {
    /** Something that Quipu chose or assumed. */
    NOTE,
    GROWING_QUEUE,
    DEADLOCK,
    CORRELATED_BATCHES,
    TOO_FEW_OBSERVATIONS,
    PRECISION_NOT_REACHED,
    WARM_UP_NOT_FOUND,
    INTERRUPTED,
    /** Time slices were spliced where their states were only close. */
    APPROXIMATE,
    /** The engine resolves this net's conflicts with other chances than the others do. */
    CONFLICT_RULE,
    /** A probe measured nothing, or times that grow with the clock. */
    PROBE,
    /** The clock had grown too coarse for a delay. */
    COARSE_CLOCK,
    /** Rounding may have ordered events whose constant times tie. */
    INEXACT_TIES,
    /** Something that happened seldom or never in the run can decide a mean. */
    RARE_EVENT,
    /** A mean, or the variance behind an interval, is infinite. */
    HEAVY_TAIL,
    /** The run is short for the time that a queue takes to forget its state. */
    SHORT_RUN
  }

  public boolean isWarning() {
    return kind != Kind.NOTE;
  }
}
