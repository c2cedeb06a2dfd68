package org.quipu.simulation;

import java.util.Locale;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * The ways to execute a run. With one seed, each gives the same numbers on any number of threads,
 * and the first four give the same as each other.
 */
@Api
public enum Engine {
  /**
   * The pipeline or paths side by side where they pay, and otherwise sequential, with the reason.
   */
  AUTO,
  SEQUENTIAL,
  /** Logical processes without cycles between them, one to a thread. */
  PIPELINE,
  /** Logical processes with cycles between them, each running as far as lookahead allows. */
  WINDOW,
  /** Slices of the time axis side by side, for a fixed length. */
  TIME_PARALLEL,
  /** The Transition Firing Protocol, with every place and transition a logical process. */
  TFP;

  /** Whether its runs can be moved by single firings. */
  @Internal
  public boolean canStep() {
    return this != TIME_PARALLEL && this != TFP;
  }

  /** The name on the command line and in results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
