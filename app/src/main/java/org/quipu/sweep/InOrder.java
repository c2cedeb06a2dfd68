package org.quipu.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Computes numbered results on several threads and hands them over in order, in bounded memory. */
public final class InOrder {
  /** How far each thread may run ahead of a slow result. */
  private static final int AHEAD = 16;

  private InOrder() {}

  /**
   * Computes the numbers from {@code first} up to {@code end}; the sink runs on the calling thread.
   * Interrupting that thread interrupts the others, and throws {@link CancellationException}.
   */
  public static <T> void compute(
      int first, int end, int threads, IntFunction<T> task, Consumer<T> sink) {
    compute(first, end, threads, AHEAD * threads, task, sink);
  }

  /** With so many results under way, or waiting for an earlier one. */
  public static <T> void compute(
      int first, int end, int threads, int mostPending, IntFunction<T> task, Consumer<T> sink) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "sweep");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<T>> pending = new ArrayDeque<>();
      int next = first;
      while (next < end || !pending.isEmpty()) {
        while (next < end && pending.size() < mostPending) {
          int number = next++;
          pending.add(pool.submit(() -> task.apply(number)));
        }
        sink.accept(pending.remove().get());
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(failure.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
