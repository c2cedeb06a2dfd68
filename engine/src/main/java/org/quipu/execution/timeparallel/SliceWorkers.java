package org.quipu.execution.timeparallel;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.threads.Synchronization;

/** Threads that each take the next slice which has work, for one round. */
final class SliceWorkers implements IntConsumer, AutoCloseable {
  /** A slice, which one thread at a time runs. */
  interface Work {
    boolean canWork();

    /** Runs a few events, and counts them. */
    int work();
  }

  private static final long ROUND_NANOS = 5_000_000;

  private final WorkerThreads threads;
  private final AtomicInteger nextToRun = new AtomicInteger();

  // Written by the caller between rounds, and read by all threads during them.
  private List<? extends Work> slices = List.of();
  private long deadline;
  private long eventsPerSlice;

  SliceWorkers(int count, Synchronization synchronization) {
    threads = new WorkerThreads(count, synchronization, this);
  }

  /**
   * Runs one round.
   *
   * @param events for each slice; 0 to run the first ones for a few milliseconds
   */
  void round(List<? extends Work> inOrder, long events) {
    slices = inOrder;
    deadline = System.nanoTime() + ROUND_NANOS;
    eventsPerSlice = events;
    nextToRun.set(0);
    threads.round();
  }

  /** One thread's part of a round. */
  @Override
  public void accept(int member) {
    long sinceLook = 0;
    for (int next = nextToRun.getAndIncrement();
        next < slices.size();
        next = nextToRun.getAndIncrement()) {
      Work slice = slices.get(next);
      for (long done = 0; slice.canWork() && (eventsPerSlice == 0 || done < eventsPerSlice); ) {
        int events = slice.work();
        done += events;
        sinceLook += events;
        if (eventsPerSlice == 0 && sinceLook >= 1024) {
          sinceLook = 0;
          if (System.nanoTime() > deadline) {
            return;
          }
        }
      }
    }
  }

  @Override
  public void close() {
    threads.close();
  }
}
