package org.quipu.threads;

import org.quipu.Api;

/** How threads meet after a round. Mellor-Crummey and Scott (1991) describe all five. */
@Api
public enum BarrierAlgorithm {
  /** All count in at one counter, and the last releases the others. */
  CENTRAL,
  /** In each step, pairs of threads wait for one another. */
  BUTTERFLY,
  /** In each step, every thread signals one further on, and waits for one further back. */
  DISSEMINATION,
  /** Losers report to fixed winners, and the champion sends the release back down. */
  TOURNAMENT,
  /** Each thread waits for its children in a static tree, and then reports to its parent. */
  TREE
}
