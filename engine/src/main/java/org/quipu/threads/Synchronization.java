package org.quipu.threads;

/** How the threads of a run meet. */
public record Synchronization(BarrierAlgorithm barrier, WaitStrategy waitStrategy) {
  public static final Synchronization DEFAULT =
      new Synchronization(BarrierAlgorithm.CENTRAL, WaitStrategy.ADAPTIVE);
}
