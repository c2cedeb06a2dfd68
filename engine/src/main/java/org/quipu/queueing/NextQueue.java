package org.quipu.queueing;

import org.jspecify.annotations.Nullable;

/**
 * Knows beforehand which queue the next served token will enter, if it goes straight to just one.
 *
 * <p>An event is mostly a chain of loads in which each waits for the one before. Having the end of
 * the route at hand shortens that chain, and the rest of the routing is done in its shadow.
 */
public abstract class NextQueue {
  @Nullable JobClass next;

  /** Null sends the next token through its depository. */
  protected final void aimAt(@Nullable JobClass queue) {
    next = queue;
  }

  /** A token has gone that way. */
  protected abstract void taken();
}
