package org.quipu.threads;

import org.quipu.Api;

/** What a thread does while it waits at a barrier. */
@Api
public enum WaitStrategy {
  /** Spins, then yields, then parks. With more threads than cores it parks at once. */
  ADAPTIVE,
  /** Keeps its core, which answers soonest if it has one to itself. */
  SPIN,
  /** Gives up its core at once, and is woken by the operating system. */
  PARK
}
