package org.quipu.kernel.firing;

/**
 * Looks at the marking between firings, whenever something that its mode depends on has changed.
 */
interface MarkingWatcher {
  void markForReview();

  void review(double now);
}
