package org.quipu.analysis.flows;

/**
 * What a run has added up since it began, or what a solver has found for one unit of time. So
 * tokens are integrals over time, or means.
 */
public interface Readings {
  double firings(int mode);

  /** The services that ended in a slot's queue; 0 in an ordinary place. */
  double served(int slot);

  /** The tokens in a slot's queue; 0 in an ordinary place. */
  double queued(int slot);

  /** The tokens in an ordinary place or a depository. */
  double deposited(int slot);

  /** The firings of a consume-at-start mode that have begun and not ended; else 0. */
  double underWay(int mode);
}
