package org.quipu.simulation;

import org.quipu.Api;

/** How {@link Engine#TIME_PARALLEL} joins its slices. */
@Api
public enum Matching {
  /** Regenerative if the net often returns to one state, and otherwise coupled if it can be. */
  AUTO,

  /** Each slice runs on until it is in the state that the next began in. */
  REGENERATIVE,

  /**
   * Each slice runs on into the next, with the same chance, until both are in the same state at the
   * same time. The joined path is that of one slice, however many there are.
   */
  COUPLED
}
